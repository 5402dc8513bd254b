"""What the three calculators' commands share: their options, and how they show a result."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Annotated, Any

import typer

from bascarbone.documents.calculators.summary import Section, Summary
from bascarbone.dossier.tables.advice import for_options
from bascarbone.dossier.tables.source import TableSource
from bascarbone.support.errors import InputError, Problem
from bascarbone.support.output import write_atomically
from bascarbone.support.text import printable, quoted

Output = Annotated[
    Path | None,
    typer.Option(
        "--output", "-o", metavar="FICHIER.xlsx", help="Écrit le résultat complet dans un classeur."
    ),
]
ChartFile = Annotated[Path | None, typer.Option("--chart", metavar="FICHIER.svg", help="Écrit le graphique.")]
SheetName = Annotated[
    str | None, typer.Option("--feuille", metavar="NOM", help="Feuille du classeur à lire.")
]
HeaderRow = Annotated[
    int | None,
    typer.Option("--ligne-entete", min=1, metavar="N", help="Ligne des titres, s'il y a plusieurs tableaux."),
]
Rows = Annotated[
    list[str] | None,
    typer.Option("--lignes", metavar="COLONNE=VALEUR", help="Ne garde que ces lignes ; répétable."),
]
Columns = Annotated[
    list[str] | None,
    typer.Option("--colonnes", metavar="NOM=TITRE", help="Désigne une colonne non reconnue ; répétable."),
]
UnitsOf = Annotated[
    list[str] | None,
    typer.Option("--unites", metavar="NOM=UNITÉ", help="Donne l'unité d'une colonne ; répétable."),
]
Codes = Annotated[
    list[str] | None,
    typer.Option("--essences", metavar="CODE=ESSENCE", help="Traduit un code d'essence ; répétable."),
]
States = Annotated[
    list[str] | None,
    typer.Option("--etats", metavar="CODE=ÉTAT", help="Traduit un code d'état (vivant, mort…) ; répétable."),
]
Ignored = Annotated[
    list[str] | None,
    typer.Option("--colonnes-ignorees", metavar="TITRE", help="Colonne sans incidence ; répétable."),
]

_WIDEST = 160


def pairs(option: str, values: list[str] | None) -> list[tuple[str, str]]:
    for value in values or ():
        if "=" not in value:
            raise InputError.of(f"il manque le signe = dans {quoted(value)}", option)
    return [
        (name.strip(), text.strip()) for name, _, text in (value.partition("=") for value in values or ())
    ]


def table_source(
    file: Path,
    sheet: SheetName,
    header: HeaderRow,
    rows: Rows,
    columns: Columns,
    units: UnitsOf,
    codes: Codes,
    states: States = None,
    ignored: Ignored = None,
) -> TableSource:
    kept: dict[str, tuple[str, ...]] = {}
    for title, value in pairs("--lignes", rows):
        kept[title] = (*kept.get(title, ()), value)
    return TableSource(
        fichier=printable(file.name).encode(errors="replace").decode(),
        feuille=sheet,
        ligne_entete=header,
        lignes=kept,
        colonnes=dict(pairs("--colonnes", columns)),
        unites=dict(pairs("--unites", units)),
        essences=dict(pairs("--essences", codes)),
        etats=dict(pairs("--etats", states)),
        colonnes_ignorees=tuple(ignored or ()),
    )


@contextmanager
def command_line_wording() -> Iterator[None]:
    """The readers suggest a dossier's keys; here the same settings are options."""
    try:
        yield
    except InputError as error:
        raise InputError(map(_reworded, error.problems)) from None


def _reworded(problem: Problem) -> Problem:
    return replace(problem, cause=for_options(problem.cause), key=problem.key and f"--{problem.key}")


def deliver(
    summary: Summary,
    data: dict[str, Any],
    as_json: bool,
    output: Output,
    chart: ChartFile,
    *inputs: Path | None,
) -> None:
    """`inputs` are the files that were read, which no output may replace."""
    for path, suffix in ((output, ".xlsx"), (chart, ".svg")):
        if path and path.suffix.lower() != suffix:
            raise InputError.of(f"le nom du fichier à écrire doit finir par {suffix}", str(path))
        if path and path.exists() and any(read and path.samefile(read) for read in inputs):
            raise InputError.of("c'est le fichier lu ; donnez un autre nom au résultat", str(path))
    if chart and not summary.chart:
        raise InputError.of("ce calcul n'a pas de graphique", "--chart")
    if output or chart:
        from bascarbone.cli.workbook_output import check_replaceable
        from bascarbone.documents.calculators.export import to_svg, to_workbook

        if output:
            check_replaceable(output)
            write_atomically(output, to_workbook(summary))
        if chart and summary.chart:
            write_atomically(chart, to_svg(summary.chart))
    if as_json:
        print(json.dumps(data, ensure_ascii=False, allow_nan=False))
    else:
        _print(summary)


def _print(summary: Summary) -> None:
    from rich.console import Console

    console = Console(markup=False, emoji=False, highlight=False)
    if not console.is_terminal:
        console.width = _WIDEST
    console.print(printable(summary.title), style="bold")
    for section in summary.sections:
        if section.last != 0:
            console.print(f"\n{printable(section.title)}", style="bold")
            console.print(_table(section, console.width), crop=False)
            for note in section.notes:
                console.print(printable(note))
    console.print()
    if any(section.last is not None and section.last < len(section.rows) for section in summary.sections):
        console.print("Toutes les lignes ne sont pas affichées : --json et -o donnent le détail complet.")
    for note in summary.notes:
        console.print(printable(note), style="dim")


def _table(section: Section, width: int) -> Any:
    from rich import box
    from rich.table import Table

    rows = [
        [printable(heading.text(value)) for heading, value in zip(section.headings, row, strict=True)]
        for row in section.rows[-(section.last or 0) :]
    ]
    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, padding=(0, 1 if width > 100 else 0))
    for index, heading in enumerate(section.headings):
        # A figure is never cut or folded: on a narrow screen the titles wrap instead.
        numeric = heading.decimals is not None
        least = max((len(row[index]) for row in rows), default=0) if numeric else None
        table.add_column(
            printable(heading.title), justify="right" if numeric else "left", min_width=least, overflow="fold"
        )
    for row in rows:
        table.add_row(*row)
    return table
