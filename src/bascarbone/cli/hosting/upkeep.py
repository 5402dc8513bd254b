"""`bascarbone service mail` and `bascarbone service second-factor`."""

import sys
from typing import Annotated

import typer

from bascarbone.cli.hosting.service_options import Data, open_service
from bascarbone.support.french import counted
from bascarbone.support.text import printable

Discard = Annotated[
    str,
    typer.Option(
        "--discard", metavar="COURRIEL", help="Renonce aux courriels en attente pour cette adresse."
    ),
]


def mail(discard: Discard = "", data: Data = None) -> None:
    """Essaie le serveur de messagerie, et envoie les courriels en attente."""
    open_service(data)
    from bascarbone.service.notices import outbox
    from bascarbone.service.notices.mail import server_fault
    from bascarbone.store.models.outbox import QueuedMail

    QueuedMail.objects.filter(recipient=discard.strip().lower()).delete()
    outcome = outbox.Outcome() if (fault := server_fault()) else outbox.deliver()
    for line in dict.fromkeys([fault] if fault else map(str, outcome.failures)):
        print(printable(line), file=sys.stderr)
    waiting = QueuedMail.objects.count()
    print(f"Partis : {counted(outcome.mails, 'courriel')}. En attente : {waiting}.")
    raise typer.Exit(1 if fault or waiting else 0)


def second_factor(
    email: Annotated[str, typer.Argument(metavar="COURRIEL", help="Adresse du compte.")], data: Data = None
) -> None:
    """Retire la double authentification d'un compte dont le téléphone est perdu."""
    open_service(data)
    from bascarbone.service.accounts import credentials
    from bascarbone.service.accounts.second_factor import remove

    user = credentials.named(email)
    print(f"{user} : double authentification {'retirée' if remove(user) else 'déjà inactive'}.")
