import datetime as dt
from decimal import Decimal

import pytest

from bascarbone.support import french


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (french.number(Decimal("1270.65"), 1), "1\u202f270,7"),
        (french.number(Decimal("4.20")), "4,2"),
        (french.number(-0.04, 1), "0,0"),
        (french.number(-317.3, 0), "−317"),
        (french.percent(Decimal("0.123")), "12,3\u00a0%"),
        (french.long_date(dt.date(2021, 8, 1)), "1er\u00a0août 2021"),
        (french.counted(0, "jour"), "0\u00a0jour"),
        (french.listed(["a", "b", "c"]), "a, b et c"),
        (french.that("un rapport existe"), "qu'un rapport existe"),
        (french.that("l'îlot existe"), "que l'îlot existe"),
        (french.lower_first("VAN du projet"), "VAN du projet"),
    ],
)
def test_french_forms(text, expected):
    assert text == expected
