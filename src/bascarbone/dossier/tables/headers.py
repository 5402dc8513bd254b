"""Reading a header, which may span rows: groups, titles, then units."""

import re
from functools import lru_cache

from bascarbone.dossier.tables.cells import MISSING, Cell, column_index, looks_numeric, text_of
from bascarbone.dossier.tables.layout import Layout, is_unit, recognise, split_title
from bascarbone.dossier.tables.source import TableSource
from bascarbone.support.structs import Frozen
from bascarbone.support.text import fold

_DEEPEST = 3
_NO_COLUMN = ("", "aucune", "aucun")


class Header(Frozen):
    """Rows `start` to `end` (from 0, `end` excluded). `found` holds each column's candidate positions."""

    start: int
    end: int
    titles: list[str]
    found: dict[str, list[int]]
    unmatched: list[str]


def read_header(rows: list[list[Cell]], start: int, layout: Layout, source: TableSource) -> Header:
    """The header that begins at `start`, less any top row that only hides its titles."""
    end = start + 1
    while end < min(start + _DEEPEST, len(rows)) and _continues_header(rows[end], layout):
        end += 1
    if end == start + 1:
        return _header(rows, start, end, layout, source)
    candidates = (_header(rows, top, end, layout, source) for top in range(start, end))
    best = max(candidates, key=lambda header: len(header.found))
    return best if best.start == start else read_header(rows, best.start, layout, source)


def title_position(titles: list[str], wanted: str, *, letters: bool = True) -> list[int]:
    """Where a title is, with or without its unit; failing that, where the column of that letter is."""
    for spelling in (str.strip, fold, lambda title: split_title(title)[0]):
        key = spelling(wanted)
        if key and (found := [index for index, title in enumerate(titles) if spelling(title) == key]):
            return found
    if letters and re.fullmatch("[A-Z]{1,2}", wanted) and column_index(wanted) < len(titles):
        return [column_index(wanted)]
    return []


def declined(source: TableSource) -> set[str]:
    """The columns that the dossier says the file does not have."""
    return {name for name, title in source.colonnes.items() if title.strip().casefold() in _NO_COLUMN}


def is_set_aside(titles: list[str], position: int, source: TableSource) -> bool:
    return any(position in title_position(titles, title) for title in source.colonnes_ignorees)


def _continues_header(row: list[Cell], layout: Layout) -> bool:
    if any(map(looks_numeric, row)):
        return False
    texts = [text for text in map(text_of, row) if text not in MISSING]
    known = sum(bool(is_unit(text) or recognise(layout, text)) for text in texts)
    return known >= 2 or 0 < known == len(texts)


def _header(rows: list[list[Cell]], start: int, end: int, layout: Layout, source: TableSource) -> Header:
    titles = _titles(rows[start:end], source)
    if not (source.colonnes or source.colonnes_ignorees):
        return Header(start, end, titles, _recognised(layout, tuple(titles)), [])
    is_text = not source.colonnes or not any(map(looks_numeric, rows[start]))
    absent = declined(source)
    may_be_untitled = not source.first_generation and sum(map(bool, titles)) > 1
    chosen = {
        name: [
            index
            for index in title_position(titles, title, letters=is_text)
            if titles[index] or may_be_untitled
        ]
        for name, title in source.colonnes.items()
        if name not in absent
    }
    taken = {index for positions in chosen.values() for index in positions}
    taken |= {index for title in source.colonnes_ignorees for index in title_position(titles, title)}
    free = tuple("" if index in taken else title for index, title in enumerate(titles))
    found = {name: at for name, at in _recognised(layout, free).items() if name not in source.colonnes}
    found |= {name: positions for name, positions in chosen.items() if positions}
    return Header(start, end, titles, found, [name for name, positions in chosen.items() if not positions])


@lru_cache(maxsize=256)
def _recognised(layout: Layout, titles: tuple[str, ...]) -> dict[str, list[int]]:
    """Each column's likeliest positions. Files of one origin share the answer, which must not be changed."""
    ranked: dict[str, dict[int, list[int]]] = {}
    for index, title in enumerate(titles):
        if title and (match := recognise(layout, title)):
            ranked.setdefault(match[0], {}).setdefault(match[1], []).append(index)
    found = {name: ranks[min(ranks)] for name, ranks in ranked.items()}
    return {name: at[:1] if layout.column(name).any_one else at for name, at in found.items()}


def _titles(rows: list[list[Cell]], source: TableSource) -> list[str]:
    if len(rows) == 1:
        return list(map(text_of, rows[0]))
    width = max(map(len, rows))
    top, *lower = ([*map(text_of, row), *[""] * (width - len(row))] for row in rows)
    titles, group = [], ""
    for above, *below in zip(top, *lower, strict=True):
        has_subtitle = any(text and not is_unit(text) for text in below)
        # A merged cell is stored in its first column, and covers the subtitles that follow.
        opens_with_stems = "N/ha" in below and not source.first_generation
        group = (above or group) if has_subtitle or opens_with_stems else ""
        words = [text.removeprefix("N/") if is_unit(text) and has_subtitle else text for text in below]
        titles.append(" ".join(filter(None, [above or group, *words])))
    return titles
