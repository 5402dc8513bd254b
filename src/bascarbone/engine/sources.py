"""A rule set's YAML files, merged layer upon layer into named entries."""

import hashlib
import json
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from bascarbone.engine.entries import Entry
from bascarbone.engine.revision import revise
from bascarbone.support.errors import InputError, Problem
from bascarbone.support.text import suggestion
from bascarbone.support.yamlfile import Located

Section = dict[str, Entry]


@dataclass(frozen=True)
class Sources:
    sections: dict[str, Section]

    def __getitem__(self, name: str) -> Section:
        return self.sections.get(name, {})

    def content(self) -> dict[str, Any]:
        """What the rule set says, free of file names, comments and layout. Numbers and dates are text."""
        plain = {
            name: {key: entry.data for key, entry in part.items()} for name, part in self.sections.items()
        }
        return dict(json.loads(json.dumps(plain, default=str)))

    @cached_property
    def digest(self) -> str:
        return hashlib.sha256(json.dumps(self.content(), sort_keys=True).encode()).hexdigest()


def merge(layers: Iterable[Sequence[Located]], known_sections: Sequence[str]) -> Sources:
    """A later layer adds entries, overrides some keys of earlier ones, or removes them (`supprime`)."""
    merged: dict[str, Section] = {name: {} for name in known_sections}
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
