"""A sheet of cells, and the limits on its size."""

from bascarbone.dossier.tables.cells import Cell
from bascarbone.support import limits
from bascarbone.support.errors import InputError
from bascarbone.support.structs import Frozen
from bascarbone.support.text import printable

# Rows times columns: workbooks are loaded as full rectangles, however few cells are filled.
TABLE_CELLS = 10_000_000
# The first row, last row and column, from 0, of a cell merged over several rows.
Merge = tuple[int, int, int]


class Sheet(Frozen):
    """`rows[0]` is row 1 and a blank cell is "". A CSV file has a delimiter, and no name."""

    name: str
    rows: list[list[Cell]]
    delimiter: str = ""
    merges: tuple[Merge, ...] = ()

    def place(self, row: int | None = None) -> str:
        return place(self.name, row)


def place(sheet: str, row: int | None = None) -> str:
    parts = (f"feuille {printable(sheet)}" if sheet else "", f"ligne {row}" if row else "")
    return ", ".join(filter(None, parts))


def check_extent(rows: int, columns: int, name: str, sheet: str = "") -> None:
    for size, limit, noun in (
        (rows, limits.TABLE_ROWS, "lignes"),
        (columns, limits.TABLE_COLUMNS, "colonnes"),
        (rows * columns, TABLE_CELLS, "cellules"),
    ):
        if size > limit:
            most = f"{limit:,}".replace(",", "\u202f")
            cause = (
                f"le tableau dépasse les {most} {noun} admises ; supprimez ce qui est saisi hors du tableau"
            )
            raise InputError.of(cause, name, place(sheet))
