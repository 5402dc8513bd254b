"""Telling a table's records from the blank rows, totals, notes and other tables around them."""

import re
from collections import Counter

from bascarbone.dossier.tables.cells import Cell, looks_numeric, text_of
from bascarbone.dossier.tables.grid import Sheet
from bascarbone.dossier.tables.headers import Header, read_header
from bascarbone.dossier.tables.layout import Layout, recognise
from bascarbone.dossier.tables.source import TableSource
from bascarbone.dossier.tables.table import Table
from bascarbone.support.patterns import regex
from bascarbone.support.structs import Struct, field

TOTALS = "ligne de total ou de moyenne"
NOTES = "note ou texte hors du tableau"

TOTAL_LABEL = regex(r"\s*(?:sous[- ]|grand )?(?:total|totaux)\b", re.IGNORECASE)
# These also name a département and a fertility class.
_MAYBE_TOTAL_LABEL = regex(r"\s*(?:sommes?|moyennes?|ensemble|cumul)\b", re.IGNORECASE)
_NOTE = regex(r"[*#(].*|.*:.*|\S+\s+\S+\s+\S.*", re.DOTALL)


class Body(Struct):
    """`records` and `other_tables` are row indices from 0."""

    records: list[int] = field(default_factory=list)
    left_out: Counter[str] = field(default_factory=Counter)
    other_tables: list[int] = field(default_factory=list)


def read_body(sheet: Sheet, header: Header, layout: Layout, source: TableSource) -> Body:
    body, rows = Body(), sheet.rows
    after_gap = ended = False
    resume = 0
    below = rows[header.end :]
    if all(below) and all(map(str.isdigit, map(str, {row[0] for row in below}))):
        # Each row starts with an age or a plot's number, so none is a total, a note or a header.
        return Body(list(range(header.end, len(rows))))
    for index in range(header.end, len(rows)):
        row = rows[index]
        first = row[0] if row and type(row[0]) is float else _first_filled(row)
        if first is None or index < resume:
            after_gap = first is None
            continue
        if isinstance(first, str) and not (first.isdigit() or looks_numeric(first)):
            if _is_total(row, first, header, layout):
                body.left_out[TOTALS] += 1
                continue
            if not any(map(looks_numeric, row)):
                if row == rows[header.start] and not (after_gap or ended):
                    resume = index + header.end - header.start  # repeated at the top of a page
                    continue
                if _is_header(row, layout, after_gap):
                    other = read_header(rows, index, layout, source)
                    if not layout.missing(other.found.keys()):
                        body.other_tables.append(other.start)
                        resume, ended = other.end, True
                    ended = ended or after_gap
                    while ended and body.records and _lone_text(rows[body.records[-1]]):
                        _add(body, body.records.pop(), ended)  # the next table's title
                after_gap = after_gap or _is_note(row)
                _add(body, index, ended)
                continue
        after_gap = False
        _add(body, index, ended)
    while body.records and _is_note(rows[body.records[-1]]):
        _add(body, body.records.pop(), ended=True)
    return body


def _add(body: Body, index: int, ended: bool) -> None:
    if ended:
        body.left_out[NOTES] += 1
    else:
        body.records.append(index)


def _first_filled(row: list[Cell]) -> Cell | None:
    for cell in row:
        if not isinstance(cell, str) or cell.strip().strip("-–—"):
            return cell
    return None


def _is_total(row: list[Cell], label: str, header: Header, layout: Layout) -> bool:
    if TOTAL_LABEL.match(label):
        return True
    if not _MAYBE_TOTAL_LABEL.match(label):
        return False
    filled = {
        name
        for name, (index, *_) in header.found.items()
        if index < len(row) and row[index] != label and text_of(row[index])
    }
    return bool(layout.missing(filled))


def _is_header(row: list[Cell], layout: Layout, after_gap: bool) -> bool:
    texts = [text for text in map(text_of, row) if text]
    known = sum(recognise(layout, text) is not None for text in texts)
    return len(texts) > 1 and known >= (1 if after_gap else 2)


def _is_note(row: list[Cell]) -> bool:
    return _NOTE.fullmatch(_lone_text(row)[:200]) is not None


def _lone_text(row: list[Cell]) -> str:
    texts = [text for text in map(text_of, row) if text]
    return texts[0] if len(texts) == 1 and not looks_numeric(texts[0]) else ""


def square(table: Table, delimiter: str) -> None:
    """Pads short lines. A long one has its values shifted, usually by a decimal comma."""
    width = len(table.titles)
    lengths = set(map(len, table.records))
    if lengths == {width}:
        return
    uneven_commas = delimiter == "," and len(lengths) > 1
    for record, row in zip(table.records, table.rows, strict=True):
        if len(record) > width and (uneven_commas or any(map(text_of, record[width:]))):
            hint = (
                " ; avec des virgules décimales, séparez les colonnes par « ; »" if delimiter == "," else ""
            )
            table.faults.add(f"la ligne a plus de valeurs que l'en-tête n'a de titres{hint}", row)
        record.extend([""] * (width - len(record)))
    table.faults.check()
