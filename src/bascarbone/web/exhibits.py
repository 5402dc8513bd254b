"""How a document is shown within a page: as itself, as the cells of its sheets, or not at all."""

from dataclasses import dataclass, field

from bascarbone.dossier.tables.cells import text_of
from bascarbone.dossier.tables.formats.sheets import Workbook
from bascarbone.support.errors import InputError
from bascarbone.web.downloads import download

_TABLES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods")
_SHEETS, _ROWS, _COLUMNS = 8, 150, 30


@dataclass(frozen=True)
class Exhibit:
    """`partial` says that the workbook holds more than `sheets` shows."""

    media_type: str = ""
    sheets: dict[str, list[list[str]]] = field(default_factory=dict)
    partial: bool = False


def of(content: bytes, name: str) -> Exhibit:
    served = download(content, name, inline=True)
    if served["Content-Disposition"].startswith("inline"):
        return Exhibit(served["Content-Type"])
    if not name.lower().endswith(_TABLES):
        return Exhibit()
    try:
        book = Workbook(content, name)
        sheets = {title: book.sheet(title).rows for title in book.names[:_SHEETS]}
    except InputError:
        return Exhibit()
    cut = any(rows[_ROWS:] or any(row[_COLUMNS:] for row in rows) for rows in sheets.values())
    shown = {
        title: [[text_of(cell) for cell in row[:_COLUMNS]] for row in rows[:_ROWS]]
        for title, rows in sheets.items()
        if rows
    }
    return Exhibit(sheets=shown, partial=cut or len(book.names) > _SHEETS)
