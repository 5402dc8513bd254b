"""`bascarbone schema`."""

from typing import Annotated

import typer

from bascarbone.assessment import Library
from bascarbone.cli.options import RuleFolders, bundled_methods
from bascarbone.dossier.json_schema import json_schema

app = typer.Typer()


@app.command()
def schema(
    method: Annotated[str, typer.Argument(metavar="MÉTHODE", help=bundled_methods())],
    rules: RuleFolders = None,
) -> None:
    """Affiche le schéma JSON de dossier.yaml, avec lequel un éditeur complète les clés."""
    pinned = Library.of(*rules or ()).method(method)
    print(json_schema(pinned.id, pinned.title, pinned.schema), end="")
