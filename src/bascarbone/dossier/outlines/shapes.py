"""A feature's geometry, decoded, checked and put in degrees."""

import math
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import numpy as np
import shapely
from shapely import MultiPolygon, Polygon
from shapely.errors import ShapelyError
from shapely.geometry.base import BaseGeometry

from bascarbone.dossier.outlines.features import Feature
from bascarbone.dossier.outlines.projections import in_degrees
from bascarbone.support import limits

_KM_A_DEGREE = 111


def polygons_in(shape: BaseGeometry) -> Iterator[Polygon]:
    if isinstance(shape, Polygon) and not shape.is_empty:
        yield shape
    for part in getattr(shape, "geoms", ()):
        yield from polygons_in(part)


def _written(geometry: Mapping[str, Any]) -> Iterator[Polygon]:
    for inner in geometry.get("geometries", ()):
        yield from _written(inner)
    if geometry["type"] in ("Polygon", "MultiPolygon"):
        for rings in [geometry["coordinates"]] if geometry["type"] == "Polygon" else geometry["coordinates"]:
            shell, *holes = ([(float(x), float(y)) for x, y, *_ in ring] for ring in rings)
            yield Polygon(shell, holes)


def drawn(feature: Feature) -> MultiPolygon:
    """As the file draws it. Raises ValueError, in French."""
    if not feature.is_area:
        raise ValueError("c'est un point ou une ligne ; il faut un contour (polygone)")
    try:
        with np.errstate(invalid="ignore"):
            if isinstance(feature.geometry, bytes):
                shape = MultiPolygon(list(polygons_in(shapely.from_wkb(feature.geometry))))
            else:
                shape = MultiPolygon(list(_written(feature.geometry)))
    except (ShapelyError, ValueError, TypeError, LookupError, AttributeError, ArithmeticError, RuntimeError):
        shape = MultiPolygon()
    if shape.is_empty or not np.isfinite(shapely.get_coordinates(shape)).all():
        raise ValueError("ce contour est vide ou illisible ; il faut trois sommets au moins, et aucun arc")
    shape = shapely.transform(shape, lambda points: in_degrees(points, feature.projection))
    west, south, east, north = shape.bounds
    span = max(north - south, (east - west) * math.cos(math.radians(south))) * _KM_A_DEGREE
    if span > limits.OUTLINE_SPAN_KM:
        raise ValueError(f"ce contour s'étend sur plus de {limits.OUTLINE_SPAN_KM} km, la limite admise")
    return shape


def checked(feature: Feature) -> MultiPolygon:
    shape = drawn(feature)
    for polygon in shape.geoms:
        if polygon.is_valid:
            continue
        # The cadastre has rings that touch themselves: their area is not in doubt.
        mended = _mended(polygon)
        if mended.is_empty or not math.isclose(mended.area, polygon.area, rel_tol=1e-6):
            where = shapely.is_valid_reason(polygon).partition("[")[2].rstrip("]").split()
            near = f" (latitude {float(where[1]):.5f}, longitude {float(where[0]):.5f})" if where else ""
            fault = (
                "n'a pas de surface" if mended.is_empty else f"se recoupe lui-même{near.replace('.', ',')}"
            )
            raise ValueError(f"ce contour {fault} ; corrigez son tracé")
    return shape


def _mended(polygon: Polygon) -> BaseGeometry:
    return MultiPolygon(list(polygons_in(shapely.make_valid(polygon))))


def merged(shapes: Iterable[BaseGeometry]) -> BaseGeometry:
    polygons = [polygon for shape in shapes for polygon in polygons_in(shape)]
    return shapely.union_all([polygon if polygon.is_valid else _mended(polygon) for polygon in polygons])
