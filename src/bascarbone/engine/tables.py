"""Lookup tables: the first row whose keys all match gives the result."""

from decimal import Decimal
from typing import Any

from bascarbone.engine.entries import Entry, mismatch, type_of_literal
from bascarbone.engine.types import SCALARS, Type, record_of
from bascarbone.engine.values import UNDETERMINED, Record, Unknown, unknown_of
from bascarbone.support.errors import InputError, Problem
from bascarbone.support.structs import Frozen, field

WILDCARD = "*"
_BOUNDS = ("des", "plus_de", "jusqu_a", "sous")
_OPEN = ("plus_de", "sous")
_REMEMBERED = 1024


class Interval(Frozen):
    """Written {des | plus_de: low, jusqu_a | sous: high}; `des` and `jusqu_a` include their bound."""

    low: Decimal | None
    low_included: bool
    high: Decimal | None
    high_included: bool

    def __contains__(self, value: Decimal) -> bool:
        above = self.low is None or value > self.low or (self.low_included and value == self.low)
        return above and (
            self.high is None or value < self.high or (self.high_included and value == self.high)
        )


# What a row asks of one key: an interval, one of some values, or nothing (the wildcard).
Cell = Interval | tuple[Any, ...] | None


class Row(Frozen):
    cells: tuple[Cell, ...]
    result: Any


class Table(Frozen, eq=False):
    """`ordered` declares that rows overlap on purpose, the most specific coming first.

    `partial` declares that some keys have no row on purpose: their result is unknown.
    """

    id: str
    title: str
    section: str
    source: str
    keys: dict[str, Type]
    columns: dict[str, Type]
    type: Type
    rows: tuple[Row, ...]
    default: Any
    ordered: bool
    partial: bool
    entry: Entry
    _found: dict[tuple[Any, ...], Any] = field(default_factory=dict)

    def row_problem(self, index: int, cause: str) -> Problem:
        return self.entry.problem(cause, "lignes", index)

    def look_up(self, *keys: Any) -> Any:
        if (found := self._found.get(keys)) is not None:
            return found
        results, waiting = [], []
        for row in self.rows:
            pairs = [(cell, key) for cell, key in zip(row.cells, keys, strict=True) if cell is not None]
            if all(type(key) is Unknown or key in cell for cell, key in pairs):
                results.append(row.result)
                open_keys = [key for _, key in pairs if type(key) is Unknown]
                if not open_keys:
                    break
                waiting += open_keys
        else:
            results.append(UNDETERMINED if self.default is None else self.default)
        if any(result != results[0] for result in results[1:]):
            return unknown_of(waiting)
        if Unknown not in map(type, keys):
            if len(self._found) >= _REMEMBERED:
                self._found.clear()
            self._found[keys] = results[0]
        return results[0]


def read_table(entry: Entry) -> Table:
    entry.only(
        "titre",
        "section",
        "source",
        "lecture",
        "cles",
        "colonnes",
        "lignes",
        "sinon",
        "par_priorite",
        "partielle",
    )
    keys, columns = _types(entry, "cles"), _types(entry, "colonnes")
    rows = []
    for index, cells in enumerate(entry.items("lignes")):
        if not isinstance(cells, list) or len(cells) != len(keys) + len(columns):
            cause = f"chaque ligne donne : {', '.join([*keys, *columns])} (un décimal s'écrit avec un point)"
            raise entry.error(cause, "lignes", index)
        try:
            asked = tuple(map(_cell, cells, keys.values()))
            rows.append(Row(asked, _result(cells[len(keys) :], columns)))
        except ValueError as error:
            raise entry.error(str(error), "lignes", index) from None
    return Table(
        id=entry.id,
        title=entry.text("titre"),
        section=entry.text("section"),
        source=entry.text("source", ""),
        keys=keys,
        columns=columns,
        type=record_of(columns) if len(columns) > 1 else next(iter(columns.values())),
        rows=tuple(rows),
        default=_default(entry, columns),
        ordered=entry.flag("par_priorite"),
        partial=entry.flag("partielle"),
        entry=entry,
    )


def _types(entry: Entry, key: str) -> dict[str, Type]:
    entry.required(key)
    named = entry.child(key)
    if not named.data:
        raise InputError([entry.problem("il faut au moins un nom", key)])
    scalars = {str(kind): scalar for kind, scalar in SCALARS.items()}
    return {name: scalars[named.choice(name, scalars)] for name in named.data}


def _default(entry: Entry, columns: dict[str, Type]) -> Any:
    value = entry.data.get("sinon")
    try:
        return None if value is None else _result(value if isinstance(value, list) else [value], columns)
    except ValueError as error:
        raise entry.error(str(error), "sinon") from None


def _value(value: Any, wanted: Type) -> Any:
    if wanted.kind == "texte" and isinstance(value, Decimal):
        return str(value)
    if type_of_literal(value) is not wanted:
        raise ValueError(mismatch(value, wanted))
    return value


def _result(values: list[Any], columns: dict[str, Type]) -> Any:
    if len(values) != len(columns):
        raise ValueError(f"valeurs attendues : {', '.join(columns)}")
    record = Record()
    record.update(zip(columns, map(_value, values, columns.values()), strict=True))
    return record if len(columns) > 1 else next(iter(record.values()))


def _cell(written: Any, wanted: Type) -> Cell:
    if written == WILDCARD:
        return None
    if not isinstance(written, dict):
        return tuple(_value(value, wanted) for value in (written if isinstance(written, list) else [written]))
    doubled = {"des", "plus_de"} <= written.keys() or {"jusqu_a", "sous"} <= written.keys()
    if wanted.kind != "nombre" or not written or written.keys() - _BOUNDS or doubled:
        raise ValueError("un intervalle de nombres s'écrit {des ou plus_de: …, jusqu_a ou sous: …}")
    bounds = {name: _value(value, wanted) for name, value in written.items()}
    low, high = bounds.get("des", bounds.get("plus_de")), bounds.get("jusqu_a", bounds.get("sous"))
    if low is not None and high is not None and (low > high or (low == high and bounds.keys() & _OPEN)):
        raise ValueError("cet intervalle est vide")
    return Interval(low, "des" in bounds, high, "jusqu_a" in bounds)
