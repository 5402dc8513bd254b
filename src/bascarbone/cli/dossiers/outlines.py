"""`bascarbone outlines`."""

from pathlib import Path
from typing import Annotated

import typer

from bascarbone.assessment import Library, load_dossier
from bascarbone.assessment.groups.portfolio import is_collective
from bascarbone.cli.options import RuleFolders
from bascarbone.cli.workbook_output import Source
from bascarbone.documents.maps.export import outlines_geojson
from bascarbone.support.errors import InputError
from bascarbone.support.output import write_atomically
from bascarbone.support.text import printable

app = typer.Typer()

Output = Annotated[
    Path | None,
    typer.Option("--output", "-o", metavar="FICHIER.geojson", help="Le fichier à créer ; sinon, l'écran."),
]


@app.command()
def outlines(path: Source, output: Output = None, rules: RuleFolders = None) -> None:
    """Exporte en GeoJSON les contours des îlots ou des strates, et ceux de leurs parcelles."""
    if is_collective(path):
        raise InputError.of("c'est un projet collectif ; exportez les contours de chaque membre", str(path))
    dossier = load_dossier(path, Library.of(*rules or ()))
    if dossier.land is None or not any(plot.is_drawn for plot in dossier.land.plots):
        cause = "ce projet n'a aucun contour ; joignez-lui un fichier qui contient ses parcelles"
        raise InputError.of(cause, dossier.origin, key="geometrie")
    content = outlines_geojson(dossier)
    if output is None:
        print(content.decode(), end="")
        return
    # It could be the very file that the dossier names.
    if output.exists():
        raise InputError.of("ce fichier existe déjà ; choisissez un autre nom", str(output))
    write_atomically(output, content)
    print(printable(str(output)))
