"""Noting that an assignment has been declared to the ministry's register."""

from bascarbone.assessment.fact_types import ASSIGNMENT
from bascarbone.service.acting import Act, Change, journalled
from bascarbone.service.credits.movements import DECLARED
from bascarbone.service.decisions import drafts
from bascarbone.store import access, journal
from bascarbone.support.errors import InputError
from bascarbone.support.french import long_date


@journalled
def note_declared(act: Act, event_id: str, day: str) -> Change | None:
    """Open to the holder whatever has been decided since, and in a closed project."""
    act.require(access.HOLDER)
    target = act.case.record.events.get(event_id)
    if target is None or target.code != ASSIGNMENT:
        raise InputError.of("Cette cession n'existe pas, ou elle a été annulée.")
    values = target.values | {DECLARED: day.strip() or act.case.on.isoformat()}
    event, _ = drafts.checked(act.case, *drafts.with_event(act.case, values, {}, event_id))
    if event == target.values:
        return None
    act.require_latest(lambda entry: entry.content.get("cible") == event_id)
    summary = f"Déclaration au registre : cession du {long_date(target.date)}"
    return Change(journal.CORRECTION, summary, {"cible": event_id, "evenement": event, "fichiers": {}})
