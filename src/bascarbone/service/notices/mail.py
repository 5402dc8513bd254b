"""Plain-text mail."""

from email.utils import make_msgid

from django.conf import settings
from django.core.mail import EmailMessage, get_connection

from bascarbone.service.notices.smtp_causes import cause_of, concerns_one_message
from bascarbone.support.errors import InputError
from bascarbone.support.text import printable

_SIGNATURE = "-- \nMessage automatique de bascarbone, qui n'est pas un outil officiel du ministère."


class MailFailure(InputError):
    """The mail server did not take the message."""


class ServerUnusable(MailFailure):
    """Nor would it take another."""


def link(path: str) -> str:
    """From the configured address, never from a request's Host header."""
    return f"{settings.PUBLIC_URL}{path}"


def one_line(text: str) -> str:
    return " ".join(printable(text).split())


def new_message_id() -> str:
    return make_msgid(domain=settings.PUBLIC_HOST)


def send(to: str, subject: str, body: str, message_id: str = "") -> None:
    """At once. A link that opens an account is sent so, and never stored; all else goes through `outbox`."""
    headers = {"Auto-Submitted": "auto-generated", "Message-ID": message_id or new_message_id()}
    try:
        EmailMessage(one_line(subject)[:200], f"{body}\n\n{_SIGNATURE}\n", to=[to], headers=headers).send()
    except (OSError, ValueError) as error:
        failure = MailFailure if concerns_one_message(error) else ServerUnusable
        raise failure.of(f"Le courriel destiné à {to} n'est pas parti : {cause_of(error)}.") from error


def server_fault() -> str:
    """Why no mail could leave now, if so. It connects and signs in, and sends nothing."""
    try:
        with get_connection():
            return ""
    except (OSError, ValueError) as error:
        return cause_of(error)
