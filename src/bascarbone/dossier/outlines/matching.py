"""Finding, among a file's features, the outline of a parcel, an îlot or a stratum."""

import re
from collections import defaultdict
from collections.abc import Collection

from bascarbone.dossier.outlines.features import Feature
from bascarbone.dossier.parcels import Reference, Unit
from bascarbone.support.text import fold


def _loosely(name: str) -> str:
    """« Îlot 01 » is îlot « 1 »."""
    return re.sub(r"^(?:ilot|strate) ?(?:n ?o? (?=\d))?(?=.)|\b0+(?=\d)", "", fold(name)).lstrip("0") or name


def _areas_first(features: list[Feature]) -> list[Feature]:
    """A point that bears an outline's name is its label."""
    return [feature for feature in features if feature.is_area] or features


class Layer:
    def __init__(self, features: list[Feature]) -> None:
        self.features = features
        self._parcels: dict[tuple[str, ...], list[Feature]] = defaultdict(list)
        self._named: dict[str, list[Feature]] = defaultdict(list)
        for feature in features:
            if feature.parcel:
                self._parcels[feature.parcel[1:]].append(feature)
            for name in dict.fromkeys(map(_loosely, feature.names)):
                self._named[name].append(feature)

    def of_unit(self, unit: Unit, ids: Collection[str]) -> list[Feature]:
        """Its own outline, or else that of every one of its stands. `ids` are those of all the units."""

        def named(name: str) -> list[Feature]:
            found = self._named.get(_loosely(name), []) if name else []
            return _areas_first([f for f in found if name in f.names or not any(n in ids for n in f.names)])

        stands = [[] if stand in ids else named(stand) for stand in unit.stands if unit.id]
        whole = [feature for found in stands for feature in found] if all(stands) else []
        return named(unit.id) or list(dict.fromkeys(whole))

    def of_parcel(self, reference: Reference, taken: Collection[Feature]) -> list[Feature]:
        """`taken` are units' outlines: that of stratum « S1 » is not parcel 1 of section S."""
        as_a_name = _loosely(reference.short.replace(" ", ""))
        alike = [
            feature
            for feature in self._parcels.get(reference[1:], ())
            if feature not in taken or as_a_name not in map(_loosely, feature.names)
        ]
        communes = {feature: feature.parcel.commune for feature in alike if feature.parcel}
        found = [feature for feature in alike if communes[feature] == reference.commune] or [
            feature for feature in alike if not (communes[feature] and reference.commune)
        ]
        if len({communes[feature] or feature.commune_name for feature in found}) > 1:
            raise ValueError(
                "plusieurs communes du fichier ont cette parcelle ; "
                "le dossier et le fichier doivent en donner le code INSEE"
            )
        return _areas_first(found)
