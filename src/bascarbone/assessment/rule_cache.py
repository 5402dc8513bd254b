"""The bundled rule sets, kept compiled in the user's cache folder, so that a command starts quickly.

A copy serves only while every rule file has the same digest, and the code that compiled it is unchanged.
Only `check`, `deadlines` and `ledger` use it: nothing that signs, verifies or records a decision.
"""

import hashlib
import io
import os
import pickle
import stat
import sys
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

from pydantic_core import SchemaValidator

from bascarbone.assessment.family import Family, family
from bascarbone.assessment.library import Library
from bascarbone.assessment.method import Method
from bascarbone.engine.linking import linked
from bascarbone.engine.models import Model
from bascarbone.engine.nodes import Node
from bascarbone.engine.sources import Sources
from bascarbone.engine.types import SCALARS, Type
from bascarbone.support.errors import InputError
from bascarbone.support.output import write_atomically
from bascarbone.support.resources import bundled

SETTING = "BASCARBONE_CACHE"

_PACKAGE = Path(__file__).parent.parent
_COMPILING_LAYERS = ("support", "engine", "lifecycle", "carbon", "dossier", "assessment", "methods")
_NO_RULES = ("tests", "references")


@cache
def quick_library(*folders: Path) -> Library:
    """As `Library.of`. With a user's own rule sets, nothing is cached."""
    folder = cache_folder()
    return Library.of(*folders) if folders or folder is None else _CachedLibrary(folder)


class _CachedLibrary(Library):
    """Leaves whatever is not in the cache to the full library, which looks for installed methods too."""

    def __init__(self, folder: Path) -> None:
        super().__init__()
        self._folder = folder

    def _other_roots(self) -> tuple[Path, ...]:
        return ()

    @property
    def names(self) -> list[str]:
        return Library.of().names

    def method(self, name: str) -> Method:
        return super().method(name) if name in self.bundled else Library.of().method(name)

    def _load(self, name: str) -> Method:
        # One file for each method of each installation, so that the folder does not grow.
        installation = hashlib.sha256(os.fsencode(f"{_PACKAGE} {sys.version}")).hexdigest()[:12]
        file, key = self._folder / f"{name}-{installation}", _key()
        if (method := _read(file, key) if key else None) is None:
            # A library of its own: one loaded earlier may hold rules that the key no longer describes.
            method = Library().method(name)
            if key and method.folders[-1] == self.folders[name] and _can_be_stored(method) and _key() == key:
                _write(file, key, method)
        return method


def _can_be_stored(method: Method) -> bool:
    """Not where rules declare a dossier's fields: its classes are then made on the fly."""
    return not method.is_declared and method.family is family(method.model)


def cache_folder() -> Path | None:
    """None where the setting is empty, or the user has no home."""
    if (chosen := os.environ.get(SETTING)) is not None:
        return Path(chosen) if chosen else None
    usual = os.environ.get("LOCALAPPDATA" if os.name == "nt" else "XDG_CACHE_HOME")
    root = Path(usual or os.path.expanduser("~/.cache"))  # noqa: PTH111 (never raises)
    return root / "bascarbone" if root.is_absolute() else None


def _key() -> bytes | None:
    """None if a file cannot be read, which compiling the rules will explain."""
    try:
        return hashlib.sha256(b"\n".join(_evidence())).digest()
    except OSError:
        return None


def _evidence() -> Iterator[bytes]:
    for file in (*_files(bundled("rules"), _NO_RULES), *_files(bundled("workflow"))):
        with io.FileIO(file.path) as stream:
            yield os.fsencode(file.path) + hashlib.sha256(stream.readall()).digest()
    # Python trusts its own bytecode on a date and a size.
    for layer in _COMPILING_LAYERS:
        for file in _files(_PACKAGE / layer, ("__pycache__",)):
            yield b"%d %d" % (file.stat().st_mtime_ns, file.stat().st_size)
    # Installing or upgrading a package, which may bring a method, touches its folder on the path.
    for folder in filter(os.path.isdir, sys.path[1:]):
        yield b"%d" % Path(folder).stat().st_mtime_ns


def _files(folder: Path | str, skipped: tuple[str, ...] = ()) -> Iterator[os.DirEntry[str]]:
    for entry in sorted(os.scandir(folder), key=lambda entry: entry.name):
        if entry.is_file():
            yield entry
        elif entry.is_dir() and entry.name not in skipped:
            yield from _files(entry.path, skipped)


def _seal(key: bytes, content: bytes) -> bytes:
    return hashlib.sha256(key + content).digest()


def _read(file: Path, key: bytes) -> Method | None:
    try:
        with file.open("rb") as stream:
            if not _is_private(os.fstat(stream.fileno())):
                return None
            seal, content = stream.read(len(key)), stream.read()
    except OSError:
        return None
    if seal != _seal(key, content):
        return None
    stored: tuple[Method, SchemaValidator] = pickle.loads(content)
    method, validator = stored
    if not method.family.data.__pydantic_complete__:
        method.family.data.__pydantic_validator__ = validator
    return method


def _is_private(status: os.stat_result) -> bool:
    """A pickle is code: one that another user could have written is never loaded."""
    if not hasattr(os, "geteuid"):
        return True
    return status.st_uid == os.geteuid() and not status.st_mode & (stat.S_IWGRP | stat.S_IWOTH)


def _write(file: Path, key: bytes, method: Method) -> None:
    """A copy that cannot be made only costs time."""
    # Building the dossier's validator takes pydantic as long as loading all the rules does.
    model, stream = method.family.data, io.BytesIO()
    model.model_rebuild()
    with suppress(InputError, OSError, pickle.PicklingError, AttributeError, TypeError, RecursionError):
        _Storer(stream, method.family).dump((method, SchemaValidator(model.__pydantic_core_schema__)))
        write_atomically(file, _seal(key, stream.getvalue()) + stream.getvalue(), mode=0o600)


class _Storer(pickle.Pickler):
    """Closures are linked again on loading, and what Python provides is stored by name."""

    def __init__(self, stream: io.BytesIO, kin: Family) -> None:
        super().__init__(stream, pickle.HIGHEST_PROTOCOL)
        self._family = kin.name
        self._model_names = {model: name for name, model in kin.models.items()}

    def reducer_override(self, thing: Any) -> Any:
        match thing:
            case Node():
                return linked, (thing.op, thing.source, thing.type, thing.children, thing.target)
            case Family():
                return family, (self._family,)
            case Model():
                return _model, (self._family, self._model_names[thing])
            case Type() if thing is SCALARS.get(thing.kind):
                return _scalar, (thing.kind,)
            case Sources():
                return Sources, (thing.sections,), {"digest": thing.digest}
        return NotImplemented


def _model(family_name: str, name: str) -> Model:
    return family(family_name).models[name]


def _scalar(kind: Any) -> Type:
    return SCALARS[kind]
