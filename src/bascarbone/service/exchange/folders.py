"""A dossier folder as a mapping of names to contents, whose main file is always dossier.yaml."""

import io
import posixpath
import secrets
import shutil
import unicodedata
import zipfile
from pathlib import Path
from typing import Any

from bascarbone.assessment.loading import read_stored
from bascarbone.dossier.files import FolderFiles, MemoryFiles, safe_name
from bascarbone.dossier.sources import MAIN_FILES, Stored, main_names, open_dossier, open_upload
from bascarbone.dossier.yaml_text import yaml_text
from bascarbone.dossier.zipped import ZipFiles
from bascarbone.store import catalogue
from bascarbone.support.errors import InputError
from bascarbone.support.output import os_cause, write_atomically
from bascarbone.support.reading import SYSTEM_NAMES
from bascarbone.support.text import printable

Contents = dict[str, bytes]
MAIN = MAIN_FILES[0]


def read(path: Path) -> Contents:
    """Whatever the command line takes for a dossier."""
    stored = open_dossier(path)
    return _contents(stored, whole_folder=bool(main_names([Path(stored.located.file).name])))


def unpack(content: bytes, name: str) -> Contents:
    """What a browser sent: a zipped folder, a workbook or YAML."""
    return _contents(open_upload(content, printable(name)))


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


def _contents(stored: Stored, whole_folder: bool = True) -> Contents:
    dossier = read_stored(stored, catalogue.library())
    main = posixpath.basename(stored.located.file.replace("\\", "/"))
    cited = [*dossier.data_files, *(name for name, there in dossier.documents.items() if there)]
    contents = {name: stored.files.read(name) for name in (main, *_listing(stored, whole_folder), *cited)}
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
