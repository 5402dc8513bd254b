"""`bascarbone deadlines`."""

import json
from pathlib import Path
from typing import Annotated

import typer

from bascarbone.assessment import Library, assess, load_dossier
from bascarbone.assessment.json_result import deadline_json
from bascarbone.cli.options import AsJson, Dossiers, On, RuleFolders, assessment_date
from bascarbone.support.output import write_atomically

app = typer.Typer()

Ics = Annotated[
    Path | None,
    typer.Option("--ics", metavar="FICHIER", help="Écrit un calendrier iCalendar, avec ses rappels."),
]


@app.command()
def deadlines(
    paths: Dossiers, ics: Ics = None, on: On = None, as_json: AsJson = False, rules: RuleFolders = None
) -> None:
    """Donne les échéances : qui doit quoi, pour quand, et à compter de quel événement."""
    from bascarbone.cli.summary import deadline_rows
    from bascarbone.cli.terminal import console, heading, print_rows

    day = assessment_date(on)
    results = [(path, assess(load_dossier(path, Library.of(*rules or ())), day)) for path in paths]
    for path, result in results:
        if as_json:
            found = {code: deadline_json(deadline) for code, deadline in result.deadlines.items()}
            print(json.dumps({"dossier": str(path), "echeances": found}, ensure_ascii=False))
        else:
            heading(console(), result.name)
            print_rows(console(), deadline_rows(result.deadlines.values()))
    if ics:
        from bascarbone.documents.ical import calendar

        write_atomically(ics, calendar((f"{r.name}/{r.dossier.parcel_keys[:1]}", r) for _, r in results))
