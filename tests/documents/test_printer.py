import builtins
import io
import os
import subprocess
import sys

import pypdf
import pytest

from bascarbone.documents.pdf import Attachment, html_to_pdf
from bascarbone.documents.pdf.printer import printed_pages
from bascarbone.documents.pdf.templates import environment
from bascarbone.documents.reports import ReportOptions
from bascarbone.documents.reports.record import attachments_of, record_of
from bascarbone.documents.reports.render import report_html
from bascarbone.documents.signing.pdffile import open_pdf
from bascarbone.documents.verification.painter import marks_of
from bascarbone.support.errors import InputError
from tests.documents.reports.reading import FOREST, audited, pdf_text


def read(html, attachments=()):
    return pypdf.PdfReader(io.BytesIO(html_to_pdf(html, attachments)))


def test_the_file_declares_pdfa_3u_and_lists_each_attachment_once():
    pdf = read("<p>a</p>", [Attachment("b.csv", b"1;2"), Attachment("a.json", b"{}")])
    assert (pdf.xmp_metadata.pdfaid_part, pdf.xmp_metadata.pdfaid_conformance) == ("3", "U")
    assert dict(pdf.attachments) == {"a.json": [b"{}"], "b.csv": [b"1;2"]}
    assert [file.get_object()["/UF"] for file in pdf.root_object["/AF"]] == ["a.json", "b.csv"]


def test_only_the_bundled_font_is_used_and_what_it_lacks_is_spelled_out():
    page = read("<p>tCO₂ m³ −1 ≥ œ 木\u202e</p>").pages[0]
    assert "tCO₂ m³ −1 ≥ œ [U+6728][U+202E]" in page.extract_text()
    assert all(
        "Bascarbone" in font.get_object()["/BaseFont"] for font in page["/Resources"]["/Font"].values()
    )


def test_nothing_outside_the_bundle_is_fetched(tmp_path):
    (tmp_path / "secret.txt").write_text("secret")
    (tmp_path / "style.css").write_text("p::after { content: 'secret' }")
    pdf = read(
        f'<link rel="attachment" href="{(tmp_path / "secret.txt").as_uri()}">'
        f'<link rel="stylesheet" href="{(tmp_path / "style.css").as_uri()}"><p>a</p>'
    )
    assert not pdf.attachments
    assert "secret" not in pdf.pages[0].extract_text()


def test_a_missing_pango_says_what_to_install(monkeypatch):
    real = builtins.__import__

    def without_pango(name, *args, **kwargs):
        if name == "weasyprint":
            raise OSError("cannot load library 'libpango-1.0-0'")
        return real(name, *args, **kwargs)

    monkeypatch.setattr(builtins, "__import__", without_pango)
    with pytest.raises(InputError, match="apt install libpango"):
        html_to_pdf("<p>a</p>")


@pytest.mark.parametrize(
    ("expression", "shown"),
    [
        ("1234.56|tonnes", "1\u202f234,6\xa0tCO₂"),
        ("'0.125'|percent", "12,5\xa0%"),
        ("'2021-02-01'|long_date", "1er\xa0février 2021"),
        ("none|tonnes", '<span class="unknown">inconnu</span>'),
        ("0|given", "0"),
        ("'<b>'|given", "&lt;b&gt;"),
    ],
)
def test_filters(expression, shown):
    assert environment().from_string("{{ " + expression + " }}").render() == shown


def test_printing_leaves_no_temporary_file(tmp_path):
    script = "from bascarbone.documents.pdf import html_to_pdf; html_to_pdf('<p>Essai</p>')"
    environment = {**os.environ, "TMPDIR": str(tmp_path)}
    subprocess.run(
        [sys.executable, "-c", f"import gc; gc.disable(); {script}; gc.freeze()"], env=environment, check=True
    )
    assert list(tmp_path.iterdir()) == []


def test_the_pages_just_printed_are_those_of_a_new_print():
    result, options = audited(FOREST), ReportOptions(final=True)
    record = record_of(result, "verification", options)
    html = report_html(result, "verification", options, record.provenance)
    anew, issued = html_to_pdf(html), html_to_pdf(html, attachments_of(record))
    assert marks_of(open_pdf(issued, "")) == marks_of(open_pdf(anew, ""))
    assert any(printed_pages(html) is pdf for pdf in (anew, issued))


def test_other_pages_are_printed_anew():
    html_to_pdf("<p>1 555 tCO₂</p>")
    assert "1 556" in pdf_text(printed_pages("<p>1 556 tCO₂</p>"))
