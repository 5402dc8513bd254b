"""Numbers, dates and yes/no as French users type them. Each failure is a ValueError in French."""

import datetime as dt
import re
from decimal import Decimal
from functools import lru_cache

from bascarbone.support.patterns import regex
from bascarbone.support.text import fold, quoted

_USUAL = regex(r"\d{1,14}([.,]\d\d?)?", re.ASCII)
_PLAIN = regex(r"[+-]?(\d+([.,]\d*)?|[.,]\d+)([eE][+-]?\d{1,2})?", re.ASCII)
_SPACED = regex(r"[+-]?\d{1,3}( \d{3})+([.,]\d+)?", re.ASCII)
_DOT_GROUPED = regex(r"[+-]?\d{1,3}((\.\d{3})+,\d+|(\.\d{3}){2,})", re.ASCII)
_COMMA_GROUPED = regex(r"[+-]?\d{1,3}((,\d{3})+\.\d+|(,\d{3}){2,})", re.ASCII)
_THOUSANDS_OR_DECIMALS = regex(r"[+-]?[1-9]\d{0,2}([.,])\d{3}", re.ASCII)
_TYPOGRAPHY = str.maketrans({"\u00a0": " ", "\u202f": " ", "\u2009": " ", "−": "-"})
_LARGEST = Decimal("1e15")

_MONTHS = "janvier fevrier mars avril mai juin juillet aout septembre octobre novembre decembre".split()  # noqa: SIM905
_YEAR_FIRST = regex(r"(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:[T ]00:00(?::00)?)?", re.ASCII)
_DAY_FIRST = regex(r"(\d\d?)[-/. ](\d\d?)[-/. ](\d{4})(?: 00:00(?::00)?)?", re.ASCII)
_WEEKDAYS = ("lundi", "mardi", "mercredi", "jeudi", "vendredi", "samedi", "dimanche")
_IN_WORDS = regex(r"(\d\d?) ?(?:er)? ([a-z]{3,}) (\d{4})", re.ASCII)
_YEARS = range(1900, 2200)

_YES_NO = dict.fromkeys(("oui", "o", "vrai", "true", "yes"), True) | dict.fromkeys(
    ("non", "n", "faux", "false", "no"), False
)


@lru_cache(maxsize=8192)
def parse_decimal(text: str, ambiguous: str = ",") -> Decimal:
    """`ambiguous` holds the marks that, before exactly three digits, could also separate thousands."""
    if _USUAL.fullmatch(text):
        return Decimal(text.replace(",", "."))
    bare = text.translate(_TYPOGRAPHY).strip()
    doubtful = _THOUSANDS_OR_DECIMALS.fullmatch(bare)
    if doubtful and doubtful[1] in ambiguous:
        whole, decimals = bare.split(doubtful[1])
        raise ValueError(
            f"{quoted(text)} est ambigu : écrivez {whole}{decimals} s'il s'agit de milliers, "
            f"ou {whole},{decimals}0 s'il s'agit de décimales"
        )
    if _PLAIN.fullmatch(bare) or _SPACED.fullmatch(bare):
        value = Decimal(bare.replace(" ", "").replace(",", "."))
    elif _DOT_GROUPED.fullmatch(bare):
        value = Decimal(bare.replace(".", "").replace(",", "."))
    elif _COMMA_GROUPED.fullmatch(bare):
        value = Decimal(bare.replace(",", ""))
    else:
        raise ValueError(f"{quoted(text)} n'est pas un nombre")
    if value.copy_abs() >= _LARGEST or len(bare) > 40:
        raise ValueError(f"{quoted(text)} est un nombre trop long")
    return value


@lru_cache(maxsize=8192)
def parse_date(text: str) -> dt.date:
    """2021-06-15, 15/06/2021 or 15 juin 2021. The day always comes before the month."""
    bare = text.translate(_TYPOGRAPHY).strip()
    weekday, _, rest = bare.partition(" ")
    if weekday.lower() in _WEEKDAYS and rest[:1].isdigit():
        date = parse_date(rest)
        if weekday.lower() != _WEEKDAYS[date.weekday()]:
            raise ValueError(
                f"{quoted(rest)} est un {_WEEKDAYS[date.weekday()]}, et non un {weekday.lower()}"
            )
        return date
    if match := _YEAR_FIRST.fullmatch(bare):
        year, month, day = map(int, match.groups())
    elif match := _DAY_FIRST.fullmatch(bare):
        day, month, year = map(int, match.groups())
    elif (match := _IN_WORDS.fullmatch(fold(bare))) and (named := _month(match[2])):
        day, month, year = int(match[1]), named, int(match[3])
    else:
        raise ValueError(
            f"{quoted(text)} n'est pas une date ; écrivez par exemple 15/06/2021, l'année sur quatre chiffres"
        )
    if year not in _YEARS:
        raise ValueError(f"l'année de {quoted(text)} n'est pas vraisemblable")
    try:
        return dt.date(year, month, day)
    except ValueError:
        raise ValueError(f"la date {quoted(text)} n'existe pas (ordre attendu : jour, mois, année)") from None


def _month(word: str) -> int | None:
    matches = [number for number, name in enumerate(_MONTHS, 1) if name.startswith(word)]
    return matches[0] if len(matches) == 1 else None


def parse_yes_no(text: str) -> bool:
    answer = _YES_NO.get(text.strip().casefold())
    if answer is None:
        raise ValueError(f"{quoted(text)} n'est ni « oui » ni « non »")
    return answer
