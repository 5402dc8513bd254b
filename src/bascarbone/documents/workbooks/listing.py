"""A sheet that lists rows under a title, with filters."""

from collections.abc import Iterable, Sequence

from bascarbone.documents.spreadsheet import NOTE, Cell, Sheet, Style, Workbook
from bascarbone.documents.workbooks.layout import (
    titled_sheet,
)

TOP = 3
_LONGEST_TEXT = 1_000
CENTRED: Style = {"align": "center"}


def listing(
    book: Workbook,
    name: str,
    note: str,
    headers: Sequence[str],
    rows: Iterable[Sequence[Cell]],
    styles: Sequence[Style | None] = (),
) -> Sheet:
    sheet = titled_sheet(book, name, name, note)
    end = sheet.table(headers, ([_storable(cell) for cell in row] for row in rows), top=TOP, styles=styles)
    sheet.raw.autofilter(TOP, 0, end - 1, len(headers) - 1)
    sheet.raw.repeat_rows(TOP)
    if end == TOP + 1:
        sheet.write(end, 0, "Néant.", NOTE)
    return sheet


def _storable(cell: Cell) -> Cell:
    # A file's name may hold bytes that are no text.
    return cell[:_LONGEST_TEXT].encode(errors="replace").decode() or None if isinstance(cell, str) else cell
