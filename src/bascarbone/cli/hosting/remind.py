"""`bascarbone remind`."""

import sys

import typer

from bascarbone.cli.hosting.service_options import Data, open_service
from bascarbone.support.french import counted
from bascarbone.support.text import printable

app = typer.Typer()


@app.command()
def remind(data: Data = None) -> None:
    """Envoie les rappels d'échéance et réévalue les projets ; à lancer chaque jour."""
    open_service(data)

    from bascarbone.service import indexing
    from bascarbone.service.notices import reminders
    from bascarbone.store import index_rows

    # Deadlines first: the mail does not wait for the whole portfolio to be assessed again.
    faults = indexing.refresh(index_rows.stale())
    outcome = reminders.remind()
    faults += outcome.failures + indexing.refresh(index_rows.not_seen_today())
    print(f"{counted(outcome.reminders, 'rappel')}, en {counted(outcome.mails, 'courriel')}.")
    for fault in dict.fromkeys(faults):
        print(printable(str(fault)), file=sys.stderr)
    raise typer.Exit(1 if faults else 0)
