"""One picture of the ground: its extent, labels, scale and north.

It is in Web Mercator, where north is up and aerial photographs are served.
"""

import math
from collections.abc import Iterable, Iterator, Sequence

import numpy as np
import shapely
from markupsafe import Markup
from shapely.geometry.base import BaseGeometry
from shapely.ops import polylabel

from bascarbone.documents.charts.svg import (
    GRID,
    INK,
    WIDTH,
    element,
    picture,
    shortened,
    text,
    text_width,
)
from bascarbone.dossier.outlines.projections import Points
from bascarbone.dossier.outlines.shapes import polygons_in
from bascarbone.support.french import NBSP, number

_EQUATOR_M, _TILE_PIXELS, _FINEST_TILES = 40_075_017, 256, 17
_SIDE, _TOP, _BOTTOM, _LOWEST = 60, 18, 42, 170
_NARROWEST_M, _LONGEST_BAR, _LINE = 120, 130, 15

Box = tuple[float, float, float, float]


def _on_world(degrees: Points) -> Points:
    """From 0 to 1, rightward and downward."""
    north = np.arcsinh(np.tan(np.radians(degrees[:, 1])))
    return np.column_stack((0.5 + degrees[:, 0] / 360, 0.5 - north / (2 * math.pi)))


class Frame:
    def __init__(self, shapes: Sequence[BaseGeometry], tallest: int) -> None:
        corners = shapely.total_bounds(shapes).reshape(2, 2)
        world = _on_world(corners)
        across, down = np.maximum(np.ptp(world, axis=0), 1e-12)
        world_m = _EQUATOR_M * math.cos(math.radians(corners[:, 1].mean()))
        margins = _TOP + _BOTTOM
        self._pixels = min(
            (WIDTH - 2 * _SIDE) / across, (tallest - margins) / down, WIDTH * world_m / _NARROWEST_M
        )
        self.height = max(round(down * self._pixels) + margins, min(_LOWEST, tallest))
        self.metres_a_pixel = world_m / self._pixels
        middle = (WIDTH / 2, (self.height + _TOP - _BOTTOM) / 2)
        self._origin = world.mean(axis=0) * self._pixels - middle
        self._taken: list[Box] = [(WIDTH - 40, 0, WIDTH, 56), (0, self.height - 36, 200, self.height)]

    def placed(self, shape: BaseGeometry) -> BaseGeometry:
        return shapely.transform(shape, lambda points: _on_world(points) * self._pixels - self._origin)

    def path(self, shape: BaseGeometry, detail: float = 0.1, **attributes: str | float) -> Markup:
        rings = (
            shapely.get_coordinates(ring).tolist()[:-1]
            for polygon in polygons_in(self.placed(shape).simplify(detail))
            for ring in (polygon.exterior, *polygon.interiors)
        )
        course = "".join("M" + "L".join(f"{x:.2f} {y:.2f}" for x, y in ring) + "Z" for ring in rings)
        return element("path", d=course, fill_rule="evenodd", stroke_linejoin="round", **attributes)

    def label(self, shape: BaseGeometry, name: str, ink: str = "") -> Markup:
        """It covers no other. One in bold `ink` may stand beside a shape that is too small to hold it."""
        piece = max(polygons_in(self.placed(shape)), key=lambda polygon: polygon.area)
        name, centre = shortened(name, 24), polylabel(piece, 0.5)
        half, x = text_width(name) / 2 + 4, centre.x
        x = min(max(x, half + 2), WIDTH - half - 2)
        _, top, _, bottom = piece.bounds
        heights = [centre.y + step * (_LINE + 1) for step in (0, 1, -1)]
        beside = [top - _LINE * 0.7, bottom + _LINE * 0.7, top - _LINE * 1.8, bottom + _LINE * 1.8]
        if ink:
            heights = beside if piece.area < 6 * half * _LINE else heights + beside
        for y in heights:
            box = (x - half, y - _LINE / 2, x + half, y + _LINE / 2)
            fits = box[1] > 0 and box[3] < self.height if ink else piece.contains(shapely.box(*box))
            if fits and not any(_meet(box, other) for other in self._taken):
                self._taken.append(box)
                written = element(
                    "text", name, x=x, y=y + 4, text_anchor="middle", fill=ink, font_weight="bold"
                )
                return _plate(box) + (written if ink else text(x, y + 4, name, "middle"))
        return Markup()

    def tiles(self, address: str) -> Iterator[Markup]:
        zoom = min(_FINEST_TILES, math.ceil(math.log2(self._pixels / _TILE_PIXELS)))
        side = self._pixels / 2**zoom
        left, top = self._origin
        for column in range(int(left // side), int((left + WIDTH) // side) + 1):
            for row in range(int(top // side), int((top + self.height) // side) + 1):
                source = (
                    address.replace("{z}", str(zoom)).replace("{x}", str(column)).replace("{y}", str(row))
                )
                # A little wider than its place, or hairlines would show between tiles.
                size = {"width": side + 0.5, "height": side + 0.5}
                yield element("image", href=source, x=column * side - left, y=row * side - top, **size)

    def picture(self, title: str, description: str, parts: Iterable[Markup]) -> Markup:
        edges = {"x": 0.5, "y": 0.5, "width": WIDTH - 1, "height": self.height - 1}
        paper = element("rect", fill="#f8f8f3", stroke=GRID, **edges)
        return picture(title, description, self.height, [paper, *parts, self._scale(), _north()])

    def _scale(self) -> Markup:
        most = _LONGEST_BAR * self.metres_a_pixel
        power = 10 ** math.floor(math.log10(most))
        metres = max(step * power for step in (1, 2, 5) if step * power <= most)
        words = f"{number(metres / 1000)}{NBSP}km" if metres >= 1000 else f"{number(metres)}{NBSP}m"
        end, y = 62 + metres / self.metres_a_pixel, self.height - 15
        bar = element(
            "path", d=f"M62 {y - 6}V{y}H{end:.1f}V{y - 6}", fill="none", stroke=INK, stroke_width=1.5
        )
        parts = _plate((8, y - 14, end + 8, y + 7)) + text(55, y + 1, words, "end") + bar
        return element("g", parts, data_scale=self.metres_a_pixel)


def _north() -> Markup:
    x = WIDTH - 21
    arrow = element("path", d=f"M{x} 26l6 20l-6 -5l-6 5Z", fill=INK)
    return _plate((x - 12, 8, x + 12, 51)) + text(x, 21, "N", "middle") + arrow


def _plate(box: Box) -> Markup:
    return element("rect", x=box[0], y=box[1], width=box[2] - box[0], height=box[3] - box[1], fill="#ffffff")


def _meet(one: Box, other: Box) -> bool:
    return one[0] < other[2] and other[0] < one[2] and one[1] < other[3] and other[1] < one[3]
