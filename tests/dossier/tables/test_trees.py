import math

import numpy as np
import pytest

from bascarbone.support.errors import InputError
from tests.dossier.tables.kit import trees, xlsx

HEAD = "Placette;Essence;Diamètre\n"
THREE = "1;HET;30\n1;HET;40\n2;CHS;50\n"


def test_the_field_sheet_of_the_method():
    found = trees(
        "Opérateur(s)\tStrate\tPlacette\tEssence\tPente_%\tDistance_m,dm\tDiametre_cm\tGAT_GROSSEUR\n"
        "X (fictif)\tfutaie\t1\thetre\t20\t8,2\t66\tGB\n\t\t\tchene\t\t3\t50\tGB\n"
        "\t\t2\tchataignier\t0\t7,4\t33\tBM\n\ttaillis\t3\tcharme\t0\t1\t19\tPB",
        lignes={"Strate": "futaie"},
    )
    assert (found.plots, found.plot.tolist()) == (("1", "2"), [0, 0, 1])
    assert [species.nom for species in found.species] == ["Hêtre", "Chênes indifférenciés", "Châtaignier"]
    assert (found.slope_pct.tolist(), found.distance_m.tolist()) == ([20, 20, 0], [8.2, 3, 7.4])
    assert (found.rows_read, found.left_out) == (4, {"ligne non retenue par le dossier": 1})


@pytest.mark.parametrize(
    ("title", "cell", "source", "expected"),
    [
        ("Diamètre à 1,30 m (cm)", "17,5", {}, 17.5),
        ("D130 (mm)", "175", {}, 17.5),
        ("Ø", "0,175 m", {}, 17.5),
        ("diam", "0.175", {"unites": {"diametre": "m"}}, 17.5),
        ("Classe de diamètre", "55", {}, 55),
        ("Circonférence", "110", {}, 110 / math.pi),
        ("C1,30 (m)", "1,1", {}, 110 / math.pi),
        ("Diamètre", "260 cm", {}, 260),
    ],
)
def test_sizes(title, cell, source, expected):
    assert trees(f"N° de placette;Essence;{title}\n1;HET;{cell}", **source).diameter_cm.tolist() == [expected]


def test_plots_without_a_living_tree_are_kept():
    found = trees(
        "Placette;Essence;Diamètre;État\n01;HET;30;vivant\n1.0;HET;12;\n2;;;\n3;aucun arbre;;\n4;?;;souche\n"
        "Total;;42;\nRelevé : fictif"
    )
    assert (found.plots, found.diameter_cm.tolist()) == (("01", "2", "3", "4"), [30, 12])
    assert found.left_out["placette sans arbre"] == 2
    assert found.rows_read == 7


def test_choosing_a_species_keeps_every_plot():
    found = trees(HEAD + THREE, lignes={"essence": "HET"})
    assert (found.plots, len(found)) == (("1", "2"), 2)
    assert trees(HEAD + THREE, lignes={"placette": ["2"]}).plots == ("2",)


def test_a_header_repeated_on_each_page():
    assert len(trees(HEAD + "1;HET;30\n" + HEAD + "2;HET;40")) == 2


def test_a_summary_below_the_trees_is_not_read():
    assert trees(HEAD + THREE + "\nEssence;Nombre\nHET;2\nCHS;1").plots == ("1", "2")


def test_a_census_by_class_and_unit():
    found = trees(
        "Parcelle;Essence;Classe de diamètre;Nombre de tiges;Origine;MB;MR;MA;Hauteur\n"
        "7;HET;30;12;futaie;1;2;;24\n7;DOU;35;0;;;;;\n8;CHT;20;5;cépée;;;;0\n8;S.P;45;1;;0;;3;",
        plots_required=False,
    )
    assert (found.plots, found.count.tolist(), found.left_out) == (
        ("7", "8"),
        [12, 5, 1],
        {"effectif nul": 1},
    )
    assert found.coppice.tolist() == [False, True, False]
    np.testing.assert_equal(
        [found.branch_mortality, found.foliage_loss, found.height_m],
        [[1, np.nan, 0], [2, np.nan, 3], [24, np.nan, np.nan]],
    )


def test_the_plots_sheet_gives_slopes_areas_and_empty_plots():
    plots = [
        ["Placette", "Pente (°)", "corr_pente", "Surface (m²)"],
        [1, 45, "f", 700],
        [2, 30, "t", 500],
        [3],
    ]
    rows = [["Placette", "Essence", "Diamètre"], [1, "HET", 30], [2, "HET", 40]]
    found = trees(xlsx(Placettes=plots, Arbres=rows))
    assert (found.plots, found.plot_area_ha.tolist()) == (("1", "2", "3"), [0.07, 0.05])
    assert found.slope_pct == pytest.approx([100, np.nan], nan_ok=True)
    with pytest.raises(InputError, match=r"feuille Arbres, ligne 4 : .*« 9 » ne figure pas"):
        trees(xlsx(Placettes=plots, Arbres=[*rows, [9, "HET", 20]]))


def test_the_files_own_codes():
    found = trees(HEAD + "1;CHV;30\n1;HET;30", essences={"chv": "Chêne vert"})
    assert found.species[0].latin == "Quercus ilex"
    found = trees("Placette;Essence;Diamètre;État\n1;HET;30;1\n1;HET;20;2", lignes={"etat": "1"})
    assert found.diameter_cm.tolist() == [30]


def test_cycles_are_chosen():
    content = "Cycle;Placette;Essence;Diamètre\n1;1;HET;30\n2;1;HET;34"
    assert trees(content, lignes={"Cycle": 2}).diameter_cm.tolist() == [34]
    with pytest.raises(InputError, match=r"plusieurs campagnes.*lignes: \{Cycle: 2\}"):
        trees(content)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (HEAD + THREE + "2;Duglas;30\n2;Duglas;31", r"ligne 5 : .*« Douglas ».*aussi ligne 6"),
        (HEAD + THREE + "2;;30", "ligne 5 : .*l'essence manque"),
        (HEAD + THREE + "2;HET;", "ligne 5 : .*grosseur de l'arbre manque"),
        (HEAD + THREE + "2;HET;0,45", "ligne 5 : .*en mètres"),
        (HEAD + THREE + "2;HET;450", "ligne 5 : .*en millimètres"),
        (HEAD + THREE + "2;HET;180", "ligne 5 : .*en millimètres"),
        (HEAD + THREE + "2;HET;-4", "ligne 5 : .*positive"),
        (HEAD + THREE.replace("0\n", "00\n"), r"ligne 2 : .*toute la colonne .*\{diametre: mm\}"),
        (
            HEAD + THREE.replace("T;", "T;0,").replace("S;", "S;0,"),
            "toute la colonne semble saisie en mètres",
        ),
        (HEAD + ";HET;30\n1;HET;30", "ligne 2 : .*aucune placette"),
        (HEAD + THREE + ";HET;30", "ligne 5 : .*aucune placette"),
        (HEAD + "1;HET;30\nSuite\n2;HET;30", "ligne 3 : .*seul sur sa ligne"),
        (HEAD + "1;vide;", "aucun arbre vivant"),
        ("Essence;Diamètre\nHET;30", "il manque la placette"),
        ("Placette;Essence;D1;D2\n1;HET;30;140", "trop différents"),
        ("Placette;Essence;D;H\n1;HET;30;250", "hors de la plage"),
        ("Placette;Essence;D;Distance\n1;HET;30;1290", "hors de la plage"),
        ("Placette;Essence;D;Pente\n1;HET;30;0,3", "fractions"),
        ("Placette;Essence;D;Pente\n1;HET;30;20°", "en angle"),
        ("Placette;Essence;D;Surface\n1;HET;30;7", "l'unité manque"),
        ("Placette;Essence;D;MB\n1;HET;30;6", "DEPERIS"),
        ("Placette;Essence;D;État\n1;HET;30;3", "l'état « 3 » est inconnu"),
        ("Placette;Essence;D;N\n1;HET;30;12\n1;HET;35;7", "compter les tiges ou les numéroter"),
        ("Placette;N° arbre;Essence;D\n1;1;HET;30\n1;1;HET;30", "ligne 3 : .*à la ligne 2"),
        ("Strate;Placette;Essence;D\nA;1;HET;30\nB;1;HET;35", "sert à plusieurs endroits"),
        ("Date;Placette;Essence;D\n01/03/2015;1;HET;30\n01/03/2025;1;HET;35", "plusieurs campagnes"),
    ],
)
def test_refusals(content, message):
    with pytest.raises(InputError, match=message):
        trees(content)


def test_a_census_is_not_given_per_hectare():
    with pytest.raises(InputError, match="tiges à l'hectare"):
        trees("Essence;Diamètre;N/ha\nHET;30;40", plots_required=False)


def test_all_faults_are_told_at_once():
    with pytest.raises(InputError) as raised:
        trees(HEAD + ";HET;30\n1;XYZ;30\n1;HET;0,3\n1;HET;31")
    assert [problem.place for problem in raised.value.problems] == ["ligne 2", "ligne 3", "ligne 4"]


@pytest.mark.parametrize(
    "content",
    [
        "Classe de diamètre;Hêtre;CHS;Total\n20;12;;12\n25;3;7;10\nTotal;15;7;22",
        "Pointage fictif\nEssence;20;25;Total\nHêtre;12;3;15\nCHS;-;7;7",
    ],
)
def test_tally_sheets(content):
    found = trees(content, plots_required=False)
    names = [found.species[index].nom for index in found.species_index]
    expected = [("Hêtre", 20, 12), ("Hêtre", 25, 3), ("Chêne sessile", 25, 7)]
    assert list(zip(names, found.diameter_cm, found.count, strict=True)) == expected
    with pytest.raises(InputError, match="nombre entier de tiges"):
        trees(content.replace(";3;", ";3,5;"), plots_required=False)
    with pytest.raises(InputError, match="essence inconnue"):
        trees(content.replace("CHS", "XYZ"), plots_required=False)


def test_a_ditto_repeats_the_species_above_even_of_a_dead_tree():
    found = trees("Placette;Essence;Diamètre;État\n1;HET;30;vivant\n1;CHS;40;mort\n1;idem;50;vivant\n")
    assert [found.species[index].nom for index in found.species_index] == ["Hêtre", "Chêne sessile"]


@pytest.mark.parametrize("rows", ["1;idem;30\n", "1;HET;30\n1;;40\n"])
def test_a_species_is_not_guessed_from_a_blank_or_a_ditto_with_nothing_above(rows):
    with pytest.raises(InputError, match="essence"):
        trees(HEAD + rows)


@pytest.mark.parametrize("label", ["#DIV/0!", "#N/A", "#REF!", "#VALEUR!", "#NOM?", "Err:502", "#12"])
def test_a_failed_formula_in_place_of_a_plot_is_pointed_out(label):
    doubts = trees(f"{HEAD}{THREE}{label};HET;35\n").receipt.doubts
    assert [label in doubt.text for doubt in doubts] == ([] if label == "#12" else [True])
