"""How one field looks in a dossier's workbook: its cell format, its drop-down list and its help."""

import datetime as dt
import textwrap
from collections.abc import Sequence
from typing import Any

from bascarbone.documents.spreadsheet import INPUT, Sheet, Style
from bascarbone.dossier.form_schema import FieldSpec
from bascarbone.dossier.species import all_species
from bascarbone.dossier.tables.cells import column_letter
from bascarbone.dossier.workbook.values import FIRST_DAY, NUMERIC
from bascarbone.support.text import fold

KEYS: Style = {"font_size": 7, "font_color": "#8a948f", "valign": "top", "shrink": True}
HELP: Style = {"font_size": 9, "font_color": "#55625d", "text_wrap": True, "valign": "top"}
BAND: Style = {"bold": True, "font_color": "#1f5c45", "bg_color": "#dcebe3", "valign": "vcenter"}
LABEL_CELL: Style = {"text_wrap": True, "valign": "top"}

# Text format keeps 01 and 2E3 as typed. In a percent cell, typing 20 gives 20 %.
_FORMATS = {"date": "dd/mm/yyyy", "fraction": "0.0###\\ %", "number": "General", "integer": "General"}
_HINTS = {"date": "Par exemple 15/06/2021.", "fraction": "Par exemple 20 %."}
_LONGEST_TITLE, _LONGEST_MESSAGE = 32, 255
_LINE_POINTS = 14.5


def input_style(spec: FieldSpec | None) -> Style:
    pattern = _FORMATS.get(spec.kind, "@") if spec else "@"
    return {
        **INPUT,
        "num_format": pattern,
        "text_wrap": True,
        "valign": "top",
        "align": "left",
        "locked": False,
    }


def help_of(spec: FieldSpec) -> str:
    """Always ends as a sentence: the reader tells it from a misplaced value by that."""
    text = spec.help if spec.help.endswith((".", "…")) or not spec.help else f"{spec.help}."
    if spec.kind == "list":
        return f"{text} Séparez les valeurs par un point-virgule.".strip()
    if spec.advanced and spec.key == "feuille":
        return "Son nom. Sans fichier, c'est une feuille de ce classeur."
    return text


def row_height(cells: Sequence[tuple[object, float]], points: float = _LINE_POINTS) -> float:
    """Enough for each text in its width. Excel does not fit rows of a file that it did not write."""
    lines = (
        sum(len(textwrap.wrap(line, max(int(width), 1))) or 1 for line in text.splitlines())
        for text, width in cells
        if isinstance(text, str)
    )
    return min(max([1, *lines]) * points + 3, 400)


class DropDowns:
    """The lists live on their own sheet: written in a rule, they would be cut at 255 characters."""

    def __init__(self, sheet: Sheet) -> None:
        self._sheet = sheet
        self._ranges: dict[tuple[str, ...], str] = {}

    def range_of(self, labels: Sequence[str]) -> str:
        if (key := tuple(labels)) not in self._ranges:
            column = len(self._ranges)
            for row, label in enumerate(labels):
                self._sheet.write(row, column, label)
            letter = column_letter(column)
            self._ranges[key] = f"='{self._sheet.name}'!${letter}$1:${letter}${len(labels)}"
        return self._ranges[key]

    def validation(self, spec: FieldSpec) -> dict[str, Any]:
        """It only warns: the reader accepts more spellings than a list can offer, and has the last word."""
        rule, expected = self._rule(spec)
        message = " ".join(filter(None, (help_of(spec), _HINTS.get(spec.kind))))
        prompt = {
            "input_title": _cut(spec.title, _LONGEST_TITLE),
            "input_message": _cut(message, _LONGEST_MESSAGE),
        }
        warning = {"error_type": "warning", "error_title": "Valeur inhabituelle", "error_message": expected}
        return rule | (prompt if message else {}) | (warning if expected else {"show_error": False})

    def _rule(self, spec: FieldSpec) -> tuple[dict[str, Any], str]:
        if spec.choices or spec.kind == "boolean":
            source = self.range_of(list(spec.choices.values()) or ["oui", "non"])
            return {"validate": "list", "source": source}, "Choisissez dans la liste, ou laissez vide."
        if spec.kind == "species":
            names = sorted((species.nom for species in all_species()), key=fold)
            return {"validate": "list", "source": self.range_of(names)}, ""
        between: dict[str, Any] = {"validate": "decimal", "criteria": "between"}
        if spec.kind == "date":
            days = {"validate": "date", "minimum": FIRST_DAY, "maximum": dt.date(2199, 12, 31)}
            return between | days, "Une date est attendue, par exemple 15/06/2021."
        if spec.kind == "fraction":
            return between | {"minimum": 0, "maximum": 1}, "Une part est attendue, de 0 % à 100 %."
        if spec.kind in NUMERIC:
            return between | {"minimum": -(10**12), "maximum": 10**12}, "Un nombre est attendu."
        return {"validate": "any"}, ""


def _cut(text: str, longest: int) -> str:
    return text if len(text) <= longest else f"{text[: longest - 1]}…"
