"""The function in the middle. It is pure: no clock, no file, no database."""

import datetime as dt
from collections.abc import Callable
from decimal import Decimal

from bascarbone.assessment import facts as shared_facts
from bascarbone.assessment.cobenefits import EXTRAS_LIMIT, Score, scores
from bascarbone.assessment.discounts import discounts
from bascarbone.assessment.documents import DocumentStatus, document_status
from bascarbone.assessment.findings import (
    Finding,
    calendar_findings,
    document_findings,
    history_findings,
    rule_finding,
)
from bascarbone.assessment.loading import Dossier
from bascarbone.assessment.method import AUDIT, PROJECT
from bascarbone.assessment.result import Assessment, Audit, Credits
from bascarbone.engine.evaluation import Decide, Evaluation, decide_natively
from bascarbone.engine.values import Record, Unknown, known
from bascarbone.lifecycle.deadlines import Deadline, deadlines
from bascarbone.lifecycle.history import History, after_passages, replay

_CREDITS = ("foret", "produits", "substitution", "avant_rabais", "generables", "verifies")


def assess(
    dossier: Dossier,
    on: dt.date,
    *,
    engine: Decide = decide_natively,
    adjust: Callable[[Record], None] | None = None,
) -> Assessment:
    """Events after `on` are ignored. `adjust` lets a rule's test set a fact or a derived value directly."""
    method, data = dossier.method, dossier.data
    history = replay(method.workflow, ((event.type, event.date) for event in data.events), on)
    facts = shared_facts.dossier_facts(dossier, history, on)
    method.family.extend_facts(facts, dossier.tables)
    if adjust:
        adjust(facts)
    evaluation = Evaluation(method.rules, facts, engine)

    calendar = _calendar(dossier, history, on, evaluation)
    shared_facts.add_audit_facts(facts, history, calendar)
    declared = _scores(dossier, evaluation)
    facts["categories_cobenefices"] = shared_facts.category_facts(declared, facts)
    audited = [_scores(dossier, evaluation, audit) for audit in facts["audits"]]
    for audit, found in zip(facts["audits"], audited, strict=True):
        audit["cobenefices"] = shared_facts.audited_cobenefit_facts(audit, found, dossier.documents)
    admissibility = _findings(evaluation, AUDIT)
    for audit in facts["audits"]:
        audit["recevable"] = not audit["remplace"] and _all_met(_about(audit, admissibility))

    if (passed := after_passages(method.workflow, history, evaluation)) is not history:
        history, facts["etat"] = passed, passed.state
        calendar = _calendar(dossier, history, on, evaluation)

    documents = {code: document_status(rule, evaluation) for code, rule in method.documents.items()}
    findings = [
        *history_findings(history),
        *_findings(evaluation, PROJECT),
        *admissibility,
        *calendar_findings(calendar.values()),
        *document_findings(documents.values(), evaluation),
    ]
    facts["bilan"] = _summary(findings, documents)
    return Assessment(
        dossier=dossier,
        on=on,
        verdict=facts["bilan"]["verdict"],
        history=history,
        findings=findings,
        documents=documents,
        deadlines=calendar,
        discounts=discounts(method.discounts, evaluation),
        credits=Credits(*(known(evaluation.value(f"credits_{name}")) for name in _CREDITS)),
        audits=[_audit(rank, found, findings, calendar, evaluation) for rank, found in enumerate(audited)],
        cobenefits=declared,
        evaluation=evaluation,
    )


def _calendar(dossier: Dossier, history: History, on: dt.date, evaluation: Evaluation) -> dict[str, Deadline]:
    calendar = deadlines(dossier.method.workflow, history, on, evaluation)
    evaluation.facts["echeances"] = shared_facts.deadline_facts(dossier, calendar)
    return calendar


def _scores(dossier: Dossier, evaluation: Evaluation, audit: Record | None = None) -> list[Score]:
    limit = int(evaluation.value(EXTRAS_LIMIT))
    return scores(dossier.method.cobenefits, dossier.data.cobenefices, limit, audit.source if audit else None)


def _findings(evaluation: Evaluation, group: str) -> list[Finding]:
    """An audit that a later one replaces no longer counts against the project."""
    return [
        rule_finding(outcome, evaluation)
        for outcome in evaluation.outcomes(group)
        if not (outcome.scope and "audit" in outcome.scope and outcome.scope["audit"]["remplace"])
    ]


def _about(audit: Record, findings: list[Finding]) -> list[Finding]:
    return [f for f in findings if f.outcome and f.outcome.scope and f.outcome.scope.get("audit") is audit]


def _all_met(findings: list[Finding]) -> bool | Unknown:
    if any(finding.blocks for finding in findings):
        return False
    open_ones = [finding for finding in findings if finding.awaits_input]
    return Unknown(path for finding in open_ones for path in finding.missing) if open_ones else True


def verdict_of(failures: int, doubts: int) -> str:
    return "non_conforme" if failures else "incomplet" if doubts else "conforme"


def _summary(findings: list[Finding], documents: dict[str, DocumentStatus]) -> Record:
    failures = sum(finding.blocks for finding in findings)
    unknowns = sum(finding.awaits_input for finding in findings)
    lacking = sum(not document.in_order for document in documents.values())
    return shared_facts.record(
        verdict=verdict_of(failures, unknowns + lacking),
        echecs=Decimal(failures),
        inconnues=Decimal(unknowns),
        pieces_en_defaut=Decimal(lacking),
    )


def _audit(
    index: int,
    cobenefits: list[Score],
    findings: list[Finding],
    calendar: dict[str, Deadline],
    evaluation: Evaluation,
) -> Audit:
    audit = evaluation.facts["audits"][index]
    credits = known(evaluation.value("audit.credits", audit))
    own = _about(audit, findings)
    return Audit(
        rank=index + 1,
        event=audit.source,
        deadline=calendar.get(audit["echeance"]),
        replaced=audit["remplace"],
        admissible=known(audit["recevable"]),
        favourable=known(evaluation.value("audit.favorable", audit)),
        verified_on=known(audit["date_verification"]),
        discount=known(evaluation.value("audit.rabais", audit)),
        credits=None if credits is None else int(credits),
        findings=own,
        objections=[
            f for f in own if (f.blocks or f.awaits_input) and f.outcome and f.outcome.rule.group == AUDIT
        ],
        cobenefits=cobenefits,
    )
