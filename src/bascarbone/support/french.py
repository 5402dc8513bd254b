"""Numbers and dates as French readers expect them."""

import datetime as dt
import re
from collections.abc import Iterable
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache

NBSP = "\u00a0"
Number = Decimal | float | int

_BESIDE_PUNCTUATION = re.compile(r"(?<=[«§]) | (?=[:;!?»%])")
_WIDE = Context(prec=400, rounding=ROUND_HALF_UP)


def unbreakable(text: str, space: str = NBSP) -> str:
    """French punctuation never starts a line, so templates and rules may be typed with plain spaces."""
    return _BESIDE_PUNCTUATION.sub(space, text)


def number(value: Number, decimals: int | None = None) -> str:
    """Exactly `decimals` places, rounded half up; by default as many as needed, up to four."""
    from babel.numbers import format_decimal

    places = 4 if decimals is None else decimals
    rounded = _WIDE.quantize(Decimal(str(value)), Decimal(1).scaleb(-places))
    pattern = "#,##0." + ("#" if decimals is None else "0") * places
    text = format_decimal(rounded or Decimal(0), pattern.rstrip("."), locale="fr")
    return text.replace("-", "−")


def percent(fraction: Number, decimals: int | None = None) -> str:
    points = Decimal(str(fraction)) * 100
    shown = number(round(points, 2)) if decimals is None else number(points, decimals)
    return f"{shown}{NBSP}%"


@lru_cache(maxsize=4096)
def long_date(day: dt.date) -> str:
    from babel.dates import format_date

    rest = format_date(day, "MMMM y", locale="fr")
    return f"{'1er' if day.day == 1 else day.day}{NBSP}{rest}"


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
