"""Choosing the rules to run. They are ours, or the user gave them: a report's word is never enough."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from bascarbone.assessment import Library
from bascarbone.assessment.rule_files import CATALOGUE
from bascarbone.documents.verification.editions.released import released_as, released_editions
from bascarbone.support.errors import InputError

INSTALLED, RELEASED, REVISED, GIVEN = "installee", "publiee", "revision_d_une_publiee", "fournie"


@dataclass(frozen=True, slots=True)
class ChosenRules:
    """`own` is false where the report's rules could not be had, and others stand in for them."""

    library: Library
    origin: str
    own: bool = True
    version: str | None = None


def choose_rules(embedded: dict[str, Any], name: str, library: Library) -> ChosenRules:
    for candidate in (_installed, _released, _given, _revised):
        # Rules that no longer load must not keep the next candidate from being tried.
        with suppress(InputError):
            for chosen in candidate(embedded, name, library):
                if _same(chosen, name, embedded):
                    return chosen
    if name in library.folders and not library.copies.keys().isdisjoint(library.lineage(name)):
        return ChosenRules(library.as_copied(), GIVEN, own=False)
    return ChosenRules(library, INSTALLED, own=False)


def _installed(_embedded: dict[str, Any], name: str, library: Library) -> Iterator[ChosenRules]:
    if name in library.folders:
        yield ChosenRules(library, INSTALLED if name in library.bundled else GIVEN)


def _released(embedded: dict[str, Any], name: str, library: Library) -> Iterator[ChosenRules]:
    if (edition := released_as(embedded)) and edition.method == name:
        yield ChosenRules(library.restored(edition.rules), RELEASED, version=edition.version)


def _given(_embedded: dict[str, Any], _name: str, library: Library) -> Iterator[ChosenRules]:
    if library.copies:
        yield ChosenRules(library.as_copied(), GIVEN)


def _revised(_embedded: dict[str, Any], name: str, library: Library) -> Iterator[ChosenRules]:
    if name in library.folders and (base := library.lineage(name)[0]) != name:
        for edition in released_editions():
            if edition.method == base:
                yield ChosenRules(library.restored(edition.rules), REVISED, version=edition.version)


def _same(chosen: ChosenRules, name: str, embedded: dict[str, Any]) -> bool:
    """An empty section may have been added since, and a copy may lack the species catalogue."""
    try:
        rules = chosen.library.method(name).sources.content()
    except InputError:
        return False
    ours, theirs = ({key: part for key, part in one.items() if part} for one in (rules, embedded))
    if chosen.origin == GIVEN:
        with suppress(KeyError, TypeError):
            ours["methode"] = {
                name: {**manifest, CATALOGUE: theirs["methode"][name][CATALOGUE]}
                for name, manifest in ours["methode"].items()
            }
    return ours == theirs
