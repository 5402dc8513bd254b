"""`bascarbone field-sheet`."""

import os
import re
from pathlib import Path
from typing import Annotated

import typer

from bascarbone.assessment import Library, assess, load_dossier
from bascarbone.cli.options import On, RuleFolders, assessment_date
from bascarbone.cli.papers.printing import write_pdf
from bascarbone.documents.fieldwork import field_sheet, field_workbook, new_seed
from bascarbone.support.errors import InputError
from bascarbone.support.output import write_atomically
from bascarbone.support.text import printable

app = typer.Typer()

Output = Annotated[
    Path,
    typer.Option(
        "--output", "-o", metavar="FICHIER.pdf", help="La fiche ; le classeur prend le même nom, en .xlsx."
    ),
]
Seed = Annotated[
    str | None,
    typer.Option(
        "--seed",
        metavar="GRAINE",
        help="Refait le tirage de cette graine ; par défaut, elle est tirée au sort.",
    ),
]
Full = Annotated[bool, typer.Option("--full", help="Prépare un contrôle complet, sans tirage.")]


@app.command("field-sheet")
def field_sheet_command(
    path: Annotated[Path, typer.Argument(metavar="DOSSIER", help="Le dossier à auditer.")],
    output: Output = Path("terrain.pdf"),
    seed: Seed = None,
    full: Full = False,
    on: On = None,
    rules: RuleFolders = None,
) -> None:
    """Prépare la visite d'un auditeur : une fiche à imprimer et un classeur à remplir.

    Si la méthode admet un contrôle partiel, ses placettes sont tirées au sort et la graine est imprimée.
    """
    if seed is not None and full:
        raise InputError.of("un contrôle complet ne se tire pas au sort ; retirez --seed ou --full")
    if seed is not None and not re.fullmatch(r"[0-9A-Za-z-]{1,64}", seed):
        raise InputError.of(
            "une graine s'écrit avec 1 à 64 chiffres, lettres sans accent ou tirets", "--seed"
        )
    if output.suffix.lower() != ".pdf":
        raise InputError.of("le nom de la fiche doit finir par .pdf", "--output")
    workbook = output.with_suffix(".xlsx")
    if os.path.lexists(workbook):
        raise InputError.of("ce classeur existe déjà, et contient peut-être des relevés", str(workbook))
    result = assess(load_dossier(path, Library.of(*rules or ())), assessment_date(on))
    seed = None if full or not result.inventories else seed or new_seed()
    sheet, book = field_sheet(result, seed), field_workbook(result, seed, workbook.name)
    write_pdf(output, sheet)
    write_atomically(workbook, book)
    print(printable(f"{output} : fiche à imprimer."))
    print(printable(f"{workbook} : classeur à remplir."))
    if seed:
        print(f"Graine du tirage : {seed}")
