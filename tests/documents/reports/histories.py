"""Fictitious dossiers of every shape: the bundled examples, varied at random from a seed."""

import copy
import datetime as dt
import random

from dateutil.relativedelta import relativedelta

from bascarbone.assessment import load_dossier
from bascarbone.support.resources import bundled

PLACES = [
    ("23", "23096"),
    ("13", "13001"),
    ("40", "40192"),
    ("2A", "2A004"),
    ("26", "26362"),
    ("88", "88160"),
]
PLACES += [("61", "61038"), ("14", "14445"), ("21", "21231"), ("64", "64445"), ("974", "97411")]
PLANTED = ["Douglas", "Pin maritime", "Chêne pubescent", "Merisier", "Peuplier", "Hêtre", "Cèdre de l'Atlas"]
PLANTED += ["Noyer hybride", "Robinier", "Pin laricio de Corse", "Érable sycomore", "Châtaignier"]
STANDING = ["Hêtre", "Chêne sessile", "Sapin pectiné", "Épicéa commun", "Charme", "Pin sylvestre", "Frêne"]
FLOWS = [{"annee": 0, "depenses_eur_ha": 5200}, {"annee": 60, "recettes_eur_ha": 21000}]


def varied(method, seed):
    """A dossier's mapping, its files, and the day on which to assess it."""
    chance = random.Random(f"{method} {seed}")
    folder = bundled("examples") / method
    dossier = copy.deepcopy(load_dossier(folder).mapping())
    dossier.pop("geometrie", None)
    files = {p.relative_to(folder).as_posix(): p.read_bytes() for p in folder.rglob("*.csv")}
    files |= {p.relative_to(folder).as_posix(): p.name.encode() for p in folder.rglob("*.pdf")}
    if chance.random() < 0.5:
        dossier["localisation"] |= dict(zip(("departement", "commune"), chance.choice(PLACES), strict=True))
        dossier["incendie"] = chance.choice([{"plan": False}, {"plan": True, "classe": "faible"}])
    if chance.random() < 0.15:
        dossier["porteur"] |= {"propriete": "collectivite", "document_gestion": "amenagement"}
    dossier["options"]["substitution"] = chance.random() < 0.7
    later = (_planting if "ilots" in dossier else _forest)(dossier, files, chance)
    dossier["evenements"] = _interrupted([*_review(dossier["evenements"], chance), *later], chance)
    if chance.random() < 0.2:
        del dossier["pieces"][chance.choice(sorted(dossier["pieces"]))]
    if chance.random() < 0.15:
        part = dossier[chance.choice(["porteur", "options", "incendie"])]
        del part[chance.choice(sorted(part))]
    last = dt.date.fromisoformat(dossier["evenements"][-1]["date"])
    return dossier, files, last + dt.timedelta(chance.choice([0, 1, 40, 40, 400, 2500, 11000]))


def _event(code, day, **keys):
    return {"type": code, "date": str(day), **keys}


def _review(events, chance):
    """From the notification to the label."""
    notified, filed, labelled = (dt.date.fromisoformat(event["date"]) for event in events[:3])
    between = chance.choice(
        [
            [],
            [],
            [("demande_complements", 5), ("complements", 20)],
            [("demande_complements", 5), ("demande_complements", 9)],
            [("rejet", 10), ("depot", 30)],
        ]
    )
    steps = [_event(code, filed + dt.timedelta(days), motif="Motif fictif.") for code, days in between]
    return [
        _event("notification", notified),
        _event("depot", filed),
        *steps,
        _event("labellisation", labelled),
    ]


def _interrupted(events, chance):
    if chance.random() < 0.25:
        events = events[: chance.randint(1, len(events))]
    if chance.random() < 0.15:
        ending = chance.choice(["abandon", "abrogation", "changement_proprietaire", "rejet", "verification"])
        events.append(_event(ending, dt.date.fromisoformat(events[-1]["date"]) + dt.timedelta(15)))
    return events


def _audit(day, chance, **keys):
    """With its monitoring report, and mostly its decision; some are void."""
    auditor = {"nom": "Auditeur fictif", "qualite": "expert_forestier", "competence_justifiee": True}
    auditor["lien_avec_porteur"] = chance.choice([False] * 8 + [True, None])
    events = [_event("rapport_suivi", day - dt.timedelta(9)), _event("audit", day, auditeur=auditor, **keys)]
    decided = [_event("verification", day + dt.timedelta(30))] * (chance.random() < 0.7)
    return events[chance.random() < 0.1 :] + decided


def _planting(dossier, files, chance):
    stands = [stand for block in dossier["ilots"] for stand in block["peuplements"]]
    for stand in chance.sample(stands, chance.randint(0, 3)):
        stand |= {"essence": chance.choice(PLANTED), "surface_ha": chance.choice([0.3, 0.5, 2.25, 14])}
        stand |= {"revolution_ans": chance.choice([25, 45, 60]), "accompagnement": chance.random() < 0.2}
    if chance.random() < 0.3:
        thinning = {"age": 25, "volume_m3_ha": 8}
        dossier["ilots"][0] |= {"reference": "accrus_resineux", "eclaircie_reference": thinning}
    dossier["ilots"][1]["reference"] = chance.choice(["culture", "prairie", "accrus_feuillus"])
    dossier["options"] |= {"classe_fertilite": chance.choice(["attestee", "moyenne", "unique"])}
    dossier["localisation"]["greco"] = chance.choice("GGGFJK")
    if chance.random() < 0.3:
        dossier["options"]["analyse_economique"] = True
        regrowth = {"volume_m3_ha": 90, "prix_eur_m3": 12, "accroissement_m3_ha_an": 1}
        dossier["analyse_economique"] = {"flux": FLOWS, "accrus": regrowth, "marge_agricole_eur_ha": 180}
    planted = chance.choice([dt.date(2021, 3, 29), dt.date(2024, 2, 29)])
    events = [_event("debut_travaux", planted - dt.timedelta(40)), _event("reception_travaux", planted)]
    events.append(_event("document_gestion", planted + dt.timedelta(chance.choice([200, 200, 365, 366]))))
    day = planted + relativedelta(years=5, days=chance.choice([-200, -1, 0, 1, 70, 70, 70]))
    for rank in range(chance.choice([1, 1, 2, 3])):
        found = {"densites": {stand["id"]: chance.choice([0, 350, 810, 1080, 1310]) for stand in stands}}
        if chance.random() < 0.3:
            rows = [f"{s['id']};{n};100;{chance.randint(5, 14)}" for s in stands for n in range(1, 12)]
            found = {"comptages": f"comptages-{rank}.csv"}
            files[found["comptages"]] = "\n".join(["Peuplement;Placette;Surface;Vivants", *rows]).encode()
        events += _audit(day + dt.timedelta(100 * rank), chance, **found)
    return events


def _trees(species, chance, plots):
    """Some sheets carry columns that the first release ignored, or dead trees that it left out."""
    heading, cells = chance.choice(
        [("Remarque", [""])] * 3
        + [("État", ["vivant"] * 9 + ["mort"]), ("Type", [""] * 5 + ["1"]), ("Poids", ["1", "2"])]
    )
    largest = chance.choice([45, 75, 90])
    rows = [
        f"{plot};{chance.choice(species)};{chance.randint(15, largest)};{chance.randint(18, 32)};"
        + chance.choice(cells)
        for plot in range(1, plots + 1)
        for _ in range(chance.randint(6, 12))
    ]
    return "\n".join([f"Placette;Essence;Diamètre (cm);Hauteur (m);{heading}", *rows]).encode()


def _forest(dossier, files, chance):
    for stratum in chance.sample(dossier["strates"], chance.randint(0, 2)):
        species = chance.sample(STANDING, chance.randint(1, 3))
        files[stratum["inventaire"]["fichier"]] = _trees([species[0], *species], chance, 30)
        stratum["inventaire"]["hauteurs"] = chance.choice(["defaut", "mesurees"])
        stratum["inventaire"]["protocole"] = chance.choice(
            [{"rayon_m": 10}, {"rayon_m": 12}, {"angle_pct": 3}]
        )
        stratum["essences"] = [
            {"essence": name, "risque": chance.choice([0.05, 0.2])} for name in species[:2]
        ]
        stratum["type"] = chance.choice(["futaie", "futaie", "melange_futaie_taillis"])
        stratum["deperis"]["arbres_deperissants"] = chance.choice([2, 5, 20])
    dossier["options"]["incertitude"] = chance.choice(["calculee", "forfaitaire"])
    notified = dt.date.fromisoformat(dossier["evenements"][0]["date"])
    if chance.random() < 0.25:
        notified = dt.date(2028, 2, 29)
        for event, days in zip(dossier["evenements"], (0, chance.choice([160, 364, 365]), 430), strict=False):
            event["date"] = str(notified + dt.timedelta(days))
        for stratum in dossier["strates"]:
            stratum["inventaire"]["date"] = "2028-04-14"
    model = dossier["evenements"][-1]
    events = [_event("document_gestion", notified + relativedelta(years=2))]
    if chance.random() < 0.2:
        shares = {"part_volume_objectif": 0.3, "part_volume_total": 0.25}
        events.append(_event("sinistre", notified + relativedelta(years=3), **shares))
    for years in chance.choice([[5], [5], [5, 5.3], [5, 10], [10], [5, 15], [5, 10, 15, 20]]):
        found = {key: model[key] for key in ("controle", "surface_inexploitable_ha", "justificatifs")}
        volumes = {"S1": chance.choice([20, 150, 190, 400]), "S2": chance.choice([300, 395, 600])}
        if chance.random() < 0.25:
            files[name := f"audit-{years}.csv"] = files["inventaire-s2.csv"]
            found |= {"inventaires": {"S2": name}, "controle": chance.choice(["complet", "partiel"])}
            found |= {"graine": "2030"}
            del volumes["S2"]
        day = notified + relativedelta(months=round(years * 12), days=chance.choice([-1, 0, 60, 60, 60, 400]))
        events += _audit(day, chance, volumes_recoltables_m3_ha=volumes, gestion_coherente=True, **found)
    return sorted(events, key=lambda event: event["date"])
