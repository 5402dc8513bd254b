"""Drawing up a table's receipt."""

from collections.abc import Sequence
from functools import lru_cache

from bascarbone.dossier.tables.doubts import doubt_about, filled_values, is_declared
from bascarbone.dossier.tables.layout import ONE, Layout
from bascarbone.dossier.tables.receipt import Doubt, IgnoredColumn, ReadColumn, Receipt, RowGroup
from bascarbone.dossier.tables.table import Table

_EXAMPLES = 4
_UNIT_SYMBOLS = {"m2": "m²", "m3": "m³", "m3 ha": "m³/ha", "tiges ha": "tiges/ha", "degres": "degrés"}


def receipt_of(table: Table, plots: Sequence[str] = (), annex: Table | None = None) -> Receipt:
    """`plots` gives each row's plot, if any; `annex` is another sheet that describes those plots."""
    columns, ignored = [], []
    doubts, settled = list(table.doubts), list[Doubt]()
    for each in (table, annex) if annex is not None else (table,):
        sheet = "" if each is table else each.sheet
        columns += [
            _read(each, name, sheet) for name in sorted(each.positions, key=each.positions.__getitem__)
        ]
        for position in each.unread():
            values = filled_values(each, position)
            if not (values or each.titles[position]):
                continue
            declared = is_declared(each, position)
            examples = tuple(text[:30] for text, _ in values.most_common(_EXAMPLES))
            letter, title = each.letter(position), each.titles[position][:200]
            ignored.append(IgnoredColumn(letter, title, values.total(), examples, declared, sheet))
            if doubt := doubt_about(each, position, values, plots, annex=each is annex):
                (settled if declared else doubts).append(doubt)
    return Receipt(
        file=table.source.fichier,
        sheet=table.sheet,
        header_row=table.header_row,
        first_row=table.rows[0],
        last_row=table.rows[-1],
        kept=RowGroup("", len(table)),
        dropped=tuple(RowGroup(reason, rows) for reason, rows in table.left_out.items()),
        columns=tuple(columns),
        ignored=tuple(ignored),
        other_sheets=tuple(name for name in table.other_sheets if annex is None or name != annex.sheet),
        selection=dict(table.source.lignes),
        doubts=tuple(doubts),
        settled=tuple(settled),
        notes=tuple(table.notes),
    )


def unit_symbol(unit: str) -> str:
    return _UNIT_SYMBOLS.get(unit, unit)


def _read(table: Table, name: str, sheet: str) -> ReadColumn:
    position = table.positions[name]
    unit = table.unit(name) if table.layout.column(name).units else ""
    return _read_column(table.layout, name, table.letter(position), table.titles[position][:200], unit, sheet)


@lru_cache(maxsize=256)
def _read_column(layout: Layout, name: str, letter: str, title: str, unit: str, sheet: str) -> ReadColumn:
    column = layout.column(name)
    # « ha » in a title, or « m3 », only abridges a unit per hectare.
    if not unit or (column.units.get(unit) == ONE and name != "pente"):
        unit = next((known for known, factor in column.units.items() if factor == ONE), "")
    return ReadColumn(letter, title, name, column.meaning, unit_symbol(unit), sheet)
