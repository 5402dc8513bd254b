"""Telling each side what the other has just done. Reasons and messages are confidential, and stay out."""

import datetime as dt

from django.db import transaction

from bascarbone.service.notices import mail, outbox
from bascarbone.service.review import assignment, unread
from bascarbone.store import access, clock
from bascarbone.store.models import Project, User
from bascarbone.store.policy import EventPolicy
from bascarbone.support.french import long_date, lower_first


def _tell(project: Project, role: str, news: str, more: str = "", page: str = "") -> None:
    """After the commit."""

    def send() -> None:
        people = assignment.reviewers(project) if role == access.AUTHORITY else access.people(project, role)
        lines = (
            f"Du nouveau sur le projet « {mail.one_line(project.name)} » ({project.reference}) : {news}.",
            more,
            mail.link(f"/projets/{project.reference}/{page}"),
        )
        outbox.tell(people, f"{project.name} : {news}", "Bonjour,\n\n" + "\n".join(filter(None, lines)))

    transaction.on_commit(send)


def tell_holders(project: Project, news: str) -> None:
    _tell(project, access.HOLDER, news)


def received(project: Project, rules: EventPolicy, limit: dt.date | None) -> None:
    """Acknowledges a sending, and tells the Authority of it. `limit` is the review's, as it now stands."""
    ends = f"Le délai d'instruction prend fin le {long_date(limit)}." if limit else ""
    if rules.acknowledgement:
        receipt = f"Le service a enregistré cet envoi le {long_date(clock.today())}. {ends}".strip()
        _tell(project, access.HOLDER, lower_first(rules.acknowledgement), receipt)
    if rules.badge:
        unread.flag(project, access.AUTHORITY, rules.badge)
        _tell(project, access.AUTHORITY, lower_first(rules.badge), ends, "instruction/")


def message(project: Project, author: User, role: str) -> None:
    """To the other roles. The Authority hears nothing of a draft."""
    for other in access.ROLES:
        if other != role and (other != access.AUTHORITY or project.desk):
            unread.flag(project, other, unread.MESSAGE)
            by = f"{mail.one_line(author.name)} vous a écrit. Répondez dans le service, et non à ce courriel."
            _tell(project, other, lower_first(unread.MESSAGE), by, "messages/")
