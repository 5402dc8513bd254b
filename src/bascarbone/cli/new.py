"""`bascarbone new`."""

import shutil
from pathlib import Path
from typing import Annotated

import typer

from bascarbone.assessment import Library
from bascarbone.cli.options import RuleFolders
from bascarbone.dossier.blank import blank_yaml
from bascarbone.dossier.sources import MAIN_FILES
from bascarbone.support.errors import InputError
from bascarbone.support.output import os_cause, write_atomically
from bascarbone.support.resources import bundled

app = typer.Typer()


@app.command()
def new(
    method: Annotated[str, typer.Argument(metavar="MÉTHODE", help="boisement-v2 ou gfsc-v1.")],
    path: Annotated[Path, typer.Argument(metavar="CHEMIN", help="Répertoire ou fichier à créer.")],
    example: Annotated[bool, typer.Option("--example", help="Copie un exemple fictif, déjà rempli.")] = False,
    rules: RuleFolders = None,
) -> None:
    """Crée un dossier commenté, à compléter."""
    pinned = Library.of(*rules or ()).method(method)
    target = path if path.suffix in (".yaml", ".yml") else path / MAIN_FILES[0]
    if target.exists():
        raise InputError.of("ce dossier existe déjà ; il n'a pas été modifié", str(target))
    if example:
        _copy_example(method, path)
    else:
        write_atomically(
            target, blank_yaml(pinned.id, pinned.title, pinned.schema, pinned.vocabulary).encode()
        )
    print(f"Dossier créé : {target}\nPour savoir ce qu'il reste à faire : bascarbone check {path}")


def _copy_example(method: str, folder: Path) -> None:
    source = bundled("examples") / method
    if not source.is_dir():
        raise InputError.of(f"aucun exemple n'est fourni pour la méthode {method}")
    if folder.suffix in (".yaml", ".yml") or (
        folder.exists() and (folder.is_file() or any(folder.iterdir()))
    ):
        raise InputError.of("un exemple se copie dans un répertoire neuf ou vide", str(folder))
    try:
        shutil.copytree(source, folder, copy_function=shutil.copyfile, dirs_exist_ok=True)
    except OSError as error:
        raise InputError.of(f"écriture impossible : {os_cause(error)}", str(folder)) from None
