"""Comparing cadastral references, however they are spaced or padded."""

import re
from functools import lru_cache

from bascarbone.support.text import fold

_COMPACT = re.compile(r"(\d\d|2A|2B)(\d{3})(\d{3})(0[A-Z]|[A-Z]{2}|\d\d)(\d{4})")
_SPACED = re.compile(r"(?:(\d{4,5}|2[AB]\d{3}) )?(?:(\d{3}) )?(0?[A-Z]{1,2}|\d\d?(?= )) ?(\d{1,4})")
_WORDS = re.compile(r"\b(?:commune|section|parcelle|num[ée]ro)\b|\bn ?[°º]", re.IGNORECASE)
_QUALIFIED = re.compile(r"(\d{5}|2[AB]\d{3}) \d{3} \w\w \d{4}")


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
    parts = [part.strip() for part in re.split(r"[,;\n]| et ", written)] if isinstance(written, str) else []
    texts = [fold(part).upper() for part in parts if part]
    several = len(texts) > 1 and all(_SPACED.fullmatch(text) or _COMPACT.fullmatch(text) for text in texts)
    return [*parts] if several else [written]
