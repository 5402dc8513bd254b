import csv
import math
from pathlib import Path

import openpyxl
import pytest

from bascarbone.calculators.stand import stand_carbon
from bascarbone.calculators.stand_input import StandOptions, read_stand
from bascarbone.dossier.tables.source import TableSource
from tests.calculators.commands import output, refusal, result, written
from tests.dossier.tables.kit import shared

SOURCE = TableSource(fichier="t")
# Made up: the same beech once, twice and not at all, and one too far from its plot's centre.
PLOTS = "Placette;Essence;Diamètre;Hauteur;Distance;Versant\n1;HET;40;28;3;=nord\n2;HET;40;28;4;sud\n"
PLOTS += "2;HET;40;28;5;sud\n2;HET;40;28;14;sud\n3;vide;;;;sud\n"
BEECH_M3, BEECH_VALLET_M3 = 2.027262, 2.106551
BEECH_TC = BEECH_M3 * 0.607 * 1.28 * 0.475
PER_HA = 10_000 / (math.pi * 100)


def computed(content, **options):
    return stand_carbon(
        content.encode() if isinstance(content, str) else content, SOURCE, "t", StandOptions(**options)
    )


def test_plots_by_hand():
    found = computed(PLOTS, radius_m=10, area_ha="2,5 ha", group_by=("versant",))
    assert found.stock.par_hectare.carbone_t == pytest.approx(PER_HA * BEECH_TC)
    assert found.stock.total.co2_t == pytest.approx(2.5 * PER_HA * BEECH_TC * 44 / 12)
    # Plots of 1, 2 and 0 trees: a mean and a deviation of 1, and Student's 4.3027.
    assert found.intervalle.demi_largeur_relative == pytest.approx(4.3027 / math.sqrt(3), abs=1e-4)
    assert [group.part_du_carbone for group in found.groupes["versant"]] == pytest.approx([1 / 3, 2 / 3])
    assert found.lignes_ecartees == {"placette sans arbre": 1, "arbre hors de sa placette": 1}


def test_expansion_factors_give_the_sources_overall_ratios():
    for species, ratios in (("HET", [0.431, 0.432, 0.422, 0.535]), ("EPC", [0.285, 0.344, 0.296, 0.361])):
        compared = computed(f"Essence;D;Volume tige (m³)\n{species};40;1").comparaisons
        # The source rounded its factors after computing these ratios.
        assert [each.carbone_t for each in compared.expansions] == pytest.approx(ratios, abs=0.004)


def test_the_spread_and_the_densities():
    compared = computed("Essence;D;H\nHET;40;28").comparaisons
    lowest = BEECH_VALLET_M3 / 1.61 * 1.40 * 1.14 * 0.53 * 0.5
    assert compared.etendue == pytest.approx(
        (BEECH_VALLET_M3 * 0.607 * 1.28 * 0.475 - lowest) / BEECH_TC, abs=1e-5
    )
    assert [each.ecart for each in compared.densites] == pytest.approx(
        [0, 0.55 / 0.607 - 1, 0.546 / 0.607 - 1]
    )


def test_the_calibration_range():
    def vallet(form_girth):
        girth = 80 * math.pi
        form = (0.395 + 0.266e-3 * form_girth + 0.421 * girth**0.5 / 35) * (1 + 45.4 / girth**2)
        return form * girth**2 * 35 / (40_000 * math.pi)

    large = vallet(80 * math.pi)
    found = computed("Essence;D;H\nHET;40;28\nHET;80;35").comparaisons.calibration
    assert found.hors_plage == pytest.approx(large / (large + BEECH_VALLET_M3))
    assert found.ecarts[0][2] == pytest.approx((vallet(182) - large) / (large + BEECH_VALLET_M3))
    assert found.ecarts[2] == pytest.approx([0] * 5)
    assert computed("Essence;D;H\nCHS;40;28").comparaisons.calibration.plage_inconnue == 1


@pytest.mark.parametrize(
    ("content", "options", "per_hectare", "total"),
    [
        ("Essence;Classe;Effectif\nHET;40;30", {}, None, 30),
        ("Essence;Classe;Effectif\nHET;40;30\nHET;10;99", {"area_ha": 2, "smallest_cm": 17.5}, 15, 30),
        ("Essence;Classe;N/ha\nHET;40;30", {}, 30, None),
        ("Parcelle;Surface (ha);Essence;D;Nb\n1;1;HET;40;30\n2;3;HET;40;10", {}, 10, 40),
        ("Placette;Surface (m²);Essence;D\n1;500;HET;40\n2;1000;HET;40", {}, 15, None),
        ("Placette;Essence;D\n1;HET;40", {"angle_pct": 2}, 10_000 / (math.pi * 400), None),
        (PLOTS, {"census": True}, None, 4),
    ],
)
def test_what_a_row_stands_for(content, options, per_hectare, total):
    stock = computed(content, **options).stock
    assert [each and each.tiges for each in (stock.par_hectare, stock.total)] == pytest.approx(
        [per_hectare, total]
    )


def test_missing_heights():
    def heights(rows, **options):
        stand = read_stand(f"Essence;D;H\n{rows}".encode(), SOURCE, "t", StandOptions(**options))
        assert "La hauteur manque" in stand.assumptions[-1]
        return stand.height_m.tolist()

    assert heights("HET;10;\nHET;17,5;\nHET;50;\nHET;40;28") == [8.9, 14.6, 23.9, 28]
    assert heights("HET;10;\nHET;40;28", height_m=12) == [12, 28]
    assert heights("HET;10;10\nHET;40;30\n" * 5 + "HET;20;\nHET;90;")[-2:] == pytest.approx([20, 30])


def test_cerisy_agrees_with_the_methods_inventory():
    content = shared("cases/gfsc/inventaire-cerisy.xlsx")
    found = computed(
        content, radius_m=10, angle_pct=3, angle_from_cm=30, smallest_cm=17.5, group_by=("Strate",)
    )
    # The method cubes each tree at the centre of its class, and finds 218.7 m³/ha of beech.
    assert found.groupes["essence"][0].par_hectare.volume_m3 == pytest.approx(218.7, rel=0.02)
    assert (found.placettes, [group.nom for group in found.groupes["Strate"]]) == (100, ["1", "2"])


def test_the_national_table():
    content = shared("data/inventories/ign-france-2017-par-classe.csv")
    rows = [
        row
        for row in csv.DictReader(content.decode().splitlines())
        if (row["Date"], row["Statut_arbre"]) == ("2017", "alive")
    ]
    carbon = sum(
        float(row["Effectif"])
        * (float(row["Carbone_aerien_tonnes"]) + float(row["Carbone_souterrain_tonnes"]))
        for row in rows
    )
    found = computed(content)
    assert found.stock.total.tiges == pytest.approx(sum(float(row["Effectif"]) for row in rows))
    assert found.comparaisons.fichier.carbone_t * found.surface_ha == pytest.approx(carbon)
    assert "Date = 2017" in found.hypotheses[0]
    assert found.intervalle is None


def test_the_command(capsys, tmp_path):
    file, book = written(tmp_path, PLOTS), tmp_path / "a.xlsx"
    arguments = ("stand", file, "--rayon", 10, "--par", "Versant")
    assert result(capsys, *arguments)["stock"]["par_hectare"]["volume_m3"] == pytest.approx(PER_HA * BEECH_M3)
    assert "sur 3\u00a0placettes" in output(capsys, *arguments, "-o", book, "--chart", tmp_path / "a.svg")
    cell = openpyxl.load_workbook(book)["Versant"]["A4"]
    assert (cell.value, cell.data_type) == ("=nord", "s")
    assert "indiquez --rayon" in refusal(capsys, "stand", file)
    stray = written(tmp_path, "Placette;Essence;D;N/ha\n1;HET;30;90\nFin", "fin.csv")
    assert "seul sur sa ligne" in refusal(capsys, "stand", stray)
    assert "--angle-des" in refusal(capsys, *arguments, "--angle", 3)
    assert "« Sol » est introuvable" in refusal(capsys, *arguments, "--par", "Sol")
    assert "aucun arbre n'est retenu" in refusal(capsys, *arguments, "--diametre-min", 90)


def test_the_guide_gives_the_national_figures_of_today():
    found = computed(shared("data/inventories/ign-france-2017-par-classe.csv"), diameter_shift_cm=2.5)
    guide = (Path(__file__).parents[2] / "docs/guide/calculateurs.md").read_text("utf-8").replace(" ", "")
    for row in (*found.comparaisons.tarifs, *found.comparaisons.expansions):
        volume, carbon = (value * found.surface_ha / 1e6 for value in (row.volume_m3, row.carbone_t))
        assert f"|{volume:.0f}|{carbon:.0f}|" in guide
