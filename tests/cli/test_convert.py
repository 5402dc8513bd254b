import json

import openpyxl
import pytest

from bascarbone.support.resources import bundled
from tests.assessment.examples import copied
from tests.dossier.workbook.kit import METHODS, Editing


def result(bascarbone, path):
    ran = bascarbone("check", path, "--on", "2031-01-01", "--json")
    assert ran.err == ""
    return {**json.loads(ran.out), "dossier": None}


@pytest.mark.parametrize("method", METHODS)
def test_a_dossier_keeps_its_assessment_from_form_to_form(bascarbone, tmp_path, method):
    source = original = bundled("examples") / method
    for name in ("a/projet.xlsx", "b.zip", "c", "d/projet.yml"):
        assert bascarbone("convert", source, source := tmp_path / name).status == 0
        assert result(bascarbone, source) == result(bascarbone, original)


def test_converting_replaces_nothing(bascarbone, tmp_path):
    folder = copied("boisement-v2", tmp_path / "a")
    other = copied("boisement-v2", tmp_path / "b")
    assert "existe déjà" in bascarbone("convert", folder, other).err
    (other / "pieces/calcul.pdf").write_text("autre")
    assert "porte déjà ce nom" in bascarbone("convert", folder, other / "p.xlsx").err
    assert ((other / "p.xlsx").exists(), (other / "pieces/calcul.pdf").read_text()) == (False, "autre")
    ran = bascarbone("convert", folder, folder / "dossier.xlsx")
    assert (ran.status, "plusieurs dossiers" in ran.err) == (0, True)


def test_a_conversion_that_would_change_the_dossier_is_refused(bascarbone, tmp_path):
    (tmp_path / "d.yaml").write_text("methode: boisement-v2\nilots: [{}, {id: B}]")
    ran = bascarbone("convert", tmp_path / "d.yaml", tmp_path / "d.xlsx")
    assert (ran.status, "changerait « ilots »" in ran.err, (tmp_path / "d.xlsx").exists()) == (2, True, False)


def test_a_workbook_that_holds_its_table_converts_to_yaml(bascarbone, tmp_path):
    editing = Editing()
    file, sheet = editing.cell("Peuplements", "table.fichier"), editing.book.create_sheet("Douglas")
    for line in editing.files.read(file.value).decode().splitlines():
        sheet.append(line.split(";"))
    file.value, editing.cell("Peuplements", "table.feuille").value = None, "Douglas"
    (copied("boisement-v2", tmp_path / "a") / "dossier.yaml").unlink()
    (tmp_path / "a/dossier.xlsx").write_bytes(editing.saved())
    assert bascarbone("convert", tmp_path / "a", tmp_path / "b").status == 0
    converted, original = (
        result(bascarbone, path) for path in (tmp_path / "b", copied("boisement-v2", tmp_path / "o"))
    )
    assert converted.pop("tableaux")[0]["feuille"] == "Douglas"
    assert converted == {key: value for key, value in original.items() if key != "tableaux"}


def test_new_writes_a_workbook_blank_or_filled(bascarbone, tmp_path):
    assert bascarbone("new", "gfsc-v1", tmp_path / "a/dossier.xlsx").status == 0
    assert result(bascarbone, tmp_path / "a")["verdict"] == "incomplet"
    for again in ("a/dossier.xlsx", "a", "b.ods", "b.zip"):
        assert bascarbone("new", "gfsc-v1", tmp_path / again).status == 2
    assert bascarbone("new", "gfsc-v1", tmp_path / "c/dossier.xlsx", "--example").status == 0
    assert result(bascarbone, tmp_path / "c") == result(bascarbone, bundled("examples") / "gfsc-v1")


def test_export_replaces_its_own_workbook_and_never_a_dossier(bascarbone, tmp_path):
    bascarbone("new", "boisement-v2", dossier := tmp_path / "dossier.xlsx", "--example")
    assert [bascarbone("export", dossier, "-o", tmp_path / "c.xlsx").status for _ in range(2)] == [0, 0]
    assert openpyxl.load_workbook(tmp_path / "c.xlsx").sheetnames[0] == "Crédits"
    assert "n'est pas remplacé" in bascarbone("export", dossier, "-o", dossier).err
