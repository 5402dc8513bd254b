"""Differences between two trees of JSON data."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from bascarbone.support.french import number
from bascarbone.support.text import printable, quoted

ABSENT = object()
# NumPy's last bits vary with the processor.
_RELATIVE_TOLERANCE = 1e-9


@dataclass(frozen=True, slots=True)
class Difference:
    """Something that is not as it should be, in French."""

    place: str
    cause: str

    def __str__(self) -> str:
        return printable(f"{self.place} : {self.cause}" if self.place else self.cause)


def tree_differences(embedded: Any, other: Any, where: str, path: str = "") -> Iterator[Difference]:
    """`where` says in French where `other` comes from."""
    if isinstance(embedded, list) and isinstance(other, list):
        embedded, other = dict(enumerate(embedded)), dict(enumerate(other))
    if isinstance(embedded, dict) and isinstance(other, dict):
        for key in {**embedded, **other}:
            inner = f"{path}.{key}" if path else str(key)
            yield from tree_differences(embedded.get(key, ABSENT), other.get(key, ABSENT), where, inner)
    elif not _same(embedded, other):
        yield Difference(path, f"{_shown(embedded)} dans le rapport, {_shown(other)} {where}")


def _is_number(value: Any) -> bool:
    return type(value) in (int, float) and abs(value) < 1e30


def _same(one: Any, other: Any) -> bool:
    if _is_number(one) and _is_number(other):
        return math.isclose(one, other, rel_tol=_RELATIVE_TOLERANCE, abs_tol=_RELATIVE_TOLERANCE)
    return type(one) is type(other) and one == other


def _shown(value: Any) -> str:
    if value is ABSENT or value is None:
        return "absent" if value is ABSENT else "inconnu"
    if isinstance(value, bool):
        return "oui" if value else "non"
    if isinstance(value, dict | list):
        return "présent"
    return number(value) if _is_number(value) else quoted(value, 160)
