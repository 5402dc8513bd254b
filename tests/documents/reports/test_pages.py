"""What a reader sees is compared, not what the PDF says its text is."""

import io
import re

import pypdf
import pytest
from fontTools.ttLib import TTFont
from pypdf.annotations import FreeText
from pypdf.generic import NameObject, NumberObject, RectangleObject

from bascarbone.documents.pdf import html_to_pdf
from bascarbone.documents.signing.pdffile import open_pdf
from bascarbone.documents.verification.legibility import illegible
from bascarbone.documents.verification.pages import additions, reprint_differences
from bascarbone.documents.verification.painter import marks_of
from tests.documents.signing import kit

# isort: split
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import fields, signers


def printed(figure="1 234", style=""):
    return html_to_pdf(f'<p>Crédits : <span style="{style}">{figure}</span> tCO₂</p><p>9</p>')


@pytest.fixture(scope="module")
def genuine():
    return printed()


def causes(pdf, genuine):
    reader = open_pdf(pdf, "")
    found, wanted = marks_of(reader), marks_of(open_pdf(genuine, ""))
    return " ".join(map(str, reprint_differences(found, wanted) + additions(reader, found)))


def unreadable(pdf):
    return " ".join(map(str, illegible(marks_of(open_pdf(pdf, "")))))


def rewritten(pdf, change):
    writer, output = pypdf.PdfWriter(clone_from=io.BytesIO(pdf)), io.BytesIO()
    change(writer)
    writer.write(output)
    return output.getvalue()


def test_the_same_pages_saved_by_another_library_are_the_same(genuine):
    assert causes(rewritten(genuine, lambda writer: None), genuine) == ""


def test_another_figure_is_quoted(genuine):
    assert re.search("page 1 : on lit .*9 234.* au lieu de .*1 234", causes(printed("9 234"), genuine))


@pytest.mark.parametrize(
    "style", ["color: white", "opacity: 0", "background: black", "position: relative; left: 9pt"]
)
def test_a_hidden_or_moved_figure_differs(genuine, style):
    assert causes(printed(style=style), genuine).startswith("page 1")


def swap_glyphs(writer):
    (font,) = writer.pages[0]["/Resources"]["/Font"].values()
    stream = font.get_object()["/DescendantFonts"][0].get_object()["/FontDescriptor"]["/FontFile2"]
    file, output = TTFont(io.BytesIO(stream.get_data())), io.BytesIO()
    names = file.getBestCmap()
    file["glyf"][names[ord("1")]] = file["glyf"][names[ord("9")]]
    file.save(output)
    stream.set_data(output.getvalue())


def test_a_font_that_draws_another_digit_differs(genuine):
    forged = rewritten(genuine, swap_glyphs)
    assert "1 234" in pypdf.PdfReader(io.BytesIO(forged)).pages[0].extract_text()
    assert "pas le dessin" in causes(forged, genuine)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda writer: writer.add_blank_page(), "page 2"),
        (lambda writer: setattr(writer.pages[0], "cropbox", RectangleObject((0, 0, 595, 400))), "dessin"),
        (lambda writer: writer.pages[0].update({NameObject("/Rotate"): NumberObject(90)}), "dessin"),
        (lambda writer: writer.add_annotation(0, FreeText(text="9", rect=(0, 0, 99, 99))), "annotation"),
        (lambda writer: writer.root_object.update({NameObject("/OpenAction"): NumberObject(0)}), "script"),
    ],
)
def test_additions_around_the_content_are_found(genuine, change, cause):
    assert cause in causes(rewritten(genuine, change), genuine)


def test_paint_laid_over_the_page_differs(genuine):
    assert "pas le dessin" in causes(kit.updated(genuine, kit.paint_over), genuine)


@pytest.mark.parametrize(
    ("box", "cause"), [((50, 700, 300, 800), "recouvre du texte"), ((50, 100, 300, 200), "^$")]
)
def test_a_signature_block_may_stand_anywhere_but_over_text(genuine, box, cause):
    writer, field = IncrementalPdfFileWriter(io.BytesIO(genuine)), fields.SigFieldSpec("S", box=box)
    signed = signers.sign_pdf(
        writer, signers.PdfSignatureMetadata("S"), kit.identity().signer, new_field_spec=field
    )
    assert re.search(cause, causes(signed.getvalue(), genuine))


@pytest.mark.parametrize(
    "style",
    [
        "color: white",
        "opacity: 0.1",
        "background: black",
        "font-size: 2pt",
        "position: relative; left: -20pt",
        "position: relative; left: 900pt",
        "display: inline-block; width: 9pt; overflow: hidden; white-space: nowrap",
        "display: inline-block; transform: scaleX(-1)",
    ],
)
def test_a_hidden_figure_is_found_without_a_reprint(genuine, style):
    assert unreadable(genuine) == ""
    assert "1 234" in unreadable(printed(style=style))


def test_other_disguises_are_found_without_a_reprint(genuine):
    cover = (
        '<i style="position: absolute; top: 0; left: 30pt; width: 9pt; height: 20pt; background: white"></i>'
    )
    assert "masqué" in unreadable(printed(f"1 234{cover}"))
    assert "se mêle" in unreadable(printed("<b>9</b>1 234"))
    assert "police" in unreadable(rewritten(genuine, swap_glyphs))
