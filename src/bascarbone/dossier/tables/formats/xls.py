"""The cells of an old xls workbook that hold an error, which calamine reads as blanks."""

import io

import xlrd

from bascarbone.dossier.tables.formats.inspection import FAILED_FORMULA
from bascarbone.support.errors import InputError


def inspect_xls(content: bytes, name: str) -> dict[str, dict[tuple[int, int], str]]:
    """By sheet, what stands for the cell at each (row, column), from 0."""

    try:
        book = xlrd.open_workbook(file_contents=content, logfile=io.StringIO(), ragged_rows=True)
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
