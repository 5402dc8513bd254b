"""Options that several commands share."""

import datetime as dt
from pathlib import Path
from typing import Annotated

import typer

from bascarbone.support.errors import InputError
from bascarbone.support.french import listed
from bascarbone.support.parsing import parse_date
from bascarbone.support.resources import bundled

Dossiers = Annotated[
    list[Path],
    typer.Argument(
        metavar="DOSSIER...",
        help="Répertoire, fichier YAML, classeur ou archive zip d'un dossier, ou répertoire de dossiers.",
    ),
]
On = Annotated[
    str | None,
    typer.Option("--on", metavar="DATE", help="Date de l'évaluation ; par défaut, aujourd'hui."),
]
AsJson = Annotated[bool, typer.Option("--json", help="Écrit le résultat en JSON.")]
RuleFolders = Annotated[
    list[Path] | None,
    typer.Option("--rules", metavar="RÉPERTOIRE", help="Ajoute vos propres jeux de règles."),
]


def assessment_date(on: str | None) -> dt.date:
    try:
        return dt.date.today() if on is None else parse_date(on)
    except ValueError as error:
        raise InputError.of(str(error), "--on") from None


def bundled_methods() -> str:
    names = sorted(manifest.parent.name for manifest in bundled("rules").glob("*/methode.yaml"))
    return f"{listed(names, 'ou')}."
