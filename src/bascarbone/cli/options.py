"""Options that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

from bascarbone.cli.evaluation_date import assessment_date as assessment_date
from bascarbone.support.french import listed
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
Workers = Annotated[
    int | None,
    typer.Option("--jobs", metavar="N", min=1, help="Nombre de cœurs à utiliser ; par défaut, tous."),
]


def bundled_methods() -> str:
    names = sorted(manifest.parent.name for manifest in bundled("rules").glob("*/methode.yaml"))
    return f"{listed(names, 'ou')}."
