"""The examples' fictitious outlines, moved and resized to follow a variation of their dossier."""

import json
import math

from bascarbone.service.exchange.folders import Contents

_SECTIONS_APART_M, _SECTIONS_A_ROW = 3000, 4


def moved(contents: Contents, name: str, section: str, scale: float) -> Contents:
    """Each section has its own place, and areas are multiplied by `scale`. The file is in metres."""
    collection = json.loads(contents[name])
    rings = [ring for feature in collection["features"] for ring in feature["geometry"]["coordinates"]]
    origin = rings[0][0]
    steps = divmod(ord(section[-1]) - ord("A"), _SECTIONS_A_ROW)
    for ring in rings:
        ring[:] = [
            [
                round(start + step * _SECTIONS_APART_M + (value - start) * math.sqrt(scale), 2)
                for value, start, step in zip(point, origin, steps, strict=True)
            ]
            for point in ring
        ]
    return contents | {name: json.dumps(collection).replace("000ZZ", f"000{section}").encode()}
