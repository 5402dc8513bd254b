"""One named entry of a rule set, read key by key, with the file and line of each."""

import datetime as dt
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from decimal import Decimal
from typing import Any

from bascarbone.engine.nodes import ExpressionError
from bascarbone.engine.types import BOOLEAN, DATE, NUMBER, TEXT, Type, list_of
from bascarbone.support.errors import InputError, Problem
from bascarbone.support.structs import Frozen
from bascarbone.support.text import quoted, suggestion
from bascarbone.support.yamlfile import KeyPath, Located


class Entry(Frozen):
    """`origins` says where each key (or table row, as `lignes.3`) was written: a revision overrides some."""

    id: str
    data: dict[str, Any]
    file: Located
    path: KeyPath
    origins: dict[str, "Entry"]

    __repr__ = object.__repr__

    def problem(self, cause: str, *below: str | int) -> Problem:
        origin = self.origins.get(str(below[0]), self) if below else self
        if moved := self.origins.get(".".join(map(str, below[:2]))) if below[1:] else None:
            origin, below = moved, ()
        return Problem(cause, origin.file.file, origin.file.place((*origin.path, *below)), self.id)

    def error(self, cause: str, *below: str | int) -> InputError:
        return InputError([self.problem(cause, *below)])

    @contextmanager
    def at(self, key: str) -> Iterator[None]:
        """Give an expression's fault the place of `key`."""
        try:
            yield
        except ExpressionError as error:
            raise self.error(str(error), key) from None

    def only(self, *keys: str) -> None:
        unknown = [key for key in self.data if key not in keys]
        if unknown:
            raise InputError(
                self.problem(f"clé inconnue {quoted(key)}{suggestion(key, keys)}", key) for key in unknown
            )

    def required(self, key: str) -> Any:
        if self.data.get(key) is None:
            raise self.error(f"il manque la clé « {key} »")
        return self.data[key]

    def text(self, key: str, default: str | None = None) -> str:
        if default is not None and self.data.get(key) is None:
            return default
        value = self.required(key)
        if isinstance(value, list | dict):
            raise self.error("un texte est attendu ; mettez-le entre guillemets", key)
        return {True: "vrai", False: "faux"}[value] if isinstance(value, bool) else str(value).strip()

    def choice(self, key: str, choices: Collection[str], default: str | None = None) -> str:
        value = self.text(key, default)
        return value if value == default else self._among(value, choices, key)

    def texts(self, key: str, choices: Collection[str] | None = None) -> tuple[str, ...]:
        value = self.data.get(key) or []
        texts = tuple(map(str, value if isinstance(value, list) else [value]))
        return texts if choices is None else tuple(self._among(text, choices, key) for text in texts)

    def _among(self, value: str, choices: Collection[str], key: str) -> str:
        if value not in choices:
            hint = suggestion(value, choices) or f" ; valeurs admises : {', '.join(choices)}"
            raise self.error(f"{quoted(value)} n'est pas admis pour « {key} »{hint}", key)
        return value

    def flag(self, key: str, default: bool = False) -> bool:
        value = self.data.get(key, default)
        if not isinstance(value, bool):
            raise self.error("true ou false est attendu", key)
        return value

    def whole(self, key: str, default: int | None = None) -> int:
        value = self.required(key) if default is None else self.data.get(key, Decimal(default))
        if not isinstance(value, Decimal) or value != value.to_integral_value():
            raise self.error("un nombre entier est attendu", key)
        return int(value)

    def mapping(self, key: str) -> dict[str, Any]:
        value = self.data.get(key) or {}
        if not isinstance(value, dict):
            raise self.error("une suite de « clé: valeur » est attendue", key)
        return value

    def items(self, key: str) -> list[Any]:
        value = self.data.get(key) or []
        if not isinstance(value, list):
            raise self.error("une liste est attendue", key)
        return value

    def child(self, key: str, index: str | int | None = None) -> "Entry":
        """The mapping under `key`, or at `index` within it, as an entry of its own."""
        below = (key,) if index is None else (key, index)
        data = self.data[key] if index is None else self.data[key][index]
        if not isinstance(data, dict):
            raise self.error("une suite de « clé: valeur » est attendue", *below)
        origin = self.origins.get(key, self)
        return Entry(self.id, data, origin.file, (*origin.path, *below), {})

    def children(self, key: str) -> list["Entry"]:
        return [self.child(key, index) for index in range(len(self.items(key)))]


def type_of_literal(value: Any) -> Type | None:
    if isinstance(value, list):
        kinds = {type_of_literal(item) for item in value}
        item = kinds.pop() if len(kinds) == 1 else None
        return list_of(item) if item else None
    return {Decimal: NUMBER, bool: BOOLEAN, str: TEXT, dt.date: DATE}.get(type(value))


def mismatch(value: Any, wanted: Type) -> str:
    hints = {
        "nombre": " ; écrivez-le sans unité ni espace, avec un point décimal (0.2 pour 20 %)",
        "booleen": " ; écrivez true ou false",
        "date": " ; écrivez-la comme 2025-04-01",
        "liste": " de même nature ; dans une liste de codes, mettez chacun entre guillemets",
    }
    return f"{quoted(value)} n'est pas {wanted}{hints.get(wanted.kind, '')}"
