"""Ground that two projects share, whatever their parcel numbers. A grid keeps the search local."""

from collections import defaultdict
from decimal import Decimal
from itertools import product
from typing import TYPE_CHECKING

from bascarbone.assessment.evidence.outlines import Tolerances
from bascarbone.assessment.loading import Dossier
from bascarbone.support.structs import Frozen

if TYPE_CHECKING:
    from shapely.geometry.base import BaseGeometry

_CELL_M = 1000


class Footprint(Frozen):
    """An îlot or a stratum as WKB, in the metres of its territory, which each of its `cells` names."""

    label: str
    shape: bytes
    cells: tuple[str, ...]
    tolerances: Tolerances

    def shared_ha(self, other: bytes) -> Decimal:
        """With a shape that has a cell in common; 0 where it is negligible."""
        from shapely import from_wkb

        from bascarbone.dossier.outlines.land import common_m2, hectares

        area = hectares(common_m2(from_wkb(self.shape), from_wkb(other), float(self.tolerances.gap_m)))
        return area if area > self.tolerances.least_overlap_ha else Decimal(0)


def cells_of(metres: "BaseGeometry", plane: int) -> tuple[str, ...]:
    from bascarbone.dossier.outlines.shapes import polygons_in

    cells: set[tuple[int, int]] = set()
    for polygon in polygons_in(metres):
        west, south, east, north = (int(side // _CELL_M) for side in polygon.bounds)
        cells.update(product(range(west, east + 1), range(south, north + 1)))
    return tuple(f"{plane} {x} {y}" for x, y in sorted(cells))


def footprints(dossier: Dossier) -> tuple[Footprint, ...]:
    if dossier.land is None:
        return ()
    return tuple(
        Footprint(unit.in_sentence, plot.metres.wkb, cells_of(plot.metres, plot.plane), dossier.tolerances)
        for unit, plot in zip(dossier.units, dossier.land.plots, strict=True)
        if plot.is_drawn
    )


class SharedGround(Frozen):
    dossier: str
    label: str
    other_dossier: str
    other_label: str
    area_ha: Decimal


class GroundClaims:
    """The ground of a portfolio's dossiers, as they come."""

    def __init__(self) -> None:
        self.shared: list[SharedGround] = []
        self._seen: set[str] = set()
        self._cells: defaultdict[str, list[tuple[str, Footprint]]] = defaultdict(list)

    def add(self, identity: str, dossier: str, own: tuple[Footprint, ...]) -> list[SharedGround]:
        """What this dossier shares with those before it."""
        if not own or identity in self._seen:
            return []
        self._seen.add(identity)
        found = [
            SharedGround(dossier, footprint.label, other, theirs.label, area)
            for footprint in own
            for other, theirs in dict.fromkeys(c for cell in footprint.cells for c in self._cells[cell])
            if (area := footprint.shared_ha(theirs.shape))
        ]
        for footprint in own:
            for cell in footprint.cells:
                self._cells[cell].append((dossier, footprint))
        self.shared += found
        return found
