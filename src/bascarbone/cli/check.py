"""`bascarbone check`."""

import json
from typing import Annotated

import typer

from bascarbone.assessment import Library, assess, load_dossier
from bascarbone.cli.options import AsJson, Dossiers, On, RuleFolders, assessment_date

app = typer.Typer()

Details = Annotated[
    bool, typer.Option("--details", help="Affiche aussi les pièces, chaque contrôle et les lectures.")
]


@app.command()
def check(
    paths: Dossiers,
    on: On = None,
    as_json: AsJson = False,
    details: Details = False,
    rules: RuleFolders = None,
) -> None:
    """Vérifie un ou plusieurs dossiers et dit ce qu'il reste à faire.

    Le code de sortie vaut 0 si tout est conforme, 2 si un dossier est illisible, et 1 sinon.
    """
    day = assessment_date(on)
    conforming = True
    for path in paths:
        result = assess(load_dossier(path, Library.of(*rules or ())), day)
        conforming &= result.verdict == "conforme"
        if as_json:
            print(json.dumps({"dossier": str(path), **result.to_json()}, ensure_ascii=False))
        else:
            from bascarbone.cli.summary import print_summary

            print_summary(result, details=details)
    raise typer.Exit(0 if conforming else 1)
