"""Whether a document may be issued: it must never state what the dossier does not support."""

from bascarbone.assessment import Assessment, refusals
from bascarbone.assessment.result import Audit
from bascarbone.documents.reports.kinds import KINDS, Kind, ReportOptions, kinds_for
from bascarbone.dossier.common import Event
from bascarbone.support.french import clause, counted, long_date, lower_first
from bascarbone.support.text import quoted, suggestion

AUTHORITY = "autorite"
RECEIPTS = ("notification", "depot", "complements")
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
    reasons = _audit_refusals(result, options) if code in ("verification", "reconnaissance") else []
    if code == "accuse_reception" and not result.history.of(*RECEIPTS):
        reasons.append("Le projet n'est ni notifié ni déposé : il n'y a rien dont accuser réception.")
    recorded = None if reasons else announced_event(result, kind, options)
    if kind.event and not reasons and not recorded:
        reasons += refusals(result.dossier, Event(type=kind.event, date=result.on), AUTHORITY)
    stated = options.message.strip() or (recorded and recorded.motif) or requested_items(result)
    if code in ("demande_complements", "rejet") and not reasons and not stated:
        reasons.append("Le dossier ne présente aucun défaut : rédigez le motif de ce courrier.")
    return [f"{lower_first(kind.title)} impossible : {lower_first(reason)}" for reason in reasons]


def requested_items(result: Assessment) -> list[str]:
    """The draft of a request for documents: each fault, missing input and document, with its clause."""
    return [f"{step.text} ({clause(step.section)})" for step in result.next_steps if step.kind in _MENDS]


def rejection_grounds(result: Assessment, stated: str = "") -> list[str]:
    """The same faults without their remedies, less those that `stated` already gives."""
    steps = (step for step in result.next_steps if step.kind in _MENDS and step.text not in stated)
    return [f"{step.fault} ({clause(step.section)})" for step in steps if step.fault not in stated]


def chosen_audit(result: Assessment, options: ReportOptions) -> Audit | None:
    rank = len(result.audits) if options.audit is None else options.audit
    return next((audit for audit in result.audits if audit.rank == rank), None)


def announced_event(result: Assessment, kind: Kind, options: ReportOptions) -> Event | None:
    """The recorded event that a letter announces; None for a letter drafted ahead of it."""
    steps = result.history.of(kind.event) if kind.event else result.history.of(*RECEIPTS)
    if kind.event == "verification":
        audit = chosen_audit(result, options)
        steps = [step for step in steps if audit and step.date == audit.verified_on]
    # A later filing or reply has overtaken a rejection or a request.
    overtaken = kind.event in ("rejet", "demande_complements") and steps and steps[-1].state != result.state
    return result.dossier.data.events[steps[-1].index] if steps and not overtaken else None


def _audit_refusals(result: Assessment, options: ReportOptions) -> list[str]:
    audit = chosen_audit(result, options)
    if not result.audits:
        void = [finding.message for finding in result.findings if finding.rule == "ordre_des_evenements"]
        return [f"Aucun audit n'est enregistré au {long_date(result.on)}.", *void]
    if audit is None:
        held = counted(len(result.audits), "audit")
        return [f"Il n'y a pas d'audit n° {options.audit} ; le dossier compte {held}."]
    if audit.replaced:
        return [f"L'audit du {long_date(audit.date)} a été remplacé par un audit plus récent."]
    if audit.admissible:
        return []
    reasons = [f"{f.message} {f.remedy} ({clause(f.section)})" for f in audit.objections]
    return reasons or ["L'audit n'est pas recevable."]
