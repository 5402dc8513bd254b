"""Credits and VAN against a cohort-by-cohort computation, on made-up strata."""

import math
from collections import Counter

import pytest

from tests.methods.gfsc import plain as plain
from tests.methods.gfsc.made_up import (
    LONG_TABLE,
    MATURE,
    PRICES,
    SHORT_TABLE,
    USES,
    figure,
    project,
    sheet,
    stratum,
    trees_of,
    unmet,
)

BEECH, OAK, FIR, SPRUCE = "Hêtre", "Chêne sessile", "Sapin pectiné", "Épicéa commun"
# 126 ha are renewed in 42 years (§4.1.1).
RENEWED_HA = 3


def expected(
    trees, quantified, commitment, increment, table=LONG_TABLE, regular_ha=0, altitude=200, uses=USES
):
    volumes, harvestable = Counter(), 0
    for tree in trees:
        if tree.species in quantified and (volume := tree.weight(15) / 20 * tree.volume()):
            volumes[tree.species] += volume
            harvestable += volume if regular_ha or tree.harvestable(altitude) else 0
    pace = RENEWED_HA / regular_ha if regular_ha else None
    return plain.Stratum(volumes, harvestable, commitment, increment, table, uses, PRICES, pace).results()


def found(result):
    credits = result.to_json()["credits"]["avant_rabais"]
    vans = [float(result.figures[name]) for name in ("van_projet", "van_reference")]
    return [credits["foret"], credits["produits"], credits["substitution"], *vans]


def over(area, per_hectare):
    return pytest.approx([area * value for value in per_hectare], rel=1e-9)


@pytest.mark.parametrize(
    ("species", "risks", "altitude", "table", "commitment", "increment"),
    [
        ([BEECH, BEECH, OAK], {BEECH: 0.3, OAK: 0.1}, 200, LONG_TABLE, 0.8, 0.02),
        ([BEECH, BEECH, FIR], {BEECH: 0.1, FIR: 0.4}, 1100, LONG_TABLE, 0.9, 0.02),
        ([FIR, FIR, FIR, BEECH], {BEECH: 0.1, FIR: 0.4}, 1100, SHORT_TABLE, 0.8, 0.02),
        ([FIR, FIR, SPRUCE], {FIR: 0.2, SPRUCE: 0.5}, 1100, SHORT_TABLE, 0.9, 0.02),
        ([FIR, FIR, FIR, SPRUCE], {FIR: 0.2, SPRUCE: 0.2}, 800, SHORT_TABLE, 0.9, 0.02),
        ([BEECH, BEECH, SPRUCE], {BEECH: 0.25, SPRUCE: 0.51}, 900, SHORT_TABLE, 0.9, 0.02),
    ],
    ids=["broadleaves", "mixed", "mostly fir", "conifers", "lowland spruce", "spruce at risk"],
)
def test_irregular_strata(species, risks, altitude, table, commitment, increment):
    trees = trees_of(species)
    result = project(stratum(sheet(trees), risks, table=table, altitude_m=altitude))
    quantified = [name for name, risk in risks.items() if risk <= 0.5]
    assert result.to_json()["strates"][0]["structure"] == "irregularisee"
    assert found(result) == over(52, expected(trees, quantified, commitment, increment, table, 0, altitude))


@pytest.mark.parametrize("area", [2, 52, 100], ids=["felled in a year", "in 18 years", "in 34 years"])
@pytest.mark.parametrize("table", [LONG_TABLE, SHORT_TABLE], ids=["long table", "felled and restarted"])
def test_regular_strata(area, table):
    trees = trees_of([BEECH, BEECH, OAK], MATURE)
    result = project(stratum(sheet(trees), {BEECH: 0.2, OAK: 0.2}, table=table, surface_ha=area))
    assert found(result) == over(area, expected(trees, [BEECH, OAK], 0.9, 0.02, table, area))


def test_regular_strata_share_the_area_renewed_each_year_and_all_weigh_on_the_uncertainty():
    beech, oak, fir = trees_of([BEECH], MATURE), trees_of([OAK], MATURE, seed=2), trees_of([FIR], seed=3)
    result = project(
        stratum(sheet(beech), {BEECH: 0.3}, surface_ha=40),
        stratum(sheet(oak), {OAK: 0.1}, surface_ha=25, regeneration={"classe_fertilite": 3}),
        stratum(
            sheet(fir), {FIR: 0.1}, table=SHORT_TABLE, surface_ha=30, regeneration={"classe_fertilite": 1}
        ),
    )
    parts = [
        (40, beech, expected(beech, [BEECH], 0.8, 0.02, regular_ha=65)),
        (25, oak, expected(oak, [OAK], 0.9, 0.02, regular_ha=65)),
        (30, fir, expected(fir, [FIR], 0.9, 0.03, SHORT_TABLE)),
    ]
    totals = [sum(area * values[i] for area, _, values in parts) for i in range(5)]
    assert found(result) == over(1, totals)
    sampling = sum(area * plain.sampling_error(trees, 20, rayon_m=15) for area, trees, _ in parts) / 95
    uncertainty = round(math.sqrt(sampling**2 + 3 * 0.05**2), 3)
    assert result.to_json()["rabais"]["incertitudes"] == uncertainty
    assert float(result.credits.net) == pytest.approx(
        sum(totals[:3]) * 0.95 * (1 - uncertainty) * (1 - 0.123)
    )


def test_a_regular_conifer_stand_is_not_made_mixed_by_broadleaved_saplings():
    trees = [*trees_of([FIR], MATURE), plain.Tree(1, BEECH, 12, 3)]
    assert "hors_futaie_resineuse_reguliere" in unmet(project(stratum(sheet(trees), {FIR: 0.1, BEECH: 0.1})))


def test_cheap_wood_makes_the_project_the_more_profitable_course():
    prices = {"bois_oeuvre": 4, "bois_industrie_energie": 1}
    result = project(stratum(sheet(trees_of([BEECH])), {BEECH: 0.1}, prix_eur_m3=prices))
    assert unmet(result) == {"additionnalite_economique"}


def test_corrected_products_lower_the_tranche_and_never_raise_it():
    trees = trees_of([BEECH])
    fuel = {"sciage": 0, "panneaux": 0, "papier": 0, "energie": 1}
    lower, higher = (sum(expected(trees, [BEECH], 0.9, 0.02, uses=uses)[:3]) for uses in (fuel, USES))
    assert lower < higher
    for declared, seen in ((USES, fuel), (fuel, USES)):
        audit = {"volumes_recoltables_m3_ha": {"S1": 900}, "produits_constates": {"S1": seen}}
        result = project(stratum(sheet(trees), {BEECH: 0.1}, produits=declared), audit=audit)
        kept = 0.95 * (1 - result.to_json()["rabais"]["incertitudes"]) * (1 - 0.123)
        assert result.audits[0].credits == math.floor(52 * lower * kept / 4)


def test_one_stratum_s_surplus_does_not_make_up_for_another_s_shortfall():
    strata = [
        stratum(sheet(trees_of([BEECH], seed=area)), {BEECH: 0.1}, surface_ha=area) for area in (60, 20)
    ]
    result = project(*strata, audit={"volumes_recoltables_m3_ha": {"S1": 900, "S2": 100}})
    first, second = (0.81 * figure(result, "volume_recoltable_m3_ha", rank) for rank in (0, 1))
    assert float(result.audits[0].discount) == pytest.approx(20 * (second - 100) / (60 * first + 20 * second))
