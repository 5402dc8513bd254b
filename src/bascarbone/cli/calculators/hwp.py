"""`bascarbone hwp`."""

from pathlib import Path
from typing import Annotated

import typer

from bascarbone.calculators.faostat import read_faostat, read_landfills
from bascarbone.calculators.hwp import APPROACHES, wood_products
from bascarbone.calculators.hwp_settings import HwpOptions
from bascarbone.cli.calculators import calculator as shared
from bascarbone.cli.options import AsJson
from bascarbone.documents.calculators.hwp import hwp_summary
from bascarbone.support.errors import InputError
from bascarbone.support.french import listed
from bascarbone.support.reading import read_bytes
from bascarbone.support.text import fold

app = typer.Typer()


@app.command()
def hwp(
    file: Annotated[
        Path,
        typer.Argument(metavar="FICHIER", help="Données forestières de FAOSTAT, telles que téléchargées."),
    ],
    country: Annotated[
        str, typer.Option("--pays", metavar="NOM", help="Le pays, si le fichier en contient plusieurs.")
    ] = "",
    region: Annotated[
        str, typer.Option("--region", metavar="NOM", help="Région du tableau 12.3, pour remonter à 1900.")
    ] = "",
    approach: Annotated[
        str,
        typer.Option(
            "--approche", metavar="NOM", help=f"Approche du tableau 12.7 : {listed(APPROACHES, 'ou')}."
        ),
    ] = "production",
    landfills: Annotated[
        Path | None,
        typer.Option("--decharges", metavar="FICHIER", help="Variable 1B en Gg C : colonnes Année et 1B."),
    ] = None,
    wood: Annotated[
        str, typer.Option("--demi-vie-bois", metavar="ANS", help="Demi-vie du bois massif (niveau 2).")
    ] = "",
    paper: Annotated[
        str, typer.Option("--demi-vie-papier", metavar="ANS", help="Demi-vie du papier (niveau 2).")
    ] = "",
    factors: Annotated[
        list[str] | None,
        typer.Option(
            "--facteur",
            metavar="NOM=VALEUR",
            help="Facteur A à D, ou celui d'un produit (niveau 2) ; répétable.",
        ),
    ] = None,
    bark: Annotated[
        str, typer.Option("--ecorce", metavar="FACTEUR", help="Facteur d'écorce (niveau 2).")
    ] = "",
    tropical: Annotated[
        bool, typer.Option("--tropical", help="Prend le facteur A des essences tropicales.")
    ] = False,
    recycled_pulp: Annotated[
        bool, typer.Option("--pate-recyclee", help="Compte dans 2A la pâte de fibres récupérées exportée.")
    ] = False,
    unsurveyed: Annotated[
        bool, typer.Option("--sans-enquetes", help="Pays sans enquêtes systématiques : données moins sûres.")
    ] = False,
    draws: Annotated[
        int, typer.Option("--tirages", metavar="N", help="Tirages de Monte-Carlo ; 0 pour s'en passer.")
    ] = HwpOptions.draws,
    seed: Annotated[int, typer.Option("--graine", metavar="N", help="Graine des tirages.")] = HwpOptions.seed,
    as_json: AsJson = False,
    output: shared.Output = None,
    chart: shared.ChartFile = None,
) -> None:
    """Calcule le carbone des produits ligneux récoltés d'un pays, selon le GIEC (2006).

    Exemple : bascarbone hwp faostat.csv --pays France -o produits.xlsx
    """
    reported = fold(approach).replace(" ", "_")
    if reported not in APPROACHES:
        raise InputError.of(f"choisissez {listed(APPROACHES, 'ou')}", "--approche")
    series = read_faostat(read_bytes(file), str(file), country)
    options = HwpOptions(
        region=region,
        wood_half_life=wood,
        paper_half_life=paper,
        factors=dict(shared.pairs("--facteur", factors)),
        bark=bark,
        tropical=tropical,
        recycled_pulp=recycled_pulp,
        landfills=read_landfills(read_bytes(landfills), str(landfills)) if landfills else {},
        surveyed=not unsurveyed,
        draws=draws,
        seed=seed,
    )
    with shared.command_line_wording():
        result = wood_products(series, options)
    data = {**result.to_json(), "approche": reported}
    shared.deliver(hwp_summary(result, reported), data, as_json, output, chart, file, landfills)
