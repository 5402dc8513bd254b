"""A dossier folder, or its zip, as a mapping of names to contents."""

import io
import secrets
import shutil
import unicodedata
import zipfile
import zlib
from pathlib import Path

from bascarbone.dossier.files import FolderFiles, safe_name
from bascarbone.dossier.sources import MAIN_FILES
from bascarbone.support import limits
from bascarbone.support.errors import InputError
from bascarbone.support.output import os_cause, write_atomically
from bascarbone.support.reading import check_size, read_bytes
from bascarbone.support.text import printable

Contents = dict[str, bytes]


def _is_litter(name: str) -> bool:
    return any(part.startswith(".") or part == "__MACOSX" for part in name.split("/"))


def _clean(name: str, origin: str) -> str:
    try:
        return safe_name(printable(unicodedata.normalize("NFC", name)))
    except ValueError as error:
        raise InputError.of(str(error), origin) from None


def read(path: Path) -> Contents:
    if path.name in MAIN_FILES and path.is_file():
        path = path.parent
    if not path.is_dir():
        return unzip(read_bytes(path, limits.UNZIPPED_BYTES), str(path))
    if not any((path / name).is_file() for name in MAIN_FILES):
        raise InputError.of(f"ce répertoire ne contient pas de fichier {MAIN_FILES[0]}", str(path))
    names = (found.relative_to(path).as_posix() for found in sorted(path.rglob("*")) if found.is_file())
    return {_clean(name, str(path)): FolderFiles(path).read(name) for name in names if not _is_litter(name)}


def unpack(content: bytes, origin: str) -> Contents:
    """What a browser sent: a zip, or a dossier that is a single YAML file."""
    return {MAIN_FILES[0]: content} if origin.lower().endswith((".yaml", ".yml")) else unzip(content, origin)


def unzip(content: bytes, origin: str) -> Contents:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            members = [member for member in archive.infolist() if not member.is_dir()]
            if len(members) > limits.ZIP_ENTRIES:
                raise InputError.of(f"l'archive compte plus de {limits.ZIP_ENTRIES} fichiers", origin)
            check_size(sum(member.file_size for member in members), origin, limits.UNZIPPED_BYTES)
            named = {_clean(member.filename, origin): member for member in members}
            if len(named) < len(members):
                raise InputError.of("l'archive contient deux fichiers du même nom", origin)
            contents = {name: archive.read(member) for name, member in named.items() if not _is_litter(name)}
    except (zipfile.BadZipFile, zlib.error, RuntimeError, NotImplementedError, EOFError, ValueError, OSError):
        raise InputError.of("ce n'est pas une archive zip lisible, sans mot de passe", origin) from None
    mains = [name for name in contents if name.rpartition("/")[2] in MAIN_FILES]
    if len(mains) != 1:
        raise InputError.of(f"l'archive doit contenir un fichier {MAIN_FILES[0]}, et un seul", origin)
    root = mains[0].removesuffix(mains[0].rpartition("/")[2])
    return {name.removeprefix(root): content for name, content in contents.items() if name.startswith(root)}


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
            write_atomically(draft / _clean(name, str(path)), content)
        draft.rename(path)
    except OSError as error:
        raise InputError.of(f"écriture impossible : {os_cause(error)}", str(path)) from None
    finally:
        shutil.rmtree(draft, ignore_errors=True)
    return None
