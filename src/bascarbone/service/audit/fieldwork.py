"""An auditor's visits to come, and the readings that they bring back."""

from collections.abc import Iterable

from bascarbone.service.acting import Actor
from bascarbone.service.decisions import events
from bascarbone.store import access
from bascarbone.store.blobs import digest_of
from bascarbone.store.journal import canonical
from bascarbone.store.journal_state import Values
from bascarbone.store.models import Due, Entry, Project, User
from bascarbone.store.policy import policy
from bascarbone.store.uploads import Upload
from bascarbone.support.errors import InputError


def visits(user: User) -> list[Due]:
    """Each project's next audit, the earliest window first."""
    own = access.visible(user).filter(memberships__user=user, memberships__role=access.AUDITOR)
    dues = Due.objects.filter(project__in=own, opens__isnull=False).select_related("project")
    first: dict[int, Due] = {}
    for due in dues.order_by("opens", "pk"):
        if access.AUDITOR in due.roles:
            first.setdefault(due.project_id, due)
    return list(first.values())


def sender(user: User, project: Project, sending: str) -> Actor:
    """Readings taken in the forest rest on no version of the project, and their `sending` acts once."""
    if not sending.strip():
        raise InputError.of("cet envoi n'a pas d'identifiant", key="envoi")
    return Actor(user, project, None, digest_of(canonical(["relevés", user.pk, project.pk, sending])))


def deliver(actor: Actor, values: Values, uploads: Iterable[Upload] = ()) -> Entry | None:
    if not values.get("date"):
        # Any other event would take today's.
        raise InputError.of("indiquez la date de la visite", key="date")
    return events.record(actor, policy().audit, values, uploads)
