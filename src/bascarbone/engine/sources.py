"""A rule set's YAML files, merged layer upon layer into named entries."""

import hashlib
import json
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from typing import Any

from bascarbone.engine.entries import Entry, type_of_literal
from bascarbone.engine.revision import revise
from bascarbone.support.errors import InputError, Problem
from bascarbone.support.structs import Frozen
from bascarbone.support.text import suggestion
from bascarbone.support.yamlfile import Located, typed_scalar

Section = dict[str, Entry]
# Marks a parameter whose value only looks like a number or a date, such as the département "13".
_TEXT_MARK = "valeur_en_texte"


class Sources(Frozen, dict=True):
    sections: dict[str, Section]

    def __getitem__(self, name: str) -> Section:
        return self.sections.get(name, {})

    def content(self) -> dict[str, Any]:
        """What the rule set says, free of file names, comments and layout. Numbers and dates are text."""
        plain = {
            name: {key: entry.data for key, entry in part.items()} for name, part in self.sections.items()
        }
        content = dict(json.loads(json.dumps(plain, default=str)))
        for key, entry in self["parametres"].items():
            written = content["parametres"][key]
            if _retyped(written.get("valeur")) != entry.data.get("valeur"):
                written[_TEXT_MARK] = True
        return content

    @cached_property
    def digest(self) -> str:
        return hashlib.sha256(json.dumps(self.content(), sort_keys=True).encode()).hexdigest()


def restore(content: Any, file: str) -> Sources:
    """The reverse of `Sources.content`."""
    if not _mapping_of(content, lambda part: _mapping_of(part, lambda data: isinstance(data, dict))):
        raise InputError.of("ce fichier n'est pas un jeu de règles écrit par « verify --extract »", file)
    located = Located(content, file, {})
    return Sources(
        {
            name: {key: Entry(key, _entry_data(data), located, (name, key), {}) for key, data in part.items()}
            for name, part in content.items()
        }
    )


def _mapping_of(value: Any, fits: Callable[[Any], bool]) -> bool:
    return isinstance(value, dict) and all(map(fits, value.values()))


def _entry_data(written: dict[str, Any]) -> dict[str, Any]:
    """Only a parameter takes its type from its value; elsewhere, a number is taken for text where need be."""
    data = {key: _typed_throughout(value) for key, value in written.items() if key != _TEXT_MARK}
    if "valeur" in written:
        data["valeur"] = written["valeur"] if _TEXT_MARK in written else _retyped(written["valeur"])
    return data


def _typed_throughout(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _typed_throughout(inner) for key, inner in value.items()}
    if isinstance(value, list):
        return [_typed_throughout(inner) for inner in value]
    # JSON has its own booleans, so "true" was text.
    return typed_scalar(value) if isinstance(value, str) and value not in ("true", "false") else value


def _retyped(value: Any) -> Any:
    """A list is of one kind: beside "07", which is no number, "26" is text too."""
    typed = _typed_throughout(value)
    return typed if type_of_literal(typed) else value


def merge(
    layers: Iterable[Sequence[Located]], known_sections: Sequence[str], base: Sources | None = None
) -> Sources:
    """A later layer adds entries, overrides some keys of earlier ones, or removes them (`supprime`)."""
    merged: dict[str, Section] = {name: dict(base[name]) if base else {} for name in known_sections}
    problems: list[Problem] = []
    for layer in layers:
        seen: dict[tuple[str, str], Entry] = {}
        for file in layer:
            for section, entry in _entries(file, known_sections, problems):
                if twin := seen.get((section, entry.id)):
                    problems.append(
                        entry.problem(f"déjà défini : {twin.file.file}, {twin.file.place(twin.path)}")
                    )
                    continue
                seen[section, entry.id] = entry
                try:
                    revise(merged[section], entry)
                except InputError as error:
                    problems += error.problems
    if problems:
        raise InputError(problems)
    return Sources(merged)


def _entries(file: Located, sections: Sequence[str], problems: list[Problem]) -> Iterable[tuple[str, Entry]]:
    if not isinstance(file.data or {}, dict):
        problems.append(
            file.problem((), "le fichier doit contenir des rubriques (« regles: », « parametres: »…)")
        )
        return
    for section, body in (file.data or {}).items():
        if section not in sections:
            problems.append(file.problem((section,), f"rubrique inconnue{suggestion(section, sections)}"))
            continue
        if not isinstance(body, dict | list):
            problems.append(file.problem((section,), "la rubrique est vide"))
            continue
        for key, data in body.items() if isinstance(body, dict) else enumerate(body):
            name = key if isinstance(key, str) else isinstance(data, dict) and data.get("id")
            if not name or not isinstance(data, dict):
                problems.append(file.problem((section, key), "il faut un identifiant et des « clé: valeur »"))
                continue
            kept = {field: value for field, value in data.items() if field != "id"}
            yield section, Entry(str(name), kept, file, (section, key), {})
