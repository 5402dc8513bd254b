"""Photographs, from a folder or a workbook to a verified PDF."""

import io
import shutil
import struct
import zlib
from dataclasses import replace
from datetime import date

import pytest
from PIL import Image
from pypdf import PdfReader

from bascarbone.assessment import Library, assess, load_dossier
from bascarbone.documents.pdf import html_to_pdf
from bascarbone.documents.pdf.printer import pango_version
from bascarbone.documents.photographs import LONGEST_SIDE, printable_copy
from bascarbone.documents.reports import ReportOptions, render_report
from bascarbone.documents.reports.record import attachments_of, record_of
from bascarbone.documents.reports.render import report_html
from bascarbone.documents.verification import verify_pdf
from bascarbone.documents.workbooks.conversion import save_as
from bascarbone.dossier.yaml_text import yaml_text
from bascarbone.support.errors import InputError
from bascarbone.support.resources import bundled
from tests.documents.pictures import SECRET, shot

DAY = date(2026, 6, 20)


@pytest.mark.parametrize(
    ("kind", "mode"), [("JPEG", "RGB"), ("JPEG", "CMYK"), ("PNG", "RGBA"), ("PNG", "P"), ("WEBP", "RGB")]
)
def test_a_copy_is_upright_small_and_bare(kind, mode):
    copy = printable_copy(shot(size=(1500, 300), kind=kind, mode=mode), "vue")
    image = Image.open(io.BytesIO(copy))
    red, green, _ = image.getpixel((270, 10))
    assert (image.size, red > 200, green < 60) == ((280, LONGEST_SIDE), True, True)
    assert SECRET not in copy and not image.getexif()
    assert printable_copy(copy, "vue") == copy
    assert SECRET not in printable_copy(copy + SECRET + b"\xff\xd9", "vue")


def huge(side):
    header = b"IHDR" + struct.pack(">IIBBBBB", side, side, 8, 2, 0, 0, 0)
    png = shot(kind="PNG")
    return png[:12] + header + struct.pack(">I", zlib.crc32(header)) + png[33:]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"%PDF-1.7", "pas une image"),
        (shot(kind="GIF"), "pas une image"),
        (shot()[:-300], "abîmée"),
        (huge(9_000), "millions de pixels"),
        (huge(90_000), "millions de pixels"),
    ],
    ids=range(5),
)
def test_a_bad_image_is_refused_by_name(content, cause):
    assert pango_version(), "loading WeasyPrint changes Pillow's settings"
    with pytest.raises(InputError, match=f"vue.jpg.*{cause}"):
        printable_copy(content, "vue.jpg")


@pytest.fixture
def folder(tmp_path):
    """The holder's report and the audit share a day, as do the two photographs of the first."""
    root = shutil.copytree(bundled("examples") / "boisement-v2", tmp_path / "dossier")
    data = load_dossier(root).mapping()
    report, audit = data["evenements"][-2:]
    report["date"] = audit["date"]
    for event, colours in ((report, ("green", "blue")), (audit, ("yellow",))):
        event["photographies"] = [
            {"fichier": f"{c}.jpg", "date": "2026-05-04", "legende": f"<b>{c}"} for c in colours
        ]
        for colour in colours:
            (root / f"{colour}.jpg").write_bytes(shot(colour))
    report["indicateurs_suivis"] = [{"intitule": "Haies", "valeur": "Conservées"}]
    (root / "dossier.yaml").write_text(yaml_text(data))
    return root


def test_a_workbook_s_report_shows_its_photographs_and_verifies(folder):
    save_as(load_dossier(folder), book := folder.parent / "classeur" / "dossier.xlsx", Library.of())
    dossier = load_dossier(book)
    pdf = render_report(dossier, assess(dossier, DAY), "suivi")
    reader = PdfReader(io.BytesIO(pdf))
    said = " ".join(" ".join(page.extract_text() for page in reader.pages).split())
    assert "prise le 4 mai 2026. <b>blue" in said and "Conservées" in said and "<b>yellow" not in said
    assert not any(SECRET in content for (content,) in reader.attachments.values()) and SECRET not in pdf
    found = verify_pdf(pdf, dossier=dossier)
    assert (found.reproduced, found.recomputation.reprinted, found.files) == (True, True, [])
    (folder / "blue.jpg").unlink()
    (folder / "green.jpg").write_text("texte")
    dossier = load_dossier(folder)
    assert assess(dossier, DAY).verdict == "conforme"
    with pytest.raises(InputError, match=r"green.jpg.*pas une image(.|\n)*blue.jpg.*introuvable"):
        render_report(dossier, assess(dossier, DAY), "suivi")


def test_another_build_may_show_the_embedded_photographs_and_no_other(folder):
    dossier, options = load_dossier(folder), ReportOptions()
    result = assess(dossier, DAY)
    record = replace(record_of(result, "verification", options), edition="0" * 64)
    other = replace(record.provenance, photographs={"yellow.jpg": printable_copy(shot("black"), "")})

    def verified(shown, embedded, old="Réserves<", new="Remarques<"):
        html = report_html(result, "verification", options, shown).replace(old, new)
        pdf = html_to_pdf(html, attachments_of(replace(record, provenance=embedded)), tagged=False)
        return verify_pdf(pdf, dossier=dossier)

    consistent = verified(other, other)
    assert (consistent.recomputation.pages, consistent.recomputation.reprinted) == ([], False)
    assert [one.cause for one in consistent.files] == ["le rapport montre une autre image"]
    over_text = '<img style="position: fixed; top: 0; left: 0" '
    causes = str(verified(other, record.provenance, "<img ", over_text).recomputation.pages)
    assert "ne sont pas les photographies jointes" in causes and "est masqué" in causes


@pytest.mark.parametrize(
    ("method", "day"), [("boisement-v2", date(2026, 5, 20)), ("gfsc-v1", date(2033, 1, 5))]
)
def test_the_report_does_not_ask_for_itself(method, day, tmp_path):
    root = shutil.copytree(bundled("examples") / method, tmp_path / "dossier")
    data = load_dossier(root).mapping()
    (root / "dossier.yaml").write_text(yaml_text(data | {"evenements": data["evenements"][:-1]}))
    result, options = assess(load_dossier(root), day), ReportOptions()
    assert any("Rédiger le rapport de suivi" in step.text for step in result.next_steps)
    html = report_html(result, "suivi", options, record_of(result, "suivi", options).provenance)
    assert "Faire auditer" in html and "Rédiger" not in html
