"""The functions that any expression may call."""

import datetime as dt
from collections.abc import Callable, Sequence
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Decimal
from typing import Any

from bascarbone.engine.nodes import ExpressionError
from bascarbone.engine.types import BOOLEAN, DATE, NUMBER, TEXT, Type, list_of
from bascarbone.engine.values import UNDETERMINED, Unknown, unknown_of, whole_number
from bascarbone.support import french
from bascarbone.support.structs import Frozen


class Function(Frozen):
    apply: Callable[..., Any]
    result_type: Callable[[Sequence[Type]], Type]
    lenient: bool = False


def shift(day: dt.date, *, years: int = 0, months: int = 0, days: int = 0) -> dt.date:
    """Calendar arithmetic: a day that does not exist becomes the month's last."""
    year, month = divmod((day.year + years) * 12 + day.month - 1 + months, 12)
    try:
        first = dt.date(year, month + 1, 1)
    except ValueError as error:
        raise OverflowError from error
    same_day = first + dt.timedelta(day.day - 1)
    overrun = 0 if same_day.month == first.month else same_day.day
    return same_day + dt.timedelta(days - overrun)


def _takes(result: Type, *expected: Type | None) -> Callable[[Sequence[Type]], Type]:
    def check(given: Sequence[Type]) -> Type:
        if len(given) != len(expected):
            raise ExpressionError(f"attend {french.counted(len(expected), 'argument')}")
        for wanted, got in zip(expected, given, strict=True):
            if wanted and not wanted.accepts(got):
                raise ExpressionError(f"attend {wanted.item or wanted}, et reçoit {got.item or got}")
        return result

    return check


def _alike(given: Sequence[Type]) -> Type:
    if len(given) != 2 or not given[0].accepts(given[1]):
        raise ExpressionError("attend deux valeurs de même nature")
    return given[0]


def _ordered(given: Sequence[Type]) -> Type:
    values = [given[0].item] if len(given) == 1 and given[0].item else list(given)
    kinds = {value.kind for value in values}
    if kinds not in ({"nombre"}, {"date"}) or (len(given) == 1 and not given[0].item):
        raise ExpressionError("attend plusieurs nombres, plusieurs dates, ou une liste")
    return NUMBER if kinds == {"nombre"} else DATE


def _item(given: Sequence[Type]) -> Type:
    if len(given) != 1 or given[0].item is None:
        raise ExpressionError("attend une liste")
    return given[0].item


def _whole(apply: Callable[[list[Any]], Any]) -> Callable[..., Any]:
    """A function of a list (or of several arguments) that needs every item."""

    def run(*arguments: Any) -> Any:
        items = arguments[0] if len(arguments) == 1 else list(arguments)
        return unknown_of(items) if Unknown in map(type, items) else apply(items)

    return run


def _settled_by(settling: bool, result: bool) -> Callable[[list[Any]], Any]:
    def run(items: list[Any]) -> Any:
        if settling in items:
            return result
        waiting = unknown_of(items)
        return not result if waiting is None else waiting

    return run


def _given(*values: Any) -> Any:
    return unknown_of(values) if Unknown in map(type, values) else True


def _rounded(rounding: str) -> Callable[[Decimal], Decimal]:
    # A quotient's 28th digit must not tip an exact whole number over: 2 / 3 * 3 is 2.
    return lambda value: (round(value, 15) if abs(value) < _LARGE else value).to_integral_value(rounding)


def _shifted(unit: str) -> Callable[[dt.date, Decimal], dt.date | Unknown]:
    """Half a year is no date: it is not rounded in silence."""
    return lambda day, count: UNDETERMINED if count % 1 else shift(day, **{unit: int(count)})


def _years(first: Decimal, last: Decimal) -> list[Decimal] | Unknown:
    if first % 1 or last % 1 or last - first > _MOST_YEARS:
        return UNDETERMINED
    return [Decimal(year) for year in range(int(first), int(last) + 1)]


def _scalars(given: Sequence[Type]) -> Type:
    if _item(given).kind in ("liste", "objet"):
        raise ExpressionError("attend une liste de nombres, de textes ou de dates")
    return NUMBER


def _some(given: Sequence[Type]) -> Type:
    if not given:
        raise ExpressionError("attend au moins un argument")
    return BOOLEAN


_ZERO = Decimal(0)
_LARGE = 10**12
_MOST_YEARS = 1000
_ANY_LIST = Type("liste")
_CONDITIONS = _takes(BOOLEAN, list_of(BOOLEAN))
_SHIFTED = _takes(DATE, DATE, NUMBER)
# For each function over conditions: the truth that settles it, and its result then.
QUANTIFIERS = {"tous": (False, False), "existe": (True, True), "aucun": (True, False)}

FUNCTIONS = {
    "somme": Function(_whole(lambda items: sum(items, _ZERO)), _takes(NUMBER, list_of(NUMBER))),
    "nombre": Function(_whole(lambda items: whole_number(len(items))), _takes(NUMBER, _ANY_LIST)),
    "distincts": Function(_whole(lambda items: whole_number(len(set(items)))), _scalars),
    "min": Function(_whole(lambda items: min(items) if items else UNDETERMINED), _ordered),
    "max": Function(_whole(lambda items: max(items) if items else UNDETERMINED), _ordered),
    **{name: Function(_settled_by(*how), _CONDITIONS) for name, how in QUANTIFIERS.items()},
    "premier": Function(lambda items: items[0] if items else UNDETERMINED, _item),
    "indetermine": Function(Unknown, _takes(NUMBER)),
    "enumeration": Function(_whole(french.listed), _takes(TEXT, list_of(TEXT))),
    "connu": Function(lambda value: type(value) is not Unknown, _takes(BOOLEAN, None), lenient=True),
    "renseigne": Function(_given, _some, lenient=True),
    "sinon": Function(lambda a, b: b if type(a) is Unknown else a, _alike, lenient=True),
    "abs": Function(abs, _takes(NUMBER, NUMBER)),
    "racine": Function(Decimal.sqrt, _takes(NUMBER, NUMBER)),
    "plancher": Function(_rounded(ROUND_FLOOR), _takes(NUMBER, NUMBER)),
    "plafond": Function(_rounded(ROUND_CEILING), _takes(NUMBER, NUMBER)),
    "arrondi": Function(
        lambda value, step: (value / step).to_integral_value(ROUND_HALF_UP) * step,
        _takes(NUMBER, NUMBER, NUMBER),
    ),
    "annees": Function(_years, _takes(list_of(NUMBER), NUMBER, NUMBER)),
    "exp": Function(Decimal.exp, _takes(NUMBER, NUMBER)),
    "annee": Function(lambda day: whole_number(day.year), _takes(NUMBER, DATE)),
    "plus_ans": Function(_shifted("years"), _SHIFTED),
    "plus_mois": Function(_shifted("months"), _SHIFTED),
    "plus_jours": Function(_shifted("days"), _SHIFTED),
}
