"""Taking the commitments and filing, as one action."""

from collections.abc import Iterable
from dataclasses import replace

from django.db import transaction

from bascarbone.service import acting
from bascarbone.service.acting import Act, Actor, journalled
from bascarbone.service.decisions import events
from bascarbone.service.drafting import commitments, editing
from bascarbone.store import access
from bascarbone.store.assessed_project import Case
from bascarbone.store.errors import refuse_if


@journalled
def _require_seen(act: Act) -> None:
    act.require(access.HOLDER)
    act.require_latest()


@transaction.atomic
def file(actor: Actor, taken: Iterable[str]) -> None:
    """Refused, it leaves no trace, not even of the commitments."""
    # Also takes the project's lock, which the transaction then keeps.
    _require_seen(actor)
    if acting.already_done(actor.request):
        return
    actor.project.refresh_from_db()
    latest = replace(actor, version=None)
    if sections := commitments.sections_with(Case(actor.project), taken):
        editing.edit(replace(latest, request=None), sections)
    actor.project.refresh_from_db()
    refuse_if(commitments.obstacles(Case(actor.project)))
    events.record(latest, commitments.FILING, {})
