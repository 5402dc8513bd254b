"""Opening a dossier where it is stored: its raw data, with places for errors, and its files."""

import os
import posixpath
import re
from collections.abc import Callable, Iterable
from pathlib import Path

from bascarbone.dossier.files import Files, FolderFiles, MemoryFiles
from bascarbone.dossier.form_schema import FieldSpec
from bascarbone.dossier.vocabulary import Vocabulary
from bascarbone.support import limits
from bascarbone.support.errors import InputError, Problem
from bascarbone.support.french import listed
from bascarbone.support.output import os_cause
from bascarbone.support.patterns import regex
from bascarbone.support.reading import decode, read_bytes
from bascarbone.support.structs import Frozen, replace
from bascarbone.support.text import quoted
from bascarbone.support.yamlfile import Located, parse_yaml

YAML_SUFFIXES = (".yaml", ".yml")
WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".ods", ".xls")
MAIN_FILES = tuple(f"dossier{suffix}" for suffix in YAML_SUFFIXES)

_MAIN_NAMES = frozenset((*MAIN_FILES, *(f"dossier{suffix}" for suffix in WORKBOOK_SUFFIXES)))
_ZIP, _COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_WORKBOOK_PARTS = ("xl/workbook.xml", "content.xml")
_NAMES_METHOD = regex(r"\bm[eé]thode\W?\s*:", re.IGNORECASE)
_HAS_FORM = re.compile(rb"""name=["']\s*dossier\s*["']""", re.IGNORECASE)

Reader = Callable[[FieldSpec, Vocabulary], tuple[Located, list[Problem]]]


class Stored(Frozen):
    """`prefix` goes before a file's name in errors. `size` is that of the file read from disk.

    A workbook is laid out by its method: `located` then holds that key alone, and `reader` reads the rest.
    """

    located: Located
    files: Files
    prefix: str
    reader: Reader | None = None
    size: int = 0

    def read(self, schema: FieldSpec, vocabulary: Vocabulary) -> tuple[Located, list[Problem]]:
        return self.reader(schema, vocabulary) if self.reader else (self.located, [])


def open_dossier(path: Path) -> Stored:
    main = main_file(path) if os.path.isdir(path) else path  # noqa: PTH112 (never raises)
    if main is None:
        raise InputError.of("ce répertoire ne contient ni dossier.yaml ni dossier.xlsx", str(path))
    return open_main(main.parent, main.name)


def open_main(folder: Path, name: str) -> Stored:
    """The dossier that this file of the folder describes."""
    main = str(folder / name)
    content = read_bytes(
        main, limits.YAML_BYTES if name.lower().endswith(YAML_SUFFIXES) else limits.FILE_BYTES
    )
    return replace(_open(content, main, FolderFiles(folder), f"{folder}/", name), size=len(content))


def open_upload(content: bytes, name: str) -> Stored:
    """A dossier that is one file: a zipped folder, a workbook, or YAML."""
    own_name = posixpath.basename(name.replace("\\", "/")) or "dossier.xlsx"
    return _open(content, name, MemoryFiles({own_name: content}), "", own_name)


def main_names(names: Iterable[str]) -> list[str]:
    return sorted(name for name in names if name.lower() in _MAIN_NAMES)


def main_file(folder: Path) -> Path | None:
    try:
        names = main_names(os.listdir(folder))  # noqa: PTH208 (only names are wanted)
    except OSError as error:
        raise InputError.of(f"lecture impossible : {os_cause(error)}", str(folder)) from None
    return folder / _only(names, FolderFiles(folder), str(folder)) if names else None


def may_be_dossier(path: Path) -> bool:
    """A quick look at a loose file. One that cannot be read may be a dossier: loading it will say why."""
    suffix = path.suffix.lower()
    try:
        return suffix in (*YAML_SUFFIXES, *WORKBOOK_SUFFIXES, ".zip") and _holds_dossier(
            read_bytes(path), path.name
        )
    except InputError:
        return True


def _only(names: list[str], files: Files, folder: str) -> str:
    """Of two versions one is stale, and nothing tells which; but a YAML dossier may cite a workbook."""
    texts = [name for name in names if name.lower().endswith(YAML_SUFFIXES)]
    if len(names) > 1 and len(texts) == 1:
        cited = r"fichier\W?\s*:\s*\W?{}"
        text = decode(files.read(texts[0]), f"{folder}/{texts[0]}")
        names = [
            name for name in names if not re.search(cited.format(re.escape(name)), text) or name in texts
        ]
    if len(names) > 1:
        rivals = listed(map(quoted, names[:5]))
        cause = f"plusieurs dossiers se trouvent ici, {rivals} ; désignez le bon, ou n'en gardez qu'un"
        raise InputError.of(cause, folder)
    return names[0]


def _is_archive(content: bytes, name: str) -> bool:
    from bascarbone.dossier.tables.formats.archive import open_zip

    return content.startswith(_ZIP) and set(_WORKBOOK_PARTS).isdisjoint(open_zip(content, name).namelist())


def _open(content: bytes, name: str, files: Files, prefix: str, own_name: str) -> Stored:
    """The format is told by the content."""
    if not content:
        raise InputError.of("le fichier est vide", name)
    if not content.startswith((_ZIP, _COMPOUND_FILE)):
        if name.lower().endswith((*WORKBOOK_SUFFIXES, ".zip", ".csv", ".pdf")):
            raise InputError.of("ce n'est ni un dossier en YAML, ni un classeur, ni une archive zip", name)
        return Stored(parse_yaml(content, name), files, prefix)
    if _is_archive(content, name):
        return _open_archive(content, name)
    from bascarbone.dossier.workbook.reader import DossierWorkbook

    workbook = DossierWorkbook(content, name, own_name)
    return Stored(workbook.method(), files, prefix, workbook.read)


def _open_archive(content: bytes, name: str) -> Stored:
    from bascarbone.dossier.tables.formats.archive import open_zip
    from bascarbone.dossier.zipped import zip_files

    whole = zip_files(open_zip(content, name), name)
    if any(posixpath.basename(member) == "collectif.yaml" for member in whole.members):
        raise InputError.of("cette archive contient un projet collectif ; décompressez-la d'abord", name)
    found = [member for member in whole.members if main_names([posixpath.basename(member)])] or [
        member
        for member in whole.members
        if member.lower().endswith((*YAML_SUFFIXES, *WORKBOOK_SUFFIXES))
        and _holds_dossier(whole.read(member), member)
    ]
    if not found:
        raise InputError.of("cette archive ne contient ni dossier.yaml ni dossier.xlsx", name)
    # As on disk, what lies below a dossier's folder belongs to it.
    top = min(found, key=lambda member: member.count("/"))
    folder = top.removesuffix(posixpath.basename(top))
    if not all(member.startswith(folder) for member in found):
        raise InputError.of("cette archive contient plusieurs dossiers ; décompressez-la d'abord", name)
    files = whole.below(folder)
    beside = [own for member in found if "/" not in (own := member.removeprefix(folder))]
    main = _only(beside, files, files.prefix.rstrip("/"))
    inner, shown = files.read(main), files.prefix + main
    if _is_archive(inner, shown):
        raise InputError.of("une archive dans une archive n'est pas lue", shown)
    return _open(inner, shown, files, files.prefix, main)


def _holds_dossier(content: bytes, name: str) -> bool:
    from bascarbone.dossier.tables.formats.archive import open_zip, read_member
    from bascarbone.dossier.tables.formats.sheets import Workbook

    if content.startswith(_COMPOUND_FILE):
        return Workbook(content, name).find("dossier") is not None
    if not content.startswith(_ZIP):
        return not name.lower().endswith(YAML_SUFFIXES) or bool(_NAMES_METHOD.search(decode(content, name)))
    archive = open_zip(content, name)
    members = archive.namelist()
    if part := next((part for part in _WORKBOOK_PARTS if part in members), None):
        return bool(_HAS_FORM.search(read_member(archive, part, name)))
    names = [member.replace("\\", "/").rpartition("/")[2].lower() for member in members]
    return any(name.endswith((*YAML_SUFFIXES, *WORKBOOK_SUFFIXES)) for name in names)
