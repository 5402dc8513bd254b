"""News and reminders are kept until the mail server has taken them."""

import datetime as dt
import logging
from collections.abc import Iterable
from dataclasses import dataclass, field

from django.utils import timezone

from bascarbone.service.notices import mail
from bascarbone.store.models import User
from bascarbone.store.models.outbox import QueuedMail
from bascarbone.support.errors import Problem

_log = logging.getLogger(__name__)
# Longer than an attempt can last: a mail held this long belongs to a process that was killed.
_HOLD = dt.timedelta(minutes=3)


@dataclass
class Outcome:
    mails: int = 0
    reminders: int = 0
    failures: list[Problem] = field(default_factory=list)


def queue(to: str, subject: str, body: str, reminders: int = 0) -> QueuedMail:
    now = timezone.now()
    return QueuedMail.objects.create(
        recipient=to, subject=mail.one_line(subject), body=body, message_id=mail.new_message_id(),
        reminders=reminders, created=now, held_until=now,
    )  # fmt: skip


def deliver(mails: Iterable[QueuedMail] | None = None) -> Outcome:
    """By default all that wait. A refused recipient holds up no other; an unusable server does."""
    outcome = Outcome()
    for one in QueuedMail.objects.order_by("pk") if mails is None else mails:
        row, now = QueuedMail.objects.filter(pk=one.pk), timezone.now()
        if not row.filter(held_until__lte=now).update(held_until=now + _HOLD):
            continue
        try:
            mail.send(one.recipient, one.subject, one.body, one.message_id)
        except mail.MailFailure as error:
            row.update(held_until=now, failure=str(error))
            outcome.failures += error.problems
            if isinstance(error, mail.ServerUnusable):
                break
        else:
            row.delete()
            outcome.mails += 1
            outcome.reminders += one.reminders
    return outcome


def tell(people: Iterable[User], subject: str, body: str) -> None:
    """News of something that is done: a mail that fails undoes nothing."""
    # The demonstration's addresses, under the reserved .example, receive nothing.
    queued = [
        queue(person.email, subject, body) for person in people if not person.email.endswith(".example")
    ]
    for failure in deliver(queued).failures:
        _log.warning("%s", failure)
