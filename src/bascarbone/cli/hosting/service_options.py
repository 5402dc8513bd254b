"""What the service's commands share."""

from pathlib import Path
from typing import Annotated

import typer

Data = Annotated[
    Path | None,
    typer.Option(
        "--data",
        metavar="RÉPERTOIRE",
        help="Répertoire des données du service ; par défaut, BASCARBONE_DATA ou ./bascarbone-data.",
    ),
]


def open_service(data: Path | None, *, create: bool = False) -> Path:
    from bascarbone.web.startup import start

    return start(data, create=create)
