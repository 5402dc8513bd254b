"""Boisement's figures against a plain computation. Every table here is made up."""

import datetime as dt
import math

import pytest

from bascarbone.assessment import assess, build_dossier
from bascarbone.dossier.files import MemoryFiles
from tests.methods.boisement import plain as plain
from tests.methods.boisement.plain import Wood

AREA = 2.5
SHARES = {"sciage": 0.4, "panneaux": 0.3, "papier": 0.2, "energie": 0.1}
DOUGLAS = Wood(0.43, 1.3, 0.43)
WOODS = {"Douglas": DOUGLAS, "Hêtre": Wood(0.55, 1.56, 0.25), "Peupliers cultivés": Wood(0.35, 1.56, 1.03)}
ROWS = [(12, 30, 6), (19, 95, 22), (24, 150, 35), (30, 205, 44), (42, 330, 70), (70, 520, 90)]
# Age, stems left, diameter, height, then the number, diameter and height of the stems thinned.
SIZES = [
    (14, 1400, 9, 8, 0, 9, 8),
    (22, 1000, 16, 14, 400, 13, 12),
    (29, 700, 23, 19, 300, 19, 17),
    (60, 300, 45, 31, 400, 36, 28),
]
SIZE_TITLES = "age;tiges;diametre;hauteur;tiges_eclaircie;diametre_eclaircie;hauteur_eclaircie"
THINNING = {"eclaircie_reference": {"age": 21, "volume_m3_ha": 7}}


def csv(titles, rows):
    return "\n".join([titles, *(";".join(map(str, row)) for row in rows)]).encode()


def assessed(stand=(), block=(), files=(), **parts):
    stand = {
        "id": "A1", "essence": "Douglas", "surface_ha": AREA, "revolution_ans": 55, "table": "table.csv",
        "produits": SHARES, **dict(stand),
    }  # fmt: skip
    mapping = {
        "methode": "boisement-v2",
        "localisation": {"departement": "23", "greco": "G"},
        "incendie": {"plan": False},
        "options": {
            "analyse_economique": False,
            "classe_fertilite": "attestee",
            "produits": True,
            "substitution": True,
        },
        "ilots": [{"id": "A", "reference": "prairie", "peuplements": [stand], **dict(block)}],
        **parts,
    }
    contents = {"table.csv": csv("age;volume;eclaircie", ROWS), **dict(files)}
    return assess(build_dossier(mapping, MemoryFiles(contents)), dt.date(2027, 6, 1))


def values(result, *names):
    return [float(result.evaluation.value(name)) for name in names]


def credits(result):
    return values(result, "credits_foret", "credits_produits", "credits_substitution")


def expected(rows=ROWS, wood=DOUGLAS, rotation=55, reference="prairie", **options):
    per_hectare = plain.credits_per_hectare(rows, wood, rotation, SHARES, reference, **options)
    return pytest.approx([AREA * figure for figure in per_hectare], rel=1e-9, abs=1e-9)


@pytest.mark.parametrize("reference", ["culture", "prairie", "accrus_feuillus", "accrus_resineux"])
@pytest.mark.parametrize("rotation", [9, 12, 24, 29, 30, 31, 55, 70])
def test_each_reference_and_rotation(reference, rotation):
    result = assessed({"revolution_ans": rotation}, {"reference": reference, **THINNING})
    thinning = {21: 7} if reference == "accrus_resineux" else None
    assert credits(result) == expected(rotation=rotation, reference=reference, reference_thinning=thinning)


@pytest.mark.parametrize("species", WOODS)
@pytest.mark.parametrize("volumes", ["bois_fort", "total"])
def test_total_volumes_are_not_expanded_and_are_harvested_as_bois_fort(species, volumes):
    result = assessed({"essence": species, "table": {"fichier": "table.csv", "volumes": volumes}})
    assert credits(result) == expected(wood=WOODS[species], total=volumes == "total")


@pytest.mark.parametrize(
    ("species", "equation", "tree_volume"),
    [
        ("Douglas", None, lambda d, h: plain.emerge(d, h, 0.235, 1.756, 0.004)),
        ("Hêtre", "emerge", lambda d, h: plain.emerge(d, h, 0.542, 0.661, -0.002)),
        ("Peupliers cultivés", None, lambda d, h: plain.emerge(d, h, 0.522, 0.661, -0.002)),
        ("Douglas", "simplifiee", plain.form_factor),
        ("Hêtre", "simplifiee", plain.form_factor),
    ],
)
def test_tables_of_diameters_and_heights(species, equation, tree_volume):
    result = assessed(
        {"essence": species, "equation_volume": equation}, files={"table.csv": csv(SIZE_TITLES, SIZES)}
    )
    rows = [(age, n * tree_volume(d, h), cut * tree_volume(dc, hc)) for age, n, d, h, cut, dc, hc in SIZES]
    assert credits(result) == expected(rows, WOODS[species], total=True)


def test_overseas_roots_apply_to_the_project_and_its_reference():
    result = assessed(block={"reference": "accrus_feuillus"}, localisation={"departement": "974"})
    assert credits(result) == expected(reference="accrus_feuillus", overseas=True)


@pytest.mark.parametrize(("rotation", "of_regrowth"), [(35, 20), (35, 120), (55, 200), (25, 120)])
def test_the_regrowth_has_its_own_rotation_in_equation_5_only(rotation, of_regrowth):
    block = {"reference": "accrus_feuillus", "revolution_reference_ans": of_regrowth}
    result = assessed({"revolution_ans": rotation}, block)
    assert credits(result) == expected(
        rotation=rotation, reference="accrus_feuillus", reference_rotation=of_regrowth
    )
    assert (credits(result) == expected(rotation=rotation, reference="accrus_feuillus")) == (rotation < 30)


@pytest.mark.parametrize(
    ("greco", "measured", "increment"), [("K", None, 0.5), ("G", 2.4, 2.4), ("J", 0.8, 0.8)]
)
def test_regrowth_increment(greco, measured, increment):
    result = assessed(
        block={"reference": "accrus_feuillus", "accroissement_accrus_m3_ha_an": measured},
        localisation={"departement": "30", "greco": greco},
    )
    assert credits(result) == expected(reference="accrus_feuillus", increment=increment)


@pytest.mark.parametrize("age", [29, 30, 31])
def test_the_reference_thinning_near_year_30(age):
    result = assessed(
        block={"reference": "accrus_resineux", "eclaircie_reference": {"age": age, "volume_m3_ha": 9}}
    )
    assert credits(result) == expected(reference="accrus_resineux", reference_thinning={age: 9})


@pytest.mark.parametrize(("dynamic", "coefficient"), [(True, 0.59), (False, 0.43), (None, 0.43)])
def test_maritime_pine(dynamic, coefficient):
    result = assessed({"essence": "Pin maritime", "gestion_dynamique": dynamic})
    assert credits(result) == expected(wood=Wood(0.46, 1.3, coefficient))


@pytest.mark.parametrize(("declared", "rate"), [(None, 0.045), (0.03, 0.03)])
def test_the_three_net_present_values(declared, rate):
    flows = [(0, 0, 4200), (2, 0, 600), (24, 900, 150), (55, 31000, 0)]
    analysis = {
        "taux_actualisation": declared,
        "flux": [{"annee": n, "recettes_eur_ha": got, "depenses_eur_ha": paid} for n, got, paid in flows],
        "accrus": {"volume_m3_ha": 150, "prix_eur_m3": 22, "accroissement_m3_ha_an": 3.5},
        "marge_agricole_eur_ha": 85,
    }
    result = assessed(analyse_economique=analysis, financement={"aides_publiques_eur": 1500})
    regrowth, farming = 1.3 * 150 * 22 / (1 + rate) ** (150 / 3.5), 85 / rate
    planting = 1500 / AREA + sum((got - paid) / (1 + rate) ** n for n, got, paid in flows)
    assert values(result, "van_accrus", "van_boisement", "van_agricole", "van_reference") == pytest.approx(
        [regrowth, planting, farming, max(regrowth, farming)]
    )


def audited(counts, stands):
    events = [
        {"type": "notification", "date": "2021-03-01"},
        {"type": "depot", "date": "2021-06-01"},
        {"type": "labellisation", "date": "2021-07-20"},
        {"type": "reception_travaux", "date": "2021-12-15"},
        {
            "type": "audit",
            "date": "2027-02-01",
            "auditeur": {"nom": "Cabinet fictif", "qualite": "autre", "lien_avec_porteur": False},
            "comptages": "comptages.csv",
        },
    ]
    shared = {"surface_ha": AREA, "revolution_ans": 55, "table": "table.csv", "produits": SHARES}
    block = {"peuplements": [{**shared, **stand} for stand in stands]}
    return assessed(block=block, files={"comptages.csv": counts}, evenements=events).audits[0]


def test_plot_counts_become_densities_then_a_weighted_discount():
    plots = [("A1", 1, 200, 16, 3), ("A1", 2, 400, 26, 0), ("A1", 3, 200, 0, 0), ("A2", 1, 500, 30, 6)]
    audit = audited(
        csv("peuplement;placette;surface;vivants;recru", plots),
        [{"id": "A1", "essence": "Douglas"}, {"id": "A2", "essence": "Hêtre", "feuillu_precieux": True}],
    )
    shortfalls = [(900 - 42 / 0.08) / 900, (800 - 36 / 0.05) / 800]
    gross = [
        AREA * sum(plain.credits_per_hectare(ROWS, WOODS[species], 55, SHARES, "prairie"))
        for species in ("Douglas", "Hêtre")
    ]
    lost = sum(shortfall * tonnes for shortfall, tonnes in zip(shortfalls, gross, strict=True))
    assert float(audit.discount) == pytest.approx(lost / sum(gross))
    assert audit.credits == math.floor((sum(gross) - lost) * 0.8 * 0.9)


def test_circular_plots():
    audit = audited(
        csv("placette;rayon;vivants", [(1, 8, 14), (2, 10, 25)]), [{"id": "A1", "essence": "Douglas"}]
    )
    density = 39 / (math.pi * (8**2 + 10**2)) * 10_000
    assert float(audit.discount) == pytest.approx((900 - density) / 900)
