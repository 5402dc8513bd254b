"""The words and numbers of a document's pages, whatever their layout."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import groupby

from bascarbone.documents.verification.marks import Mark

NUMBER = r"−?\d+(?:\u202f\d{3})*(?:,\d+)?"
# In points from the foot of the page; the running heads and feet lie outside.
_BODY = (50, 785)


@dataclass(frozen=True, slots=True)
class Wording:
    """`body` runs on from page to page. `pages` have their heads and feet, but not their charts' scales."""

    body: str
    pages: list[str]

    @classmethod
    def of_marks(cls, marks: list[Mark]) -> "Wording":
        written = (mark for mark in marks if mark.text and not mark.is_watermark)
        body = _spaced(mark.text for mark in written if _BODY[0] < mark.points[1] < _BODY[1])
        pages = groupby(marks, lambda mark: mark.page)
        return cls(body, [_spaced(mark.text for mark in own if not _is_tick(mark)) for _, own in pages])

    @classmethod
    def of_texts(cls, *texts: str) -> "Wording":
        return cls(_spaced(texts), [_spaced(texts)])


def _spaced(texts: Iterable[str]) -> str:
    """Only the narrow space is kept as it is: it stands inside numbers."""
    return re.sub(r"[^\S\u202f]+", " ", " ".join(texts))


def value_of(printed: str) -> tuple[float, float]:
    """A printed number, and how far from it the true one may be."""
    plain = printed.replace("\u202f", "").replace("−", "-").replace(",", ".")
    return float(plain), 0.5 * 10.0 ** -len(plain.partition(".")[2]) + 1e-9


def _is_tick(mark: Mark) -> bool:
    return mark.is_chart_label and re.fullmatch(NUMBER, mark.text) is not None
