"""Volumes and uncertainty against a tree-by-tree computation, on made-up inventories."""

import math
import statistics
from dataclasses import replace

import pytest

from bascarbone.carbon.sampling import student_quantile
from bascarbone.support.errors import InputError
from tests.methods.gfsc.made_up import MATURE, figure, project, sheet, stratum, trees_of, unmet
from tests.methods.gfsc.plain import Tree, sampling_error

BEECH, OAK, HORNBEAM, CHERRY = "Hêtre", "Chêne sessile", "Charme", "Merisier"
RISKS = {BEECH: 0.1, OAK: 0.1}
TREES = trees_of([BEECH, BEECH, OAK])
RADIUS, ANGLE, NESTED = {"rayon_m": 15}, {"angle_pct": 3}, {"rayon_m": 9, "angle_pct": 3, "angle_des_cm": 30}


def volumes(trees, protocol=RADIUS, plots=20, height=lambda tree: None):
    each = [(t, t.weight(**protocol) / plots * t.volume(height(t))) for t in trees]
    return pytest.approx((sum(v for _, v in each), sum(v for t, v in each if t.harvestable())), rel=1e-9)


def found(result):
    return figure(result, "volume_m3_ha"), figure(result, "volume_recoltable_m3_ha")


def surveyed(trees, risks=RISKS, **inventory):
    return project(stratum(sheet(trees), risks, inventory=inventory))


@pytest.mark.parametrize("protocol", [RADIUS, ANGLE, NESTED], ids=["radius", "angle", "nested"])
@pytest.mark.parametrize("slope", [None, 45], ids=["flat", "steep"])
@pytest.mark.parametrize("distances", [True, False], ids=["distances", "no distances"])
def test_plots(protocol, slope, distances):
    trees = [replace(t, slope=slope, distance=t.distance if distances else None) for t in TREES]
    result = surveyed(trees, protocole=protocol)
    assert found(result) == volumes(trees, protocol)
    assert figure(result, "echantillonnage") == pytest.approx(sampling_error(trees, 20, **protocol), rel=1e-6)


def test_limits_belong_to_the_plot_and_to_the_upper_class():
    inside = [
        Tree(1, BEECH, 17.5, 9),
        Tree(1, BEECH, 47.5, 2),
        Tree(1, BEECH, 48.3, 16.1),
        Tree(1, BEECH, 30, 10),
    ]
    outside = [Tree(1, BEECH, 17.4, 2), Tree(1, BEECH, 29.9, 9.1), Tree(1, BEECH, 48.2, 16.1)]
    stand = surveyed(inside + outside, protocole=NESTED).inventories["S1"]
    assert stand.class_cm.tolist() == [20, 50, 50, 30]
    assert stand.harvestable.tolist() == [False, True, True, False]
    assert stand.left_out == {"diamètre non précomptable": 1, "arbre hors de sa placette": 2}


def test_plots_without_a_tree_count_as_zero():
    result = surveyed(TREES, placettes=25)
    assert found(result) == volumes(TREES, plots=25)
    assert figure(result, "echantillonnage") == pytest.approx(sampling_error(TREES, 25, **RADIUS), rel=1e-6)


def test_full_census():
    content = sheet(TREES, "Parcelle")
    result = project(stratum(content, RISKS, inventory={"type": "plein"}, surface_ha=2.5))
    counted = [tree for tree in TREES if tree.diameter >= 17.5]
    totals = sum(t.volume() for t in counted), sum(t.volume() for t in counted if t.harvestable())
    assert found(result) == pytest.approx([total / 2.5 for total in totals])
    assert result.to_json()["rabais"]["incertitudes"] == 0.1


def test_mean_height():
    result = surveyed(TREES, hauteurs="moyenne", hauteur_moyenne_m=24)
    assert found(result) == volumes(TREES, height=lambda tree: 24)


def test_a_tree_without_a_height_takes_the_mean_of_its_species_and_category():
    trees = [replace(t, height=round(12 + t.diameter / 4)) if i % 2 else t for i, t in enumerate(TREES)]

    def height(tree):
        alike = [
            t for t in trees if (t.species, t.category) == (tree.species, tree.category) and t.weight(15)
        ]
        return tree.height or statistics.mean(t.height for t in alike if t.height)

    result = surveyed(trees, hauteurs="mesurees")
    assert (result.verdict, found(result)) == ("conforme", volumes(trees, height=height))


@pytest.mark.parametrize(("measured", "enough"), [(4, True), (3, False)])
def test_one_height_in_five(measured, enough):
    trees = [Tree(plot, BEECH, 55, 3, 28 if plot <= measured else None) for plot in range(1, 21)]
    assert ("hauteurs_echantillonnees" not in unmet(surveyed(trees, hauteurs="mesurees"))) is enough


def test_coppice_has_its_own_heights_and_harvest_class_and_no_part_in_the_structure():
    coppice = [replace(t, coppice=True) for t in trees_of([HORNBEAM, CHERRY], (19, 24, 36), seed=2)]
    trees = sorted(TREES + coppice, key=lambda tree: tree.plot)
    result = surveyed(trees, RISKS | {HORNBEAM: 0.1, CHERRY: 0.1})
    assert found(result) == volumes(trees)
    large = sum(t.weight(15) for t in TREES if t.diameter >= 47.5) / sum(t.weight(15) for t in TREES)
    assert figure(result, "part_gros_bois") == pytest.approx(large)


def test_mean_diameter_of_the_largest_four_fifths():
    trees = [Tree(1, BEECH, diameter, 3) for diameter in (21, 54, 49, 61, 44, 20, 66, 58, 52, 57)]
    assert figure(surveyed(trees), "diametre_moyen_cm") == (65 + 60 + 60 + 55 + 55 + 50 + 50 + 45) / 8


def test_a_larch_is_scored_on_its_branches_alone():
    rows = [
        "Placette;Essence;Diamètre;MB;MA",
        "1;Mélèze;50;3;",
        "1;Mélèze;50;2;",
        "2;Hêtre;50;2;2",
        "2;Hêtre;50;;",
    ]
    keys = {"deperis": {"mode": "placettes"}}
    result = project(stratum("\n".join(rows).encode(), RISKS, **keys))
    assert (figure(result, "arbres_notes"), figure(result, "arbres_deperissants")) == (3, 2)
    with pytest.raises(InputError, match=r"ligne 6 .*qu'une de ses deux notes"):
        project(stratum("\n".join([*rows, "2;Hêtre;50;1;"]).encode(), RISKS, **keys))


@pytest.mark.parametrize(
    ("degrees", "published"),
    [(1, 6.314), (2, 2.920), (3, 2.353), (4, 2.132), (10, 1.812), (19, 1.729), (30, 1.697), (100, 1.660)],
)
def test_student_s_quantile_against_the_usual_table(degrees, published):
    assert round(student_quantile(0.90, degrees), 3) == published


def audited(trees, again, control="complet", **keys):
    audit = {"controle": control, "inventaires": {"S1": "audit.csv"}}
    return project(stratum(sheet(trees), RISKS, **keys), audit=audit, files={"audit.csv": sheet(again)})


def harvestable(trees, regular=False):
    return sum(t.weight(15) * t.volume() for t in trees if regular or t.harvestable())


@pytest.mark.parametrize("regular", [False, True])
def test_a_full_control_from_a_new_inventory(regular):
    trees = trees_of([BEECH, OAK], MATURE) if regular else TREES
    again = [replace(tree, diameter=tree.diameter + 1) for rank, tree in enumerate(trees) if rank % 3]
    result = audited(trees, again)
    shortfall = 1 - harvestable(again, regular) / (0.81 * harvestable(trees, regular))
    assert 0 < shortfall < 0.3
    assert float(result.audits[0].discount) == pytest.approx(shortfall)
    assert result.audits[0].credits == math.floor(math.floor(result.credits.net / 4) * (1 - shortfall))


def test_a_partial_control_is_compared_with_the_same_plots():
    by_volume = sorted(range(1, 21), key=lambda plot: harvestable(t for t in TREES if t.plot == plot))
    poorest = [tree for tree in TREES if tree.plot in by_volume[:5]]
    assert harvestable(poorest) / 5 < 0.81 * harvestable(TREES) / 20
    assert audited(TREES, poorest, "partiel").audits[0].discount == 0
    thinned = [replace(tree, diameter=min(tree.diameter, 52)) for tree in poorest]
    assert unmet(audited(TREES, thinned, "partiel")) == {"controle_partiel_concluant"}


@pytest.mark.parametrize(
    ("again", "control", "rule"),
    [
        ([t for t in TREES if t.plot <= 4], "partiel", "taille_du_controle_partiel"),
        ([replace(t, plot=t.plot + 18) for t in TREES if t.plot <= 5], "partiel", "meme_echantillon"),
        ([t for t in TREES if t.plot <= 19], "complet", "controle_complet"),
    ],
)
def test_a_control_of_the_wrong_plots_yields_nothing(again, control, rule):
    result = audited(TREES, again, control)
    assert (unmet(result), result.audits[0].credits) == ({rule}, 0)


def test_a_new_inventory_must_size_its_plots_where_the_first_did():
    sized = b"Placette;Essence;Diametre;Surface_m2\n1;HET;55;500\n2;HET;55;400"
    first = stratum(sized, RISKS, inventory={"protocole": None})
    assert figure(project(first), "volume_m3_ha") == pytest.approx(22.5 * Tree(1, BEECH, 55).volume())
    with pytest.raises(InputError, match="doit donner la surface de chaque placette"):
        project(first, audit={"inventaires": {"S1": "audit.csv"}}, files={"audit.csv": sheet(TREES)})
