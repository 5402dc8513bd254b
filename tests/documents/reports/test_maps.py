import gzip
import io
import json
import re
import shutil

import pytest
from pypdf import PdfReader

from bascarbone.assessment import Library, assess, load_dossier
from bascarbone.documents.maps import project_map
from bascarbone.documents.reports import render_report
from bascarbone.documents.reports.funder import funder_sheet
from bascarbone.documents.signing.pdffile import open_pdf
from bascarbone.documents.verification.embedded import read_record
from bascarbone.documents.verification.legibility import illegible
from bascarbone.documents.verification.painter import marks_of
from bascarbone.documents.verification.recompute import dossier_differences, recompute
from bascarbone.support.resources import bundled
from tests.assessment.examples import TODAY
from tests.dossier.outlines.kit import geojson, parcel, planted, square

EXAMPLE = bundled("examples") / "boisement-v2"


def test_the_scale_bar_is_true_and_north_is_up():
    content = geojson([parcel(1, square(width=400)), parcel(2, square(0, 200))])
    ((_, picture),) = project_map(planted(content, ["ZZ 1"], ["ZZ 2"]).dossier).pictures
    south, north = (
        [float(value) for value in re.findall(r"[\d.]+", course)]
        for course in re.findall(r'<path d="([^"]+)" fill-rule', picture)[:2]
    )
    metres, start, end = re.search(r'(\d+)\sm</text><path d="M(\d+) \d+V\d+H([\d.]+)', picture).groups()
    across = max(south[::2]) - min(south[::2])
    assert across * int(metres) / (float(end) - int(start)) == pytest.approx(400, rel=0.005)
    assert max(north[1::2]) < min(south[1::2])


def test_a_scattered_project_has_closer_views_and_a_funder_sees_no_parcel_number():
    result = planted(geojson([parcel(1), parcel(2, square(9000))]), ["ZZ 1"], ["ZZ 2"], ["ZZ 3"])
    drawn = project_map(result.dossier)
    assert [caption for caption, _ in drawn.pictures] == ["", "Détail : l'îlot A", "Détail : l'îlot B"]
    assert "ZZ 1" in drawn.pictures[1][1]
    assert drawn.entries[2].remark == "Aucun contour dans le fichier"
    assert "Îlot B" in funder_sheet(result).map
    assert "ZZ" not in repr(funder_sheet(result))


def test_a_report_embeds_only_the_outlines_used_and_is_reproduced(tmp_path):
    folder = shutil.copytree(EXAMPLE, tmp_path / "d")
    file = folder / "parcelles-fictives.geojson"
    file.write_bytes(gzip.compress(file.read_bytes()))
    dossier = load_dossier(folder)
    pdf = render_report(dossier, assess(dossier, TODAY), "verification")
    assert "Carte du projet" in "".join(page.extract_text() for page in PdfReader(io.BytesIO(pdf)).pages[:2])
    reader = open_pdf(pdf, "r.pdf")
    record = read_record(reader)
    embedded = json.loads(record.data_files[file.name])["features"]
    assert [feature["properties"]["parcelle"][-3:] for feature in embedded] == ["101", "102", "140"]
    found = recompute(reader, record, Library.of(), "r.pdf")
    assert (found.obstacles, found.figures, found.pages) == ([], [], [])
    # What a later edition, which prints other pages, checks instead.
    assert illegible(marks_of(reader)) == []
    assert dossier_differences(record, dossier) == []
    file.write_text((EXAMPLE / file.name).read_text().replace("ZZ0140", "ZZ0999").replace("ZZ0141", "ZZ0140"))
    assert len(dossier_differences(record, load_dossier(folder))) == 1


@pytest.mark.parametrize("form", ["dossier.xlsx", "dossier.zip"])
def test_outlines_follow_a_conversion_and_are_exported(bascarbone, tmp_path, form):
    bascarbone("convert", EXAMPLE, tmp_path / form)
    converted = load_dossier(tmp_path / form)
    name = converted.data.geometrie
    assert converted.files.read(name) == (EXAMPLE / name).read_bytes()
    exported = json.loads(bascarbone("outlines", tmp_path / form).out)["features"]
    assert [feature["properties"].get("ilot") for feature in exported] == ["A", "B", None, None, None]


def test_check_finds_the_same_ground_under_other_parcel_numbers(bascarbone, tmp_path):
    for name, section in (("a", "ZZ"), ("b", "YY"), ("c", "XX")):
        folder = shutil.copytree(EXAMPLE, tmp_path / name)
        for file in (folder / "dossier.yaml", folder / "parcelles-fictives.geojson"):
            file.write_text(file.read_text("utf-8").replace("ZZ", section), "utf-8")
    main = tmp_path / "c/dossier.yaml"
    abandoned = "  - {type: abandon, date: 2020-10-01}\n"
    main.write_text(main.read_text("utf-8").partition("  - {type: depot")[0] + abandoned, "utf-8")
    ran = bascarbone("check", tmp_path, "--json", "--jobs", "1", "--on", TODAY)
    a, b, c = (json.loads(line).get("terrains_deja_declares") for line in ran.out.splitlines())
    assert (a, c) == (None, None)
    assert [(one["objet"], one["dossier"][-1], round(one["surface_ha"], 2)) for one in b] == [
        ("l'îlot A", "a", 5.49),
        ("l'îlot B", "a", 3.16),
    ]
    assert "2 recouvrements entre dossiers" in ran.err.replace("\xa0", " ")
