"""`bascarbone tables`."""

from typing import Annotated

import typer

from bascarbone.cli.terminal import heading, print_rows
from bascarbone.dossier.references.yield_catalogue import all_series, catalogue_table, middle_class
from bascarbone.support.errors import InputError
from bascarbone.support.text import fold, quoted

app = typer.Typer()


@app.command()
def tables(
    text: Annotated[
        str, typer.Argument(metavar="TEXTE", help="Une essence, ou le nom entier d'une table.")
    ] = "",
) -> None:
    """Liste les tables de production du catalogue, ou écrit l'une d'elles en CSV.

    Un dossier en cite une ainsi : table: {nom: "Douglas, Bade-Wurtemberg, classe 13"}
    """
    if table := catalogue_table(text):
        print(table.copy().decode(), end="")
        return
    found = {name: series for name, series in all_series().items() if fold(text) in fold(name)}
    if not found:
        raise InputError.of(f"le catalogue n'a aucune table pour {quoted(text)}")
    print("Aucune de ces tables n'est française. Les classes vont de la moins fertile à la plus fertile.")
    for name, series in found.items():
        middle = middle_class(series)
        heading(name)
        print_rows(
            [
                ("Classes", " ; ".join(one.fertility for one in series)),
                ("Classe moyenne", middle.name),
                ("Source", f"{middle.source}. {middle.cited.note}"),
            ]
        )
