"""French formatting for templates. An absent value prints as unknown, never as zero or a blank."""

import base64
import datetime as dt
import re
from collections.abc import Callable, Iterable
from decimal import Decimal
from typing import Any

from markupsafe import Markup

from bascarbone.support import french
from bascarbone.support.french import NBSP, Number

UNKNOWN = Markup('<span class="unknown">inconnu</span>')
UNKNOWN_AREA = Markup('<span class="unknown">inconnue</span>')
NOT_GIVEN = Markup('<span class="unknown">non renseigné</span>')
NO_DATE = Markup('<span class="unknown">date inconnue</span>')
# The CSS class of a verdict, a finding's outcome, or a document's or deadline's status.
_TONES = {
    **dict.fromkeys(("conforme", "fournie", "tenue"), "good"),
    **dict.fromkeys(("incomplet", "inconnu", "tenue_en_retard"), "doubt"),
    **dict.fromkeys(("non_conforme", "manquante", "hors_periode", "depassee"), "bad"),
}


def number(value: Number | str | None, decimals: int | None = None, unit: str = "") -> str:
    if value is None:
        return UNKNOWN
    shown = french.number(Decimal(str(value)), decimals)
    return f"{shown}{NBSP}{unit}" if unit else shown


def percent(value: Number | str | None, decimals: int | None = None) -> str:
    return UNKNOWN if value is None else french.percent(Decimal(str(value)), decimals)


def _dated(show: Callable[[dt.date], str]) -> Callable[[dt.date | str | None], str]:
    def format_day(day: dt.date | str | None) -> str:
        if day is None:
            return NO_DATE
        return show(dt.date.fromisoformat(day) if isinstance(day, str) else day)

    return format_day


def given(value: object) -> object:
    return NOT_GIVEN if value is None or value == "" else value


def yes_no(value: bool | None) -> str:
    return NOT_GIVEN if value is None else "oui" if value else "non"


def sentence(text: str) -> str:
    """A capital first letter; unlike Jinja's `capitalize`, the rest is left alone."""
    return text[:1].upper() + text[1:]


def by_section(items: Iterable[Any]) -> list[Any]:
    """In the method's order, where 10 follows 9; unnumbered sections come last."""

    def rank(item: Any) -> tuple[bool, list[int]]:
        return not item.section[:1].isdigit(), [int(part) for part in re.findall(r"\d+", item.section)]

    return sorted(items, key=rank)


FILTERS: dict[str, Callable[..., Any]] = {
    "number": number,
    "percent": percent,
    "tonnes": lambda value, decimals=1: number(value, decimals, "tCO₂"),
    "hectares": lambda value: UNKNOWN_AREA if value is None else number(value, None, "ha"),
    "euros": lambda value, decimals=0: number(value, decimals, "€"),
    "long_date": _dated(french.long_date),
    "short_date": _dated(french.short_date),
    "counted": french.counted,
    "listed": french.listed,
    "given": given,
    "yes_no": yes_no,
    "sentence": sentence,
    "by_section": by_section,
    "clause": french.clause,
    "lower_first": french.lower_first,
    "jpeg_source": lambda content: f"data:image/jpeg;base64,{base64.b64encode(content).decode()}",
    "tone": lambda status: _TONES.get(status, "muted"),
}
