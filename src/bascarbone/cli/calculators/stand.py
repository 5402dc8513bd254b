"""`bascarbone stand`."""

from pathlib import Path
from typing import Annotated

import typer

from bascarbone.calculators.stand import stand_carbon
from bascarbone.calculators.stand_input import StandOptions
from bascarbone.cli.calculators import calculator as shared
from bascarbone.cli.options import AsJson
from bascarbone.documents.calculators.stand import stand_summary
from bascarbone.support.reading import read_bytes

app = typer.Typer()


@app.command()
def stand(
    file: Annotated[
        Path, typer.Argument(metavar="FICHIER", help="Inventaire, ou effectifs par essence et par classe.")
    ],
    area: Annotated[
        str, typer.Option("--surface", metavar="HA", help="Surface du peuplement, en hectares.")
    ] = "",
    radius: Annotated[str, typer.Option("--rayon", metavar="M", help="Rayon des placettes, en mètres.")] = "",
    angle: Annotated[
        str, typer.Option("--angle", metavar="%", help="Angle des placettes à angle fixe.")
    ] = "",
    angle_from: Annotated[
        str, typer.Option("--angle-des", metavar="CM", help="Diamètre où l'angle prend le relais du rayon.")
    ] = "",
    census: Annotated[
        bool, typer.Option("--plein", help="Inventaire en plein, malgré une colonne de placettes.")
    ] = False,
    height: Annotated[
        str, typer.Option("--hauteur", metavar="M", help="Hauteur des arbres dont elle n'est pas mesurée.")
    ] = "",
    smallest: Annotated[
        str, typer.Option("--diametre-min", metavar="CM", help="Écarte les arbres plus petits.")
    ] = "",
    shift: Annotated[
        str,
        typer.Option("--decalage", metavar="CM", help="S'ajoute aux classes nommées par leur borne basse."),
    ] = "",
    group_by: Annotated[
        list[str] | None,
        typer.Option("--par", metavar="COLONNE", help="Ventile aussi selon cette colonne ; répétable."),
    ] = None,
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
    """Estime le stock de carbone d'un peuplement, et compare plusieurs façons de le calculer.

    Exemple : bascarbone stand releves.csv --rayon 15 --surface 85
    """
    options = StandOptions(
        area, radius, angle, angle_from, census, height, smallest, shift, tuple(group_by or ())
    )
    with shared.command_line_wording():
        source = shared.table_source(file, sheet, header, rows, columns, units, codes, states, ignored)
        result = stand_carbon(read_bytes(file), source, str(file), options)
    shared.deliver(stand_summary(result), result.to_json(), as_json, output, chart, file)
