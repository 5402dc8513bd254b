"""What a file offers to choose from, whether or not it can be read yet: sheets, columns, rows and codes."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from typing import Any

from bascarbone.dossier.tables.body import read_body
from bascarbone.dossier.tables.cells import distinct, text_of, year_of
from bascarbone.dossier.tables.faults import Faults
from bascarbone.dossier.tables.formats.sheets import Workbook
from bascarbone.dossier.tables.grid import Sheet
from bascarbone.dossier.tables.headers import Header
from bascarbone.dossier.tables.inventory.listing import plot_listing
from bascarbone.dossier.tables.layout import Layout
from bascarbone.dossier.tables.locate import candidate_sheets, find_header
from bascarbone.dossier.tables.selection import position_of
from bascarbone.dossier.tables.source import TableSource
from bascarbone.dossier.tables.table import Table
from bascarbone.dossier.tables.yield_classes import table_keys
from bascarbone.support.errors import InputError, Problem
from bascarbone.support.structs import Frozen, field

_MOST_VALUES = 200


class TableKind(Frozen, eq=False):
    """`read` gives something that has a `receipt`. `selectors` are the columns by which rows are chosen."""

    layout: Layout
    read: Callable[[bytes, TableSource, str], Any]
    selectors: tuple[str, ...] = ()


class Choices(Frozen):
    """`table` has every row under the likeliest header. `parsed` is None if there are `problems`."""

    sheets: tuple[str, ...] = ()
    table: Table | None = None
    filters: dict[str, list[str]] = field(default_factory=dict)
    parsed: Any = None
    problems: tuple[Problem, ...] = ()


def choices_of(content: bytes, source: TableSource, name: str, kind: TableKind) -> Choices:
    parsed, problems = None, tuple[Problem, ...]()
    try:
        parsed = kind.read(content, source, name)
    except InputError as error:
        problems = error.problems
    try:
        workbook = Workbook(content, name)
        table = _likeliest(workbook, source, kind.layout, parsed.receipt.sheet if parsed else None)
    except InputError:
        return Choices(parsed=parsed, problems=problems)
    filters = _filters(workbook, table, kind) if table else {}
    return Choices(tuple(filter(None, workbook.names)), table, filters, parsed, problems)


def _likeliest(workbook: Workbook, source: TableSource, layout: Layout, read: str | None) -> Table | None:
    named = read if read is not None else workbook.find(source.feuille) if source.feuille else None
    names = candidate_sheets(workbook, layout) if named is None else [named]
    known = {column.name for column in layout.columns}
    source = source.model_copy(update={"colonnes": {k: v for k, v in source.colonnes.items() if k in known}})
    found = [(s, header) for s in map(workbook.sheet, names) if (header := find_header(s, layout, source))]
    if not found:
        return None
    return _unchecked(*max(found, key=lambda pair: len(pair[1].found)), layout, source)


def _unchecked(sheet: Sheet, header: Header, layout: Layout, source: TableSource) -> Table:
    indices, width = read_body(sheet, header, layout, source).records, len(header.titles)
    records = [row + [""] * (width - len(row)) for row in map(sheet.rows.__getitem__, indices)]
    positions = {name: found[0] for name, found in header.found.items() if len(found) == 1}
    rows = [index + 1 for index in indices]
    faults = Faults("", sheet.name)
    return Table(
        sheet.name,
        layout,
        source,
        header.titles,
        positions,
        records,
        rows,
        faults,
        header_row=header.start + 1,
    )


def _filters(workbook: Workbook, table: Table, kind: TableKind) -> dict[str, list[str]]:
    """By title, the values of each column that tells groups of rows apart, or that already chooses some."""
    tables = [table]
    with suppress(InputError):
        tables += filter(None, [plot_listing(workbook, table)] if kind.layout.counts_living else [])
    filters: dict[str, list[str]] = {}
    taken = set()
    for one in tables:
        chosen = {position_of(one, title): title for title in table.source.lignes if title not in filters}
        named = {one.positions[name]: name for name in kind.selectors if name in one and name not in taken}
        taken |= set(named.values())
        for position in sorted({*named, *(at for at in chosen if at is not None)}):
            texts: Iterable[str] = one.texts_at(position)
            values = distinct(map(year_of, set(texts)) if named.get(position) == "date" else texts)
            if len(values) > 1 or position in chosen:
                values = sorted(values) if named.get(position) == "date" else values
                filters[chosen.get(position) or one.titles[position] or one.letter(position)] = values[
                    :_MOST_VALUES
                ]
    if "age" in table:
        ages = [text_of(cell).zfill(8) for cell in table.cells("age")]
        restarts = [index for index in range(1, len(ages)) if ages[index] <= ages[index - 1]]
        offered = {position_of(table, title) for title in filters}
        keys = table_keys(table, restarts).items()
        filters |= {title: v[:_MOST_VALUES] for title, v in keys if position_of(table, title) not in offered}
    return {title: [] for title in table.source.lignes} | filters
