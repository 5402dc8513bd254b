"""Made-up plantings that use every key: mixtures, companions, several places and winters."""

import copy
import datetime as dt
import random

from bascarbone.assessment import assess, build_dossier
from tests.assessment.examples import example

ON = dt.date(2030, 6, 1)
AUDITOR = {"nom": "Cabinet fictif", "qualite": "expert_forestier", "lien_avec_porteur": False}
_SPECIES = {
    "Douglas": ("douglas", 60),
    "Mélèze d'Europe": ("meleze", 70),
    "Chêne sessile": ("chene", 130),
    "Merisier": ("chene", 80),
}
# A commune, with its GRECO and its fire class where it has a plan.
_PLACES = [("23096", "G", None), ("24520", "F", "moyen"), ("35238", "A", None), ("34142", "J", "fort")]
_PLACES += [("63113", "G", None)]


def planting(seed):
    """An audited and verified project, whose verification takes the calculation's figure."""
    draw = random.Random(seed)
    mapping = copy.deepcopy(example("boisement-v2").mapping())
    mapping["ilots"] = [_block(draw, name) for name in "ABC"[: draw.randint(1, 3)]]
    mapping["pieces"]["9"] = mapping["pieces"]["1"]
    densities = {
        stand["id"]: draw.choice((0, *range(100, 600 if "melange" in stand else 1400, 50)))
        for stand in stands(mapping)
    }
    dates = [("notification", "2020-09-07"), ("depot", "2020-11-16"), ("labellisation", "2021-01-08")]
    dates += [("debut_travaux", "2021-02-15"), ("reception_travaux", "2021-03-29")]
    dates += [("debut_travaux", "2021-11-15"), ("fin_chantier", "2022-01-10")] * draw.randint(0, 1)
    dates += [("document_gestion", "2022-01-17"), ("rapport_suivi", "2027-05-11")]
    mapping["evenements"] = [
        *({"type": code, "date": day} for code, day in dates),
        {"type": "audit", "date": "2027-06-09", "auditeur": dict(AUDITOR), "densites": densities},
        {"type": "verification", "date": "2027-07-01"},
    ]
    return mapping


def _block(draw, name):
    commune, greco, fire = draw.choice(_PLACES)
    planted = [_stand(draw, name, rank) for rank in range(draw.randint(1, 4))]
    if len(mixed := [stand for stand in planted if "melange" in stand]) == 1:
        del mixed[0]["melange"]
    return {
        "id": name,
        "parcelles": [f"{commune} 000 Z{name} 0001"],
        "boise_depuis_moins_de_10_ans": False,
        "volume_accrus_m3_ha": 0,
        "reference": draw.choice(("culture", "prairie", "accrus_feuillus")),
        "localisation": {"greco": greco},
        "incendie": {"plan": True, "classe": fire} if fire else {"plan": False},
        "peuplements": planted,
    }


def _stand(draw, block, rank):
    species = draw.choice(list(_SPECIES))
    table, rotation = _SPECIES[species]
    stand = {
        "id": f"{block}{rank + 1}",
        "essence": species,
        "surface_ha": draw.randint(3, 20) / 5,
        "revolution_ans": rotation,
        "table": {"fichier": f"tables/{table}-fictif.csv"},
        "produits": {"sciage": 0, "panneaux": 0.5, "papier": 0.25, "energie": 0.25},
    }
    options = {
        "melange": (0.6, f"Mélange {block}"),
        "accompagnement": (0.3 if rank else 0, True),
        "classe_fertilite": (0.3, "moyenne"),
        "feuillu_precieux": (species == "Merisier", True),
    }
    return stand | {key: value for key, (odds, value) in options.items() if draw.random() < odds}


def stands(mapping):
    return [stand for block in mapping["ilots"] for stand in block["peuplements"]]


def audit(mapping):
    return next(event for event in mapping["evenements"] if event["type"] == "audit")


def built(mapping, files=None):
    return build_dossier(mapping, files or example("boisement-v2").files)


def result(mapping, files=None):
    return assess(built(mapping, files), ON)


def with_every_key():
    """One project that needs each of the keys and events that a simple planting does without."""
    mapping = copy.deepcopy(example("boisement-v2").mapping())
    first, second = mapping["ilots"]
    douglas, larch = first["peuplements"]
    oak = second["peuplements"][0]
    douglas |= {"melange": "Versant nord", "densite_plantation": 900, "date_plantation": "2021-03-20"}
    douglas["produits_par_coupe"] = [
        {"age": 25, "sciage": 0.2, "panneaux": 0.5, "papier": 0.3, "energie": 0},
        {"age": 30, "sciage": 0.4, "panneaux": 0.4, "papier": 0.2, "energie": 0},
    ]
    larch |= {"melange": "Versant nord", "densite_plantation": 400, "classe_fertilite": "moyenne"}
    unlisted = {"nom": "Alnus subcordata", "groupe": "feuillu", "infradensite": 0.415, "source": "Fictive"}
    companion = {**oak, "id": "A3", "surface_ha": 0.4, "melange": "Versant nord", "accompagnement": True}
    del companion["essence"]
    first["peuplements"].append(companion | {"essence_hors_catalogue": unlisted})
    second |= {
        "parcelles": ["ZZ 140"],
        "localisation": {"commune": "24520", "greco": "F"},
        "incendie": {"classe": "moyen"},
    }
    small = {**oak, "id": "C1", "surface_ha": 0.3}
    mapping["ilots"].append({**first, "id": "C", "attenant_a": ["A"], "peuplements": [small]})
    mapping["ilots"][-1]["parcelles"] = ["23096 000 ZZ 0103"]
    mapping["financement"]["aides_percues_eur"] = 4000
    mapping["pieces"]["9"] = mapping["pieces"]["1"]
    audit(mapping)["densites"] = {"A1": 640, "A2": 110, "A3": 60, "B1": 1310, "C1": 950}
    mapping["evenements"] += [
        {
            "type": "sinistre",
            "date": "2022-08-10",
            "nature_sinistre": "secheresse",
            "surfaces_ha": {"A2": 0.8},
        },
        {"type": "retrait_surface", "date": "2025-03-03", "surfaces_ha": {"B1": 0.31, "C1": 0.1}},
    ]
    return mapping
