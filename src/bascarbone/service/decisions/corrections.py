"""Mending a mistake in an event, or withdrawing it. Its first entry and its letter stay."""

from collections.abc import Iterable

from bascarbone.assessment import Assessment, assess, guards
from bascarbone.assessment.fact_types import MOVEMENTS, RETIREMENT
from bascarbone.lifecycle.deadlines import MET_LATE, MISSED
from bascarbone.service.acting import Act, Change, journalled, required_reason
from bascarbone.service.audit import authorship, independence
from bascarbone.service.credits import movements
from bascarbone.service.decisions import drafts
from bascarbone.service.drafting import editing
from bascarbone.service.notices import event_mail
from bascarbone.store import access, decided_figures, journal
from bascarbone.store.assessed_project import Case
from bascarbone.store.errors import Forbidden, refuse_if
from bascarbone.store.journal_state import RecordedEvent, Values
from bascarbone.store.models import Entry, User
from bascarbone.store.policy import policy
from bascarbone.store.uploads import Upload
from bascarbone.support.errors import InputError
from bascarbone.support.french import long_date, lower_first


def decisions(case: Case) -> list[Entry]:
    return [entry for entry in case.record.frozen if entry.role == access.AUTHORITY]


def may_correct(case: Case, role: str, event: RecordedEvent, user: User | None = None) -> bool:
    """Others mend only their own statements of fact, and only until the Authority has decided on them."""
    if role == access.AUTHORITY:
        return True
    kind = case.method.workflow.events[event.code]
    if event.code in MOVEMENTS:
        # A contract outlives decisions and the project itself. A retirement is final.
        return role in kind.roles and event.code != RETIREMENT
    if role not in kind.roles or case.is_closed or (kind.target and policy().of(event.code).dated_today):
        return False
    if event.code != policy().audit:
        return not any(entry.number >= event.entry.number for entry in decisions(case))
    audit = next((audit for audit in case.result.audits if case.recorded(audit.event) is event), None)
    undecided = audit and not (audit.verified_on or audit.set_aside) and event.entry.kind == journal.EVENT
    return bool(undecided) and (user is None or authorship.is_author(case, user, event))


def require_correctable(case: Case, role: str, event: RecordedEvent, user: User | None = None) -> None:
    if not may_correct(case, role, event):
        raise Forbidden.of("Seule l'Autorité peut rectifier cet événement.")
    if user and role == access.AUDITOR:
        authorship.require_author(case, user, event)
        refuse_if(independence.obstacles(case, user))


@journalled
def correct(
    act: Act, event_id: str, values: Values | None, reason: str, uploads: Iterable[Upload] = ()
) -> Change:
    """Replaces an event's values or, with None, cancels it."""
    case = act.case
    act.require_latest()
    target = case.record.events.get(event_id)
    if target is None:
        raise InputError.of("Cet événement n'existe pas, ou il a été annulé.")
    require_correctable(case, act.role, target, act.user)
    reason, files = required_reason(reason), editing.new_files(case, uploads)
    event, day = None, case.on
    if values is None:
        _check_cancellation(act, target)
    else:
        values = {**values, "date": values.get("date") or target.values["date"]}
        values = drafts.completed(case, act.user, target.code, values, target.values)
        dossier, rank = drafts.with_event(case, values, files, event_id)
        event, day = drafts.checked(case, dossier, rank)
        _check_values(act, target, event)
        if target.code in MOVEMENTS:
            event = movements.numbered(assess(dossier, case.on), rank, event)
    label = case.method.workflow.events[target.code].label
    summary = f"{'Rectification' if event else 'Annulation'} : {label} (écriture n° {target.entry.number})"
    content = {"cible": event_id, "evenement": event, "fichiers": files}
    withdraws = event is None and policy().of(target.code).sets_credits
    change = Change(journal.CORRECTION, summary, content, reason, day, decides=withdraws)
    _check_outcome(act, target, act.trial(change))
    if act.role != access.HOLDER:
        what = f"« {label} » du {long_date(target.date)}"
        event_mail.tell_holders(case.project, f"{'rectification' if event else 'annulation'} de {what}")
    return change


def _check_values(act: Act, target: RecordedEvent, event: Values) -> None:
    if event == target.values:
        raise InputError.of("Rien n'a changé : il n'y a rien à rectifier.")
    for key in decided_figures.sealed_keys(target.code):
        if event.get(key) != target.values.get(key):
            cause = "ce que fixe une décision ne se rectifie pas ici : prenez une décision rectificative"
            raise InputError.of(cause, key=key)
    moved = event["date"] != target.values["date"]
    if moved and policy().of(target.code).dated_today and act.role != access.AUTHORITY:
        raise InputError.of("seule l'Autorité peut rectifier la date d'un envoi", key="date")


def _check_cancellation(act: Act, target: RecordedEvent) -> None:
    case, result = act.case, act.case.result
    for audit in (audit for audit in result.audits if case.recorded(audit.event) is target):
        if audit.verified_on or audit.set_aside:
            raise InputError.of("Une décision porte sur cet audit : il ne peut pas être annulé avant elle.")
        if audit.standing and act.role != access.AUTHORITY:
            raise InputError.of("Un audit se corrige ; seule l'Autorité peut l'écarter ou l'annuler.")
    steps, index = guards.authority_steps(result.history), list(case.record.events).index(target.id)
    if policy().of(target.code).appealable and any(step.index == index for step in steps[:-1]):
        raise InputError.of(
            f"Une décision plus récente en dépend ({lower_first(steps[-1].label)} du "
            f"{long_date(steps[-1].date)}) : les décisions s'annulent de la dernière à la première."
        )


def _check_outcome(act: Act, target: RecordedEvent, after: Case) -> None:
    before = act.case.result
    refuse_if(guards.conflicts(before, after.result) or _time_gained(before, after.result, target))
    if target.id in after.record.events:
        drafts.refuse_inadmissible(after.result, list(after.record.events).index(target.id))
        old, new = (guards.authority_steps(result.history) for result in (before, after.result))
        if [step.index for step in old] != [step.index for step in new]:
            raise InputError.of("cette date changerait l'ordre des décisions", key="date")


def _time_gained(before: Assessment, after: Assessment, target: RecordedEvent) -> list[str]:
    """The service dated its own sendings. An imported date may be mended, unless the delay was missed."""
    found = []
    for code, old in before.deadlines.items():
        new = after.deadlines.get(code)
        if old.owner != access.AUTHORITY or not (old.limit and new and new.limit and new.limit > old.limit):
            continue
        if target.entry.kind == journal.EVENT or old.status in (MISSED, MET_LATE):
            found.append(
                f"Cette rectification repousserait le délai de l'Autorité ({lower_first(old.title)}) "
                f"du {long_date(old.limit)} au {long_date(new.limit)}."
            )
    return found if policy().of(target.code).dated_today else []
