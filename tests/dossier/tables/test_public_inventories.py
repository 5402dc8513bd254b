"""Each public tree list against a plain reading by csv or openpyxl."""

import csv
import io

import numpy as np
import openpyxl
import pytest

from bascarbone.support.errors import InputError
from tests.dossier.tables.kit import shared, trees


def records(content, delimiter=",", encoding="utf-8"):
    return list(csv.DictReader(content.decode(encoding).splitlines(), delimiter=delimiter))


def french(text):
    return float(text.replace(",", "."))


def plots_of(found):
    return [found.plots[index] for index in found.plot]


@pytest.mark.filterwarnings("ignore:Unknown extension")
@pytest.mark.parametrize(
    ("file", "plots", "left_out"),
    [
        ("cases/gfsc/inventaire-cerisy.xlsx", 100, {"souche": 1346, "arbre mort": 16}),
        ("data/inventories/psdrf-mantet.xlsx", 59, {"souche": 134, "arbre mort": 261}),
    ],
)
def test_psdrf_workbooks(file, plots, left_out):
    content = shared(file)
    sheet = openpyxl.load_workbook(io.BytesIO(content), read_only=True)["Arbres"]
    rows = dict(enumerate(sheet.iter_rows(min_row=2, values_only=True), 2))
    living = {number: row for number, row in rows.items() if row[1] and not row[9]}
    found = trees(content)
    assert (len(found.plots), found.left_out) == (plots, left_out)
    assert found.rows_read == len(living) + sum(left_out.values())
    assert found.row.tolist() == list(living)
    assert plots_of(found) == [f"{row[1]:g}" for row in living.values()]
    assert found.diameter_cm.tolist() == [(row[7] + (row[8] or row[7])) / 2 for row in living.values()]
    assert found.first_diameter_cm.tolist() == [row[7] for row in living.values()]
    assert found.distance_m.tolist() == [row[6] for row in living.values()]
    assert found.coppice.tolist() == [row[13] == "t" for row in living.values()]
    assert np.isnan(found.slope_pct).all()
    assert found.place(0) == "feuille Arbres, ligne 2"


def test_a_stratum_of_cerisy_is_chosen_through_its_plots():
    content = shared("cases/gfsc/inventaire-cerisy.xlsx")
    first, second = (trees(content, lignes={"Strate": stratum}) for stratum in "12")
    assert (len(first.plots), len(second.plots), len(first) + len(second)) == (67, 33, 1553)


@pytest.mark.parametrize("file", ["releves-futaie.csv", "releves-jeune-futaie.csv"])
def test_field_sheets(file):
    content = shared(f"cases/gfsc/{file}")
    rows, found = records(content, ";", "cp1252"), trees(content)
    assert [species.nom for species in found.species] == ["Hêtre"]
    assert (found.plot + 1).tolist() == np.cumsum([bool(row["Placette"]) for row in rows]).tolist()
    assert found.diameter_cm.tolist() == [french(row["Diamètre_cm"]) for row in rows]


def test_alps():
    content = shared("data/inventories/alpes-arbres.csv")
    rows, found = [row for row in records(content, ";") if row["OBS_ARBR"].upper() != "MORT"], trees(content)
    assert (len(found.plots), len(found.species), found.left_out) == (320, 33, {"arbre mort": 113})
    assert plots_of(found) == [row["Id_plac"] for row in rows]
    assert found.diameter_cm.tolist() == [(french(row["Diam 1"]) + french(row["Diam 2"])) / 2 for row in rows]
    assert found.distance_m.tolist() == [french(row["Dist_arbre"]) for row in rows]


def test_chablais():
    content = shared("data/inventories/chablais.csv")
    rows, found = [row for row in records(content) if row["e"] == "1"], trees(content, plots_required=False)
    latin = [found.species[index].latin.upper().split() for index in found.species_index]
    assert [genus[:2] + epithet[:2] for genus, epithet in latin] == [row["s"] for row in rows]
    assert found.height_m.tolist() == [float(row["h"]) for row in rows]
    assert (found.plots, set(found.count), found.left_out) == (("",), {1}, {"arbre mort": 2})


def test_national_stand_table():
    content = shared("data/inventories/ign-france-2017-par-classe.csv")
    rows = [row for row in records(content) if (row["Date"], row["Statut_arbre"]) == ("2017", "alive")]
    found = trees(content, lignes={"Date": "2017"})
    assert found.count.tolist() == [float(row["Effectif"]) for row in rows]
    assert found.diameter_cm.tolist() == [float(row["CD_arbre"]) for row in rows]
    groups = [found.species[index].groupe == "feuillu" for index in found.species_index]
    assert groups == [row["Classe_botanique"] == "Feuillu" for row in rows]
    assert set(found.plot_area_ha) == {15806282.85}
    with pytest.raises(InputError, match="plusieurs campagnes"):
        trees(content)
