"""Made-up tables in every format, and the public files where they are at hand."""

import io
from pathlib import Path

import pytest

from bascarbone.dossier.tables.inventory.trees import read_inventory
from bascarbone.dossier.tables.source import TableSource
from bascarbone.dossier.tables.yields import read_yield_table
from bascarbone.methods.boisement.counts import read_plant_counts

SHARED = Path(__file__).resolve().parents[4] / "shared"


def shared(path):
    if not (SHARED / path).is_file():
        pytest.skip(f"the public file ../shared/{path} is absent")
    return (SHARED / path).read_bytes()


def _arguments(content, source):
    return content.encode() if isinstance(content, str) else content, TableSource(fichier="t", **source), "t"


def yields(content, **source):
    return read_yield_table(*_arguments(content, source))


def trees(content, plots_required=True, **source):
    return read_inventory(*_arguments(content, source), plots_required=plots_required)


def counts(content, **source):
    return read_plant_counts(*_arguments(content, source))


def xlsx(**sheets):
    import openpyxl

    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return saved(book)


def xls(**sheets):
    import xlwt

    book = xlwt.Workbook()
    for name, rows in sheets.items():
        sheet = book.add_sheet(name)
        for i, row in enumerate(rows):
            for j, cell in enumerate(row):
                sheet.write(i, j, cell)
    return saved(book)


def ods(repeat=1, **sheets):
    """`repeat` is the repeat count of every row and cell."""
    from odf.opendocument import OpenDocumentSpreadsheet
    from odf.table import Table, TableCell, TableRow
    from odf.text import P

    book = OpenDocumentSpreadsheet()
    for name, rows in sheets.items():
        table = Table(name=name)
        for row in rows:
            line = TableRow(numberrowsrepeated=repeat)
            for value in row or [None]:
                kind = (
                    {"valuetype": "string"}
                    if isinstance(value, str)
                    else {"valuetype": "float", "value": value}
                )
                cell = TableCell(numbercolumnsrepeated=repeat, **({} if value is None else kind))
                if value is not None:
                    cell.addElement(P(text=str(value)))
                line.addElement(cell)
            table.addElement(line)
        book.spreadsheet.addElement(table)
    return saved(book)


def saved(book):
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()
