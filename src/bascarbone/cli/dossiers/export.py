"""`bascarbone export`."""

from pathlib import Path
from typing import Annotated

import typer

from bascarbone.assessment import Library, assess, load_dossier
from bascarbone.assessment.groups.portfolio import is_collective
from bascarbone.cli.options import On, RuleFolders, assessment_date
from bascarbone.cli.workbook_output import Source, check_replaceable
from bascarbone.documents.workbooks.calculation import calculation_workbook
from bascarbone.support.errors import InputError
from bascarbone.support.output import write_atomically
from bascarbone.support.text import printable

app = typer.Typer()

Output = Annotated[
    Path,
    typer.Option(
        "--output", "-o", metavar="FICHIER.xlsx", help="Le classeur à écrire ; par défaut, calcul.xlsx."
    ),
]


@app.command()
def export(
    path: Source, output: Output = Path("calcul.xlsx"), on: On = None, rules: RuleFolders = None
) -> None:
    """Écrit le classeur du calcul : les stocks année par année, et les rabais en formules."""
    check_replaceable(output)
    if is_collective(path):
        raise InputError.of("c'est un projet collectif ; exportez le dossier de chaque membre", str(path))
    result = assess(load_dossier(path, Library.of(*rules or ())), assessment_date(on))
    write_atomically(output, calculation_workbook(result))
    print(printable(str(output)))
