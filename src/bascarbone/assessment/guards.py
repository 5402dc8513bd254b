"""Whether someone may record an event now. A folder's history is judged afterwards; a service asks first."""

import datetime as dt
from collections.abc import Mapping
from typing import Any

from bascarbone.assessment.assess import assess
from bascarbone.assessment.audits.outcomes import Decision
from bascarbone.assessment.loading import Dossier
from bascarbone.assessment.result import Assessment
from bascarbone.dossier.common import Event
from bascarbone.lifecycle.history import History, Step, replay
from bascarbone.support.french import NBSP, clause, listed, long_date, number

_AUTHORITY = "autorite"


def refusals(dossier: Dossier, event: Event | Mapping[str, Any], role: str) -> list[str]:
    """Why `role` may not add `event` (its `type` and `date`) to `dossier`, in French; empty if it may."""
    code, day = (event["type"], event["date"]) if isinstance(event, Mapping) else (event.type, event.date)
    day = dt.date.fromisoformat(day) if isinstance(day, str) else day
    workflow = dossier.method.workflow
    kind = workflow.events[code]
    if role not in kind.roles:
        return [f"« {kind.label} » est réservé à : {listed((workflow.roles[r] for r in kind.roles), 'ou')}."]
    before = assess(dossier, day)
    if before.state not in kind.sources:
        return [
            f"« {kind.label} » est impossible le {long_date(day)} : "
            f"le projet est à l'état « {before.state_label} »."
        ]
    recorded = [(earlier.type, earlier.date) for earlier in dossier.data.events]
    whole = replay(workflow, recorded, dt.date.max)
    if faults := new_faults(whole, replay(workflow, [*recorded, (code, day)], dt.date.max)):
        return faults[:1]
    later = [step for step in authority_steps(whole) if step.date > day]
    # The first release wrote such letters, and they must still verify.
    if later and role == _AUTHORITY and dossier.method.generation > 1:
        return [
            f"Une décision ne peut pas être datée d'avant la précédente (« {later[-1].label} » "
            f"du {long_date(later[-1].date)})."
        ]
    evaluation = before.evaluation
    return [g.message.fill(evaluation.scope) for g in kind.guards if evaluation.holds(g.requires) is not True]


def authority_steps(history: History) -> list[Step]:
    return [step for step in history.accepted if step.event.roles == (_AUTHORITY,)]


def new_faults(before: History, after: History) -> list[str]:
    known = {(step.code, step.date) for step in before.steps if step.fault}
    return [
        f"« {step.label} » du {long_date(step.date)} resterait sans effet : {step.fault}."
        for step in after.steps
        if step.fault and (step.code, step.date) not in known
    ]


def conflicts(before: Assessment, after: Assessment) -> list[str]:
    """What only the whole of a new or corrected event shows, once the dossier is assessed with it."""
    if faults := new_faults(before.history, after.history):
        return faults
    if excess(after) > excess(before):
        return [
            f"Les crédits vérifiés ({number(after.credits.verified or 0)}{NBSP}tCO₂) dépasseraient les "
            f"crédits labellisés ({number(after.credits.labelled or 0)}{NBSP}tCO₂)."
        ]
    if len(after.decisions) <= len(before.decisions):
        return []
    new = after.decisions[-1]
    old = next((d for d in before.decisions if d.in_force and d.audit_rank == new.audit_rank), None)
    if old and new.credits == old.credits:
        return [f"Le chiffre en vigueur est déjà de {number(old.credits or 0)}{NBSP}tCO₂."]
    return _against_raising(after, new) if old and (new.credits or 0) > (old.credits or 0) else []


def excess(result: Assessment) -> int:
    """The tonnes verified beyond those labelled."""
    labelled = result.credits.labelled
    return 0 if labelled is None else max(0, int(result.credits.verified or 0) - labelled)


def _against_raising(result: Assessment, decision: Decision) -> list[str]:
    """A figure may always be lowered. More credits take what the first decision took."""
    others = [audit for audit in result.audits if audit.rank != decision.audit_rank]
    own = [audit for audit in result.audits if audit.rank == decision.audit_rank]
    if own and not own[0].admissible:
        return [
            f"L'audit du {long_date(own[0].date)} n'est pas recevable : il ne donne aucun crédit de plus."
        ]
    spared = {f"echeance_{code}" for code, one in result.deadlines.items() if not one.rule.blocks_decisions}
    elsewhere = {id(finding) for audit in others for finding in audit.findings}
    return [
        f"Aucun crédit de plus ne peut être accordé en l'état : {finding.message} ({clause(finding.section)})"
        for finding in result.findings
        if finding.blocks and finding.rule not in spared and id(finding) not in elsewhere
    ]
