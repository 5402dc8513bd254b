"""YAML that keeps line numbers, refuses duplicate keys and never guesses a scalar's type."""

import datetime as dt
import re
import unicodedata
from collections.abc import Iterator, Mapping
from contextlib import suppress
from decimal import Decimal
from functools import cached_property
from typing import Any

from bascarbone.support import limits
from bascarbone.support.errors import Problem
from bascarbone.support.patterns import regex
from bascarbone.support.reading import check_size, decode
from bascarbone.support.structs import Frozen
from bascarbone.support.yaml_plain import NotPlainError, read_plain

KeyPath = tuple[str | int, ...]

_NUMBER = regex(r"-?(0|[1-9]\d*)(\.\d+)?", re.ASCII)
_DATE = regex(r"\d{4}-\d\d-\d\d", re.ASCII)


class Located(Frozen):
    """Nested data, with the place in its file of each key and list item."""

    data: Any
    file: str
    places: Mapping[KeyPath, str]

    def place(self, path: KeyPath) -> str:
        """The place of `path`, or of its nearest parent that the file holds."""
        while path and path not in self.places:
            path = path[:-1]
        return self.places.get(path, "")

    def problem(self, path: KeyPath, cause: str) -> Problem:
        return Problem(cause, self.file, self.place(path), ".".join(map(str, path)))


def parse_yaml(content: bytes, name: str, *, typed: bool = False) -> Located:
    """Scalars stay text, so that 010 and NO survive; `typed` reads plain decimals, booleans and dates."""
    check_size(len(content), name, limits.YAML_BYTES)
    text = unicodedata.normalize("NFC", decode(content, name))
    if not typed:
        with suppress(NotPlainError):
            return Located(read_plain(text), name, _PlacesOnDemand(text, name))
    return Located(_read_in_full(text, name, typed)[0], name, _PlacesOnDemand(text, name))


def _read_in_full(text: str, name: str, typed: bool = False) -> tuple[Any, dict[KeyPath, str]]:
    from bascarbone.support.yaml_events import read_events

    return read_events(text, name, typed_scalar if typed else None)


class _PlacesOnDemand(Mapping[KeyPath, str]):
    """Only an error needs a line number, and pays for a second reading."""

    def __init__(self, text: str, name: str) -> None:
        self._text, self._name = text, name

    @cached_property
    def _places(self) -> dict[KeyPath, str]:
        return _read_in_full(self._text, self._name)[1]

    def __getitem__(self, path: KeyPath) -> str:
        return self._places[path]

    def __iter__(self) -> Iterator[KeyPath]:
        return iter(self._places)

    def __len__(self) -> int:
        return len(self._places)


def typed_scalar(text: str) -> object:
    if _NUMBER.fullmatch(text):
        return Decimal(text)
    if _DATE.fullmatch(text):
        try:
            return dt.date.fromisoformat(text)
        except ValueError:
            return text
    return {"true": True, "false": False}.get(text, text)
