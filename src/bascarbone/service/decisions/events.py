"""Recording what happens to a project, and mending a mistake in it."""

import datetime as dt
from collections.abc import Iterable

from bascarbone.assessment import Assessment, Dossier, assess, refusals
from bascarbone.dossier.kinds import match_choice
from bascarbone.lifecycle.history import replay
from bascarbone.lifecycle.workflow import EventType
from bascarbone.service.acting import Act, Change, clean_text, journalled, required_reason
from bascarbone.service.audit import independence
from bascarbone.service.drafting import editing
from bascarbone.service.notices import event_mail
from bascarbone.service.papers import signing
from bascarbone.service.review import examination
from bascarbone.store import access, freezing, journal
from bascarbone.store.assessed_project import Case
from bascarbone.store.errors import Forbidden, refuse_if
from bascarbone.store.journal_state import RecordedEvent, Values
from bascarbone.store.models import Entry, User
from bascarbone.store.policy import policy
from bascarbone.store.uploads import Upload
from bascarbone.support.errors import InputError, Problem
from bascarbone.support.french import long_date, lower_first

_PREFIX = "evenements."


def event_type(case: Case, code: str) -> EventType:
    events = case.method.workflow.events
    try:
        return events[match_choice(code, {code: event.label for code, event in events.items()})]
    except ValueError as error:
        raise InputError.of(str(error), key="type") from None


def offered(case: Case, role: str) -> list[EventType]:
    allowed = case.method.workflow.allowed(case.state, role)
    return [event for event in allowed if not (event.once and case.result.history.of(event.code))]


def obstacles(case: Case, user: User, role: str, code: str, day: dt.date | None = None) -> list[str]:
    """Why this event cannot be recorded: the workflow's reasons, then the service's."""
    kind, rules = case.method.workflow.events[code], policy().of(code)
    reasons = refusals(case.dossier, {"type": code, "date": day or case.on}, role)
    if role not in kind.roles or case.state not in kind.sources:
        return reasons
    if rules.is_filing and editing.notification_is_void(case):
        reasons.append(f"Le projet a changé depuis sa notification : {policy().notification.message}.")
    if rules.needs_review:
        reasons += examination.unfinished(case)
    if rules.declaration:
        reasons += independence.obstacles(case, user)
    return reasons + signing.lacking(case, rules.reports)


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
    event = {**values, "type": code, "date": values.get("date") or case.on.isoformat()}
    if key := policy().of(code).declaration:
        event[key] = earlier.get(key) if earlier else independence.declared(case, user)
    return event


def _checked(case: Case, dossier: Dossier, rank: int) -> tuple[Values, dt.date]:
    event, day = dossier.mapping()["evenements"][rank], dossier.data.events[rank].date
    if day > case.on:
        raise InputError.of("un événement ne s'enregistre pas à l'avance", key="date")
    if policy().of(event["type"]).needs_reason and not event.get("motif"):
        raise InputError.of("indiquez le motif : il restera au journal", key="motif")
    return event, day


def _refuse_inadmissible(result: Assessment, rank: int) -> None:
    event = result.dossier.data.events[rank]
    for audit in (audit for audit in result.audits if audit.event is event):
        refuse_if([finding.message for finding in audit.objections if finding.blocks])
        # A blank audit would still meet its deadline and move the project on.
        asked = set(result.method.workflow.events[event.type].fields) - {policy().of(event.type).declaration}
        if audit.admissible is None and asked.isdisjoint(result.dossier.mapping()["evenements"][rank]):
            raise InputError.of("Aucun relevé n'est saisi : indiquez vos mesures, ou joignez le classeur.")


@journalled
def record(act: Act, code: str, values: Values, uploads: Iterable[Upload] = (), appeal: str = "") -> Change:
    case = act.case
    kind = event_type(case, code)
    rules = policy().of(kind.code)
    access.require(act.role, kind.roles)
    act.require_latest()
    files = editing.new_files(case, uploads)
    dossier, rank = with_event(case, completed(case, act.user, kind.code, values), files)
    event, day = _checked(case, dossier, rank)
    if rules.dated_today and day != case.on:
        raise InputError.of(f"« {kind.label} » prend la date du jour de son envoi", key="date")
    decided = [entry for entry in _decisions(case) if entry.kind == journal.EVENT]
    if act.role == access.HOLDER and decided and day < decided[-1].effective and not event.get("commentaire"):
        cause = "ce fait précède une décision de l'Autorité : dites pourquoi il n'est enregistré qu'à présent"
        raise InputError.of(cause, key="commentaire")
    reasons = obstacles(case, act.user, act.role, kind.code, day)
    if rules.freezes and day != case.on:
        # An earlier date must not be a way round what stands in the way today.
        reasons += obstacles(case, act.user, act.role, kind.code)
    refuse_if(reasons)
    signing.check_again(case, rules.reports)
    result = assess(dossier, case.on)
    _refuse_inadmissible(result, rank)
    if rules.declaration:
        refuse_if(independence.overtaken(result))
    content: Values = {"evenement": event, "fichiers": files}
    if rules.appealable:
        content["recours"] = clean_text(appeal, "recours")
    if rules.freezes:
        content |= freezing.freeze(result, case.record.files | files)
    if act.role != access.HOLDER:
        event_mail.tell_holders(case.project, lower_first(kind.label))
    return Change(journal.EVENT, kind.label, content, event.get("motif") or event.get("commentaire", ""), day)


def _decisions(case: Case) -> list[Entry]:
    return [entry for entry in case.record.frozen if entry.role == access.AUTHORITY]


def may_correct(case: Case, role: str, event: RecordedEvent) -> bool:
    """Others mend only their own statements of fact, and only until the Authority has decided on them."""
    if role == access.AUTHORITY:
        return True
    decided = any(entry.number >= event.entry.number for entry in _decisions(case))
    kind = case.method.workflow.events[event.code]
    is_step = bool(kind.target) and policy().of(event.code).dated_today
    return role in kind.roles and not (decided or is_step or case.is_closed)


def require_correctable(case: Case, role: str, event: RecordedEvent) -> None:
    if not may_correct(case, role, event):
        raise Forbidden.of("Seule l'Autorité peut rectifier cet événement.")


@journalled
def correct(
    act: Act, event_id: str, values: Values | None, reason: str, uploads: Iterable[Upload] = ()
) -> Change:
    """Replaces an event's values or, with None, cancels it. The first entry stays in the journal."""
    case = act.case
    act.require_latest()
    target = case.record.events.get(event_id)
    if target is None:
        raise InputError.of("Cet événement n'existe pas, ou il a été annulé.")
    require_correctable(case, act.role, target)
    reason, files = required_reason(reason), editing.new_files(case, uploads)
    if values is not None:
        values = {**values, "date": values.get("date") or target.values["date"]}
        values = completed(case, act.user, target.code, values, target.values)
    dossier, rank = with_event(case, values, files, event_id)
    event, day = _checked(case, dossier, rank) if values else (None, case.on)
    if event == target.values:
        raise InputError.of("Rien n'a changé : il n'y a rien à rectifier.")
    moved = event and event["date"] != target.values["date"]
    if moved and policy().of(target.code).dated_today and act.role != access.AUTHORITY:
        raise InputError.of("seule l'Autorité peut rectifier la date d'un envoi", key="date")
    refuse_if([fault for fault in _faults(dossier) if fault not in _faults(case.dossier)])
    if event:
        _refuse_inadmissible(assess(dossier, case.on), rank)
    label = case.method.workflow.events[target.code].label
    summary = f"{'Rectification' if event else 'Annulation'} : {label} (écriture n° {target.entry.number})"
    return Change(
        journal.CORRECTION, summary, {"cible": event_id, "evenement": event, "fichiers": files}, reason, day
    )


def _faults(dossier: Dossier) -> list[str]:
    history = replay(dossier.method.workflow, [(e.type, e.date) for e in dossier.data.events], dt.date.max)
    return [
        f"« {step.label} » du {long_date(step.date)} resterait sans effet : {step.fault}."
        for step in history.steps
        if step.fault
    ]
