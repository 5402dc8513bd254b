"""Opening a dossier where it is stored: its raw data, with places for errors, and its files."""

import os
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from bascarbone.dossier.files import Files, FolderFiles
from bascarbone.support import limits
from bascarbone.support.errors import InputError
from bascarbone.support.output import os_cause
from bascarbone.support.reading import read_bytes
from bascarbone.support.yamlfile import Located, parse_yaml

MAIN_FILES = ("dossier.yaml", "dossier.yml")


@dataclass(frozen=True)
class Stored:
    """`prefix` goes before a file's name in errors."""

    located: Located
    files: Files
    prefix: str


def open_dossier(path: Path) -> Stored:
    main = main_file(path) if path.is_dir() else path
    if main is None:
        raise InputError.of(f"ce répertoire ne contient pas de fichier {MAIN_FILES[0]}", str(path))
    located = parse_yaml(read_bytes(main, limits.YAML_BYTES), str(main))
    return Stored(located, FolderFiles(main.parent), f"{main.parent}/")


def main_names(names: Iterable[str]) -> list[str]:
    return sorted(name for name in names if name.lower() in MAIN_FILES)


def main_file(folder: Path) -> Path | None:
    try:
        names = main_names(os.listdir(folder))
    except OSError as error:
        raise InputError.of(f"lecture impossible : {os_cause(error)}", str(folder)) from None
    return folder / names[0] if names else None


def may_be_dossier(path: Path) -> bool:
    return path.suffix in (".yaml", ".yml")
