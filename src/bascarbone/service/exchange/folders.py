"""A dossier folder as a mapping of names to contents, whose main file is always dossier.yaml."""

import io
import posixpath
import secrets
import shutil
import unicodedata
import zipfile
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from bascarbone.assessment.loading import read_stored
from bascarbone.dossier.files import Files, FolderFiles, MemoryFiles, safe_name
from bascarbone.dossier.references.table_copy import LIBRARY
from bascarbone.dossier.sources import MAIN_FILES, Stored, main_names, open_dossier, open_upload
from bascarbone.dossier.yaml_text import yaml_text
from bascarbone.dossier.zipped import ZipFiles
from bascarbone.service.drafting import table_library
from bascarbone.store import access, blobs, catalogue
from bascarbone.store.assessed_project import Case
from bascarbone.store.models import User
from bascarbone.support.errors import InputError
from bascarbone.support.output import os_cause, write_atomically
from bascarbone.support.reading import SYSTEM_NAMES
from bascarbone.support.text import printable

Contents = dict[str, bytes]
MAIN = MAIN_FILES[0]
_LATEST_PROJECTS = 100


def read(path: Path) -> Contents:
    """Whatever the command line takes for a dossier."""
    stored = open_dossier(path)
    return _contents(stored, whole_folder=bool(main_names([Path(stored.located.file).name])))


def unpack(content: bytes, name: str, user: User | None = None) -> Contents:
    """What a browser sent: a zipped folder, a workbook or YAML.

    A workbook that `user` exported comes without its files, which their project still holds.
    """
    stored = open_upload(content, printable(name))
    alone = isinstance(stored.files, MemoryFiles)
    return _contents(stored, held=_files_of_original(stored, user) if user and alone else {})


def _files_of_original(stored: Stored, user: User) -> dict[str, str]:
    """An upload's name holds its digest. Any other name is trusted only in a project of the same name."""
    method = (
        catalogue.methods().get(str(stored.located.data.get("methode")))
        if isinstance(stored.located.data, dict)
        else None
    )
    if method is None:
        return {}
    data = stored.read(method.schema, method.vocabulary)[0].data
    own = access.held(user).filter(method=method.id)
    found: dict[str, set[str]] = {}
    for project in own.order_by("-pk")[:_LATEST_PROJECTS]:
        for name, digest in Case(project).record.files.items():
            if digest[:10] in name or (
                project.name == data.get("nom") and not name.startswith(f"{LIBRARY}/")
            ):
                found.setdefault(name, set()).add(digest)
    return {name: digests.pop() for name, digests in found.items() if len(digests) == 1}


@dataclass(frozen=True)
class _Completed:
    """A dossier's own files, then those that the service holds, by their digests."""

    own: Files
    held: Mapping[str, str]

    def exists(self, name: str) -> bool:
        return self.own.exists(name) or name in self.held

    def read(self, name: str) -> bytes:
        is_held = name in self.held and not self.own.exists(name)
        return blobs.get(self.held[name], name) if is_held else self.own.read(name)

    def digest(self, name: str) -> str:
        return blobs.digest_of(self.read(name))


def _listing(stored: Stored, whole_folder: bool) -> list[str]:
    files = stored.files
    if isinstance(files, ZipFiles | MemoryFiles):
        return list(files.members if isinstance(files, ZipFiles) else files.contents)
    assert isinstance(files, FolderFiles)
    # A loose file may sit among anything: only what it cites goes with it.
    found = (
        (path.relative_to(files.root) for path in sorted(files.root.rglob("*")) if path.is_file())
        if whole_folder
        else ()
    )
    kept = (path for path in found if not any(part.startswith((".", *SYSTEM_NAMES)) for part in path.parts))
    return [unicodedata.normalize("NFC", path.as_posix()) for path in kept]


def _contents(stored: Stored, whole_folder: bool = True, held: Mapping[str, str] | None = None) -> Contents:
    files = stored.files if held is None else _Completed(stored.files, {**held, **table_library.copies()})
    dossier = read_stored(replace(stored, files=files), catalogue.library())
    main = posixpath.basename(stored.located.file.replace("\\", "/"))
    cited = [*dossier.data_files, *(name for name, there in dossier.documents.items() if there)]
    contents = {name: dossier.files.read(name) for name in (main, *_listing(stored, whole_folder), *cited)}
    original = contents.pop(main)
    if stored.reader is None:
        return contents | {MAIN: original}
    # Left at the top, the workbook would rival the dossier.yaml of an export.
    moved = f"origine/classeur{posixpath.splitext(main)[1]}"
    return contents | {moved: original, MAIN: yaml_text(_repointed(dossier.mapping(), main, moved)).encode()}


def _repointed(value: Any, old: str, new: str, key: str = "") -> Any:
    if isinstance(value, dict):
        return {name: _repointed(inner, old, new, name) for name, inner in value.items()}
    if isinstance(value, list):
        return [_repointed(inner, old, new) for inner in value]
    return new if (key, value) == ("fichier", old) else value


def zipped(contents: Contents) -> bytes:
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in contents.items():
            archive.writestr(name, content)
    return output.getvalue()


def write(path: Path, contents: Contents) -> None:
    if path.exists():
        raise InputError.of("un fichier ou un répertoire porte déjà ce nom", str(path))
    if path.suffix.lower() == ".zip":
        return write_atomically(path, zipped(contents))
    draft = path.parent / f".{secrets.token_hex(8)}.tmp"
    try:
        for name, content in contents.items():
            write_atomically(draft / safe_name(name), content)
        draft.rename(path)
    except OSError as error:
        raise InputError.of(f"écriture impossible : {os_cause(error)}", str(path)) from None
    finally:
        shutil.rmtree(draft, ignore_errors=True)
    return None
