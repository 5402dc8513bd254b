"""The function in the middle. It is pure: no clock, no file, no database."""

import datetime as dt
from collections.abc import Callable
from dataclasses import dataclass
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
from bascarbone.assessment.result import Assessment, Audit, Credits
from bascarbone.assessment.stages import AUDIT, PROJECT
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
    """Events after `on` are ignored.

    `adjust` lets a rule's test set a fact or a derived value directly, each time that the facts are built.
    """
    method = dossier.method
    history = replay(method.workflow, ((event.type, event.date) for event in dossier.data.events), on)
    run = _up_to_the_verdict(dossier, history, on, engine, adjust)
    if (passed := after_passages(method.workflow, history, run.evaluation)) is not history:
        # From fresh facts, so that no value computed in the earlier state outlives it.
        run = _up_to_the_verdict(dossier, passed, on, engine, adjust)
    evaluation = run.evaluation
    findings, documents = _verdict_stage(dossier, run)
    return Assessment(
        dossier=dossier,
        on=on,
        verdict=evaluation.facts["bilan"]["verdict"],
        history=run.history,
        findings=findings,
        documents=documents,
        deadlines=run.calendar,
        discounts=discounts(method.discounts, evaluation),
        credits=Credits(*(known(evaluation.value(f"credits_{name}")) for name in _CREDITS)),
        audits=[
            _audit(rank, found, findings, run.calendar, evaluation) for rank, found in enumerate(run.audited)
        ],
        cobenefits=run.declared,
        evaluation=evaluation,
    )


@dataclass(frozen=True)
class _Run:
    history: History
    evaluation: Evaluation
    declared: list[Score]
    audited: list[list[Score]]
    calendar: dict[str, Deadline]
    admissibility: list[Finding]


def _up_to_the_verdict(
    dossier: Dossier, history: History, on: dt.date, engine: Decide, adjust: Callable[[Record], None] | None
) -> _Run:
    """In the order of stages.Stage. fact_types.py says which facts each stage adds; none is rewritten."""
    evaluation = Evaluation(dossier.method.rules, _dossier_stage(dossier, history, on, adjust), engine)
    declared, audited = _cobenefits_stage(dossier, evaluation)
    calendar = _calendar_stage(dossier, history, on, evaluation)
    return _Run(history, evaluation, declared, audited, calendar, _admissibility_stage(evaluation))


def _dossier_stage(
    dossier: Dossier, history: History, on: dt.date, adjust: Callable[[Record], None] | None
) -> Record:
    facts = shared_facts.dossier_facts(dossier, history, on)
    dossier.method.family.extend_facts(facts, dossier.tables)
    if adjust:
        adjust(facts)
    return facts


def _cobenefits_stage(dossier: Dossier, evaluation: Evaluation) -> tuple[list[Score], list[list[Score]]]:
    """The scores as declared, then as each audit found them."""
    facts = evaluation.facts
    declared = _scores(dossier, evaluation)
    facts["categories_cobenefices"] = shared_facts.category_facts(declared, facts)
    audited = [_scores(dossier, evaluation, audit) for audit in facts["audits"]]
    for audit, found in zip(facts["audits"], audited, strict=True):
        audit["cobenefices"] = shared_facts.audited_cobenefit_facts(audit, found, dossier.documents)
    return declared, audited


def _calendar_stage(
    dossier: Dossier, history: History, on: dt.date, evaluation: Evaluation
) -> dict[str, Deadline]:
    calendar = deadlines(dossier.method.workflow, history, on, evaluation)
    evaluation.facts["echeances"] = shared_facts.deadline_facts(dossier, calendar)
    shared_facts.add_audit_facts(evaluation.facts, history, calendar)
    return calendar


def _admissibility_stage(evaluation: Evaluation) -> list[Finding]:
    findings = _findings(evaluation, AUDIT)
    for audit in evaluation.facts["audits"]:
        audit["recevable"] = not audit["remplace"] and _all_met(_about(audit, findings))
    return findings


def _verdict_stage(dossier: Dossier, run: _Run) -> tuple[list[Finding], dict[str, DocumentStatus]]:
    evaluation = run.evaluation
    documents = {code: document_status(rule, evaluation) for code, rule in dossier.method.documents.items()}
    findings = [
        *history_findings(run.history),
        *_findings(evaluation, PROJECT),
        *run.admissibility,
        *calendar_findings(run.calendar.values()),
        *document_findings(documents.values(), evaluation),
    ]
    evaluation.facts["bilan"] = _summary(findings, documents)
    return findings, documents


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
