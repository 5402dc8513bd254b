"""`bascarbone convert`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from bascarbone.assessment import Library, load_dossier
from bascarbone.cli.options import RuleFolders
from bascarbone.cli.workbook_output import Source
from bascarbone.documents.workbooks.conversion import new_target, save_as
from bascarbone.dossier.sources import main_file
from bascarbone.support.errors import InputError
from bascarbone.support.text import printable

app = typer.Typer()

Target = Annotated[
    Path,
    typer.Argument(
        metavar="CIBLE", help="Classeur .xlsx, fichier .yaml, archive .zip ou répertoire à créer."
    ),
]


@app.command()
def convert(path: Source, destination: Target, rules: RuleFolders = None) -> None:
    """Récrit un dossier en classeur, en YAML ou en archive zip.

    Ses tables et ses pièces sont copiées avec lui ; ses commentaires ne le sont pas. Rien n'est remplacé.
    """
    library = Library.of(*rules or ())
    target = new_target(destination, zipped=True)
    save_as(load_dossier(path, library), target, library)
    print(printable(f"Dossier créé : {target}"))
    try:
        main_file(target.parent)
    except InputError as error:
        print(printable(f"Attention, {error}."), file=sys.stderr)
