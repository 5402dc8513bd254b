"""The cells of an old xls workbook that hold an error, which calamine reads as blanks."""

import io

import olefile
import xlrd

from bascarbone.dossier.tables.formats.inspection import FAILED_FORMULA
from bascarbone.support.errors import InputError


def inspect_xls(content: bytes, name: str) -> dict[str, dict[tuple[int, int], str]]:
    """By sheet, what stands for the cell at each (row, column), from 0."""
    try:
        book = xlrd.open_workbook(
            file_contents=_workbook_stream(content), logfile=io.StringIO(), ragged_rows=True
        )
    except Exception:  # xlrd raises whatever a damaged file leads it to
        raise InputError.of("classeur xls illisible ; enregistrez-le en xlsx ou en ods", name) from None
    return {
        sheet.name: {
            (row, column): FAILED_FORMULA
            for row in range(sheet.nrows)
            for column, kind in enumerate(sheet.row_types(row))
            if kind == xlrd.XL_CELL_ERROR
        }
        for sheet in book.sheets()
    }


def _workbook_stream(content: bytes) -> bytes:
    """xlrd refuses a container with a sector too many, as Forest Yield writes them, but reads its records."""
    with olefile.OleFileIO(io.BytesIO(content)) as container:
        stream: bytes = container.openstream("Workbook" if container.exists("Workbook") else "Book").read()
    return stream
