"""An event as someone typed it, read within its dossier before anything is recorded."""

import datetime as dt

from bascarbone.assessment import Assessment, Dossier
from bascarbone.service.audit import independence
from bascarbone.service.papers import contents
from bascarbone.store import decided_figures
from bascarbone.store.assessed_project import Case
from bascarbone.store.errors import refuse_if
from bascarbone.store.journal_state import Values
from bascarbone.store.models import User
from bascarbone.store.policy import policy
from bascarbone.support.errors import InputError, Problem

_PREFIX = "evenements."


def with_event(
    case: Case, values: Values | None, files: dict[str, str], replacing: str = ""
) -> tuple[Dossier, int]:
    """The dossier as it would be, and the event's rank in it. Faults are keyed from the event's root."""
    events = {key: event.values for key, event in case.record.events.items()} | {replacing: values}
    rank = list(events).index(replacing)
    try:
        return case.build(case.record.data | {"evenements": [v for v in events.values() if v]}, files), rank
    except InputError as error:
        own = f"{_PREFIX}{rank}."
        raise InputError(
            Problem(p.cause, p.file, p.place, p.key.removeprefix(own)) for p in error.problems
        ) from None


def completed(case: Case, user: User, code: str, values: Values, earlier: Values | None = None) -> Values:
    """What was typed, with what the service fills in itself."""
    given = {key: value for key, value in values.items() if value is not None}
    event = {**(decided_figures.sealed(earlier) if earlier else {}), **given, "type": code}
    event["date"] = values.get("date") or case.on.isoformat()
    if key := policy().of(code).declaration:
        event[key] = earlier.get(key) if earlier else independence.declared(case, user)
    return event


def checked(case: Case, dossier: Dossier, rank: int) -> tuple[Values, dt.date]:
    events, day = dossier.mapping()["evenements"], dossier.data.events[rank].date
    event = events.pop(rank)
    if day > case.on:
        raise InputError.of("un événement ne s'enregistre pas à l'avance", key="date")
    if policy().of(event["type"]).needs_reason and not event.get("motif"):
        raise InputError.of("indiquez le motif : il restera au journal", key="motif")
    same_day = any((other["type"], other["date"]) == (event["type"], event["date"]) for other in events)
    if same_day and event["type"] == policy().audit:
        # Decisions name an audit by its date.
        raise InputError.of("un audit porte déjà cette date ; s'il est erroné, il se rectifie", key="date")
    contents.check(case, dossier, rank)
    return event, day


def refuse_inadmissible(result: Assessment, rank: int) -> None:
    event = result.dossier.data.events[rank]
    for audit in (audit for audit in result.audits if audit.event is event):
        refuse_if([finding.message for finding in audit.objections if finding.blocks])
        # A blank audit would still meet its deadline and move the project on.
        aside = {policy().of(event.type).declaration, "photographies"}
        asked = set(result.method.workflow.events[event.type].fields) - aside
        if audit.admissible is None and asked.isdisjoint(result.dossier.mapping()["evenements"][rank]):
            raise InputError.of("Aucun relevé n'est saisi : indiquez vos mesures, ou joignez le classeur.")
