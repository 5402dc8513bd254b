"""The pictures and the legend of a project's map."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from itertools import combinations

from markupsafe import Markup
from shapely.geometry.base import BaseGeometry

from bascarbone.assessment import Dossier
from bascarbone.assessment.evidence.outlines import linked_groups
from bascarbone.documents.charts.svg import MUTED, element
from bascarbone.documents.maps.frame import Frame
from bascarbone.dossier.outlines.land import Land, Plot
from bascarbone.dossier.outlines.shapes import merged
from bascarbone.dossier.parcels import Unit
from bascarbone.support.french import NBSP, listed, number

# Fill and edge. Red is kept for ground that is claimed twice.
_COLOURS = (
    ("#c5e0cd", "#1f5c45"), ("#f5dcb8", "#a85f18"), ("#c9e0f0", "#2f6d96"),
    ("#ddd0ea", "#6b4c8a"), ("#e6ecb9", "#66751f"), ("#d9dcda", "#4d5551"),
)  # fmt: skip
_TWICE, _ON_PHOTOGRAPHS = ("#f0a9a0", "#a23b3b"), "#ffe95c"
_TALLEST, _TALLEST_DETAIL, _TALLEST_PUBLIC = 330, 240, 190
_APART_M, _SMALLEST_PIXELS, _MOST_DETAILS = 600, 120, 8


@dataclass(frozen=True)
class Entry:
    """A line of the legend. `position` is a point inside the plot, to type into a GPS."""

    swatch: Markup
    title: str
    declared_ha: Decimal | None
    measured_ha: Decimal | None
    position: str
    remark: str


@dataclass(frozen=True)
class ProjectMap:
    """`pictures` are the whole project, then closer views if it is scattered, each with its caption."""

    pictures: list[tuple[str, Markup]]
    entries: list[Entry]
    symbols: list[tuple[Markup, str]]


def draw(dossier: Dossier, land: Land, public: bool, tiles: str) -> ProjectMap:
    units, plots, limits = dossier.units, land.plots, dossier.tolerances
    twice = {
        (contact.one, contact.other): merged([plots[contact.one].shape & plots[contact.other].shape])
        for contact in land.contacts(limits.gap_m)
        if contact.common_ha > limits.least_overlap_ha
    }

    def picture(title: str, ranks: list[int], tallest: int) -> tuple[Frame, Markup]:
        shown = [(units[rank], plots[rank]) for rank in ranks]
        parcels = {} if public else {key: shape for _, plot in shown for key, shape in plot.parcels.items()}
        frame = Frame([*(plot.shape for _, plot in shown), *parcels.values()], tallest)
        smallest_first = sorted(shown, key=lambda pair: pair[1].area_ha)
        parts = [
            *(frame.tiles(tiles) if tiles else ()),
            *_ground(
                frame, shown, list(parcels.values()), [s for (r, _), s in twice.items() if r in ranks], tiles
            ),
            *(frame.label(plot.shape, unit.title, _colours(unit)[1]) for unit, plot in smallest_first),
            *(frame.label(shape, reference.short) for reference, shape in parcels.items()),
        ]
        return frame, frame.picture(title, listed(unit.title for unit, _ in shown), parts)

    ranks = [rank for rank, plot in enumerate(plots) if plot.is_drawn]
    frame, whole = picture("Carte du projet", ranks, _TALLEST_PUBLIC if public else _TALLEST)
    pictures = [("", whole)]
    for group in [] if public else _too_small(plots, ranks, frame)[:_MOST_DETAILS]:
        title = f"Détail : {listed(units[rank].in_sentence for rank in group)}"
        pictures.append((title, picture(title, group, _TALLEST_DETAIL)[1]))
    symbols = [(_swatch(*_TWICE), "Terrain compté deux fois")] if twice else []
    if not public and any(plot.parcels for plot in plots):
        symbols.insert(0, (_swatch("none", MUTED, stroke_dasharray="3 2"), "Limite de parcelle cadastrale"))
    return ProjectMap(pictures, list(map(_entry, units, plots)), symbols)


def _ground(
    frame: Frame,
    shown: list[tuple[Unit, Plot]],
    parcels: list[BaseGeometry],
    twice: list[BaseGeometry],
    tiles: str,
) -> Iterator[Markup]:
    """Over photographs, nothing is filled."""
    for unit, plot in () if tiles else shown:
        yield frame.path(plot.shape, fill=_colours(unit)[0])
    for shape in twice:
        yield frame.path(
            shape, fill="none" if tiles else _TWICE[0], stroke=_TWICE[1], stroke_width=4 if tiles else 1
        )
    for shape in parcels:
        stroke = "#ffffff" if tiles else MUTED
        yield frame.path(shape, fill="none", stroke=stroke, stroke_width=0.7, stroke_dasharray="3 2")
    for unit, plot in shown:
        stroke = _ON_PHOTOGRAPHS if tiles else _colours(unit)[1]
        yield frame.path(plot.shape, fill="none", stroke=stroke, stroke_width=1.8)


def _too_small(plots: list[Plot], ranks: list[int], frame: Frame) -> list[list[int]]:
    """The groups of neighbouring plots that are too small to read on the whole map."""
    boxes = {rank: plots[rank].metres.envelope for rank in ranks}
    near = (
        (one, other) for one, other in combinations(ranks, 2) if boxes[one].dwithin(boxes[other], _APART_M)
    )
    groups = [g for rank, g in enumerate(linked_groups(len(plots), near)) if g[0] == rank and rank in boxes]
    least = (_SMALLEST_PIXELS * frame.metres_a_pixel) ** 2
    return [g for g in groups if groups[1:] and merged(boxes[rank] for rank in g).envelope.area < least]


def _colours(unit: Unit) -> tuple[str, str]:
    return _COLOURS[unit.rank % len(_COLOURS)]


def _swatch(fill: str, stroke: str, **more: str) -> Markup:
    square = element("rect", x=1, y=1, width=16, height=10, fill=fill, stroke=stroke, **more)
    return element("svg", square, viewBox="0 0 22 12", width=22, height=12, aria_hidden="true")


def _entry(unit: Unit, plot: Plot) -> Entry:
    remark = f"Absent du fichier : {listed(plot.missing)}" if plot.missing else ""
    if not plot.is_drawn:
        return Entry(
            _swatch("none", "none"), unit.title, unit.area_ha, None, "", "Aucun contour dans le fichier"
        )
    inside = plot.shape.representative_point()
    position = " ; ".join(
        f"{number(abs(degrees), 5)}°{NBSP}{sides[degrees < 0]}"
        for degrees, sides in ((inside.y, "NS"), (inside.x, "EO"))
    )
    measured = plot.area_ha if plot.is_whole else None
    return Entry(_swatch(*_colours(unit)), unit.title, unit.area_ha, measured, position, remark)
