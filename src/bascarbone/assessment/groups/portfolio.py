"""Finding the dossiers and the collective projects that paths hold."""

import os
from collections import defaultdict
from collections.abc import Collection, Iterable
from pathlib import Path

from bascarbone.assessment.groups.collective import COLLECTIVE_FILE
from bascarbone.assessment.library import MANIFEST
from bascarbone.dossier.sources import main_names, may_be_dossier
from bascarbone.support.reading import SYSTEM_NAMES
from bascarbone.support.structs import Struct, field


class Portfolio(Struct):
    """`paths` are dossiers and collective projects; `ignored`, folders among them that hold neither.

    `identities` has the `identity` of each of `paths`; `mains`, a folder's dossier file if it has but one.
    """

    paths: list[Path] = field(default_factory=list)
    ignored: list[Path] = field(default_factory=list)
    identities: dict[Path, str] = field(default_factory=dict)
    mains: dict[Path, str] = field(default_factory=dict)


def is_collective(path: Path) -> bool:
    return path.name == COLLECTIVE_FILE or os.path.isfile(path / COLLECTIVE_FILE)  # noqa: PTH113 (never raises)


def identity(path: Path) -> str:
    """The same for a dossier named by its folder, by its main file or through a link."""
    try:
        names = os.listdir(path)  # noqa: PTH208 (only names are wanted)
    except (OSError, ValueError):
        names = []
    mains = _mains(names)
    return os.path.realpath(path / mains[0] if len(mains) == 1 else path)


def _mains(names: Collection[str]) -> list[str]:
    return [COLLECTIVE_FILE] if COLLECTIVE_FILE in names else main_names(names)


def find_dossiers(paths: Iterable[Path]) -> Portfolio:
    """In order, each once. A path that holds nothing is kept, so that loading it says what is wrong."""
    found = Portfolio()
    walked: set[str] = set()
    for path in paths:
        if not (os.path.isdir(path) and _walk(path, os.path.realpath(path), found, walked)):  # noqa: PTH112 (never raises)
            found.paths.append(path)
    unique: dict[str, Path] = {}
    for path in found.paths:
        unique.setdefault(found.identities.get(path) or identity(path), path)
    identities = {path: one for one, path in unique.items()}
    return Portfolio(list(identities), found.ignored, identities, found.mains)


def _walk(folder: Path, real: str, found: Portfolio, walked: set[str]) -> bool:
    """Whether the folder holds anything. `real` is its path without links, which is slow to ask for."""
    try:
        with os.scandir(folder) as listing:
            entries = {e.name: (e, e.is_dir()) for e in listing if not e.name.startswith(SYSTEM_NAMES)}
    except OSError:
        found.paths.append(folder)
        return True
    if mains := _mains(entries):
        found.paths.append(folder)
        found.identities[folder] = _real(real, entries[mains[0]][0]) if len(mains) == 1 else real
        if len(mains) == 1 and mains != [COLLECTIVE_FILE]:
            found.mains[folder] = mains[0]
        return True
    if MANIFEST in entries:
        return False
    if real in walked:
        return True
    walked.add(real)
    empty, loose, nested = [], False, False
    for name, (entry, is_folder) in sorted(entries.items()):
        path = folder / name
        if not is_folder:
            if may_be_dossier(path):
                found.paths.append(path)
                loose = True
        elif _walk(path, _real(real, entry), found, walked):
            nested = True
        elif not (path / MANIFEST).is_file():
            empty.append(path)
    # Beside a loose dossier, a folder is most likely its documents.
    if nested and not loose:
        found.ignored += empty
    return loose or nested


def _real(folder: str, entry: os.DirEntry[str]) -> str:
    # On Windows a junction leads elsewhere too, and is no symlink.
    if entry.is_symlink() or os.name == "nt":
        return os.path.realpath(entry)
    return os.path.join(folder, entry.name)  # noqa: PTH118 (a text is wanted)


class ParcelClaims:
    """Which dossiers claim each parcel."""

    def __init__(self) -> None:
        self._seen: set[str] = set()
        self._first: dict[str, str] = {}
        self._others: defaultdict[str, list[str]] = defaultdict(list)

    def add(self, identity: str, dossier: str, parcels: Iterable[str]) -> list[tuple[str, str]]:
        """The parcels that another dossier claimed before this one, each with that dossier."""
        # A collective's member may also have been named on its own.
        if identity in self._seen:
            return []
        self._seen.add(identity)
        earlier = []
        for parcel in dict.fromkeys(parcels):
            first = self._first.setdefault(parcel, dossier)
            if first != dossier:
                self._others[parcel].append(dossier)
                earlier.append((parcel, first))
        return earlier

    def disputed(self) -> dict[str, list[str]]:
        return {parcel: [self._first[parcel], *self._others[parcel]] for parcel in sorted(self._others)}
