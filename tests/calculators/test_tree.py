import math

import openpyxl
import pytest

from bascarbone.calculators.tree import tree_carbon
from tests.calculators.commands import output, refusal, result, written

PINE = ("tree", "--essence", "Pin maritime", "--hauteur", "25", "--circonference", "110")
KEYS = ("volume_m3", "biomasse_aerienne_tms", "biomasse_totale_tms", "co2_t")
TREES = "N° Arbre;Espèce;Hauteur (m);Circonférence à 1,3m (cm);Nb\n1;P.M;25;110;2\n2;Hêtre;20;100;1\n"
BEECH_CO2 = 0.496 * 20 / (4 * math.pi) * 0.546 * 1.28 * 0.475 * 44 / 12


def test_the_worksheets_example(capsys):
    found = result(capsys, *PINE)
    # The worksheet truncates each step to four decimals.
    assert [found[key] for key in KEYS] == pytest.approx([1.1940, 0.5229, 0.6798, 1.1840], abs=1e-4)
    assert [found["co2_min_t"], found["co2_max_t"]] == pytest.approx([0.888, 1.480], abs=1e-3)
    assert "0,496 × 25 × 1,1² / 4π" in output(capsys, *PINE)


def test_a_broadleaf_by_girth_or_diameter():
    assert tree_carbon("feuillu", "20 m", "1,0 m").co2_t == pytest.approx(BEECH_CO2)
    assert tree_carbon("HET", 20, diameter_cm=100 / math.pi).co2_max_t == pytest.approx(1.2 * BEECH_CO2)


def test_a_plank(capsys):
    found = result(
        capsys, "tree", "--essence", "sapin", "--longueur", "2", "--largeur", "20", "--epaisseur", "25 mm"
    )
    assert found["co2_t"] == pytest.approx(0.01 * 0.438 * 0.475 * 44 / 12)
    assert found["volume_grume_max_m3"] == pytest.approx(0.02)


def test_a_file_and_its_exports(capsys, tmp_path):
    book, chart = tmp_path / "a.xlsx", tmp_path / "a.svg"
    found = result(capsys, "tree", written(tmp_path, TREES), "-o", book, "--chart", chart)
    assert found["co2_t"] == pytest.approx(2 * 1.18408 + BEECH_CO2, abs=1e-4)
    sheet = openpyxl.load_workbook(book)["Arbres"]
    assert (sheet["B5"].value, sheet["I5"].value) == ("Hêtre", pytest.approx(BEECH_CO2))
    assert "Pin maritime" in chart.read_text()


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("tree",), "donnez soit un arbre"),
        ((*PINE[:-1], "1,1"), "--circonference : « 1,1 » est hors de la plage"),
        ((*PINE[:-1], "nan"), "--circonference : valeur manquante"),
        ((*PINE, "--diametre", "35"), "pas les deux"),
        ((*PINE, "--essence", "Duglas"), "« Douglas »"),
        ((*PINE, "--essence", "IND"), "indéterminée"),
        ((*PINE, "-o", "a.csv"), "finir par .xlsx"),
        ((*PINE, "--chart", "a.svg"), "pas de graphique"),
    ],
)
def test_refusals(capsys, arguments, message):
    assert message in refusal(capsys, *arguments)


def test_a_files_faults_speak_of_options(capsys, tmp_path):
    assert "ligne 3 : colonne « Hauteur (m) »" in refusal(
        capsys, "tree", written(tmp_path, TREES.replace(";20;", ";;"))
    )
    metres = written(tmp_path, "Essence;H;D\n" + "HET;20;0,3\n" * 3)
    assert '--unites "diametre=m"' in refusal(capsys, "tree", metres)
    assert result(capsys, "tree", metres, "--unites", "diametre=m")["arbres"][0][
        "circonference_cm"
    ] == pytest.approx(30 * math.pi)


def test_the_file_read_is_never_overwritten(capsys, tmp_path):
    file = written(tmp_path, TREES, "arbres.xlsx")
    assert "c'est le fichier lu" in refusal(capsys, "tree", file, "-o", file)
    assert file.read_text(encoding="utf-8") == TREES


def test_an_export_replaces_an_earlier_one_and_no_other_workbook(capsys, tmp_path):
    for _ in range(2):
        output(capsys, *PINE, "-o", tmp_path / "arbre.xlsx")
    openpyxl.Workbook().save(dossier := tmp_path / "dossier.xlsx")
    before = dossier.read_bytes()
    assert "n'est pas remplacé" in refusal(capsys, *PINE, "-o", dossier)
    assert dossier.read_bytes() == before
