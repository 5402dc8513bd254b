"""A number with its unit, as people write it: « 3,5 ha », « 1 ha 50 », « 70 € » for a price."""

import re
from decimal import Decimal
from functools import cache
from typing import Any

from bascarbone.support.parsing import parse_decimal
from bascarbone.support.patterns import regex
from bascarbone.support.text import quoted

_UNIT_SPELLINGS = {
    "€": ("€", "eur", "euros", "euro"),
    "ans": ("ans", "an", "années"),
    "ha": ("ha", "hectares", "hectare"),
    "tCO₂": ("tco₂", "tco2", "t", "tonne"),
}
_CADASTRAL = regex(
    r"(?:(?P<ha>\d{1,6}) ?(?:ha|hectares?) ?)?(?:(?P<a>\d{1,4}) ?(?:a|ares?) ?)?"
    r"(?:(?P<ca>\d\d?) ?(?:ca|centiares?)|(?P<bare>\d\d?))?",
    re.ASCII,
)
_SQUARE_METRES = ("m²", "m2")
_HUNDRED = 100


def read_amount(value: Any, unit: str = "", ambiguous: str = ",") -> Decimal:
    if isinstance(value, bool) or not isinstance(value, str | int | float | Decimal):
        raise ValueError(f"{quoted(value)} n'est pas un nombre")
    if not isinstance(value, str):
        return parse_decimal(f"{value:.15g}" if isinstance(value, float) else str(value), "")
    if value.replace(".", "").replace(",", "").isdecimal():
        return parse_decimal(value, ambiguous)
    text = re.sub(" ?/ ?", "/", " ".join(value.lower().split()))
    if unit == "ha" and (area := _land_area(text)) is not None:
        return area
    for spelling in _spellings(unit):
        if text.endswith(spelling):
            return parse_decimal(text[: -len(spelling)].rstrip(), ambiguous)
    return parse_decimal(value, ambiguous)


@cache
def _spellings(unit: str) -> list[str]:
    """A price may leave out what it is the price of, which its field says."""

    def spelt(one: str) -> tuple[str, ...]:
        return _UNIT_SPELLINGS.get(one, (one, one.replace("³", "3").replace("²", "2")))

    money, _, per = unit.partition("/")
    if money != "€" or not per:
        return [spelling for spelling in spelt(unit) if spelling]
    links = ("/", " par ", " le ", " la ", " l'")
    return [f"{euro}{link}{end}" for euro in spelt(money) for link in links for end in spelt(per)] + [
        *spelt(money)
    ]


def _land_area(text: str) -> Decimal | None:
    """In hectares, ares and centiares, as deeds give it, or in square metres."""
    if text.endswith(_SQUARE_METRES):
        return parse_decimal(text[:-2].rstrip(), ",.") / _HUNDRED**2
    match = _CADASTRAL.fullmatch(text)
    if not match or not (match["ha"] or match["a"] or match["ca"]):
        return None
    hectares, ares, centiares, bare = match.groups()
    if bare and len(bare) == 1:
        raise ValueError(f"{quoted(text)} est ambigu : écrivez « {text[:-1]}0{bare} » ou « {text}0 »")
    ares, centiares = (ares, centiares or bare) if ares else (bare, centiares)
    if hectares and int(ares or 0) >= _HUNDRED:
        raise ValueError(f"{quoted(text)} compte plus de 99 ares ; écrivez la surface en hectares")
    return int(hectares or 0) + Decimal(ares or 0) / _HUNDRED + Decimal(centiares or 0) / _HUNDRED**2
