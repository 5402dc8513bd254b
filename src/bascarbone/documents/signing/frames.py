"""The frames that a document reserves for signatures, found through its anchors `signature-1`, `-2`…"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from pyhanko.pdf_utils.reader import PdfFileReader

from bascarbone.documents.signing.pdffile import entry, named, pages

# In points: the size of `.signature-frame` in reports/print.css.
WIDTH, HEIGHT = 240, 72


@dataclass(frozen=True, slots=True)
class Box:
    """A rectangle on a page counted from 0, in points from its bottom left corner."""

    page: int
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def of_annotation(cls, page: int, annotation: Any) -> "Box":
        return cls.around(page, [float(value.get_object()) for value in annotation["/Rect"]])

    @classmethod
    def around(cls, page: int, points: Sequence[float], margin: float = 0) -> "Box":
        across, down = points[::2], points[1::2]
        return cls(page, min(across) - margin, min(down) - margin, max(across) + margin, max(down) + margin)

    def overlaps(self, other: "Box") -> bool:
        across = min(self.right, other.right) - max(self.left, other.left)
        down = min(self.top, other.top) - max(self.bottom, other.bottom)
        return self.page == other.page and across > 0 and down > 0


def reserved_frames(reader: PdfFileReader) -> list[Box]:
    numbers = {page.container_ref: index for index, page in enumerate(pages(reader))}
    frames = []
    for name, place in named(reader, "/Dests"):
        if name.startswith("signature-"):
            left, top = float(place[2]), float(place[3])
            frames.append(Box(numbers[place[0].container_ref], left, top - HEIGHT, left + WIDTH, top))
    return frames


def annotations(reader: PdfFileReader) -> list[tuple[Box, Any]]:
    found = [
        (index, one.get_object())
        for index, page in enumerate(pages(reader))
        for one in entry(page, "/Annots", [])
    ]
    return [(Box.of_annotation(index, annotation), annotation) for index, annotation in found]


def free_frame(reader: PdfFileReader) -> Box | None:
    taken = [box for box, _ in annotations(reader)]
    return next((frame for frame in reserved_frames(reader) if not any(map(frame.overlaps, taken))), None)
