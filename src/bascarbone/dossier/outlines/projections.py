"""From a file's coordinates to degrees, and from degrees to the metres of a French territory."""

import re
from functools import lru_cache

import numpy as np
import shapely
from numpy.typing import NDArray
from pyproj import CRS, Geod, Transformer
from pyproj.exceptions import ProjError
from pyproj.network import set_network_enabled  # type: ignore[attr-defined]
from shapely.geometry.base import BaseGeometry

from bascarbone.support.text import quoted

Points = NDArray[np.float64]

_DEGREES = 4326
# West, south, east and north, by the EPSG code of the territory's official projection.
_TERRITORIES = {
    2154: (-5.5, 41.2, 9.9, 51.2),
    5490: (-63.3, 14.2, -60.7, 18.2),
    2972: (-54.7, 2.0, -51.5, 6.0),
    2975: (55.1, -21.5, 55.9, -20.8),
    4471: (44.9, -13.1, 45.4, -12.5),
    4467: (-56.5, 46.7, -56.0, 47.2),
    3163: (163.4, -23.0, 168.3, -19.4),
}
_ADVICE = "exportez la couche de nouveau, en WGS 84 (EPSG:4326) ou en Lambert-93 (EPSG:2154)"
_EPSG = re.compile(r"(?:.*EPSG.*[:/#])?(\d{4,6})", re.IGNORECASE)
_EARTH = Geod(ellps="GRS80")

set_network_enabled(False)


@lru_cache(maxsize=32)
def _to_degrees(projection: str) -> Transformer:
    try:
        if projection.endswith("]"):
            system = CRS.from_wkt(projection)
        elif code := _EPSG.fullmatch(projection[-100:]):
            system = CRS.from_epsg(code[1])
        else:
            system = CRS.from_authority("IGNF", projection.rpartition(":")[2])
        return Transformer.from_crs(system, _DEGREES, always_xy=True)
    except (ProjError, ValueError):
        raise ValueError(f"la projection {quoted(projection, 50)} est inconnue ; {_ADVICE}") from None


@lru_cache
def _to_plane(plane: int) -> Transformer:
    return Transformer.from_crs(_DEGREES, plane, always_xy=True)


def _moved(points: Points, transformer: Transformer) -> Points:
    return np.column_stack(transformer.transform(points[:, 0], points[:, 1]))


def plane_of(degrees: Points) -> int | None:
    """The projection of the territory that holds all these points."""
    low, high = degrees.min(axis=0), degrees.max(axis=0)
    holding = (
        code for code, box in _TERRITORIES.items() if (low >= box[:2]).all() and (high <= box[2:]).all()
    )
    return next(holding, None)


def in_degrees(points: Points, projection: str | None) -> Points:
    """Longitudes and latitudes, to the millimetre. Raises ValueError, in French, rather than guess."""
    if projection == "":
        cause = "le fichier ne dit pas sa projection (celle d'un shapefile est dans son fichier .prj)"
        raise ValueError(f"{cause} ; {_ADVICE}")
    transformer = None
    if projection and not projection.upper().endswith(("CRS84", ":4326")):
        transformer = _to_degrees(projection)
    elif np.abs(points).max() > 360:
        raise ValueError(f"les coordonnées ne sont pas en degrés, et leur projection manque ; {_ADVICE}")
    degrees = _moved(points, transformer) if transformer else points
    if plane_of(degrees):
        return degrees.round(8)
    if plane_of(_moved(points[:, ::-1], transformer) if transformer else points[:, ::-1]):
        raise ValueError("les axes sont inversés ; la longitude (X) doit précéder la latitude (Y)")
    raise ValueError(f"ce contour tombe hors de France : sa projection est sans doute fausse ; {_ADVICE}")


def in_metres(shape: BaseGeometry, plane: int) -> BaseGeometry:
    if shape.is_empty:
        return shape
    moved = shapely.transform(shape, lambda points: _moved(points, _to_plane(plane)))
    return shapely.make_valid(moved, method="structure", keep_collapsed=False)


def square_metres(shape: BaseGeometry) -> float:
    """On the ellipsoid, so that the same ground has the same area whatever the file's projection."""
    if shape.is_empty:
        return 0
    return float(_EARTH.geometry_area_perimeter(shapely.orient_polygons(shape))[0])
