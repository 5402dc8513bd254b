"""The cells of an old xls workbook that hold an error, which calamine reads as blanks."""

import io

from bascarbone.support.errors import InputError

_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"


def failed_cells(content: bytes, name: str) -> dict[str, list[tuple[int, int]]]:
    """By sheet, each (row, column) from 0. Empty for any other format."""
    if not content.startswith(_COMPOUND_FILE):
        return {}
    import xlrd

    try:
        book = xlrd.open_workbook(file_contents=content, logfile=io.StringIO(), ragged_rows=True)
    except Exception:  # xlrd raises whatever a damaged file leads it to
        raise InputError.of("classeur xls illisible ; enregistrez-le en xlsx ou en ods", name) from None
    return {
        sheet.name: [
            (row, column)
            for row in range(sheet.nrows)
            for column, kind in enumerate(sheet.row_types(row))
            if kind == xlrd.XL_CELL_ERROR
        ]
        for sheet in book.sheets()
    }
