"""Mail without a mail server: each message becomes a text file, and the log says where."""

import logging
import secrets
from collections.abc import Sequence

from django.conf import settings
from django.core.mail import EmailMessage
from django.core.mail.backends.base import BaseEmailBackend
from django.utils import timezone

from bascarbone.support.output import write_atomically

_log = logging.getLogger(__name__)


def sent(message: str) -> str:
    """What to tell someone who now expects a mail: `message`, unless none will come."""
    if f"{__name__}.Outbox" != settings.EMAIL_BACKEND:
        return message
    return (
        "Demande enregistrée, mais ce service n'envoie pas de courriel : la personne qui l'administre "
        "trouvera le message dans son répertoire « courriels »."
    )


class Outbox(BaseEmailBackend):
    def send_messages(self, email_messages: Sequence[EmailMessage]) -> int:
        for message in email_messages:
            name = f"{timezone.localtime():%Y%m%d-%H%M%S}-{secrets.token_hex(3)}.txt"
            path = settings.DATA_DIR / "courriels" / name
            recipients = ", ".join(message.to)
            write_atomically(path, f"À : {recipients}\nObjet : {message.subject}\n\n{message.body}".encode())
            _log.warning("Courriel pour %s écrit dans %s", recipients, path)
        return len(email_messages)
