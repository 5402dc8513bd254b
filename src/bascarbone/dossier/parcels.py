"""Comparing cadastral references, however they are spaced or padded."""

import re
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from bascarbone.support.patterns import regex
from bascarbone.support.structs import Frozen
from bascarbone.support.text import fold

_COMPACT = regex(r"(\d\d|2A|2B)(\d{3})(\d{3})(0[A-Z]|[A-Z]{2}|\d\d)(\d{4})")
_SPACED = regex(r"(?:(\d{4,5}|2[AB]\d{3}) )?(?:(\d{3}) )?(0?[A-Z]{1,2}|\d\d?(?= )) ?(\d{1,4})")
_RUN_TOGETHER = r"(\d{5}|2[AB]\d{3})? ?(\d{3})? ?(0?[A-Z]{1,2}) ?(\d{1,4})"
_WORDS = regex(r"\b(?:commune|section|parcelle|num[ée]ro)\b|\bn ?[°º]", re.IGNORECASE)
_BETWEEN_PARCELS = re.compile(r"[,;\n]| et ")
_QUALIFIED = regex(r"(\d{5}|2[AB]\d{3}) \d{3} \w\w \d{4}")


@lru_cache(maxsize=4096)
def parcel_key(reference: str, commune: str | None = None) -> str:
    """« 19136 000 ZZ 0012 », « 19136000ZZ0012 » and, in commune 19136, « ZZ 12 » give the same key."""
    text = fold(reference).upper()
    if match := _COMPACT.fullmatch(text.replace(" ", "")):
        return f"{match[1]}{match[2]} {match[3]} {match[4]} {match[5]}"
    if (match := _SPACED.fullmatch(text)) and (match[1] or commune):
        insee = (match[1] or commune or "").zfill(5)
        return f"{insee} {match[2] or '000'} {match[3].zfill(2)} {match[4].zfill(4)}"
    return f"{commune or ''} {text}".strip()


@lru_cache(maxsize=4096)
def plain_reference(reference: str) -> str:
    """« section ZK n° 42 » as « ZK 42 ». `parcel_key` does without, as its keys are stored."""
    return " ".join(_WORDS.sub(" ", reference).split())


def commune_of(reference: str) -> str | None:
    """The INSEE code that a reference itself names: none in « ZZ 12 »."""
    match = _QUALIFIED.fullmatch(parcel_key(plain_reference(reference)))
    return match[1] if match else None


def department_of(commune: str) -> str:
    return commune[: 3 if commune[:2] in ("97", "98") else 2]


def split_references(written: object) -> list[object]:
    """« ZZ 12, ZZ 13 » is two parcels; « Guéret, section ZZ, n° 12 » is one."""
    if not isinstance(written, str) or not _BETWEEN_PARCELS.search(written):
        return [written]
    parts = [part.strip() for part in _BETWEEN_PARCELS.split(written)]
    texts = [fold(part).upper() for part in parts if part]
    several = len(texts) > 1 and all(_SPACED.fullmatch(text) or _COMPACT.fullmatch(text) for text in texts)
    return [*parts] if several else [written]


class Reference(NamedTuple):
    """A parcel as a file of outlines names it; `commune` may be empty."""

    commune: str
    prefix: str
    section: str
    number: str

    def __str__(self) -> str:
        return " ".join(self).strip()

    @property
    def short(self) -> str:
        return f"{self.section.lstrip('0')} {int(self.number)}"


def read_reference(written: str) -> Reference | None:
    """Accepts more spellings than `parcel_key`: « 29158AX696 », or an id without its first zero."""
    if found := _COMPACT.fullmatch(written):
        return Reference(found[1] + found[2], found[3], found[4], found[5])
    text = fold(plain_reference(written)).upper()
    if found := _COMPACT.fullmatch(text.replace(" ", "")) or _COMPACT.fullmatch(f"0{text}"):
        return Reference(found[1] + found[2], found[3], found[4], found[5])
    if found := _SPACED.fullmatch(text) or re.fullmatch(_RUN_TOGETHER, text):
        commune = found[1].zfill(5) if found[1] else ""
        return Reference(commune, found[2] or "000", found[3].lstrip("0").zfill(2), found[4].zfill(4))
    return None


class Unit(Frozen):
    """An îlot or a stratum: item `rank` of the dossier's list `key`. `parcels` are comparable keys."""

    key: str
    rank: int
    noun: str
    article: str
    id: str
    parcels: tuple[str, ...]
    area_ha: Decimal | None
    stands: tuple[str, ...] = ()

    @property
    def name(self) -> str:
        return self.id or f"n° {self.rank + 1}"

    @property
    def title(self) -> str:
        return f"{self.noun} {self.name}"

    @property
    def in_sentence(self) -> str:
        return f"{self.article}{self.noun.lower()} {self.name}"
