"""From a file of outlines and a dossier's units to its land."""

import hashlib
import json
from collections.abc import Callable, Hashable, Sequence
from threading import Lock
from typing import Any, Generic, TypeVar

import shapely
from shapely import MultiPolygon
from shapely.geometry import mapping
from shapely.geometry.base import BaseGeometry

from bascarbone.dossier.outlines.features import Feature
from bascarbone.dossier.outlines.formats import read_features
from bascarbone.dossier.outlines.land import Land, Plot
from bascarbone.dossier.outlines.matching import Layer
from bascarbone.dossier.outlines.projections import plane_of
from bascarbone.dossier.outlines.shapes import checked, drawn, merged
from bascarbone.dossier.parcels import Reference, Unit, read_reference
from bascarbone.support import limits
from bascarbone.support.errors import InputError, Problem
from bascarbone.support.french import number

T = TypeVar("T")

# The extract of a file in which nothing was found: the one empty file that is not refused.
_NOTHING_USED = b'{"type": "FeatureCollection", "name": "Aucun contour retenu", "features": []}\n'


class _Recent(Generic[T]):
    """The service reads a dossier at every request, and a commune's file takes seconds."""

    def __init__(self, size: int) -> None:
        self._size, self._lock = size, Lock()
        self._kept: dict[Hashable, T] = {}

    def get(self, content: bytes, key: Hashable, make: Callable[[], T]) -> T:
        key = (hashlib.sha256(content).digest(), key)
        found = self._kept.get(key) or make()
        with self._lock:
            self._kept.pop(key, None)
            self._kept[key] = found
            if len(self._kept) > self._size:
                del self._kept[next(iter(self._kept))]
        return found


_LAYERS, _LANDS = _Recent[Layer](2), _Recent[Land](128)


def read_layer(content: bytes, name: str) -> Layer:
    if content == _NOTHING_USED:
        return Layer([])
    return _LAYERS.get(content, None, lambda: Layer(read_features(content, name)))


def read_land(content: bytes, name: str, units: Sequence[Unit]) -> Land:
    key = tuple((unit.id, unit.parcels, unit.stands) for unit in units)
    return _LANDS.get(content, key, lambda: _Survey(read_layer(content, name), name).land(units))


def geojson(features: Sequence[tuple[dict[str, Any], BaseGeometry]]) -> bytes:
    lines = (
        json.dumps({"type": "Feature", "properties": properties, "geometry": mapping(shape)})
        for properties, shape in features
    )
    return ('{"type": "FeatureCollection", "features": [\n' + ",\n".join(lines) + "\n]}\n").encode()


class _Survey:
    """Only the outlines that the dossier uses are checked: a commune's file has faulty ones elsewhere."""

    def __init__(self, layer: Layer, name: str) -> None:
        self.layer, self.name = layer, name
        self.problems: dict[str, Problem] = {}
        self.used: list[tuple[dict[str, Any], BaseGeometry]] = []
        self.points = 0

    def land(self, units: Sequence[Unit]) -> Land:
        ids = {unit.id for unit in units}
        own = [self.layer.of_unit(unit, ids) for unit in units]
        taken = {feature for features in own for feature in features}
        shapes = [
            self._shape(found, {"unite": unit.id}, unit.id) for unit, found in zip(units, own, strict=True)
        ]
        cited = dict.fromkeys(filter(None, (read_reference(text) for unit in units for text in unit.parcels)))
        parcels = {reference: self._parcel(reference, taken) for reference in cited}
        if not self.used and not self.problems:
            self._check_projection()
        if self.problems:
            raise InputError(list(self.problems.values())[:20])
        plane = plane_of(shapely.get_coordinates([shape for _, shape in self.used])) if self.used else 0
        if plane is None:
            raise InputError.of("les contours du projet sont sur plusieurs territoires éloignés", self.name)
        plots = [_plot(unit, shape, parcels, plane) for unit, shape in zip(units, shapes, strict=True)]
        return Land(plots, geojson(self.used) if self.used else _NOTHING_USED)

    def _parcel(self, reference: Reference, taken: set[Feature]) -> BaseGeometry | None:
        try:
            found = self.layer.of_parcel(reference, taken)
        except ValueError as error:
            self.problems[str(error)] = Problem(str(error), self.name, f"parcelle {reference}")
            return None
        return self._shape(found, {"parcelle": str(reference), "section": reference.section}, str(reference))

    def _shape(self, features: list[Feature], properties: dict[str, Any], label: str) -> BaseGeometry | None:
        polygons: list[shapely.Polygon] = []
        for feature in features:
            try:
                polygons += checked(feature).geoms
            except ValueError as error:
                self.problems.setdefault(
                    str(error), Problem(str(error), self.name, f"{feature.place} ({label})")
                )
        if not polygons:
            return None
        self.used.append((properties, shape := MultiPolygon(polygons)))
        self.points += int(shapely.get_num_coordinates(shape))
        if self.points > limits.OUTLINE_POINTS:
            most = number(limits.OUTLINE_POINTS)
            raise InputError.of(
                f"les contours dépassent les {most} sommets admis ; simplifiez-les", self.name
            )
        return merged([shape])

    def _check_projection(self) -> None:
        """A file is often attached before the parcels are chosen: its fault is told at once."""
        faults = []
        for feature in [feature for feature in self.layer.features if feature.is_area][:5]:
            try:
                drawn(feature)
            except ValueError as error:
                faults.append(Problem(str(error), self.name, feature.place))
            else:
                return
        self.problems = {fault.cause: fault for fault in faults[:1]}


def _plot(
    unit: Unit, own: BaseGeometry | None, parcels: dict[Reference, BaseGeometry | None], plane: int
) -> Plot:
    found, missing = {}, []
    for text in unit.parcels:
        if (reference := read_reference(text)) and (shape := parcels[reference]) is not None:
            found[reference] = shape
        else:
            missing.append(text)
    # A file of îlots alone is not expected to hold their parcels.
    return Plot(own, found, tuple(missing) if found or own is None else (), plane)
