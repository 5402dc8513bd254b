"""Made-up files that fail as real foresters' files did, each with its right value."""

import math

import openpyxl
import pytest

from bascarbone.dossier.species import find_species
from tests.calculators.commands import result
from tests.dossier.tables.kit import saved, shared, trees, xls, xlsx, yields

PER_TREE = 10_000 / (math.pi * 10**2)
LIVING = [["NumPlac", "Essence", "Diam1"], [1, "Hêtre", 40], [2, "Hêtre", 41]]
LYING = [["NumPlac", "Essence", "Diam"], [1, "Hêtre", 8], [2, "Hêtre", 9], [2, "Hêtre", 9]]


def with_column(title, values):
    """Four beeches on two plots."""
    rows = (f"{1 + rank // 2};HET;{40 + rank};{value}" for rank, value in enumerate(values.split(",")))
    return "\n".join([f"Plac;Ess;Diam1;{title}", *rows])


@pytest.mark.parametrize(
    ("name", "stems"),
    [
        ("type-morts.csv", 31.8),
        ("type-souches.csv", 31.8),
        ("cellules-fusionnees.xlsx", 31.8),
        ("poids.xlsx", 57.3),
        ("vitalite.csv", 63.7),
    ],
)
def test_the_shared_inventories(name, stems, tmp_path, capsys):
    (tmp_path / name).write_bytes(shared(f"cases/files/{name}"))
    assert (
        round(result(capsys, "stand", tmp_path / name, "--rayon", 10)["stock"]["par_hectare"]["tiges"], 1)
        == stems
    )


def test_the_shared_sheets_species_and_titles(tmp_path, capsys):
    (tmp_path / "f.xlsx").write_bytes(shared("cases/files/feuilles.xlsx"))
    read = result(capsys, "stand", tmp_path / "f.xlsx", "--rayon", 10)
    assert (read["lecture"]["feuille"], round(read["stock"]["par_hectare"]["carbone_t"], 1)) == (
        "Arbres",
        61.9,
    )
    assert [one.nom for one in trees(shared("cases/files/essences.csv"), False).species] == [
        *("Chêne sessile", "Chêne pédonculé", "Pin sylvestre"),
        *("Érable sycomore", "Sapin de Vancouver", "Hêtre"),
    ]
    assert trees(shared("cases/files/titres.csv"), False).diameter_cm.tolist() == [41, 33, 20]


def test_the_shared_yield_tables():
    assert yields(shared("cases/files/table-casse.csv")).ages.tolist() == list(range(10, 90, 10))
    columns = yields(shared("cases/files/table-sous-titres.xlsx")).receipt.columns
    assert {c.name: c.letter for c in columns}.items() >= {
        "age": "A",
        "volume": "C",
        "eclaircie": "E",
    }.items()
    sound, padded = (yields(shared(f"cases/files/table-{name}.xls")) for name in ("saine", "secteur-en-trop"))
    assert (padded.standing.tolist(), padded.standing[0]) == (sound.standing.tolist(), 12.9)


@pytest.mark.parametrize(
    ("title", "values", "living"),
    [
        ("Type", ",1,,2", 2),
        ("TYPE", "NA,a,NA,s", 2),
        ("Type", "V,M,V,V", 3),
        ("Type", "futaie,futaie,taillis,futaie", 4),
        ("Type_mort", ",1,,3", 2),
        ("StadeE", ",2,,", 3),
        ("Vitalité", ",DP,,", 4),
        ("Vitalite", ",mort,,DP", 3),
        ("E\u0301TAT", "VIVANT,coupe\u0301,Mort,", 2),
        ("État", ",†,,", 3),
    ],
)
def test_marks_of_death_that_leave_no_doubt(title, values, living):
    read = trees(with_column(title, values))
    assert (len(read), read.receipt.rows_read, read.receipt.doubts) == (living, 4, ())


@pytest.mark.parametrize(
    ("title", "values"),
    [
        ("Nature", ",S,,C"),
        ("Cat", "V,M,V,V"),
        ("Type", "1,2,3,1"),
        ("Stade", ",23,,34"),
        ("Qualité", "A,B,sec,C"),
        ("Date mort", ",2019,,"),
        ("Etat sanitaire", "1,1,5,1"),
        ("Obs", ",M,,"),
        ("Remarque", ",†,,"),
        ("Coef", "9,9,1,1"),
        ("Surface représentée", "9.5,9.5,1.2,1.2"),
        ("Inv", "2010,2020,2010,2020"),
    ],
)
def test_a_column_that_could_change_who_counts_is_named(title, values):
    (doubt,) = trees(with_column(title, values)).receipt.doubts
    assert (doubt.column, f"« {title} »" in doubt.text, doubt.may_add_credits) == (title, True, True)


def test_a_receipt_gives_the_stems_area_and_species_of_what_is_dropped():
    receipt = trees("Plac;Ess;Dbh (mm);Type;Azimut\n1;HET;400;;12\n1;CHS;200;1;80\n2;HET;300;3;7").receipt
    assert [(g.reason, g.stems, round(g.basal_area_m2, 4), g.species) for g in receipt.dropped] == [
        ("arbre mort", 1, 0.0314, (("Chêne sessile", 1),)),
        ("souche", 1, 0.0707, (("Hêtre", 1),)),
    ]
    assert (receipt.columns[2].unit, [column.title for column in receipt.ignored]) == ("mm", ["Azimut"])


def test_a_merged_cell_holds_for_all_its_rows():
    book = openpyxl.Workbook()
    for row in (["Placette", "Essence", "Diamètre", "État"], [1, "Hêtre", 40], [1, "Hêtre", 41, "mort"]):
        book.active.append(row)
    book.active.append([1, "Hêtre", 42])
    book.active.merge_cells("D3:D4")
    assert trees(saved(book)).diameter_cm.tolist() == [40]


@pytest.mark.parametrize(
    ("sheet", "title"), [("Placettes", "PoidsPlacette"), ("placette", "Pds"), ("Échantillon", "Pondération")]
)
def test_weights_bear_on_the_mean(sheet, title, tmp_path, capsys):
    content = xlsx(**{sheet: [["NumPlac", title], [1, 9], [2, 1]]}, Arbres=[*LIVING, [2, "Hêtre", 42]])
    (tmp_path / "f.xlsx").write_bytes(content)
    stems = result(capsys, "stand", tmp_path / "f.xlsx", "--rayon", 10)["stock"]["par_hectare"]["tiges"]
    assert stems == pytest.approx(PER_TREE * (9 * 1 + 1 * 2) / 10, rel=1e-3)


@pytest.mark.parametrize("name", ["BMSLineaire", "Bois mort au sol", "BM", "Arbres morts", "Régénération"])
def test_a_sheet_of_other_things_is_not_offered(name):
    assert trees(xls(**{name: LYING}, Feuil2=LIVING)).sheet == "Feuil2"


def test_transects_give_away_a_sheet_of_lying_deadwood():
    along = [[*row, "Transect" if row is LYING[0] else 1] for row in LYING]
    assert trees(xlsx(Feuil1=along, Feuil2=LIVING)).sheet == "Feuil2"


@pytest.mark.parametrize(
    ("short", "name"),
    [
        ("Chêne S", "Chêne sessile"),
        ("Sapin Vanc.", "Sapin de Vancouver"),
        ("Fagus", "Hêtre"),
        ("Q. petraea", "Chêne sessile"),
        ("Tilleul PF", "Tilleul à petites feuilles"),
        ("ULsp", "Ormes"),
        ("BEsp", "Bouleaux"),
    ],
)
def test_foresters_short_names(short, name):
    assert find_species(short).nom == name


@pytest.mark.parametrize(
    "header",
    [
        [["Age yrs", "Trees /ha", "Volume (m3/ha)", "N ecl", "Thinnings (m3/ha)"]],
        [["Alter Jahre", "N", "Vorrat", "N_aus", "Durchforstung"]],
        [["", "Main crop", "", "Thinnings"], ["Age", "Trees", "Vol", "Trees", "Vol"]],
        [["", "Peuplement sur pied", "", "Éclaircies"], ["Âge", "N/ha", "V (m³/ha)", "N/ha", "V (m³/ha)"]],
    ],
)
def test_headers_of_yield_tables(header):
    read = yields(xlsx(Table=[["Table fictive"], *header, [20, 1600, 80, 100, 30], [30, 1400, 170, 90, 35]]))
    assert (read.standing.tolist(), read.thinned.tolist()) == ([80, 170], [30, 35])


def test_spellings_of_one_value_make_one_table():
    rows = "HÊTRE;i;10;20;0\nhetre;I;20;110;30\nHe\u0302tre;I;30;220;30"
    assert yields(f"Essence;Classe;Âge;Volume;Éclaircie\n{rows}").ages.tolist() == [10, 20, 30]
