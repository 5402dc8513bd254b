"""Made-up GFSC inventories, tables and dossiers."""

import copy
import datetime as dt
import random

from bascarbone.assessment import assess, build_dossier
from bascarbone.dossier.files import MemoryFiles
from tests.assessment.examples import TODAY, example
from tests.methods.gfsc.plain import Tree

UNEVEN = (15, 19, 21, 24, 26, 33, 38, 44, 52, 58, 71)
MATURE = (46, 52, 55, 58, 61, 64, 70)
LONG_TABLE = [
    (25, 60, 10),
    (40, 150, 35),
    (65, 260, 50),
    (90, 340, 55),
    (100, 360, 25),
    (120, 395, 30),
    (140, 420, 30),
]
SHORT_TABLE = [(15, 70, 15), (25, 190, 45), (32, 260, 50), (40, 340, 60), (45, 420, 0)]
USES = {"sciage": 0.55, "panneaux": 0.15, "papier": 0.1, "energie": 0.2}
PRICES = (90, 18)
AUDIT_DAY = dt.date(2030, 9, 23)


def trees_of(species, diameters=UNEVEN, plots=20, seed=1):
    draw = random.Random(seed)
    return [
        Tree(
            plot,
            draw.choice(species),
            draw.choice(diameters) + draw.randrange(10) / 10,
            draw.uniform(1, 15.5),
        )
        for plot in range(1, plots + 1)
        for _ in range(draw.randint(16, 24))
    ]


def sheet(trees, first="Placette"):
    def cell(value):
        return "" if value is None else f"{value}".replace(".", ",")

    rows = [(first, "Essence", "Diamètre_cm", "Distance_m", "Hauteur_m", "Pente_%", "Taillis")] + [
        (
            t.plot,
            t.species,
            round(t.diameter, 1),
            t.distance,
            t.height,
            t.slope,
            "oui" if t.coppice else "non",
        )
        for t in trees
    ]
    return "\n".join(";".join(map(cell, row)) for row in rows).encode()


def stratum(content, risks, *, table=LONG_TABLE, inventory=None, **keys):
    """The example's first stratum, with its files given as bytes."""
    base = copy.deepcopy(example("gfsc-v1").mapping()["strates"][0])
    base["inventaire"] |= inventory or {}
    rows = "\n".join(["age,volume,eclaircie", *(",".join(map(str, row)) for row in table)])
    return base | {
        "essences": [{"essence": name, "risque": risk} for name, risk in risks.items()],
        "produits": USES,
        "prix_eur_m3": dict(zip(("bois_oeuvre", "bois_industrie_energie"), PRICES, strict=True)),
        "contents": (content, rows.encode()),
        **keys,
    }


def project(*strata, audit=None, files=None, **keys):
    """Assessed before any audit, or on the day of the example's audit, changed by `audit`."""
    mapping, files = copy.deepcopy(example("gfsc-v1").mapping()) | keys, dict(files or {})
    files |= dict.fromkeys(example("gfsc-v1").documents, b"made up")
    mapping["strates"] = copy.deepcopy(list(strata))
    for rank, each in enumerate(mapping["strates"], 1):
        each["inventaire"]["fichier"] = each["inventaire"]["fichier"].replace("s1", f"s{rank}")
        each["regeneration"]["table"] = f"table-{rank}.csv"
        each |= {"id": f"S{rank}", "parcelles": [f"61038 000 ZZ 030{rank}"]}
        files[each["inventaire"]["fichier"]], files[f"table-{rank}.csv"] = each.pop("contents")
    area = sum(float(each["surface_ha"]) for each in strata)
    mapping["propriete"] |= {"surface_boisee_ha": max(area, 126), "surface_eligible_ha": area}
    mapping["evenements"][-1] |= {"volumes_recoltables_m3_ha": None, **(audit or {})}
    return assess(build_dossier(mapping, MemoryFiles(files)), AUDIT_DAY if audit else TODAY)


def figure(result, name, rank=0):
    return float(result.figures.lists["strates"][rank][name])


def unmet(result):
    return {finding.rule for finding in result.findings if finding.status == "non_conforme"}
