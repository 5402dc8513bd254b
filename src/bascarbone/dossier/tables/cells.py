"""What a cell holds: text, or a number that may carry its unit."""

import datetime as dt
import re
from collections.abc import Iterable, Mapping
from decimal import Decimal

from bascarbone.support.parsing import parse_decimal
from bascarbone.support.text import fold, quoted

Cell = str | float | int | bool | dt.date | dt.time | dt.timedelta
Units = Mapping[str, Decimal]

MISSING = frozenset(("", "-", "–", "—", "na", "n/a", "nd", "n.d.", "null", "nan"))
_NUMBER_AND_UNIT = re.compile(r"(.*?[\d.,])\s*([^\W\d_]{1,7}[23²³]?(?: ?/ ?\w+)?|%|°)\.?", re.DOTALL)
_LOOKS_NUMERIC = re.compile(r"\s*[-+−]?\d[\d\s.,]*(?:[a-zé%°²³/]{1,6}\d?(?:/ha)?)?\s*")
_SURE_DECIMALS = re.compile(r"(?<![\d.,])(?:\d+([.,])(?:\d{1,2}|\d{4,})|(?:0|\d{4,})([.,])\d+)(?![\d.,])")
_UNIT_SPELLINGS = {
    "an": "ans",
    "annee": "ans",
    "annees": "ans",
    "years": "ans",
    "metres": "m",
    "m dm": "m",
    "m cm": "m",
    "centimetres": "cm",
    "millimetres": "mm",
    "hectares": "ha",
    "are": "ares",
    "deg": "degres",
    "degre": "degres",
    "gr": "grades",
    "pct": "%",
}


def text_of(cell: Cell) -> str:
    """A workbook's 12.0 is the 12 that was typed."""
    if isinstance(cell, str):
        return cell.strip()
    if isinstance(cell, bool):
        return "oui" if cell else "non"
    if isinstance(cell, float):
        return f"{cell:.15g}"
    if isinstance(cell, dt.date):
        return f"{cell.day:02}/{cell.month:02}/{cell.year}"
    return str(cell)


def looks_numeric(cell: Cell) -> bool:
    return _LOOKS_NUMERIC.fullmatch(cell) is not None if isinstance(cell, str) else True


def comparable(text: str) -> str:
    """One spelling for 1, 01 and 1,0, and for Hêtre and HETRE."""
    try:
        return f"{parse_decimal(text, ambiguous='').normalize():f}"
    except ValueError:
        return fold(text) or text


def unit_key(unit: str) -> str:
    words = fold(unit.replace("%", " pct ").replace("°", " deg ")).split()
    key = " ".join(word for word in words if word not in ("en", "par"))
    return _UNIT_SPELLINGS.get(key, key)


def doubtful_marks(cells: Iterable[Cell]) -> str:
    """The marks that could separate thousands in "1,250", no other cell showing them to be decimal."""
    text = ";".join(cell for cell in cells if isinstance(cell, str))
    proven = {first or second for first, second in _SURE_DECIMALS.findall(text)}
    return "".join(mark for mark in ",." if mark not in proven)


def quantity(cell: Cell, units: Units, factor: Decimal, doubtful: str) -> Decimal | None:
    """The cell times its own unit's factor, or else `factor`. None if blank; ValueError in French."""
    if isinstance(cell, dt.date | dt.time | dt.timedelta):
        raise ValueError(f"{quoted(text_of(cell))} est une date, et non un nombre ; corrigez la cellule")
    text = text_of(cell)
    if text.casefold() in MISSING:
        return None
    if match := _NUMBER_AND_UNIT.fullmatch(text[:80]):
        if (unit := unit_key(match[2])) not in units or len(text) > 80:
            raise ValueError(f"{quoted(text)} n'est pas un nombre dans une unité admise pour cette colonne")
        text, factor = match[1], units[unit]
    return parse_decimal(text, doubtful if isinstance(cell, str) else "") * factor


def states_unit(cell: Cell) -> bool:
    return isinstance(cell, str) and cell.rstrip()[-1:].isalpha()


def column_letter(index: int) -> str:
    return (column_letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def column_index(letters: str) -> int:
    index = 0
    for letter in letters:
        index = index * 26 + ord(letter) - ord("A") + 1
    return index - 1
