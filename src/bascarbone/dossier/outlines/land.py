"""The ground of a dossier's îlots or strata, measured."""

from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from bascarbone.dossier.outlines.projections import in_metres, square_metres
from bascarbone.dossier.outlines.shapes import merged, polygons_in
from bascarbone.dossier.parcels import Reference


def hectares(area_m2: float) -> Decimal:
    return Decimal(round(area_m2)).scaleb(-4)


def common_m2(one: BaseGeometry, other: BaseGeometry, gap_m: float) -> float:
    """Of two shapes in metres. A strip narrower than `gap_m` is one boundary, surveyed twice."""
    if not one.intersects(other):
        return 0
    return sum(part.area for part in polygons_in(one & other) if not part.buffer(-gap_m / 2).is_empty)


@dataclass(frozen=True, eq=False)
class Plot:
    """An îlot or a stratum, in degrees. Its `own` outline, if the file has one, prevails over its parcels."""

    own: BaseGeometry | None
    parcels: dict[Reference, BaseGeometry]
    missing: tuple[str, ...]
    plane: int

    @property
    def is_drawn(self) -> bool:
        return self.own is not None or bool(self.parcels)

    @property
    def is_whole(self) -> bool:
        return self.own is not None or (bool(self.parcels) and not self.missing)

    @cached_property
    def shape(self) -> BaseGeometry:
        return merged(self.parcels.values()) if self.own is None else self.own

    @cached_property
    def metres(self) -> BaseGeometry:
        return in_metres(self.shape, self.plane)

    @cached_property
    def area_ha(self) -> Decimal:
        return hectares(square_metres(self.shape))

    @cached_property
    def widest_gap_m(self) -> Decimal:
        """The longest step that one must take to reach every piece, from neighbour to neighbour."""
        whole = self.parcels.values() if self.own is None else polygons_in(self.own)
        pieces = np.array([in_metres(piece, self.plane) for piece in whole], dtype=object)
        if len(list(polygons_in(self.shape))) < 2:
            return Decimal(0)
        widest, nearest = 0.0, np.full(len(pieces), np.inf)
        reached = 0
        while len(pieces) > 1:
            last, pieces, nearest = pieces[reached], np.delete(pieces, reached), np.delete(nearest, reached)
            nearest = np.minimum(nearest, shapely.distance(last, pieces))
            reached = int(nearest.argmin())
            widest = max(widest, nearest[reached])
        return Decimal(f"{widest:.2f}")


@dataclass(frozen=True)
class Contact:
    """Two plots that touch, by rank."""

    one: int
    other: int
    common_ha: Decimal


class Land:
    """`extract` is a GeoJSON file of just the outlines used: read again, it gives this very land."""

    def __init__(self, plots: list[Plot], extract: bytes) -> None:
        self.plots, self.extract = plots, extract
        self._contacts: dict[Decimal, list[Contact]] = {}

    def contacts(self, gap_m: Decimal) -> list[Contact]:
        if gap_m not in self._contacts:
            shapes = [plot.metres for plot in self.plots]
            near = shapely.STRtree(shapes).query(shapes, "dwithin", float(gap_m)).T.tolist() if shapes else []
            self._contacts[gap_m] = [
                Contact(one, other, hectares(common_m2(shapes[one], shapes[other], float(gap_m))))
                for one, other in sorted(near)
                if one < other
            ]
        return self._contacts[gap_m]

    def area_ha(self, ranks: list[int]) -> Decimal:
        """Ground that several of these plots share counts once."""
        return hectares(square_metres(merged(self.plots[rank].shape for rank in ranks)))
