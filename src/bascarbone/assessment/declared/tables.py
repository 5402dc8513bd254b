"""A declared table, read from a CSV file or a workbook by the titles of its columns."""

import re
from collections.abc import Mapping, Set
from functools import partial
from typing import Any

from bascarbone.assessment.declared.fields import Declaration
from bascarbone.dossier.kinds import Kind
from bascarbone.dossier.tables.accounting import receipt_of
from bascarbone.dossier.tables.cells import Cell, Units, label_of, text_of, unit_key
from bascarbone.dossier.tables.choices import TableKind
from bascarbone.dossier.tables.layout import (
    CENTIMETRES,
    METRES,
    ONE,
    SQUARE_METRES,
    Column,
    Layout,
    split_title,
)
from bascarbone.dossier.tables.receipt import Receipt
from bascarbone.dossier.tables.selection import read_table
from bascarbone.dossier.tables.source import TableSource
from bascarbone.dossier.tables.table import Table
from bascarbone.support.french import lower_first
from bascarbone.support.text import quoted

_CONVERTIBLE = {"m": METRES, "cm": CENTIMETRES, "m2": SQUARE_METRES}
_NUMBERS = ("nombre", "entier")


class Rows(tuple[dict[str, Any], ...]):
    """`places` says where each row is in its file."""

    receipt: Receipt
    places: list[str]


def table_kind(declared: Declaration) -> TableKind:
    columns = declared.fields

    def missing(names: Set[str]) -> list[str]:
        lacking = (one for one in columns.values() if not one.optional and one.key not in names)
        return [f"{lower_first(one.title)} ({one.key})" for one in lacking]

    layout = Layout(tuple(map(_column, columns.values())), missing, counts_living=False)
    return TableKind(layout, partial(_read, layout, columns))


def _column(declared: Declaration) -> Column:
    spellings = dict.fromkeys(split_title(title)[0] for title in (declared.title, declared.key))
    return Column(declared.key, tuple(map(re.escape, spellings)), _units(declared), label=declared.title)


def _units(declared: Declaration) -> Units:
    unit = unit_key(declared.kind.unit) if declared.kind and declared.type in _NUMBERS else ""
    return _CONVERTIBLE.get(unit) or ({unit: ONE} if unit else {})


def _read(
    layout: Layout, columns: Mapping[str, Declaration], content: bytes, source: TableSource, name: str
) -> Rows:
    table = read_table(content, source, name, layout)
    values = {key: _values(table, column) for key, column in columns.items()}
    table.faults.check()
    rows = Rows(dict(zip(values, row, strict=True)) for row in zip(*values.values(), strict=True))
    rows.receipt, rows.places = receipt_of(table), [table.place(index) for index in range(len(table))]
    return rows


def _values(table: Table, column: Declaration) -> list[Any]:
    key, kind = column.key, column.kind
    assert kind is not None
    if key not in table:
        return [None] * len(table)
    values: list[Any]
    if column.type in _NUMBERS:
        values = table.decimals(key, required=not column.optional)
        for index, value in enumerate(values):
            try:
                # The fourth decimal keeps 1.250 from being taken for thousands a second time.
                values[index] = (
                    value if value is None else kind.read(f"{value:.9f}" if value % 1 else int(value))
                )
            except ValueError as error:
                table.fault(index, key, str(error))
    else:
        in_percent = column.type == "part" and table.unit(key) == "%"
        values = table.read(key, partial(_cell, kind, column.optional, in_percent), None)
    first_rows: dict[Any, int] = {}
    for index, (value, row) in enumerate(zip(values, table.rows, strict=True)):
        if column.unique and value is not None and (first := first_rows.setdefault(value, row)) != row:
            table.fault(index, key, f"{quoted(value)} figure déjà à la ligne {first}")
    return values


def _cell(kind: Kind, optional: bool, in_percent: bool, cell: Cell) -> Any:
    text = label_of(text_of(cell))
    if not text:
        if optional:
            return None
        raise ValueError("valeur manquante")
    if in_percent and not text.endswith("%"):
        # A workbook holds 0.8 for a cell that shows 80 %.
        if isinstance(cell, float) and 0 < cell <= 1:
            raise ValueError(f"{quoted(text)} est ambigu ; retirez « % » du titre de la colonne")
        text += " %"
    return kind.read(text)
