"""A page as the list of marks that it paints.

Extracted text is not what a reader sees: a figure can be covered, moved, or drawn with another glyph. Marks
are, and unlike a page's bytes they do not depend on how a PDF library spells its operators.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from bascarbone.documents.signing.frames import Box
from bascarbone.documents.verification.fonts import Glyph

PAGE, TEXT, PHOTOGRAPH = "page", "text", "photograph"
_CHART_LABEL_COLOUR = (0.333, 0.384, 0.365)
_ORDINARY = {"rg", "RG", "w", "d", "J", "j", "M", "Tr", "/ca", "/CA", "clip", "group"}


@dataclass(frozen=True)
class Mark:
    """Two marks are alike if `look` and `glyphs` are equal, and `points` and `clip` nearly so.

    Coordinates are in points on the page. `settings` is the graphics state, and `windows` encloses each clip.
    """

    page: int
    look: tuple[object, ...]
    points: tuple[float, ...] = ()
    clip: tuple[float, ...] = ()
    glyphs: tuple[Glyph, ...] = ()
    settings: Mapping[str, Any] = field(default_factory=dict)
    windows: tuple[Box, ...] = ()
    scale: float = 1

    @property
    def kind(self) -> object:
        return self.look[0]

    @cached_property
    def text(self) -> str:
        return "".join(glyph.text for glyph in self.glyphs)

    @property
    def stroked(self) -> bool:
        return self.kind in ("S", "s", "B", "B*", "b", "b*")

    @cached_property
    def box(self) -> Box:
        width = self.settings.get("w", (1,))[0] * self.scale if self.stroked else 0
        return Box.around(self.page, self.points, width / 2)

    @property
    def lightness(self) -> float:
        colours = [self.settings["rg"], *([self.settings.get("RG", (0,))] if self.stroked else [])]
        return float(min(sum(colour) / len(colour) for colour in colours))

    @property
    def ordinary(self) -> bool:
        """Filled, opaque, and clipped by nothing but rectangles."""
        return _ordinary(self.settings)

    @property
    def is_watermark(self) -> bool:
        """It is the only slanted text."""
        return bool(self.glyphs) and abs(self.points[1] - self.points[-3]) > 1

    @cached_property
    def is_chart_label(self) -> bool:
        return bool(self.glyphs and self.windows) and self.settings["rg"] == _CHART_LABEL_COLOUR


def _ordinary(settings: Mapping[str, Any]) -> bool:
    clip = settings.get("clip")
    while clip and clip[2] == "re":
        clip = clip[0]
    plain = not clip and settings.keys() <= _ORDINARY and settings["Tr"] == (0,) and settings["/ca"] == 1
    return plain and ("group" not in settings or _ordinary(dict(settings["group"])))
