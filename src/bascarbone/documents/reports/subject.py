"""The audit, the event and the decision that a document is about."""

from collections.abc import Sequence
from typing import TypeVar

from bascarbone.assessment import Assessment
from bascarbone.assessment.audits.docket import VERIFICATION
from bascarbone.assessment.ledger.accounts import Movement
from bascarbone.assessment.result import Audit, Decision
from bascarbone.documents.reports.kinds import Kind, ReportOptions
from bascarbone.dossier.common import Event

T = TypeVar("T")
RECEIPTS = ("notification", "depot", "complements")


def chosen_audit(result: Assessment, options: ReportOptions, kind: Kind | None = None) -> Audit | None:
    """By default the last; for a decision, the one that awaits it, or else the last that has had one."""
    if options.audit is not None:
        return next((audit for audit in result.audits if audit.rank == options.audit), None)
    if kind and kind.event == VERIFICATION and result.method.generation > 1:
        decided = [
            result.audits[d.audit_rank - 1]
            for d in result.decisions
            if d.code == VERIFICATION and d.audit_rank
        ]
        if options.event is not None:
            return _ranked(decided, options.event)
        if audit := result.awaited_audit or _ranked(decided, None):
            return audit
    return _ranked(result.audits, None)


def _ranked(items: Sequence[T], rank: int | None) -> T | None:
    rank = len(items) if rank is None else rank
    return items[rank - 1] if 0 < rank <= len(items) else None


def attested_movement(result: Assessment, kind: Kind, options: ReportOptions) -> Movement | None:
    return _ranked(result.ledger.of(kind.movement), options.event)


def announced_decision(result: Assessment, event: Event | None) -> Decision | None:
    return next((decision for decision in result.decisions if decision.event is event), None)


def announced_event(result: Assessment, kind: Kind, options: ReportOptions) -> Event | None:
    """The recorded event that a letter announces; None for a letter drafted ahead of it."""
    steps = result.history.of(kind.event) if kind.event else result.history.of(*RECEIPTS)
    if kind.event == VERIFICATION:
        audit = chosen_audit(result, options, kind)
        if audit and result.decisions:
            return next((d.event for d in result.decisions if d.audit_rank == audit.rank), None)
        steps = [step for step in steps if audit and step.date == audit.verified_on]
    step = _ranked(steps, options.event)
    # A later filing or reply has overtaken a rejection or a request.
    overtaken = kind.event in ("rejet", "demande_complements") and step and step.state != result.state
    return result.dossier.data.events[step.index] if step and not overtaken else None
