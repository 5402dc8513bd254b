"""`bascarbone new`."""

import shlex
import shutil
from pathlib import Path
from typing import Annotated

import typer

from bascarbone.assessment import Library, load_dossier
from bascarbone.assessment.method import Method
from bascarbone.cli.options import RuleFolders, bundled_methods
from bascarbone.documents.workbooks.conversion import XLSX, new_target, save_as
from bascarbone.documents.workbooks.dossier import dossier_workbook
from bascarbone.dossier.blank import blank_yaml
from bascarbone.dossier.json_schema import json_schema
from bascarbone.dossier.sources import main_file
from bascarbone.support.errors import InputError
from bascarbone.support.output import os_cause, write_atomically
from bascarbone.support.resources import bundled
from bascarbone.support.text import printable

app = typer.Typer()

Target = Annotated[
    Path, typer.Argument(metavar="CHEMIN", help="Répertoire, fichier .yaml ou classeur .xlsx à créer.")
]


@app.command()
def new(
    method: Annotated[str, typer.Argument(metavar="MÉTHODE", help=bundled_methods())],
    path: Target,
    example: Annotated[bool, typer.Option("--example", help="Copie un exemple fictif, déjà rempli.")] = False,
    rules: RuleFolders = None,
) -> None:
    """Crée un dossier à compléter : un fichier YAML commenté, ou un classeur."""
    library = Library.of(*rules or ())
    pinned = library.method(method)
    target = new_target(path)
    if path.is_dir() and (other := main_file(path)):
        raise InputError.of("ce dossier existe déjà ; il n'a pas été modifié", str(other))
    if example and target == path:
        save_as(load_dossier(_example(method), library), target, library)
    elif example:
        _copy(_example(method), path)
    elif target.suffix.lower() == XLSX:
        write_atomically(target, dossier_workbook(pinned))
    else:
        _write_yaml(pinned, target)
    print(printable(f"Dossier créé : {target}"))
    words = [str(path), *(word for folder in rules or () for word in ("--rules", str(folder)))]
    print(printable(f"Pour savoir ce qu'il reste à faire : bascarbone check {shlex.join(words)}"))


def _write_yaml(method: Method, target: Path) -> None:
    """The schema lies beside the dossier, so that editors need no network."""
    schema = f".{method.id}.schema.json"
    write_atomically(target.with_name(schema), json_schema(method.id, method.title, method.schema).encode())
    text = blank_yaml(method.id, method.title, method.schema, method.vocabulary)
    write_atomically(target, f"# yaml-language-server: $schema=./{schema}\n{text}".encode())


def _example(method: str) -> Path:
    source = bundled("examples") / method
    if not source.is_dir() or not main_file(source):
        raise InputError.of(f"aucun exemple n'est fourni pour la méthode {method}")
    return source


def _copy(source: Path, folder: Path) -> None:
    if folder.exists() and (folder.is_file() or any(folder.iterdir())):
        raise InputError.of("un exemple se copie dans un répertoire neuf ou vide", str(folder))
    try:
        shutil.copytree(source, folder, copy_function=shutil.copyfile, dirs_exist_ok=True)
    except OSError as error:
        raise InputError.of(f"écriture impossible : {os_cause(error)}", str(folder)) from None
