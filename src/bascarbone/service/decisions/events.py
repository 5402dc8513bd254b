"""Recording what happens to a project."""

import datetime as dt
from collections.abc import Iterable

from bascarbone.assessment import Assessment, assess, guards, refusals
from bascarbone.dossier.kinds import match_choice
from bascarbone.lifecycle.workflow import EventType
from bascarbone.service.acting import Act, Change, clean_text, journalled
from bascarbone.service.audit import authorship, independence
from bascarbone.service.collectives import judging
from bascarbone.service.credits import movements
from bascarbone.service.decisions import corrections, drafts, figures, overlaps
from bascarbone.service.decisions.corrections import correct, may_correct, require_correctable
from bascarbone.service.decisions.drafts import completed, with_event
from bascarbone.service.drafting import attaching, commitments, editing, made_documents
from bascarbone.service.notices import event_mail
from bascarbone.service.papers import letterheads, signing
from bascarbone.service.review import changes, examination, requested, unread
from bascarbone.store import access, freezing, journal, review_index
from bascarbone.store.assessed_project import Case
from bascarbone.store.errors import refuse_if
from bascarbone.store.journal_state import Values
from bascarbone.store.models import User
from bascarbone.store.policy import policy
from bascarbone.store.uploads import Upload
from bascarbone.support.errors import InputError
from bascarbone.support.french import counted, lower_first

__all__ = [
    "completed", "correct", "event_type", "may_correct", "obstacles", "offered", "record",
    "require_correctable", "with_event",
]  # fmt: skip


def event_type(case: Case, code: str) -> EventType:
    events = case.method.workflow.events
    try:
        return events[match_choice(code, {code: event.label for code, event in events.items()})]
    except ValueError as error:
        raise InputError.of(str(error), key="type") from None


def offered(case: Case, role: str) -> list[EventType]:
    allowed = case.result.offered_events(role)
    return [event for event in allowed if not (event.once and case.result.history.of(event.code))]


def _only_abrogates(result: Assessment) -> bool:
    audit = result.awaited_audit
    return bool(audit and not audit.credits and result.value("decision_abrogatoire"))


def _reports_needed(case: Case, code: str) -> tuple[str, ...]:
    """A holder must not be able to hold up an abrogation by not signing."""
    kinds = policy().of(code).reports
    if kinds and _only_abrogates(case.result):
        return tuple(kind for kind in kinds if policy().reports[kind].role != access.HOLDER)
    return kinds


def obstacles(case: Case, user: User, role: str, code: str, day: dt.date | None = None) -> list[str]:
    """Why this event cannot be recorded: the workflow's reasons, then the service's."""
    kind, rules = case.method.workflow.events[code], policy().of(code)
    if rules.is_filing:
        case = made_documents.as_attached(case)
    reasons = refusals(case.dossier, {"type": code, "date": day or case.on}, role)
    if role not in kind.roles or case.state not in kind.sources:
        return reasons
    reasons += judging.obstacles(case, code)
    if rules.is_filing and editing.notification_is_void(case):
        reasons.append(f"Le projet a changé depuis sa notification : {policy().notification.message}.")
    if rules.is_filing:
        reasons += commitments.taken_back(case, code)
    if rules.needs_review:
        if unsent := changes.unsent(case):
            reasons.append(
                f"Le porteur a fait {counted(len(unsent), 'modification')} depuis son dernier envoi "
                f"({unsent[0].label}{'…' if unsent[1:] else ''}) : il doit d'abord envoyer ses compléments."
            )
        reasons += examination.unfinished(case)
    if rules.declaration:
        reasons += independence.obstacles(case, user)
    if rules.reports and (audit := case.result.awaited_audit):
        reasons += authorship.doubts(case, audit)
        if not _only_abrogates(case.result):
            reasons += examination.unfinished_for(case, audit, rules.reviewed_stages)
        reasons += signing.lacking(case, _reports_needed(case, code))
    return reasons


def _check_date(act: Act, kind: EventType, event: Values, day: dt.date) -> None:
    if policy().of(kind.code).dated_today and day != act.case.on:
        raise InputError.of(f"« {kind.label} » prend la date du jour de son envoi", key="date")
    decided = [entry for entry in corrections.decisions(act.case) if entry.kind == journal.EVENT]
    if act.role == access.HOLDER and decided and day < decided[-1].effective and not event.get("commentaire"):
        cause = "ce fait précède une décision de l'Autorité : dites pourquoi il n'est enregistré qu'à présent"
        raise InputError.of(cause, key="commentaire")


def _letter_texts(case: Case, code: str, appeal: str) -> Values:
    rules, letterhead = policy().of(code), letterheads.of(case.project.desk)
    texts = {"coordonnees": letterhead.contact} if rules.letter else {}
    return texts | (
        {"recours": clean_text(appeal, "recours") or letterhead.appeal} if rules.appealable else {}
    )


@journalled
def record(
    act: Act, code: str, values: Values, uploads: Iterable[Upload] = (), appeal: str = "", overlap: str = ""
) -> Change:
    """`appeal` replaces the region's text. `overlap` is the reason to credit parcels labelled elsewhere."""
    case = act.case
    kind = event_type(case, code)
    rules = policy().of(kind.code)
    access.require(act.role, kind.roles)
    act.require_latest()
    if rules.is_filing:
        act = attaching.before_filing(act)
        case = act.case
    files = editing.new_files(case, uploads)
    dossier, rank = with_event(case, completed(case, act.user, kind.code, values), files)
    event, day = drafts.checked(case, dossier, rank)
    _check_date(act, kind, event, day)
    reasons = obstacles(case, act.user, act.role, kind.code, day)
    if rules.freezes and day != case.on:
        # An earlier date must not be a way round what stands in the way today.
        reasons += obstacles(case, act.user, act.role, kind.code)
    refuse_if(list(dict.fromkeys(reasons)))
    signing.check_again(case, _reports_needed(case, kind.code))
    if rules.sets_credits:
        event = figures.stamped(case.result, event)
        dossier, rank = with_event(case, event, files)
    result = assess(dossier, case.on)
    refuse_if(guards.conflicts(case.result, result))
    drafts.refuse_inadmissible(result, rank)
    event = movements.numbered(result, rank, event)
    content: Values = {"evenement": event, "fichiers": files} | _letter_texts(case, kind.code, appeal)
    if rules.sets_credits:
        content["evenement"] = figures.with_its_audit(result, event)
        if figures.grants_more(case, result):
            content |= overlaps.overridden(
                case.project, dossier, case.record, clean_text(overlap, overlaps.KEY)
            )
    if rules.freezes:
        content |= freezing.freeze(result, case.record.files | files)
    if rules.is_request:
        content |= requested.documents_named(case.result, event["motif"])
    review = review_index.review_deadline(result) if rules.is_filing else None
    if limit := review.limit if review else None:
        content[journal.LIMIT] = limit.isoformat()
    if act.role == access.AUTHORITY:
        unread.answered(case.project)
    event_mail.received(case.project, rules, limit)
    if act.role != access.HOLDER:
        event_mail.tell_holders(case.project, lower_first(kind.label))
    reason = event.get("motif") or event.get("commentaire", "")
    return Change(journal.EVENT, kind.label, content, reason, day, decides=rules.sets_credits)
