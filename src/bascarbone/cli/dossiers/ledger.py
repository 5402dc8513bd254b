"""`bascarbone ledger`."""

from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from bascarbone.assessment import Assessment
from bascarbone.assessment.output.json_ledger import ledger_json
from bascarbone.cli.dossiers.json_lines import json_line
from bascarbone.cli.dossiers.portfolio import Assessor, Printed, Run, captured, members_of
from bascarbone.cli.dossiers.summary import print_balances, tonnes
from bascarbone.cli.options import AsJson, Dossiers, On, RuleFolders, Workers, assessment_date
from bascarbone.cli.terminal import emphasis, heading, print_rows
from bascarbone.cli.workbook_output import check_replaceable
from bascarbone.documents.workbooks.declarations import Declarations, declarations_of, declarations_workbook
from bascarbone.support.french import short_date
from bascarbone.support.output import write_atomically
from bascarbone.support.parallel import Failure

app = typer.Typer()

Output = Annotated[
    Path | None,
    typer.Option(
        "--output", "-o", metavar="FICHIER.xlsx", help="Écrit le classeur de ce qui est à déclarer (art. 29)."
    ),
]


@app.command()
def ledger(
    paths: Dossiers,
    output: Output = None,
    on: On = None,
    as_json: AsJson = False,
    workers: Workers = None,
    rules: RuleFolders = None,
) -> None:
    """Dit à qui les crédits sont promis, qui les détient, et lesquels sont retirés.

    Un dossier illisible n'arrête pas les autres ; le code de sortie vaut alors 2.
    """
    if output:
        check_replaceable(output)
    assessor = Assessor(assessment_date(on), tuple(rules or ()))
    run = Run(paths, assessor, as_json, workers)
    projects: list[Declarations] = []
    for _, found in run.results(_Lister(assessor, as_json)):
        if not isinstance(found, Failure):
            run.write(*found[0])
            projects += found[1]
    if output and projects:
        write_atomically(output, declarations_workbook(projects, assessor.on))
    raise typer.Exit(2 if run.unreadable else 0)


@dataclass(frozen=True)
class _Lister:
    assessor: Assessor
    as_json: bool

    def __call__(self, path: Path) -> tuple[list[Printed], list[Declarations]]:
        members = members_of(path, self.assessor(path))
        text = [
            json_line(where, {"registre": ledger_json(result)})
            if self.as_json
            else captured(partial(_print, result))
            for where, result in members
        ]
        return text, [declarations_of(result, str(where)) for where, result in members]


def _print(result: Assessment) -> None:
    emphasis(result.name)
    print_balances(result)
    if movements := result.ledger.movements:
        heading("Mouvements")
        labels = result.method.vocabulary.events
        rows: list[tuple[str, ...]] = [
            (
                short_date(m.date),
                f"{labels[m.event.type]} n° {m.rank}",
                m.beneficiary.name if m.beneficiary else "",
                tonnes(m.credits),
                "sans effet" if not m.effective else str(m.serials) if m.serials else "",
            )
            for m in movements
        ]
        print_rows(rows, right=(3,))
    print()
