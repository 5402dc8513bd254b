"""Telling a project's holders, by mail, what the Authority or an auditor has just recorded."""

import logging
from functools import partial

from django.db import transaction

from bascarbone.service.notices import mail
from bascarbone.store import access
from bascarbone.store.models import Project
from bascarbone.support.errors import InputError

_log = logging.getLogger(__name__)


def tell_holders(project: Project, news: str) -> None:
    """After the commit, and without the reasons, which are confidential. A failed mail undoes nothing."""
    transaction.on_commit(partial(_send, project, news))


def _send(project: Project, news: str) -> None:
    holders = project.memberships.filter(role=access.HOLDER, user__is_active=True)
    link = mail.link(f"/projets/{project.reference}/")
    body = f"Bonjour,\n\nDu nouveau sur le projet « {mail.one_line(project.name)} » : {news}.\n{link}"
    # The demonstration's addresses, under the reserved .example, receive nothing.
    for email in holders.exclude(user__email__endswith=".example").values_list("user__email", flat=True):
        try:
            mail.send(email, f"{project.name} : {news}", body)
        except InputError as error:
            _log.warning("%s", error)
