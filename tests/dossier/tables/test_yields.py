import csv
import io
import math

import openpyxl
import pytest

from bascarbone.support.errors import InputError
from tests.dossier.tables.kit import shared, yields


def values(table):
    return list(zip(table.ages, table.standing, table.thinned, strict=True))


NW_FVA = (("Ekl",), ("Alter", "V", "V_aus"))


@pytest.mark.parametrize(
    ("file", "keys", "columns"),
    [
        ("et_bu.csv", *NW_FVA),
        ("et_dgl.csv", *NW_FVA),
        ("et_ei.csv", *NW_FVA),
        (
            "forest-yield-output-tidy.csv",
            ("full_name", "yield_class"),
            ("period_end", "vol_ha", "vol_ha_THIN"),
        ),
    ],
)
def test_every_class_of_the_public_files(file, keys, columns):
    content = shared(f"data/yield-tables/{file}")
    expected = {}
    for row in csv.DictReader(content.decode().splitlines()):
        numbers = tuple(float(row[column].replace("NA", "0")) for column in columns)
        expected.setdefault(tuple(row[key] for key in keys), []).append(numbers)
    assert len(expected) >= 4
    for chosen, rows in expected.items():
        assert values(yields(content, lignes=dict(zip(keys, chosen, strict=True)))) == rows
    with pytest.raises(InputError, match=f"plusieurs tables de production .*lignes: .{keys[0]}"):
        yields(content)


def test_every_sheet_of_the_walloon_norms():
    content = shared("data/yield-tables/normes-douglas-wallonie.xlsx")
    for sheet in openpyxl.load_workbook(io.BytesIO(content), data_only=True, read_only=True).worksheets[1:]:
        rows = list(sheet.iter_rows(min_row=9, max_col=14, values_only=True))
        *thinnings, felling = rows[: [row[0] for row in rows].index(None)]
        expected = [(row[0], row[13], row[9]) for row in thinnings] + [(felling[0], felling[5], 0)]
        assert values(yields(content, feuille=sheet.title)) == expected
    with pytest.raises(InputError, match="plusieurs tableaux"):
        yields(content, feuille="Synthèse")


@pytest.mark.parametrize(("title", "total"), [("Volume total (m³/ha)", True), ("Volume bois fort", False)])
def test_total_volumes(title, total):
    assert yields(f"Age;{title}\n10;5\n20;60").total is total


def test_a_table_of_tree_sizes():
    table = yields(
        "Âge;Tiges/ha;Circonférence (m);Hauteur (m);Tiges enlevées;Diamètre éclaircie\n"
        "10;1100;0,314;8;;\n20;800;0,628;15;300;16"
    )
    assert table.standing is None
    assert table.diameter_cm == pytest.approx([31.4 / math.pi, 62.8 / math.pi])
    assert (table.stems.tolist(), table.thinned_stems.tolist()) == ([1100, 800], [0, 300])
    assert table.thinned_diameter_cm == pytest.approx([31.4 / math.pi, 16])
    assert table.thinned_height_m.tolist() == [8, 15]


def test_a_class_typed_once_and_named_like_a_total():
    content = "Fertilité;Age;Volume\nBonne;10;9\n;20;90\nMoyenne;10;5\n;20;60"
    assert values(yields(content, lignes={"fertilite": "moyenne"})) == [(10, 5, 0), (20, 60, 0)]


def test_an_unknown_column_may_be_the_thinning():
    content = "age;volume;sorties\n10;5;0\n20;60;9"
    with pytest.raises(InputError, match="aucune colonne d'éclaircie"):
        yields(content)
    assert yields(content, colonnes={"eclaircie": "aucune"}).thinned.tolist() == [0, 0]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("age;volume\n20;60\n10;5\n30;70", "ligne 3 : .*doivent croître"),
        ("age;volume\n10;5\n10;6", "doivent croître"),
        ("age;volume\n10,5;5\n20;6", "entier"),
        ("age;volume\n10;5", "au moins deux"),
        ("age;volume\n10;\n20;6", "ligne 2 : .*manquante"),
        ("age;volume\n10;-5\n20;6", "hors de la plage"),
        ("age;volume\n10;0\n20;0", "nuls"),
        ("age;v avant;v après;v éclaircie\n10;50;40;10\n20;90;40;10", "ligne 3 : .*somme"),
        ("station;age;volume\nA;10;5\nA;20;9\nB;10;4\nB;20;8", r"lignes: \{station: A\}"),
        ("classe;age;volume\n1;10;5\n1;20;9\n2;30;40\n2;40;80", "plusieurs tables"),
        ("age;tiges;diametre;hauteur\n10;900;0,1;8\n20;900;0,2;14", "en mètres"),
    ],
)
def test_refusals(content, message):
    with pytest.raises(InputError, match=message):
        yields(content)


def test_a_selection_that_matches_nothing():
    with pytest.raises(InputError, match=r"aucune ligne n'a « 3 » .*« 1 » et « 2 »"):
        yields("classe;age;volume\n1;10;5\n2;20;9", lignes={"classe": "3"})
