"""Seeded, varied, made-up dossiers of both methods, in memory or on disk.

    python -m benchmarks.generator FOLDER --count 2500

The same seed and index always give the same dossier. No two dossiers share a table or a parcel.
"""

import argparse
import copy
import datetime as dt
import math
import random
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from bascarbone.assessment import build_dossier, load_dossier
from bascarbone.dossier.files import MemoryFiles
from bascarbone.dossier.yaml_text import yaml_text
from bascarbone.support.resources import bundled

ON = dt.date(2032, 6, 1)
BOISEMENT, GFSC = "boisement-v2", "gfsc-v1"
GFSC_SHARE = 0.1

_DOCUMENT = b"%PDF-1.4\n% piece fictive\n"
_DEPARTMENTS = {"23": "G", "19": "G", "61": "A", "35": "A", "45": "B", "21": "C", "40": "F", "13": "J"}
# Made-up growth: the rotation in years, and the volume that the stand tends to.
_SPECIES = {
    "Douglas": (60, 750),
    "Mélèze d'Europe": (70, 520),
    "Pin maritime": (45, 420),
    "Pin sylvestre": (80, 430),
    "Cèdre de l'Atlas": (80, 560),
    "Chêne sessile": (130, 420),
    "Hêtre": (110, 480),
    "Châtaignier": (50, 380),
}


@dataclass(frozen=True)
class Generated:
    name: str
    mapping: dict
    files: dict[str, bytes]

    def build(self, library=None):
        return build_dossier(self.mapping, MemoryFiles(self.files), library, name=self.name)

    def write(self, folder, *, linked=False):
        """`linked` makes the identical supporting documents hard links, to spare the disk."""
        first = None
        for name, content in {**self.files, "dossier.yaml": yaml_text(self.mapping).encode()}.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            if first and content is _DOCUMENT:
                (folder / name).hardlink_to(first)
            else:
                (folder / name).write_bytes(content)
                first = folder / name if linked and content is _DOCUMENT else first
        return folder


def generate(index, seed=0, *, method=None, trees=None, flawed=None):
    """`trees` gives a GFSC dossier one stratum of that many; `flawed=False` plants no fault or gap."""
    draw = random.Random(f"{seed}/{index}")
    method = method or (GFSC if trees or draw.random() < GFSC_SHARE else BOISEMENT)
    mapping, files = copy.deepcopy(_example(method)), {}
    mapping["nom"] = f"Projet fictif n° {index}"
    mapping["porteur"]["nom"] = f"Porteur fictif n° {index}"
    del mapping["description"], mapping["localisation"]["nom_commune"]
    (_plant if method == BOISEMENT else _keep_standing)(mapping, files, draw, index, trees)
    _shift_dates(mapping, draw.randint(-40, 40) + 365 * draw.randint(0, 6 if method == BOISEMENT else 1))
    if flawed is not False:
        _cut_history(mapping, draw)
    if flawed or (flawed is None and draw.random() < 0.4):
        _flaw(mapping, draw)
    named = [piece["fichier"] for piece in mapping["pieces"].values()]
    named += [name for event in mapping["evenements"] for name in event.get("justificatifs", {}).values()]
    return Generated(f"projet-{index:05}", mapping, files | dict.fromkeys(named, _DOCUMENT))


def write_portfolio(folder, count, seed=0):
    return [(made := generate(index, seed)).write(Path(folder) / made.name) for index in range(count)]


@cache
def _example(method):
    mapping = load_dossier(bundled("examples") / method).mapping()
    mapping.pop("geometrie", None)
    return mapping


def _locate(mapping, department, index):
    commune = f"{department}{1 + index % 200:03}"
    mapping["localisation"] |= {"departement": department, "commune": commune}
    numbers = iter(range(1, 10_000))
    return lambda count: [f"{commune} {index // 200:03} ZZ {next(numbers):04}" for _ in range(count)]


def _plant(mapping, files, draw, index, _trees):
    department = draw.choice(list(_DEPARTMENTS))
    parcels = _locate(mapping, department, index)
    mapping["localisation"]["greco"] = _DEPARTMENTS[department]
    mapping["options"] |= {"classe_fertilite": draw.choice(("attestee", "moyenne"))}
    mapping["options"] |= {"produits": draw.random() < 0.8, "substitution": draw.random() < 0.6}
    if department in ("40", "13") or draw.random() < 0.2:
        mapping["incendie"] = {"plan": True, "classe": draw.choice(("faible", "moyen", "fort"))}
        mapping["pieces"]["9"] = {"fichier": "pieces/incendie.pdf"}
    model = mapping["ilots"][0]
    mapping["ilots"] = [
        model
        | {
            "id": letter,
            "parcelles": parcels(draw.randint(1, 4)),
            "reference": draw.choice(("culture", "prairie", "accrus_feuillus")),
            "volume_accrus_m3_ha": draw.choice((0, 0, 3, 8)),
            "peuplements": [_stand(f"{letter}{n + 1}", files, draw) for n in range(draw.randint(1, 2))],
        }
        for letter in "ABC"[: draw.choice((1, 1, 2, 2, 3))]
    ]
    stands = [stand for block in mapping["ilots"] for stand in block["peuplements"]]
    cost = round(sum(stand["surface_ha"] for stand in stands) * draw.randint(4500, 7500))
    mapping["financement"] |= {
        "cout_travaux_eur": cost,
        "aides_publiques_eur": round(cost * draw.uniform(0, 0.3)),
        "financement_carbone_eur": round(cost * 0.6),
    }
    mapping["evenements"][-1]["densites"] = {stand["id"]: draw.randint(750, 1400) for stand in stands}
    del mapping["evenements"][-1]["reserves"]


def _stand(name, files, draw):
    species = draw.choice(list(_SPECIES))
    panels = draw.randint(30, 60)
    return {
        "id": name,
        "essence": species,
        "surface_ha": round(draw.uniform(0.6, 6), 2),
        "revolution_ans": _SPECIES[species][0] - draw.choice((0, 5, 10)),
        "table": _yield_table(f"tables/{name}.csv", species, files, draw),
        "produits": {"sciage": 0, "panneaux": panels / 100, "papier": (70 - panels) / 100, "energie": 0.3},
    }


def _yield_table(name, species, files, draw):
    rotation, ceiling = _SPECIES[species]
    ceiling *= draw.uniform(0.8, 1.2)
    rows = ["Table fictive;;", "Âge;Volume après éclaircie (m³/ha);Éclaircie (m³/ha)"]
    for age in range(15, rotation + 25, 5):
        volume = ceiling * (1 - math.exp(-2.4 * age / rotation)) ** 3
        rows.append(f"{age};{volume:.1f};{0 if age == 15 else min(volume * 0.18, 45):.0f}".replace(".", ","))
    files[name] = "\r\n".join(rows).encode(draw.choice(("utf-8", "utf-8-sig", "cp1252")))
    return {"fichier": name, "source": "Table fictive"}


def _keep_standing(mapping, files, draw, index, trees):
    parcels = _locate(mapping, draw.choice(("61", "35", "45")), index)
    strata = mapping["strates"] = mapping["strates"][: 1 if trees else draw.randint(1, 2)]
    for stratum in strata:
        species = [entry["essence"] for entry in stratum["essences"]]
        count = trees or draw.randint(400, 1000)
        plots = max(1, count // (17 if len(species) > 1 else 9))
        stratum |= {"parcelles": parcels(draw.randint(2, 6)), "surface_ha": draw.randint(40, 70)}
        name = stratum["inventaire"]["fichier"]
        files[name] = _inventory(species, count, plots, draw)
        if stratum["deperis"]["mode"] == "placettes":
            stratum["deperis"] |= {"placettes_notees": plots, "arbres_notes": count}
        table = f"tables/{stratum['id']}.csv"
        stratum["regeneration"]["table"] = _yield_table(table, species[0], files, draw)
    area = sum(stratum["surface_ha"] for stratum in strata)
    mapping["propriete"] |= {"surface_eligible_ha": area, "surface_boisee_ha": area + draw.randint(0, 40)}
    mapping["options"]["incertitude"] = draw.choice(("calculee", "forfaitaire"))
    mapping["evenements"][-1]["volumes_recoltables_m3_ha"] = {s["id"]: draw.randint(180, 420) for s in strata}


def _inventory(species, count, plots, draw):
    """Two species make an uneven stand; one makes a mature, even one."""
    rows = ["Inventaire fictif;;;", "Placette;Essence;Distance (m);Diamètre (cm)"]
    for tree in range(count):
        diameter = draw.triangular(18, 75, 20) if len(species) > 1 else draw.uniform(46, 72)
        name = species[0] if draw.random() < 0.7 else species[-1]
        distance = 15 * math.sqrt(draw.uniform(0.01, 0.98))
        rows.append(f"{1 + tree * plots // count};{name};{distance:.1f};{diameter:.0f}".replace(".", ","))
    return "\r\n".join(rows).encode()


def _shift_dates(node, days):
    for key, value in node.items() if isinstance(node, dict) else enumerate(node):
        if key == "date":
            node[key] = (dt.date.fromisoformat(value) + dt.timedelta(days)).isoformat()
        elif isinstance(value, dict | list):
            _shift_dates(value, days)


def _cut_history(mapping, draw):
    events = mapping["evenements"]
    if draw.random() < 0.6:
        del events[draw.randint(0, len(events) - 1) :]
    last = events[-1] if events else {"type": ""}
    endings = {"depot": ("demande_complements", "rejet"), "travaux": ("abandon",), "audit": ("verification",)}
    if last["type"] in endings and draw.random() < 0.6:
        day = dt.date.fromisoformat(last["date"]) + dt.timedelta(draw.randint(10, 50))
        ending = draw.choice(endings[last["type"]])
        events.append({"type": ending, "date": day.isoformat(), "motif": "Motif fictif."})


def _flaw(mapping, draw):
    first = (mapping.get("ilots") or mapping["strates"])[0]
    match draw.randrange(5):
        case 0:
            del mapping["pieces"][draw.choice(list(mapping["pieces"]))]
        case 1:
            del mapping["incendie"]
        case 2:
            del first["reference" if "reference" in first else "type"]
        case 3:
            mapping["porteur"]["propriete"] = "etat"
        case _:
            first |= {"volume_accrus_m3_ha": 40} if "reference" in first else {"exploitable": False}


def main():
    parser = argparse.ArgumentParser(description="Write a portfolio of made-up dossiers.")
    parser.add_argument("folder", type=Path)
    parser.add_argument("--count", type=int, default=100)
    parser.add_argument("--seed", type=int, default=0)
    arguments = parser.parse_args()
    write_portfolio(arguments.folder, arguments.count, arguments.seed)


if __name__ == "__main__":
    main()
