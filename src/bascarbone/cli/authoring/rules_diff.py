"""What `rules diff` prints."""

import datetime as dt
import json
import sys
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import groupby
from pathlib import Path
from typing import Any

from bascarbone.assessment import Library
from bascarbone.assessment.groups.portfolio import find_dossiers
from bascarbone.authoring.diff import ADDED, CHANGED, REMOVED, Change, EntryChange, rule_changes
from bascarbone.authoring.impact import Impact, impacts_of
from bascarbone.support.french import counted
from bascarbone.support.parallel import Failure, map_in_order
from bascarbone.support.text import printable

_SIGNS = {ADDED: "+", REMOVED: "−", CHANGED: "~"}
_HEADINGS = {
    "methode": "Méthode", "parametres": "Paramètres", "regles": "Règles", "roles": "Rôles", "etats": "États",
    "dossier": "Dossier", "champs_des_evenements": "Champs des événements", "mentions": "Mentions",
    "gabarits": "Gabarits des rapports",
    "evenements": "Événements", "echeances": "Échéances", "entrees": "Données à déclarer", "pieces": "Pièces",
    "categories_cobenefices": "Catégories de co-bénéfices", "cobenefices": "Co-bénéfices",
}  # fmt: skip


def print_diff(
    library: Library, old: str, new: str, paths: Sequence[Path], on: dt.date, as_json: bool
) -> int:
    """Returns the exit status."""
    changes = rule_changes(library.method(old), library.method(new))
    found = find_dossiers(paths).paths if paths else []
    impacts: list[Impact] = []
    for path, done in zip(
        found, map_in_order(partial(impacts_of, library.user_folders, old, new, on), found), strict=True
    ):
        impacts += (
            [Impact(str(path), faults=tuple(map(str, done.problems)))] if isinstance(done, Failure) else done
        )
    if as_json:
        whole = {
            "avant": old,
            "apres": new,
            "date": on.isoformat(),
            "regles": list(map(_entry_json, changes)),
        }
        print(json.dumps({**whole, "dossiers": list(map(_impact_json, impacts))}, ensure_ascii=False))
    else:
        print(*map(printable, [*_rule_lines(old, new, changes), *_impact_lines(impacts)]), sep="\n")
    faults = [fault for impact in impacts for fault in impact.faults]
    for fault in faults:
        print(printable(fault), file=sys.stderr)
    return 2 if faults else 1 if changes else 0


def _change_json(change: Change) -> dict[str, Any]:
    return {"cle": change.key, "titre": change.title, "avant": change.before, "apres": change.after}


def _entry_json(entry: EntryChange) -> dict[str, Any]:
    details = list(map(_change_json, entry.changes))
    return {"rubrique": entry.section, "id": entry.id, "nature": entry.kind, "changements": details}


def _impact_json(impact: Impact) -> dict[str, Any]:
    changes = list(map(_change_json, impact.changes))
    return {
        "dossier": impact.path,
        "nom": impact.name,
        "compare": impact.compared,
        "changements": changes,
        "erreurs": impact.faults,
    }


def _change_line(change: Change) -> str:
    return f"{change.title} : {' → '.join(filter(None, (change.before, change.after)))}"


def _rule_lines(old: str, new: str, changes: list[EntryChange]) -> Iterator[str]:
    yield f"De {old} à {new} : {counted(len(changes), 'différence') if changes else 'aucune différence'}."
    for section, entries in groupby(changes, lambda entry: entry.section):
        yield from ("", _HEADINGS.get(section, section.capitalize()))
        for entry in entries:
            yield f"  {_SIGNS[entry.kind]} {entry.id}{f' ({entry.title})' if entry.title else ''}"
            yield from (f"      {_change_line(change)}" for change in entry.changes)


def _impact_lines(impacts: list[Impact]) -> Iterator[str]:
    for impact in impacts:
        if impact.changes:
            yield from ("", f"{impact.name} ({impact.path})")
            yield from (f"  {_change_line(change)}" for change in impact.changes)
    if not impacts:
        return
    compared = [impact for impact in impacts if impact.compared]
    verdicts, dates, tonnes = (
        sum(any(change.key.startswith(keys) for change in impact.changes) for impact in compared)
        for keys in ("verdict", "echeances", ("credits", "audits"))
    )
    yield ""
    yield f"{counted(len(compared), 'dossier comparé', 'dossiers comparés')}."
    yield f"Changent de verdict : {verdicts} ; d'échéances : {dates} ; de tonnes : {tonnes}."
    if unreadable := sum(bool(impact.faults) for impact in impacts):
        yield f"{counted(unreadable, 'dossier illisible', 'dossiers illisibles')}."
    if others := len(impacts) - len(compared) - unreadable:
        yield f"Non comparés, car d'une autre famille de méthodes : {others}."
