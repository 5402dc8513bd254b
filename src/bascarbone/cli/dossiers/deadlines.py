"""`bascarbone deadlines`."""

from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from bascarbone.assessment import Assessment
from bascarbone.assessment.output.json_result import deadline_json
from bascarbone.cli.dossiers.json_lines import json_line
from bascarbone.cli.dossiers.portfolio import Assessor, Printed, Run, captured, members_of
from bascarbone.cli.options import AsJson, Dossiers, On, RuleFolders, Workers, assessment_date
from bascarbone.support.errors import InputError
from bascarbone.support.output import write_atomically
from bascarbone.support.parallel import Failure
from bascarbone.support.reading import read_bytes

app = typer.Typer()

Ics = Annotated[
    Path | None,
    typer.Option("--ics", metavar="FICHIER", help="Écrit un calendrier iCalendar, avec ses rappels."),
]

_END_OF_CALENDAR = b"END:VCALENDAR\r\n"


@app.command()
def deadlines(
    paths: Dossiers,
    ics: Ics = None,
    on: On = None,
    as_json: AsJson = False,
    workers: Workers = None,
    rules: RuleFolders = None,
) -> None:
    """Donne les échéances : qui doit quoi, pour quand, et à compter de quel événement.

    Récrivez toujours un calendrier sur le même fichier : l'agenda met alors ses entrées à jour.
    Un dossier illisible n'arrête pas les autres ; le code de sortie vaut alors 2.
    """
    if ics and ics.suffix.lower() != ".ics" and ics.exists():
        raise InputError.of(
            "ce fichier existe et son nom ne finit pas par .ics ; il n'est pas remplacé", str(ics)
        )
    assessor = Assessor(assessment_date(on), tuple(rules or ()))
    run = Run(paths, assessor, as_json, workers)
    events = []
    for _, found in run.results(_Lister(assessor, as_json, run.alone, ics is not None)):
        if not isinstance(found, Failure):
            run.write(*found[0])
            events.append(found[1])
    if ics and run.unreadable < len(run.paths):
        from bascarbone.documents.ical import succeeding, told_apart

        content = told_apart(b"".join((_calendar_start(), *events, _END_OF_CALENDAR)))
        write_atomically(ics, succeeding(read_bytes(ics), content) if ics.is_file() else content)
    raise typer.Exit(2 if run.unreadable else 0)


@dataclass(frozen=True)
class _Lister:
    assessor: Assessor
    as_json: bool
    alone: bool
    with_events: bool

    def __call__(self, path: Path) -> tuple[list[Printed], bytes]:
        members = members_of(path, self.assessor(path))
        text = [self._text(*member) for member in members]
        return text, _events(members) if self.with_events else b""

    def _text(self, path: Path, result: Assessment) -> Printed:
        if self.as_json:
            found = {code: deadline_json(deadline) for code, deadline in result.deadlines.items()}
            return json_line(path, {"echeances": found})
        return captured(partial(_print, result.name if self.alone else f"{result.name} [{path}]", result))


def _print(title: str, result: Assessment) -> None:
    from bascarbone.cli.dossiers.summary import deadline_rows
    from bascarbone.cli.terminal import heading, print_rows

    heading(title)
    print_rows(deadline_rows(result.deadlines.values()))


def _calendar_start() -> bytes:
    from bascarbone.documents.ical import calendar

    return calendar([]).removesuffix(_END_OF_CALENDAR)


def _identity(path: Path, result: Assessment) -> str:
    """A dossier has no number: its land stands for it, or else the place where it is kept."""
    land = " ".join(sorted(set(result.dossier.parcel_keys)))
    return f"{result.method.id}/{land or path.resolve()}"


def _events(members: list[tuple[Path, Assessment]]) -> bytes:
    from bascarbone.documents.ical import calendar

    whole = calendar((_identity(path, result), result) for path, result in members)
    return whole.removeprefix(_calendar_start()).removesuffix(_END_OF_CALENDAR)
