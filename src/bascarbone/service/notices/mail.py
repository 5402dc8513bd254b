"""Plain-text mail."""

import logging
import smtplib
from collections.abc import Iterable
from email.utils import make_msgid

from django.conf import settings
from django.core.mail import EmailMessage

from bascarbone.store.models import User
from bascarbone.support.errors import InputError
from bascarbone.support.text import printable

_log = logging.getLogger(__name__)
_SIGNATURE = "-- \nMessage automatique de bascarbone, qui n'est pas un outil officiel du ministère."


class MailFailure(InputError):
    """The mail server did not take the message."""


def link(path: str) -> str:
    """From the configured address, never from a request's Host header."""
    return f"{settings.PUBLIC_URL}{path}"


def one_line(text: str) -> str:
    return " ".join(printable(text).split())


def send(to: str, subject: str, body: str) -> None:
    headers = {"Auto-Submitted": "auto-generated", "Message-ID": make_msgid(domain=settings.PUBLIC_HOST)}
    try:
        EmailMessage(one_line(subject)[:200], f"{body}\n\n{_SIGNATURE}\n", to=[to], headers=headers).send()
    except (OSError, smtplib.SMTPException) as error:
        cause = f"Le courriel destiné à {to} n'est pas parti : le serveur de messagerie ne l'a pas accepté."
        raise MailFailure.of(cause) from error


def tell(people: Iterable[User], subject: str, body: str) -> None:
    """News of something that is done: a mail that fails undoes nothing, and holds up no other."""
    # The demonstration's addresses, under the reserved .example, receive nothing.
    for person in (person for person in people if not person.email.endswith(".example")):
        try:
            send(person.email, subject, body)
        except MailFailure as error:
            _log.warning("%s", error)
