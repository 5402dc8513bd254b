"""Numbers and dates as French readers expect them."""

import datetime as dt
import re
from collections.abc import Iterable
from decimal import ROUND_HALF_UP, Context, Decimal

NBSP = "\u00a0"
Number = Decimal | float | int

_BESIDE_PUNCTUATION = re.compile(r"(?<=[«§]) | (?=[:;!?»%])")
# Written out: loading a library's locale would slow every command, and its data could change a signed page.
_SIGNS = str.maketrans({",": "\u202f", ".": ",", "-": "−"})
_MONTHS = (
    "janvier", "février", "mars", "avril", "mai", "juin", "juillet", "août", "septembre", "octobre",
    "novembre", "décembre",
)  # fmt: skip
_WIDE = Context(prec=400, rounding=ROUND_HALF_UP)


def unbreakable(text: str, space: str = NBSP) -> str:
    """French punctuation never starts a line, so templates and rules may be typed with plain spaces."""
    return _BESIDE_PUNCTUATION.sub(space, text)


def number(value: Number, decimals: int | None = None) -> str:
    """Exactly `decimals` places, rounded half up; by default as many as needed, up to four."""
    places = 4 if decimals is None else decimals
    rounded = _WIDE.quantize(Decimal(str(value)), Decimal(1).scaleb(-places))
    text = f"{rounded or abs(rounded):,f}"
    return (text.rstrip("0").rstrip(".") if decimals is None else text).translate(_SIGNS)


def percent(fraction: Number, decimals: int | None = None) -> str:
    points = Decimal(str(fraction)) * 100
    shown = number(round(points, 2)) if decimals is None else number(points, decimals)
    return f"{shown}{NBSP}%"


def long_date(day: dt.date) -> str:
    return f"{'1er' if day.day == 1 else day.day}{NBSP}{_MONTHS[day.month - 1]} {day.year}"


def short_date(day: dt.date) -> str:
    return f"{day.day:02}/{day.month:02}/{day.year}"


def counted(count: int, singular: str, plural: str | None = None) -> str:
    return f"{number(count)}{NBSP}{singular if abs(count) < 2 else plural or singular + 's'}"


def clause(section: str) -> str:
    """« § 3.2.1 » for a numbered section; « art. 21 » and « annexe 2 » as they are."""
    return f"§{NBSP}{section}" if section[:1].isdigit() else section


def lower_first(title: str) -> str:
    """A title inside a sentence. An acronym keeps its capitals."""
    return title if title[1:2].isupper() else title[:1].lower() + title[1:]


def that(statement: str) -> str:
    """« que », elided before a vowel."""
    return f"qu'{statement}" if statement[:1] in "aàâeéèêiîoôuy" else f"que {statement}"


def listed(items: Iterable[str], last: str = "et") -> str:
    words = list(items)
    return f"{', '.join(words[:-1])} {last} {words[-1]}" if len(words) > 1 else "".join(words)
