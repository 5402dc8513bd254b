"""Opening a dossier where it is stored: its raw data, with places for errors, and its files."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from bascarbone.dossier.files import Files, FolderFiles
from bascarbone.support import limits
from bascarbone.support.errors import InputError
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
    return _OPENERS.get(main.suffix.lower(), _open_yaml)(main)


def main_file(folder: Path) -> Path | None:
    return next((folder / name for name in MAIN_FILES if (folder / name).is_file()), None)


def _open_yaml(path: Path) -> Stored:
    located = parse_yaml(read_bytes(path, limits.YAML_BYTES), str(path))
    return Stored(located, FolderFiles(path.parent), f"{path.parent}/")


_OPENERS: dict[str, Callable[[Path], Stored]] = {}
