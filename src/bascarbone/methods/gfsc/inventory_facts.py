"""GFSC: what is compared between two inventories, or between an inventory and its dossier."""

import numpy as np

from bascarbone.dossier.tables.inventory.protocol import StatedProtocol
from bascarbone.dossier.tables.inventory.trees import TreeList
from bascarbone.engine.models import to_fact
from bascarbone.engine.types import BOOLEAN, NUMBER, TEXT, list_of, record_of
from bascarbone.engine.values import Record, record
from bascarbone.support.french import NBSP, listed, number

STATED_PROTOCOL = record_of(
    {
        "rayons": list_of(NUMBER, "Rayons que donne le fichier"),
        "angles": list_of(NUMBER, "Angles que donne le fichier"),
        "seuils": list_of(NUMBER, "Diamètres limites que donne le fichier"),
        "precise": BOOLEAN.titled("Le fichier donne son protocole"),
        "en_clair": TEXT.titled("Protocole du fichier"),
    },
    "Protocole du fichier",
    "StatedProtocol",
)


def same_trees(one: TreeList | None, other: TreeList | None) -> bool:
    if one is None or other is None or len(one) != len(other) or set(one.species) != set(other.species):
        return False
    return np.array_equal(one.diameter_cm, other.diameter_cm) and np.array_equal(one.count, other.count)


def stated_protocol(owner: Record, trees: TreeList | None) -> Record:
    protocol = StatedProtocol() if trees is None else trees.protocol
    return record(
        owner,
        rayons=list(map(to_fact, protocol.radii_m)),
        angles=list(map(to_fact, protocol.angles_pct)),
        seuils=list(map(to_fact, protocol.angles_from_cm)),
        precise=bool(protocol.radii_m or protocol.angles_pct or protocol.angles_from_cm),
        en_clair=_worded(protocol),
    )


def declared_protocol(protocol: Record) -> str:
    radius, angle, limit = (
        (float(protocol[key]),) if key in protocol else () for key in ("rayon_m", "angle_pct", "angle_des_cm")
    )
    return _worded(StatedProtocol(radii_m=radius, angles_pct=angle, angles_from_cm=limit))


def _worded(protocol: StatedProtocol) -> str:
    parts = (
        ("un rayon de", protocol.radii_m, "m"),
        ("un angle de", protocol.angles_pct, "%"),
        ("un diamètre limite de", protocol.angles_from_cm, "cm"),
    )
    said = [
        f"{what} {' ou '.join(map(number, values))}{NBSP}{unit}" for what, values, unit in parts if values
    ]
    return f"{listed(said)} ({protocol.place})" if said and protocol.place else listed(said)
