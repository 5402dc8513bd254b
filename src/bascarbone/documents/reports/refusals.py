"""Whether a document may be issued: it must never state what the dossier does not support."""

import datetime as dt
from dataclasses import replace
from itertools import takewhile

from bascarbone.assessment import Assessment, assess, refusals
from bascarbone.assessment.audits.docket import CORRECTION, SETTING_ASIDE, VERIFICATION
from bascarbone.assessment.result import Decision
from bascarbone.documents.reports.kinds import KINDS, Kind, ReportOptions, kinds_for
from bascarbone.documents.reports.subject import (
    RECEIPTS,
    announced_decision,
    announced_event,
    attested_movement,
    chosen_audit,
)
from bascarbone.dossier.common import Event
from bascarbone.support.french import clause, counted, long_date, lower_first
from bascarbone.support.text import quoted, suggestion

AUTHORITY = "autorite"
_MENDS = ("correction", "donnee", "piece")


def report_refusals(result: Assessment, code: str, options: ReportOptions | None = None) -> list[str]:
    """Why this document cannot be issued, in French; empty if it can."""
    options = options or ReportOptions()
    available = [kind.code for kind in kinds_for(result.method)]
    if code not in available:
        hint = suggestion(code, available) if code not in KINDS else ""
        listing = hint or f" ; documents possibles : {', '.join(available)}"
        return [f"le document {quoted(code)} n'existe pas pour la méthode {result.method.id}{listing}"]
    kind = KINDS[code]
    reasons = _audit_refusals(result, kind, options) if code in ("verification", "reconnaissance") else []
    reasons += _movement_refusals(result, kind, options) if kind.movement else []
    if code == "accuse_reception" and not result.history.of(*RECEIPTS):
        reasons.append("Le projet n'est ni notifié ni déposé : il n'y a rien dont accuser réception.")
    recorded = None if reasons else announced_event(result, kind, options)
    if kind.event and not reasons and not recorded:
        reasons += _draft_refusals(result, kind, options)
    elif recorded and (decision := announced_decision(result, recorded)) and not decision.recorded:
        reasons += _uncited_figure_refusals(result, decision)
    stated = options.message.strip() or (recorded and recorded.motif) or requested_items(result)
    if code in ("demande_complements", "rejet") and not reasons and not stated:
        reasons.append("Le dossier ne présente aucun défaut : rédigez le motif de ce courrier.")
    if code == "abrogation" and not (reasons or options.message.strip() or (recorded and recorded.motif)):
        reasons.append("Une abrogation est motivée : rédigez le motif de ce courrier.")
    return [f"{lower_first(kind.title)} impossible : {lower_first(reason)}" for reason in reasons]


def requested_items(result: Assessment) -> list[str]:
    """The draft of a request for documents: each fault, missing input and document, with its clause."""
    return [f"{step.text} ({clause(step.section)})" for step in result.next_steps if step.kind in _MENDS]


def rejection_grounds(result: Assessment, stated: str = "") -> list[str]:
    """The same faults without their remedies, less those that `stated` already gives."""
    steps = (step for step in result.next_steps if step.kind in _MENDS and step.text not in stated)
    return [f"{step.fault} ({clause(step.section)})" for step in steps if step.fault not in stated]


def _movement_refusals(result: Assessment, kind: Kind, options: ReportOptions) -> list[str]:
    movement = attested_movement(result, kind, options)
    if movement is None:
        which = "" if options.event is None else f" n° {options.event}"
        return [f"Le dossier ne compte pas d'événement « {kind.movement} »{which} au {long_date(result.on)}."]
    own = (
        f
        for f in result.findings
        if f.outcome
        and f.outcome.scope
        and (item := f.outcome.scope.get(kind.movement))
        and item.source is movement.event
    )
    faults = [f"{f.message} {f.remedy} ({clause(f.section)})" for f in own if f.blocks or f.awaits_input]
    return [] if movement.effective else faults or ["Ce mouvement est resté sans effet."]


def _draft_refusals(result: Assessment, kind: Kind, options: ReportOptions) -> list[str]:
    """For a letter ahead of its event."""
    if options.event is not None:
        return [f"Le dossier ne compte pas d'événement n° {options.event} de ce type."]
    if kind.event in (CORRECTION, SETTING_ASIDE):
        faults = [finding.message for finding in result.findings if finding.rule == "ordre_des_evenements"]
        return [f"Enregistrez d'abord l'événement « {kind.event} » dans le dossier.", *faults]
    awaited = result.awaited_audit
    if kind.event == VERIFICATION and awaited and awaited is not chosen_audit(result, options, kind):
        return [f"La prochaine décision porte sur l'audit du {long_date(awaited.date)}."]
    return refusals(result.dossier, Event(type=kind.event, date=result.on), AUTHORITY)


def _uncited_figure_refusals(result: Assessment, decision: Decision) -> list[str]:
    """A decision recorded without its figure takes the calculation's, which needs the same guards."""
    data = result.dossier.data
    steps = takewhile(lambda found: found[1] is not decision.event, result.timeline)
    ranks = {step.index for step, _ in steps}
    # Tables are found by their event's rank, so later events are moved out of sight rather than removed.
    events = [
        e if rank in ranks else e.model_copy(update={"date": dt.date.max})
        for rank, e in enumerate(data.events)
    ]
    before = assess(
        replace(result.dossier, data=data.model_copy(update={"evenements": events})), decision.date
    )
    guards = result.method.workflow.events[decision.code].guards
    reasons = [
        g.message.fill(before.evaluation.scope)
        for g in guards
        if before.evaluation.holds(g.requires) is not True
    ]
    advice = "Si la décision a bien été prise, inscrivez son chiffre sous la clé « credits » de l'événement."
    return [*reasons, advice] if reasons else []


def _audit_refusals(result: Assessment, kind: Kind, options: ReportOptions) -> list[str]:
    audit = chosen_audit(result, options, kind)
    if not result.audits:
        void = [finding.message for finding in result.findings if finding.rule == "ordre_des_evenements"]
        return [f"Aucun audit n'est enregistré au {long_date(result.on)}.", *void]
    if audit is None and options.audit is None:
        return [f"Le dossier ne compte pas de décision de vérification n° {options.event}."]
    if audit is None:
        held = counted(len(result.audits), "audit")
        return [f"Il n'y a pas d'audit n° {options.audit} ; le dossier compte {held}."]
    if kind.letter and any(d.recorded and d.audit_rank == audit.rank for d in result.decisions):
        return []
    if audit.set_aside:
        return [f"L'audit du {long_date(audit.date)} a été écarté par l'Autorité."]
    if audit.replaced:
        return [f"L'audit du {long_date(audit.date)} a été remplacé par un audit plus récent."]
    if audit.admissible and kind.letter and not audit.standing:
        return [f"L'audit du {long_date(audit.date)} porte sur une période déjà auditée."]
    if audit.admissible:
        return []
    reasons = [f"{f.message} {f.remedy} ({clause(f.section)})" for f in audit.objections]
    return reasons or ["L'audit n'est pas recevable."]
