"""A dossier's own files, wherever they are kept."""

import hashlib
import os
import posixpath
import re
import stat
import unicodedata
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Protocol

from bascarbone.support.errors import InputError
from bascarbone.support.output import os_cause
from bascarbone.support.reading import read_bytes
from bascarbone.support.structs import Frozen
from bascarbone.support.text import quoted


class Files(Protocol):
    """Names are relative, with forward slashes. A name that leads outside raises InputError."""

    def exists(self, name: str) -> bool: ...

    def read(self, name: str) -> bytes: ...

    def digest(self, name: str) -> str: ...


def safe_name(name: str) -> str:
    cleaned = posixpath.normpath(name.replace("\\", "/"))
    if cleaned.split("/")[0] in ("", "..", ".", "~") or re.match("[A-Za-z]:", cleaned):
        raise ValueError(f"le chemin {quoted(name)} sort du dossier ; copiez le fichier dans le dossier")
    return cleaned


class FolderFiles(Frozen):
    root: Path

    def path(self, name: str) -> Path:
        path = self.root / name
        # macOS stores accents apart from their letters.
        decomposed = self.root / unicodedata.normalize("NFD", name)
        try:
            path = decomposed if not name.isascii() and not path.exists() and decomposed.exists() else path
            linked = any(part.is_symlink() for part in (path, *path.parents[: name.count("/")]))
            if linked and not path.resolve().is_relative_to(self.root.resolve()):
                raise InputError.of(
                    f"le lien {quoted(name)} sort du dossier ; copiez le fichier dans le dossier"
                )
        except (OSError, RuntimeError):
            raise InputError.of(f"le chemin {quoted(name)} est inutilisable") from None
        return path

    def exists(self, name: str) -> bool:
        """An empty file, such as a failed download leaves, is no document."""
        if (size := self._plain_size(name)) is not None:
            return size > 0
        path = self.path(name)
        return path.is_file() and path.stat().st_size > 0

    def plainly_there(self, names: Iterable[str]) -> set[str]:
        """Those that `exists` would find the quick way, looking at each folder once for all its files."""
        folders = {name: name.rpartition("/")[0] for name in names}
        unlinked = set(filter(self._is_unlinked, set(folders.values())))
        return {name for name, folder in folders.items() if folder in unlinked and self._size(name)}

    def _plain_size(self, name: str) -> int | None:
        """The quick, usual case: a regular file, reached through no link."""
        return self._size(name) if self._is_unlinked(name.rpartition("/")[0]) else None

    def _is_unlinked(self, folder: str) -> bool:
        while folder and not os.path.islink(f"{self.root}/{folder}"):  # noqa: PTH114 (never raises)
            folder = folder.rpartition("/")[0]
        return not folder

    def _size(self, name: str) -> int | None:
        try:
            status = os.lstat(f"{self.root}/{name}")
        except (OSError, ValueError):
            return None
        return status.st_size if stat.S_ISREG(status.st_mode) else None

    def read(self, name: str) -> bytes:
        return read_bytes(self.path(name) if self._plain_size(name) is None else f"{self.root}/{name}")

    def digest(self, name: str) -> str:
        try:
            with self.path(name).open("rb") as stream:
                return hashlib.file_digest(stream, "sha256").hexdigest()
        except OSError as error:
            raise InputError.of(f"lecture impossible : {os_cause(error)}", str(self.root / name)) from None


class MemoryFiles(Frozen):
    contents: Mapping[str, bytes]

    def exists(self, name: str) -> bool:
        return bool(self.contents.get(name))

    def read(self, name: str) -> bytes:
        return self.contents[name]

    def digest(self, name: str) -> str:
        return hashlib.sha256(self.contents[name]).hexdigest()
