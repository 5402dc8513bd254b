"""Whether a reader sees the text that a PDF holds, however its pages are laid out."""

import re
from collections.abc import Iterator
from itertools import groupby, pairwise

from bascarbone.documents.signing.frames import Box
from bascarbone.documents.verification.differences import Difference
from bascarbone.documents.verification.fonts import is_genuine
from bascarbone.documents.verification.marks import PAGE, PHOTOGRAPH, TEXT, Mark
from bascarbone.support.text import quoted

_SMALLEST_TEXT, _SLACK, _DIGIT_GAP = 6.0, 1.5, 4.0
_LIGHTEST_INK, _DARKEST_PAPER = 0.5, 0.75
_WATERMARKS = ("BROUILLON", "RETIRÉ")
_A4 = (0, 0, 595.3, 841.9)


def illegible(marks: list[Mark]) -> list[Difference]:
    pages = groupby(marks, lambda mark: mark.page)
    return [Difference(f"page {page + 1}", cause) for page, own in pages for cause in _faults(list(own))]


def _faults(marks: list[Mark]) -> Iterator[str]:
    sheet, *painted = marks
    upright_a4 = all(abs(side - due) < 1 for side, due in zip(sheet.points, _A4 * 2, strict=False))
    if sheet.look != (PAGE, 0, 1, False) or not upright_a4:
        yield "la page est tournée, rognée ou d'un autre format"
    if any(mark.kind != TEXT and not mark.points for mark in painted):
        yield "elle contient une image ou un tracé que bascarbone ne produit pas"
    shapes = [(rank, mark) for rank, mark in enumerate(painted) if mark.kind != TEXT and mark.points]
    dark = {rank for rank, shape in shapes if shape.kind == PHOTOGRAPH or shape.lightness < _DARKEST_PAPER}
    texts = [(rank, mark) for rank, mark in enumerate(painted) if mark.text.strip() and not mark.is_watermark]
    for rank, text in texts:
        plate = max((at for at, shape in shapes if at < rank and _is_plate(shape, text)), default=-1)
        above = (shape for at, shape in shapes if at > rank or (at in dark and at > plate))
        if not all(map(is_genuine, text.glyphs)):
            yield f"{quoted(text.text)} n'est pas écrit avec la police des rapports"
        elif not _plain(text, sheet.box) or any(_hides(shape, text.box) for shape in above):
            yield f"{quoted(text.text)} est masqué, déformé ou illisible"
    figures = [text for _, text in texts if re.search(r"\d", text.text)]
    for figure in figures:
        level = (
            one for _, one in texts if one.box.top > figure.box.bottom and one.box.bottom < figure.box.top
        )
        if any(_tangled(figure, other) for other in level if other is not figure):
            yield f"{quoted(figure.text)} se mêle à un autre texte"
    for mark in painted:
        if mark.is_watermark and (mark.text not in _WATERMARKS or not all(map(is_genuine, mark.glyphs))):
            yield f"{quoted(mark.text)} est écrit en travers de la page"


def _is_plate(shape: Mark, text: Mark) -> bool:
    """An opaque white rectangle under the whole text, as under a map's labels: what lies below is unseen."""
    if shape.look[:2] not in (("f", "re"), ("f*", "re")) or shape.lightness < 1 or not shape.ordinary:
        return False
    upright = len({round(value, 1) for value in shape.points[::2]}) == 2
    return upright and all(_within(text.box, window) for window in (shape.box, *shape.windows))


def _plain(text: Mark, sheet: Box) -> bool:
    box, lefts = text.box, text.points[::4]
    inked = (
        text.ordinary
        and text.lightness <= _LIGHTEST_INK
        and text.points[3] - text.points[1] >= 0.7 * _SMALLEST_TEXT
    )
    # Glyphs follow one another: none is set back over its neighbours, or pushed far from them.
    steps = zip(text.points[2::4], lefts[1:], strict=False)
    in_line = all(abs(start - end) <= _SLACK for end, start in steps) and all(
        a <= b for a, b in pairwise(lefts)
    )
    # A chart's labels may touch its edge.
    windows = [sheet] if text.is_chart_label else [sheet, *text.windows]
    return inked and in_line and all(_within(box, window) for window in windows)


def _within(box: Box, window: Box) -> bool:
    return (
        min(
            box.left - window.left, box.bottom - window.bottom, window.right - box.right, window.top - box.top
        )
        > -_SLACK
    )


def _meet(*boxes: Box, reach: float = 0) -> bool:
    across = min(box.right for box in boxes) - max(box.left for box in boxes) + reach
    return across > _SLACK and min(box.top for box in boxes) - max(box.bottom for box in boxes) > _SLACK


def _hides(shape: Mark, text: Box) -> bool:
    if (
        shape.box.top < text.bottom
        or shape.box.bottom > text.top
        or not _meet(text, shape.box, *shape.windows)
    ):
        return False
    # A border is two rectangles, painted only where they do not overlap.
    if shape.look[:2] == ("f*", "rere"):
        return not all(_within(text, Box.around(shape.page, shape.points[at : at + 8])) for at in (0, 8))
    return True


def _tangled(figure: Mark, other: Mark) -> bool:
    """Text over a figure, or digits set so close to it that they read as part of it."""
    if not _meet(figure.box, other.box, reach=_DIGIT_GAP + _SLACK) or (
        figure.is_chart_label and other.is_chart_label
    ):
        return False
    left, right = sorted((figure, other), key=lambda mark: mark.box.left)
    return _meet(figure.box, other.box) or bool(re.fullmatch(r"[\d,−]\d|\d,", left.text[-1] + right.text[0]))
