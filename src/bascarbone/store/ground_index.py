"""Keeping each project's outlines where its neighbours' can find them, and finding those that overlap."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal

from django.db.models import Q

from bascarbone.assessment import Dossier
from bascarbone.assessment.evidence.outlines import Tolerances
from bascarbone.assessment.groups.ground import Footprint, footprints
from bascarbone.store.models import Project
from bascarbone.store.models.ground import Ground, GroundCell
from bascarbone.support.french import NBSP, number

_CELLS_A_QUERY = 500


@dataclass(frozen=True)
class Overlap:
    """`own` is shared with `project`. Like a Parcel, it has a `code` to show to the Authority."""

    own: Footprint
    project: Project
    area_ha: Decimal

    @property
    def name(self) -> str:
        """It tells nothing of the other project."""
        return f"terrain de {self.own.label}"

    @property
    def code(self) -> str:
        return f"Sur la carte, {number(self.area_ha, 2)}{NBSP}ha de {self.own.label}"


def write(project: Project, dossier: Dossier) -> None:
    """The caller holds the project's lock."""
    project.grounds.all().delete()
    for own in footprints(dossier):
        gap, least = map(float, own.tolerances)
        ground = project.grounds.create(
            label=own.label, shape=own.shape.hex(), gap_m=gap, least_overlap_ha=least
        )
        GroundCell.objects.bulk_create(GroundCell(ground=ground, code=code) for code in own.cells)


def indexed(projects: Sequence[Project]) -> list[tuple[int, Footprint]]:
    """Each with its project's key."""
    rows = Ground.objects.filter(project__in=projects).prefetch_related("cells").order_by("pk")
    return [(row.project_id, _footprint(row)) for row in rows]


def _footprint(row: Ground) -> Footprint:
    tolerances = Tolerances(Decimal(str(row.gap_m)), Decimal(str(row.least_overlap_ha)))
    return Footprint(row.label, bytes.fromhex(row.shape), tuple(c.code for c in row.cells.all()), tolerances)


def _batches(own: Sequence[Footprint]) -> Iterator[list[str]]:
    codes = sorted({code for footprint in own for code in footprint.cells})
    return (codes[start : start + _CELLS_A_QUERY] for start in range(0, len(codes), _CELLS_A_QUERY))


def lock(own: Sequence[Footprint]) -> None:
    """Two projects that overlap have rows of this lock in common."""
    for codes in _batches(own):
        list(
            GroundCell.objects.select_for_update().filter(code__in=codes).order_by("code", "pk").values("pk")
        )


def overlaps(own: Sequence[tuple[int, Footprint]], among: Q) -> list[tuple[int, Overlap]]:
    """For each of these projects' footprints, the other projects on it. `among` filters on `project__…`."""
    near: dict[str, dict[int, Ground]] = defaultdict(dict)
    for codes in _batches([footprint for _, footprint in own]):
        cells = GroundCell.objects.filter(code__in=codes)
        rows = Ground.objects.filter(pk__in=cells.values("ground")).select_related("project")
        claimed = {row.pk: row for row in rows.filter(among)}
        for code, key in cells.values_list("code", "ground"):
            if key in claimed:
                near[code][key] = claimed[key]
    found = []
    for project, footprint in own:
        areas: dict[Project, Decimal] = defaultdict(Decimal)
        for _, row in sorted(
            {key: row for code in footprint.cells for key, row in near[code].items()}.items()
        ):
            if row.project_id != project:
                areas[row.project] += footprint.shared_ha(bytes.fromhex(row.shape))
        found += [(project, Overlap(footprint, other, area)) for other, area in areas.items() if area]
    return found
