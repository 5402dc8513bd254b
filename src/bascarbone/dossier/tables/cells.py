"""What a cell holds: text, or a number that may carry its unit."""

import datetime as dt
import re
from collections.abc import Iterable, Mapping
from decimal import Decimal

from bascarbone.support.parsing import parse_decimal
from bascarbone.support.patterns import regex
from bascarbone.support.text import fold, quoted

Cell = str | float | int | bool | dt.date | dt.time | dt.timedelta
Units = Mapping[str, Decimal]

MISSING = frozenset(("", "-", "–", "—", "na", "n/a", "nd", "n.d.", "null", "nan"))
_NUMBER_AND_UNIT = regex(r"(.*?[\d.,])\s*([^\W\d_]{1,7}[23²³]?(?: ?/ ?\w+)?|%|°)\.?", re.DOTALL)
_LOOKS_NUMERIC = regex(r"\s*[-+−]?\d[\d\s.,]*(?:[a-zé%°²³/]{1,6}\d?(?:/ha)?)?\s*")
_DECIMALS = regex(r"(?<![\d.,])(\d{1,20})([.,])(\d{1,20})(?![\d.,])")
_YEAR = regex(r"(?<!\d)(?:19|20)\d\d(?!\d)")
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


def label_of(text: str) -> str:
    """Plot 1, which some exports write 1.0."""
    return text[:-2] if text.endswith((".0", ",0")) and text[:-2].isdecimal() else text


def year_of(text: str) -> str:
    return match[0] if (match := _YEAR.search(text)) else ""


def looks_numeric(cell: Cell) -> bool:
    return _LOOKS_NUMERIC.fullmatch(cell) is not None if isinstance(cell, str) else True


def comparable(text: str) -> str:
    """One spelling for 1, 01 and 1,0, and for Hêtre and HETRE."""
    try:
        return f"{parse_decimal(text, ambiguous='').normalize():f}"
    except ValueError:
        return fold(text) or text


def distinct(texts: Iterable[str]) -> list[str]:
    """Each value once, as first spelled."""
    first: dict[str, str] = {}
    for text in dict.fromkeys(filter(None, texts)):
        first.setdefault(comparable(text), text)
    return list(first.values())


def unit_key(unit: str) -> str:
    words = fold(unit.replace("%", " pct ").replace("°", " deg ")).split()
    key = " ".join(dict.fromkeys(word for word in words if word not in ("en", "par")))
    return _UNIT_SPELLINGS.get(key, key)


def doubtful_marks(cells: Iterable[Cell]) -> tuple[str, str]:
    """The marks that a column leaves in doubt before three digits: in "1,250", then in "12,500".

    "12,5" shows that "12,500" has decimals. "1,250" could still be thousands pasted from elsewhere,
    unless the column has other numbers with three decimals or more.
    """
    found = _DECIMALS.findall(";".join(cell for cell in cells if isinstance(cell, str)))
    decimal = {mark for whole, mark, rest in found if len(rest) != 3 or len(whole) > 3 or whole == "0"}
    fine = {
        mark for whole, mark, rest in found if len(rest) > 3 or (len(rest) == 3 and not 0 < int(whole) < 10)
    }
    return "".join(set(",.") - (decimal & fine)), "".join(set(",.") - decimal)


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
