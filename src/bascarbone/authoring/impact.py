"""One dossier, or one collective and its members, assessed under two rule sets."""

import datetime as dt
from dataclasses import dataclass
from pathlib import Path

from bascarbone.assessment import Assessment, Library, assess, load_dossier
from bascarbone.assessment.groups.collective import gathered, load_collective
from bascarbone.assessment.groups.portfolio import is_collective
from bascarbone.authoring.diff import Change, collective_changes, result_changes
from bascarbone.support.errors import InputError


@dataclass(frozen=True)
class Impact:
    """A dossier is not `compared` if it has `faults`, or belongs to another family of methods."""

    path: str
    name: str = ""
    compared: bool = False
    changes: tuple[Change, ...] = ()
    faults: tuple[str, ...] = ()


def impacts_of(folders: tuple[Path, ...], old: str, new: str, on: dt.date, path: Path) -> list[Impact]:
    library = Library.of(*folders)
    collective = load_collective(path, library) if is_collective(path) else None
    own = collective.members[0] if collective else load_dossier(path, library)
    if own.method.model not in {library.method(name).model for name in (old, new)}:
        return [Impact(str(path), collective.name if collective else own.data.nom or "")]
    paths = collective.paths if collective else (path,)
    results: list[list[Assessment]] = []
    for method in (old, new):
        try:
            results.append([assess(load_dossier(each, library, method=method), on) for each in paths])
        except InputError as error:
            return [Impact(str(path), faults=tuple(f"selon {method}, {fault}" for fault in error.problems))]
    impacts = [
        Impact(str(each), before.name, True, tuple(result_changes(before, after)))
        for each, before, after in zip(paths, *results, strict=True)
    ]
    if collective:
        was, now = (gathered(collective, r) for r in results)
        impacts.append(Impact(str(path), collective.name, True, tuple(collective_changes(was, now))))
    return impacts
