"""Writing workbooks in which text is always text: a formula has to be asked for with `Formula`."""

import datetime as dt
import io
import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from bascarbone.support.errors import InputError

MEDIA_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"

Style = dict[str, Any]
TITLE: Style = {"bold": True, "font_size": 14, "font_color": "#1f5c45"}
HEADER: Style = {
    "bold": True,
    "font_color": "#ffffff",
    "bg_color": "#1f5c45",
    "text_wrap": True,
    "valign": "top",
}
NOTE: Style = {"italic": True, "font_color": "#55625d"}
INPUT: Style = {"bg_color": "#fffbe8", "border": 1, "border_color": "#c8cfca"}

_CELL_CHARACTERS, _NAME_CHARACTERS = 32_767, 31


@dataclass(frozen=True, slots=True)
class Formula:
    """Never build `text` from users' text. `value` is shown by readers that do not recalculate."""

    text: str
    value: float | str | bool = ""


Cell = str | bool | int | float | Decimal | dt.date | Formula | None


class Sheet:
    """Rows and columns count from 0. `raw` is XlsxWriter's worksheet, for validation, charts and layout."""

    def __init__(self, book: "Workbook", raw: Any) -> None:
        self._book = book
        self.raw = raw
        self.name: str = raw.name

    def write(self, row: int, column: int, value: Cell, style: Style | None = None) -> None:
        if isinstance(value, dt.date):
            pattern = "dd/mm/yyyy hh:mm" if isinstance(value, dt.datetime) else "dd/mm/yyyy"
            style = {"num_format": pattern, **(style or {})}
        if self._put(row, column, value, self._book.format(style)):
            cause = f"une cellule dépasse les limites d'un classeur ({_CELL_CHARACTERS} caractères au plus)"
            raise InputError.of(cause, place=f"feuille {self.name}, ligne {row + 1}")

    def _put(self, row: int, column: int, value: Cell, look: Any) -> Any:
        if value is None or (isinstance(value, float | Decimal) and not math.isfinite(value)):
            return self.raw.write_blank(row, column, None, look)
        if isinstance(value, Formula):
            return self.raw.write_formula(row, column, value.text, look, value.value)
        if isinstance(value, bool):
            return self.raw.write_string(row, column, "oui" if value else "non", look)
        if isinstance(value, dt.date):
            return self.raw.write_datetime(row, column, value, look)
        if not isinstance(value, str):
            return self.raw.write_number(row, column, float(value), look)
        if value.startswith("<r>") and value.endswith("</r>"):
            # XlsxWriter would take this for its own rich-text XML and write it unescaped.
            runs = (value[:1], value[1:2], value[2:], *([look] if look else []))
            return self.raw.write_rich_string(row, column, *runs)
        return self.raw.write_string(row, column, value, look)

    def write_row(
        self, row: int, values: Iterable[Cell], style: Style | None = None, column: int = 0
    ) -> None:
        for offset, value in enumerate(values):
            self.write(row, column + offset, value, style)

    def table(
        self,
        headers: Sequence[str],
        rows: Iterable[Sequence[Cell]],
        *,
        top: int = 0,
        styles: Sequence[Style | None] = (),
    ) -> int:
        """A frozen header, rows styled by column and fitted widths. Returns the first free row."""
        self.write_row(top, headers, HEADER)
        widths = [len(header) for header in headers]
        row = top
        for row, values in enumerate(rows, top + 1):
            for column, value in enumerate(values):
                self.write(row, column, value, styles[column] if column < len(styles) else None)
                if isinstance(value, str) and column < len(widths):
                    widths[column] = max(widths[column], len(value))
        self.widths([min(max(width + 2, 12), 60) for width in widths])
        self.raw.freeze_panes(top + 1, 0)
        return row + 1

    def widths(self, widths: Iterable[float]) -> None:
        for column, width in enumerate(widths):
            self.raw.set_column(column, column, width)


class Workbook:
    """Add sheets, then call `to_bytes` once. `raw` is XlsxWriter's workbook."""

    def __init__(self, title: str = "") -> None:
        import xlsxwriter

        self._output = io.BytesIO()
        self._formats: dict[str, Any] = {}
        options = {"strings_to_formulas": False, "strings_to_urls": False, "remove_timezone": True}
        self.raw = xlsxwriter.Workbook(self._output, {"in_memory": True, **options})
        self.raw.set_properties({"title": re.sub(r"[\x00-\x1f]", " ", title), "author": "bascarbone"})

    def sheet(self, name: str) -> Sheet:
        """The name is made legal and unique; `Sheet.name` is the one it got."""
        legal = re.sub(r"[\[\]:*?/\\\x00-\x1f]", " ", name)[:_NAME_CHARACTERS].strip("' ") or "Feuille"
        taken = {sheet.name.lower() for sheet in self.raw.worksheets()}
        unique, copy = legal, 1
        while unique.lower() in taken:
            copy += 1
            unique = f"{legal[: _NAME_CHARACTERS - len(str(copy)) - 1]} {copy}"
        return Sheet(self, self.raw.add_worksheet(unique))

    def format(self, style: Style | None) -> Any:
        if not style:
            return None
        key = repr(style)
        if key not in self._formats:
            self._formats[key] = self.raw.add_format(style)
        return self._formats[key]

    def to_bytes(self) -> bytes:
        self.raw.close()
        return self._output.getvalue()
