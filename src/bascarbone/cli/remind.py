"""`bascarbone remind`."""

import sys

import typer

from bascarbone.cli.service_options import Data, open_service
from bascarbone.support.french import counted
from bascarbone.support.text import printable

app = typer.Typer()


@app.command()
def remind(data: Data = None) -> None:
    """Envoie les rappels d'échéance et réévalue les projets ; à lancer chaque jour."""
    open_service(data)

    from bascarbone.store import index, reminders

    # Deadlines first: the mail does not wait for the whole portfolio to be assessed again.
    faults = index.refresh(index.stale())
    outcome = reminders.remind()
    faults += outcome.failures + index.refresh(index.not_seen_today())
    print(f"{counted(outcome.reminders, 'rappel')}, en {counted(outcome.mails, 'courriel')}.")
    for fault in dict.fromkeys(faults):
        print(printable(str(fault)), file=sys.stderr)
    raise typer.Exit(1 if faults else 0)
