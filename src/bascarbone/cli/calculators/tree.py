"""`bascarbone tree`."""

from pathlib import Path
from typing import Annotated

import typer

from bascarbone.calculators.tree import plank_carbon, tree_carbon
from bascarbone.calculators.tree_file import file_carbon
from bascarbone.cli.calculators import calculator as shared
from bascarbone.cli.options import AsJson
from bascarbone.documents.calculators.tree import file_summary, plank_summary, tree_summary
from bascarbone.support.errors import InputError
from bascarbone.support.reading import read_bytes

app = typer.Typer()


@app.command()
def tree(
    file: Annotated[
        Path | None,
        typer.Argument(
            metavar="FICHIER", help="Tableau d'arbres : essence, hauteur, circonférence ou diamètre."
        ),
    ] = None,
    species: Annotated[
        str, typer.Option("--essence", metavar="NOM", help="Essence, ou « feuillu » ou « résineux ».")
    ] = "",
    height: Annotated[str, typer.Option("--hauteur", metavar="M", help="Hauteur totale, en mètres.")] = "",
    girth: Annotated[
        str, typer.Option("--circonference", metavar="CM", help="Circonférence à 1,30 m, en centimètres.")
    ] = "",
    diameter: Annotated[
        str, typer.Option("--diametre", metavar="CM", help="Diamètre à 1,30 m, à défaut de circonférence.")
    ] = "",
    length: Annotated[
        str, typer.Option("--longueur", metavar="M", help="Longueur d'une planche, en mètres.")
    ] = "",
    width: Annotated[
        str, typer.Option("--largeur", metavar="CM", help="Largeur de la planche, en centimètres.")
    ] = "",
    thickness: Annotated[
        str, typer.Option("--epaisseur", metavar="CM", help="Épaisseur de la planche, en centimètres.")
    ] = "",
    as_json: AsJson = False,
    output: shared.Output = None,
    chart: shared.ChartFile = None,
    sheet: shared.SheetName = None,
    header: shared.HeaderRow = None,
    rows: shared.Rows = None,
    columns: shared.Columns = None,
    units: shared.UnitsOf = None,
    codes: shared.Codes = None,
    states: shared.States = None,
    ignored: shared.Ignored = None,
) -> None:
    """Estime pas à pas le CO₂ stocké dans un arbre, dans les arbres d'un fichier ou dans une planche.

    Exemple : bascarbone tree --essence "Pin maritime" --hauteur 25 --circonference 110
    """
    is_tree, is_plank = any((height, girth, diameter)), any((length, width, thickness))
    if sum((file is not None, is_tree, is_plank)) != 1 or (file and species):
        raise InputError.of(
            "donnez soit un arbre (--essence, --hauteur, --circonference), soit un fichier, "
            "soit une planche (--essence, --longueur, --largeur, --epaisseur)"
        )
    with shared.command_line_wording():
        if file:
            source = shared.table_source(file, sheet, header, rows, columns, units, codes, states, ignored)
            trees = file_carbon(read_bytes(file), source, str(file))
            summary, data = file_summary(trees), trees.to_json()
        elif is_plank:
            plank = plank_carbon(species, length, width, thickness)
            summary, data = plank_summary(plank), plank.to_json()
        else:
            one = tree_carbon(species, height, girth, diameter_cm=diameter)
            summary, data = tree_summary(one), one.to_json()
    shared.deliver(summary, data, as_json, output, chart, file)
