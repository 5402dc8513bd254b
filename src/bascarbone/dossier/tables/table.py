"""A table with named columns, read as text or as numbers."""

import math
import re
from collections import Counter
from collections.abc import Callable, Sequence
from decimal import Decimal
from functools import cached_property
from itertools import compress, repeat
from operator import is_
from typing import TypeVar, cast

import msgspec
import numpy as np

from bascarbone.carbon.arrays import Floats
from bascarbone.dossier.tables.cells import (
    Cell,
    column_letter,
    doubtful_marks,
    label_of,
    quantity,
    text_of,
    unit_key,
)
from bascarbone.dossier.tables.faults import Faults
from bascarbone.dossier.tables.grid import place
from bascarbone.dossier.tables.layout import ONE, Layout, split_title
from bascarbone.dossier.tables.receipt import Doubt
from bascarbone.dossier.tables.source import TableSource
from bascarbone.support.french import listed
from bascarbone.support.patterns import regex
from bascarbone.support.structs import Frozen, field, replace
from bascarbone.support.text import quoted

T = TypeVar("T")

# Three decimals could be thousands, and take the slow path.
_USUAL_NUMBER = regex(r"\d{1,12}(?:[.,]\d\d?)?", re.ASCII)
_DIGITS_AND_MARKS = re.compile(r"[0-9.,]++")
_THREE_DECIMALS = re.compile(r"\.[0-9]{3}")
_TOO_LARGE = 1e12
_FLOATS = msgspec.json.Decoder(list[float])


class Table(Frozen, dict=True):
    """Reading a column records its bad cells in `faults`; the reader ends with `faults.check()`.

    A column is gathered once, however often it is read: change a cell with `write` alone.
    """

    sheet: str
    layout: Layout
    source: TableSource
    titles: list[str]
    positions: dict[str, int]
    records: list[list[Cell]]
    rows: list[int]
    faults: Faults
    left_out: Counter[str] = field(default_factory=Counter)
    header_row: int = 0
    other_sheets: tuple[str, ...] = ()
    # Set where the columns are no longer the file's own.
    letters: tuple[str, ...] = ()
    dropped: dict[str, list[list[Cell]]] = field(default_factory=dict)
    doubts: list[Doubt] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def __contains__(self, name: str) -> bool:
        return name in self.positions

    def __len__(self) -> int:
        return len(self.records)

    def place(self, index: int) -> str:
        return place(self.sheet, self.rows[index])

    def title(self, name: str) -> str:
        return self.titles[self.positions[name]]

    def keep(self, kept: Sequence[bool]) -> "Table":
        return replace(self, records=list(compress(self.records, kept)), rows=list(compress(self.rows, kept)))

    def drop(self, reasons: Sequence[str]) -> "Table":
        """Without the rows that have a reason to go, which are remembered for the receipt."""
        if not any(reasons):
            return self
        for record, reason in compress(zip(self.records, reasons, strict=True), reasons):
            self.dropped.setdefault(reason, []).append(record)
        self.left_out.update(filter(None, reasons))
        return self.keep([not reason for reason in reasons])

    def letter(self, position: int) -> str:
        return self.letters[position] if self.letters else column_letter(position)

    def unread(self) -> list[int]:
        return sorted(set(range(len(self.titles))) - set(self.positions.values()))

    def fault(self, index: int, name: str, cause: str) -> None:
        called = quoted(self.title(name)) if self.title(name) else self.letter(self.positions[name])
        self.faults.add(f"colonne {called} : {cause}", self.rows[index])

    def cells(self, name: str) -> list[Cell]:
        """Blank cells for a column that the table lacks."""
        return self.cells_at(self.positions[name]) if name in self.positions else [""] * len(self.records)

    def cells_at(self, position: int) -> list[Cell]:
        cells = [record[position] for record in self.records]
        if self.sheet and bool in set(map(type, cells)):  # True equals 1, and would share its reading
            return [text_of(cell) if isinstance(cell, bool) else cell for cell in cells]
        return cells

    @cached_property
    def _columns(self) -> dict[int, tuple[list[Cell], set[Cell]]]:
        """No field: a copy with other records must not share it."""
        return {}

    def _column(self, position: int) -> tuple[list[Cell], set[Cell]]:
        """Its cells, then the distinct ones."""
        if position not in self._columns:
            self._columns[position] = (cells := self.cells_at(position)), set(cells)
        return self._columns[position]

    def write(self, index: int, position: int, cell: Cell) -> None:
        self.records[index][position] = cell
        self._columns.pop(position, None)

    def texts(self, name: str) -> list[str]:
        return self.texts_at(self.positions[name]) if name in self.positions else [""] * len(self.records)

    def labels(self, name: str) -> list[str]:
        return self.read(name, lambda cell: label_of(text_of(cell)), "")

    def distinct_texts(self, position: int) -> set[str]:
        return set(map(text_of, self._column(position)[1]))

    def texts_at(self, position: int) -> list[str]:
        cells, distinct = self._column(position)
        return _each_as(cells, {cell: text_of(cell) for cell in distinct})

    def read(self, name: str, convert: Callable[[Cell], T], failed: T) -> list[T]:
        """Converts each distinct cell once. A ValueError is a fault of each row that holds it."""
        if name in self.positions:
            cells, distinct = self._column(self.positions[name])
        else:
            cells = self.cells(name)
            distinct = set(cells[:1])
        values: dict[Cell, T] = {}
        causes: dict[Cell, str] = {}
        for cell in distinct:
            try:
                values[cell] = convert(cell)
            except ValueError as error:
                values[cell], causes[cell] = failed, str(error)
        if causes:
            for index, cell in enumerate(cells):
                if cell in causes:
                    self.fault(index, name, causes[cell])
        return _each_as(cells, values)

    def unit(self, name: str) -> str:
        """The unit that the dossier or else the title gives, or ""."""
        declared = self.source.unites.get(name)
        return unit_key(declared) if declared else split_title(self.title(name))[1]

    def decimals(self, name: str, *, required: bool = False) -> list[Decimal | None]:
        """In the column's reference unit; None where blank or faulty."""
        if name not in self.positions:
            return [None] * len(self.records)
        return self.read(name, self._reader(name, self._factor(name), required), None)

    def numbers(self, name: str, *, required: bool = False) -> list[float]:
        """In the column's reference unit; NaN where blank or faulty."""
        if name not in self.positions:
            return [math.nan] * len(self.records)
        factor = self._factor(name)
        if factor == ONE and not self.sheet and (usual := _usual_numbers(self.cells(name))):
            return usual
        exact = self._reader(name, factor, required)

        def convert(cell: Cell) -> float:
            if factor == ONE:
                if type(cell) is float and abs(cell) < 1e15:
                    return cell
                if type(cell) is str and _USUAL_NUMBER.fullmatch(cell):
                    return float(cell.replace(",", "."))
            value = exact(cell)
            return math.nan if value is None else float(value)

        return self.read(name, convert, math.nan)

    def array(self, name: str, *, required: bool = False) -> Floats:
        if name not in self.positions:
            return np.full(len(self.records), np.nan)
        return np.array(self.numbers(name, required=required), dtype=np.float64)

    def _reader(self, name: str, factor: Decimal, required: bool) -> Callable[[Cell], Decimal | None]:
        units = self.layout.column(name).units

        def convert(cell: Cell) -> Decimal | None:
            try:
                value = quantity(cell, units, factor, ",.")
            except ValueError:
                if not doubtful:
                    doubtful.extend(doubtful_marks(set(self.cells(name))))
                value = quantity(cell, units, factor, doubtful[text_of(cell)[:2].isdigit()])
            if value is None and required:
                raise ValueError("valeur manquante")
            return value

        doubtful: list[str] = []
        return convert

    def _factor(self, name: str) -> Decimal:
        units, unit = self.layout.column(name).units, self.unit(name)
        if not unit or not (units or name in self.source.unites):
            return ONE
        if unit not in units:
            admitted = listed((known.replace(" ", "/") for known in units), "ou") or "aucune"
            cause = f"l'unité {quoted(unit)} ne convient pas (unités admises : {admitted})"
            raise self.faults.error(f"colonne {quoted(self.title(name))} : {cause}")
        return units[unit]


def _each_as(cells: list[Cell], values: dict[Cell, T]) -> list[T]:
    """The value of each cell. Most often they are the cells themselves, or all the same."""
    found = list(values.values())
    if found and all(map(is_, found, repeat(found[0]))):
        return found[:1] * len(cells)
    if all(map(is_, values, found)):
        return cast(list[T], cells.copy())
    return list(map(values.__getitem__, cells))


def _usual_numbers(cells: list[Cell]) -> list[float] | None:
    """A CSV file's column all at once, read as a JSON list, if it holds nothing but plain numbers."""
    try:
        text = ";".join(cast(list[str], cells)).replace(",", ".").replace(";", ",")
        if not _DIGITS_AND_MARKS.fullmatch(text) or _THREE_DECIMALS.search(text):
            return None
        numbers = _FLOATS.decode(f"[{text}]")
    except (TypeError, msgspec.DecodeError):
        return None
    return numbers if len(numbers) == len(cells) and max(numbers) < _TOO_LARGE else None
