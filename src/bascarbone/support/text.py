"""Comparing what people type with the names we know."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

_CONTROLS = re.compile(r"[\x00-\x1f\x7f-\x9f]")
_PUNCTUATION = re.compile(r"[\W_]+")
_LIGATURES = str.maketrans({"œ": "oe", "æ": "ae"})


@lru_cache(maxsize=8192)
def fold(text: str) -> str:
    """Lower case without accents, with punctuation reduced to single spaces."""
    return _PUNCTUATION.sub(" ", unaccented(text)).strip()


def unaccented(text: str) -> str:
    """Lower case without accents, whatever the Unicode form."""
    if text.isascii():
        return text.lower()
    decomposed = unicodedata.normalize("NFKD", text.casefold().translate(_LIGATURES))
    return "".join(char for char in decomposed if not unicodedata.combining(char))


def nearest(word: str, known: Iterable[str]) -> str | None:
    import difflib

    by_folded = {fold(name): name for name in known}
    matches = difflib.get_close_matches(fold(word[:200]), by_folded, n=1, cutoff=0.6)
    return by_folded[matches[0]] if matches else None


def suggestion(word: str, known: Iterable[str]) -> str:
    """A clause to append to an error, or nothing where no known name is close."""
    match = nearest(word, known)
    return f" ; vouliez-vous dire « {match} » ?" if match else ""


def quoted(value: object, longest: int = 80) -> str:
    """A user's value inside an error message: short, on one line, without control characters."""
    text = printable(str(value))
    return f"« {text if len(text) <= longest else text[:longest] + '…'} »"


def printable(text: str) -> str:
    """Text that cannot steer a terminal."""
    return _CONTROLS.sub(" ", text)
