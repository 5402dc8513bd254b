"""`bascarbone check`."""

from pathlib import Path
from typing import Annotated

import typer

from bascarbone.cli.dossiers.checking import check_dossiers
from bascarbone.cli.dossiers.portfolio import DURABLE, NATIVE, Assessor
from bascarbone.cli.options import AsJson, Dossiers, On, RuleFolders, Workers, assessment_date
from bascarbone.dossier.kinds import match_choice
from bascarbone.support.errors import InputError

app = typer.Typer()

Details = Annotated[
    bool, typer.Option("--details", help="Affiche aussi les pièces, chaque contrôle et les lectures.")
]
Summary = Annotated[
    Path | None,
    typer.Option("--summary", metavar="FICHIER.xlsx", help="Écrit un classeur de synthèse des dossiers."),
]
Explain = Annotated[
    str | None,
    typer.Option("--explain", metavar="NOM", help="Détaille le calcul d'une règle ou d'une valeur."),
]
Engine = Annotated[
    str, typer.Option("--engine", metavar="MOTEUR", help="Moteur de règles : natif (par défaut) ou durable.")
]


@app.command()
def check(
    paths: Dossiers,
    on: On = None,
    as_json: AsJson = False,
    details: Details = False,
    summary: Summary = None,
    explain: Explain = None,
    engine: Engine = NATIVE,
    workers: Workers = None,
    rules: RuleFolders = None,
) -> None:
    """Vérifie un ou plusieurs dossiers et dit ce qu'il reste à faire.

    Un répertoire de dossiers donne une ligne par dossier, et signale les terrains déclarés deux fois.
    Le code de sortie vaut 0 si tout est conforme, 2 si un dossier est illisible, et 1 sinon.
    """
    assessor = Assessor(assessment_date(on), tuple(rules or ()), _engine(engine))
    raise typer.Exit(
        check_dossiers(
            paths,
            assessor,
            as_json=as_json,
            details=details,
            summary=summary,
            explain=explain,
            workers=workers,
        )
    )


def _engine(written: str) -> str:
    try:
        return match_choice(written, {NATIVE: "native", DURABLE: "durable-rules"})
    except ValueError as error:
        raise InputError.of(str(error), "--engine") from None
