import io

import pytest
import xlwt

from bascarbone.dossier.tables.source import TableSource
from bascarbone.dossier.tables.yields import read_yield_table
from bascarbone.support.errors import InputError


def test_an_error_cell_is_not_read_as_no_thinning():
    book, stream = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("Table")
    for row, cells in enumerate([("age", "volume", "eclaircie"), (20, 100, 10), (30, 200)]):
        for column, cell in enumerate(cells):
            sheet.write(row, column, cell)
    sheet.row(2).set_cell_error(2, "#DIV/0!")
    book.save(stream)
    with pytest.raises(InputError, match=r"ligne 3.*formule en erreur"):
        read_yield_table(stream.getvalue(), TableSource(fichier="t.xls"), "t.xls")
