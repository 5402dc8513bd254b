"""Saving a dossier in another form: YAML, a workbook or a zip, with the files that it names."""

import io
import zipfile
from dataclasses import replace
from pathlib import Path

from bascarbone.assessment import Dossier, Library
from bascarbone.assessment.loading import read_stored
from bascarbone.documents.workbooks.dossier import dossier_workbook
from bascarbone.dossier.files import FolderFiles
from bascarbone.dossier.sources import MAIN_FILES, WORKBOOK_SUFFIXES, YAML_SUFFIXES, open_upload
from bascarbone.dossier.yaml_text import yaml_text
from bascarbone.support.errors import InputError
from bascarbone.support.output import os_cause, write_atomically
from bascarbone.support.reading import check_size

XLSX, ZIP = ".xlsx", ".zip"


def new_target(path: Path, *, zipped: bool = False) -> Path:
    """The file that `path` asks for, which must not exist: a path with no known suffix is a folder."""
    suffix = path.suffix.lower()
    if suffix in (*WORKBOOK_SUFFIXES, ".csv") and suffix != XLSX:
        cause = f"le classeur s'écrit en {XLSX} ; votre tableur pourra ensuite l'enregistrer en ods ou en xls"
        raise InputError.of(cause, str(path))
    if suffix == ZIP and not zipped:
        raise InputError.of(
            "un dossier à remplir est un répertoire, un fichier .yaml ou un classeur .xlsx", str(path)
        )
    target = path if suffix in (*YAML_SUFFIXES, XLSX, ZIP) else path / MAIN_FILES[0]
    try:
        if target.exists() or target.is_symlink():
            raise InputError.of("ce dossier existe déjà ; il n'a pas été modifié", str(target))
    except OSError as error:
        raise InputError.of(f"écriture impossible : {os_cause(error)}", str(target)) from None
    return target


def save_as(dossier: Dossier, target: Path, library: Library) -> None:
    """Replaces nothing, and writes nothing unless the result reads back as the same dossier."""
    suffix, mapping = target.suffix.lower(), dossier.mapping()
    main = MAIN_FILES[0] if suffix == ZIP else target.name
    content = dossier_workbook(dossier.method, mapping) if suffix == XLSX else yaml_text(mapping).encode()
    names = sorted({*dossier.data_files, *(name for name, present in dossier.documents.items() if present)})
    if main in names:
        raise InputError.of("le dossier cite déjà un fichier de ce nom ; choisissez-en un autre", str(target))
    again = read_stored(replace(open_upload(content, main), files=dossier.files), library).mapping()
    if differing := [key for key in {**mapping, **again} if mapping.get(key) != again.get(key)]:
        cause = (
            f"la conversion changerait « {differing[0]} » ; retirez-en les éléments vides, puis recommencez"
        )
        raise InputError.of(cause, dossier.origin)
    if suffix == ZIP:
        content = _zipped({main: content} | {name: dossier.files.read(name) for name in names})
        check_size(len(content), str(target))
    else:
        _copy(dossier, names, FolderFiles(target.parent))
    write_atomically(target, content)


def _copy(dossier: Dossier, names: list[str], folder: FolderFiles) -> None:
    absent = [name for name in names if not folder.path(name).exists()]
    for name in names:
        if name not in absent and folder.digest(name) != dossier.files.digest(name):
            cause = "un autre fichier porte déjà ce nom ; choisissez un autre répertoire"
            raise InputError.of(cause, str(folder.path(name)))
    for name in absent:
        write_atomically(folder.path(name), dossier.files.read(name))


def _zipped(contents: dict[str, bytes]) -> bytes:
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in contents.items():
            archive.writestr(name, content)
    return output.getvalue()
