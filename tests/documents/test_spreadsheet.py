import datetime as dt
import io
from decimal import Decimal

import openpyxl
import pytest

from bascarbone.documents.spreadsheet import Formula, Workbook
from bascarbone.support.errors import InputError


def written(value):
    book = Workbook()
    book.sheet("a").write(0, 0, value)
    return openpyxl.load_workbook(io.BytesIO(book.to_bytes()))["a"]["A1"]


@pytest.mark.parametrize("text", ["=1+1", "{=A1}", "+33", "@x", "https://example.org", "007", "<r><t>&</r>"])
def test_text_is_always_text(text):
    cell = written(text)
    assert (cell.value, cell.data_type, cell.hyperlink) == (text, "s", None)


def test_other_values_keep_their_type():
    assert written(Formula("=1+1", 2)).data_type == "f"
    assert written(Decimal("4.2")).value == 4.2
    assert written(dt.date(2021, 2, 10)).value == dt.datetime(2021, 2, 10)
    assert written(False).value == "non"
    assert written(float("nan")).value is None


def test_text_too_long_for_a_cell_is_refused_rather_than_cut():
    with pytest.raises(InputError, match="ligne 1"):
        written("x" * 40_000)


def test_sheet_names_are_made_legal_and_unique():
    book = Workbook()
    names = [book.sheet(name).name for name in ("S1/S2", "s1:s2", "'", "x" * 40, "x" * 41)]
    assert names == ["S1 S2", "s1 s2 2", "Feuille", "x" * 31, "x" * 29 + " 2"]
