"""Any YAML, from libyaml's events: with the line of each key, and a French error for each fault."""

import re
from collections.abc import Callable
from functools import cached_property, lru_cache
from typing import Any

import yaml

from bascarbone.support import limits
from bascarbone.support.errors import InputError, Problem
from bascarbone.support.text import quoted
from bascarbone.support.yaml_plain import NULLS

_Path = tuple[str | int, ...]
_Places = dict[_Path, str]

_Parser = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_STANDARD_TAGS = tuple(f"tag:yaml.org,2002:{tag}" for tag in ("str", "int", "float", "bool", "map", "seq"))
_NO_VALUE = re.compile(r"\s*([,}#]|$)")
_HARD_SPACE = re.compile(r"^[ -]*(\w+\s?:)?[\u00a0\u202f]")
_SYNTAX_CAUSES = {
    "cannot start any token": "caractère interdit à cet endroit (tabulation, @, % ou `)",
    "tab character": "tabulation interdite ; indentez avec des espaces",
    "mapping values are not allowed": "« : » inattendu ; vérifiez l'indentation, ou mettez des guillemets",
    "expected ':'": "il manque « : » et une espace après la clé",
    "',' or '}'": "accolade non refermée ou virgule manquante",
    "',' or ']'": "crochet non refermé ou virgule manquante",
    "nesting depth": f"plus de {limits.NESTING} niveaux d'imbrication",
    "end of stream": "guillemet non refermé",
    "unknown escape": "barre oblique inverse entre guillemets ; utilisez « / »",
}


def read_events(text: str, name: str, typed: Callable[[str], object] | None = None) -> tuple[Any, _Places]:
    """`typed` reads the scalars that are not between quotes."""
    builder = _Builder(text, name, typed)
    try:
        data = builder.document()
    except yaml.YAMLError as error:
        raise InputError([*builder.problems, _syntax_problem(error, text, name)]) from None
    if builder.problems:
        raise InputError(builder.problems)
    return data, builder.places


def _syntax_problem(error: yaml.YAMLError, text: str, name: str) -> Problem:
    if not isinstance(error, yaml.MarkedYAMLError) or error.problem_mark is None:
        control = re.search(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]", text)
        line = text.count("\n", 0, control.start() if control else 0) + 1
        return Problem("YAML illisible : caractère de contrôle", name, f"ligne {line}")
    detail = error.problem or ""
    cause = next((fr for en, fr in _SYNTAX_CAUSES.items() if en in detail), "indentation incorrecte")
    # An unclosed quote or bracket is noticed far from where it was opened.
    opened_earlier = "refermé" in cause or "manque" in cause
    mark = error.context_mark if opened_earlier and error.context_mark else error.problem_mark
    first = max(mark.line - 1, 0)
    for line, written in enumerate(text.splitlines()[first : error.problem_mark.line + 1], first):
        if _HARD_SPACE.search(written):
            return Problem(
                "YAML illisible : espace insécable ; tapez une espace ordinaire", name, _place(line)
            )
    return Problem(f"YAML illisible : {cause}", name, _place(mark.line))


class _Builder:
    def __init__(self, text: str, name: str, typed: Callable[[str], object] | None) -> None:
        self.text, self.name, self.typed = text, name, typed
        self.places: _Places = {}
        self.problems: list[Problem] = []
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.nodes = self.aliases = 0

    def document(self) -> Any:
        self.next = _Parser(self.text).get_event
        self.next()
        if isinstance(self.next(), yaml.StreamEndEvent):
            return None
        data = self.node(self.next(), ())
        self.next()
        following = self.next()
        if not isinstance(following, yaml.StreamEndEvent):
            raise self.refusal(following, "un second document YAML commence ici ; retirez « --- »")
        return data

    def refusal(self, event: Any, cause: str) -> InputError:
        return InputError.of(cause, self.name, _line(event))

    def node(self, event: Any, path: _Path) -> Any:
        kind = type(event)
        before = self.nodes
        self.nodes += 1
        if kind is yaml.ScalarEvent:
            value = event.value
            if not event.style:
                value = None if value in NULLS else self.typed(value) if self.typed else value
        elif kind is yaml.AliasEvent:
            return self.alias(event, path)
        elif len(path) >= limits.NESTING:
            raise self.refusal(event, f"plus de {limits.NESTING} niveaux d'imbrication")
        else:
            value = self.mapping(path) if kind is yaml.MappingStartEvent else self.sequence(path)
        if self.nodes > limits.YAML_NODES:
            raise self.refusal(event, f"plus de {limits.YAML_NODES} valeurs, alias compris")
        if event.tag and not event.tag.startswith(_STANDARD_TAGS):
            raise self.refusal(event, "une valeur qui commence par « ! » s'écrit entre guillemets")
        if event.anchor:
            self.anchors[event.anchor] = (value, self.nodes - before)
        return value

    def alias(self, event: Any, path: _Path) -> Any:
        if event.anchor not in self.anchors:
            raise self.refusal(event, f"l'alias {quoted(event.anchor)} ne renvoie à rien")
        value, size = self.anchors[event.anchor]
        self.aliases += 1
        self.nodes += size
        if self.aliases > limits.YAML_ALIASES or self.nodes > limits.YAML_NODES:
            raise self.refusal(event, "trop d'alias YAML ; écrivez les valeurs en clair")
        if len(path) + _depth(value) > limits.NESTING:
            raise self.refusal(event, f"plus de {limits.NESTING} niveaux d'imbrication")
        return value

    def sequence(self, path: _Path) -> list[Any]:
        items: list[Any] = []
        while type(event := self.next()) is not yaml.SequenceEndEvent:
            child = (*path, len(items))
            self.places[child] = _line(event)
            items.append(self.node(event, child))
        return items

    def mapping(self, path: _Path) -> dict[str, Any]:
        entries: dict[str, Any] = {}
        key, last = "", None
        while type(event := self.next()) is not yaml.MappingEndEvent:
            if type(event) is not yaml.ScalarEvent:
                raise self.refusal(event, "une clé doit être un simple texte")
            if event.value[:1].isdigit() and self.decimals_of(last, event):
                entries[key], last = f"{entries[key]},{event.value}", event
                self.next()
                continue
            key = event.value.strip()
            child = (*path, key)
            if key in entries:
                cause = f"la clé {quoted(key)} figure déjà à la {self.places[child]}"
                self.problems.append(Problem(cause, self.name, _line(event)))
            self.places[child] = _line(event)
            entries[key] = self.node(last := self.next(), child)
        if isinstance(entries.get("<<"), dict):
            return {**entries.pop("<<"), **entries}
        return entries

    def decimals_of(self, value: Any, key: Any) -> bool:
        """YAML cuts {surface: 4,2} at the comma, and makes 2 a key with no value."""
        if type(value) is not yaml.ScalarEvent or value.style or key.style or not value.value[-1:].isdigit():
            return False
        end: Any = value.end_mark
        start = key.start_mark
        if (start.line, start.column) != (end.line, end.column + 1):
            return False
        return _NO_VALUE.match(self.lines[key.end_mark.line], key.end_mark.column) is not None

    @cached_property
    def lines(self) -> list[str]:
        return self.text.lstrip("\ufeff").splitlines()


def _depth(value: Any) -> int:
    inner = value.values() if isinstance(value, dict) else value
    return 1 + max(map(_depth, inner), default=0) if isinstance(value, dict | list) else 0


def _line(event: Any) -> str:
    return _place(event.start_mark.line)


@lru_cache(maxsize=2048)
def _place(line: int) -> str:
    return f"ligne {line + 1}"
