"""What the commands that write a workbook share."""

from pathlib import Path
from typing import Annotated

import typer

from bascarbone.documents.workbooks.layout import is_export
from bascarbone.support.errors import InputError
from bascarbone.support.reading import read_bytes

Source = Annotated[
    Path,
    typer.Argument(metavar="DOSSIER", help="Répertoire, fichier YAML, classeur ou archive zip d'un dossier."),
]


def check_replaceable(target: Path) -> None:
    """A slip in a name must not replace a dossier or an inventory: only an earlier export is replaced."""
    if target.suffix.lower() != ".xlsx":
        raise InputError.of("le nom du classeur à écrire doit finir par .xlsx", str(target))
    if target.is_file() and (content := read_bytes(target)) and not is_export(content):
        cause = "ce fichier existe et n'est pas un export de bascarbone ; il n'est pas remplacé"
        raise InputError.of(cause, str(target))
