"""`bascarbone funder-sheet`."""

from pathlib import Path
from typing import Annotated

import typer

from bascarbone.assessment import Library, assess, load_dossier
from bascarbone.cli.options import On, RuleFolders, assessment_date
from bascarbone.cli.papers.printing import write_pdf
from bascarbone.documents.reports.funder import funder_pdf, funder_sheet
from bascarbone.support.text import printable

app = typer.Typer()

Output = Annotated[Path, typer.Option("--output", "-o", metavar="FICHIER.pdf", help="Le PDF à écrire.")]


@app.command("funder-sheet")
def presentation(
    path: Annotated[Path, typer.Argument(metavar="DOSSIER", help="Le dossier à présenter.")],
    output: Output = Path("presentation.pdf"),
    on: On = None,
    rules: RuleFolders = None,
) -> None:
    """Présente un projet à un financeur, en deux pages, sans prix ni pièces."""
    result = assess(load_dossier(path, Library.of(*rules or ())), assessment_date(on))
    write_pdf(output, funder_pdf(funder_sheet(result)))
    print(printable(f"{output} : présentation du projet."))
