"""The function in the middle. It is pure: no clock, no file, no database."""

import datetime as dt
from collections.abc import Callable
from decimal import Decimal

from bascarbone.assessment import facts as shared_facts
from bascarbone.assessment.audits.admissibility import audit_of
from bascarbone.assessment.audits.docket import Docket
from bascarbone.assessment.audits.first_generation import weigh_audits
from bascarbone.assessment.audits.outcomes import Decision, audits_of, decisions_of, whole_tonnes
from bascarbone.assessment.cobenefits import EXTRAS_LIMIT, Score, scores
from bascarbone.assessment.discounts import discounts
from bascarbone.assessment.documents import DocumentStatus, document_statuses
from bascarbone.assessment.findings import (
    Finding,
    calendar_findings,
    document_findings,
    history_findings,
    unsettled,
)
from bascarbone.assessment.held_findings import HeldFindings
from bascarbone.assessment.ledger.accounts import Ledger
from bascarbone.assessment.ledger.book import Book
from bascarbone.assessment.loading import Dossier
from bascarbone.assessment.result import Assessment, Credits
from bascarbone.assessment.stages import PROJECT
from bascarbone.engine.evaluation import Decide, Evaluation, decide_natively
from bascarbone.engine.values import Record, known, record
from bascarbone.lifecycle.deadlines import Deadline, deadlines, item_deadlines
from bascarbone.lifecycle.history import NO_RULINGS, History, Rulings, after_passages, replay
from bascarbone.support.french import clause
from bascarbone.support.steps import Steps, finished
from bascarbone.support.structs import Frozen, replace

_RULES_PER_STEP = 8
_CREDITS = {
    "forest": "credits_foret",
    "products": "credits_produits",
    "substitution": "credits_substitution",
    "gross": "credits_avant_rabais",
    "net": "credits_generables",
    "verified": "credits_verifies",
}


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
    result = finished(assessing(dossier, on, engine, adjust))
    _ = result.findings  # Made now, since `vars` of a result has always held them.
    return result


def assessing(
    dossier: Dossier, on: dt.date, engine: Decide, adjust: Callable[[Record], None] | None = None
) -> Steps[Assessment]:
    method, events = dossier.method, [(event.type, event.date) for event in dossier.data.events]
    history = replay(method.workflow, events, on)
    run = yield from _up_to_the_decisions(dossier, history, on, engine, adjust)
    # Each new start is from fresh facts, so that no value computed on the earlier history outlives it.
    while (rulings := history.rulings | run.rulings) != history.rulings:
        history = replay(method.workflow, events, on, rulings)
        run = yield from _up_to_the_decisions(dossier, history, on, engine, adjust)
    if (passed := after_passages(method.workflow, history, run.evaluation)) is not history:
        run = yield from _up_to_the_decisions(dossier, passed, on, engine, adjust)
    evaluation = run.evaluation
    yield None
    decisions = decisions_of(evaluation, method.workflow)
    yield None
    ledger, movements = _ledger_stage(dossier, evaluation, decisions)
    calendar = run.calendar | {d.code: d for d in item_deadlines(method.workflow, on, evaluation)}
    findings, documents = yield from _verdict_stage(dossier, replace(run, calendar=calendar), movements)
    labelled = whole_tonnes(evaluation.value("credits_labellises")) if decisions else None
    return Assessment(
        dossier=dossier,
        on=on,
        verdict=evaluation.facts["bilan"]["verdict"],
        history=run.history,
        findings=[],
        documents=documents,
        deadlines=calendar,
        discounts=discounts(method.discounts, evaluation),
        credits=Credits(
            **{key: known(evaluation.value(name)) for key, name in _CREDITS.items()}, labelled=labelled
        ),
        audits=audits_of(evaluation, run.audited, findings.made, run.calendar, decisions),
        decisions=decisions,
        ledger=ledger,
        cobenefits=run.declared,
        evaluation=evaluation,
    ).holding(findings)


class _Run(Frozen):
    history: History
    evaluation: Evaluation
    declared: list[Score]
    audited: list[list[Score]]
    calendar: dict[str, Deadline]
    admissibility: list[Finding]
    rulings: Rulings


def _up_to_the_decisions(
    dossier: Dossier, history: History, on: dt.date, engine: Decide, adjust: Callable[[Record], None] | None
) -> Steps[_Run]:
    """In the order of stages.Stage. fact_types.py says which facts each stage adds; none is rewritten."""
    facts = yield from _dossier_stage(dossier, history, on, adjust)
    evaluation = Evaluation(dossier.method.rules, facts, engine)
    yield None
    declared, audited = _cobenefits_stage(dossier, evaluation)
    yield None
    calendar = _calendar_stage(dossier, history, on, evaluation)
    yield None
    if dossier.method.generation == 1:
        admissibility, rulings = weigh_audits(evaluation, history, calendar), NO_RULINGS
    else:
        docket = Docket(evaluation, history, calendar, dossier.method.workflow)
        admissibility, rulings = docket.findings, docket.rulings
    return _Run(history, evaluation, declared, audited, calendar, admissibility, rulings)


def _dossier_stage(
    dossier: Dossier, history: History, on: dt.date, adjust: Callable[[Record], None] | None
) -> Steps[Record]:
    facts = shared_facts.dossier_facts(dossier, history, on)
    yield None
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
    return calendar


def _ledger_stage(
    dossier: Dossier, evaluation: Evaluation, decisions: list[Decision]
) -> tuple[Ledger, list[Finding]]:
    if dossier.method.generation == 1:
        return Ledger(known=False), []
    book = Book(evaluation, decisions)
    return book.ledger, book.findings


def _verdict_stage(
    dossier: Dossier, run: _Run, movements: list[Finding]
) -> Steps[tuple[HeldFindings, dict[str, DocumentStatus]]]:
    evaluation = run.evaluation
    documents = {status.code: status for status in document_statuses(dossier.method.documents, evaluation)}
    rules = evaluation.ruleset.groups.get(PROJECT, [])
    findings = HeldFindings(evaluation, history_findings(run.history))
    for start in range(0, len(rules), _RULES_PER_STEP):
        yield None
        findings.add_outcomes(evaluation.outcomes_of(rules[start : start + _RULES_PER_STEP]))
    yield None
    findings.add(
        [
            *run.admissibility,
            *movements,
            *calendar_findings(run.calendar.values()),
            *document_findings(documents.values(), evaluation),
        ]
    )
    open_ones = unsettled(findings.made)
    evaluation.facts["bilan"] = _summary(open_ones, documents, _obstacles(open_ones, run))
    return findings, documents


def _scores(dossier: Dossier, evaluation: Evaluation, audit: Record | None = None) -> list[Score]:
    limit = int(evaluation.value(EXTRAS_LIMIT))
    return scores(dossier.method.cobenefits, dossier.data.cobenefices, limit, audit.source if audit else None)


def verdict_of(failures: int, doubts: int) -> str:
    return "non_conforme" if failures else "incomplet" if doubts else "conforme"


def _summary(findings: list[Finding], documents: dict[str, DocumentStatus], obstacles: str) -> Record:
    failures = sum(finding.blocks for finding in findings)
    unknowns = sum(finding.awaits_input for finding in findings)
    lacking = sum(not document.in_order for document in documents.values())
    return record(
        verdict=verdict_of(failures, unknowns + lacking),
        echecs=Decimal(failures),
        inconnues=Decimal(unknowns),
        pieces_en_defaut=Decimal(lacking),
        obstacles=obstacles,
    )


def _obstacles(findings: list[Finding], run: _Run) -> str:
    """The faults that stand between the awaited audit and its credits: not those of another audit."""
    awaited = next((audit for audit in run.evaluation.facts["audits"] if audit.get("a_statuer")), None)
    if awaited is None:
        return ""
    spared = {
        f"echeance_{code}" for code, deadline in run.calendar.items() if not deadline.rule.blocks_decisions
    }
    return " ".join(
        f"{finding.message} ({clause(finding.section)})"
        for finding in findings
        if (finding.blocks or finding.awaits_input) and finding.rule not in spared
        if (audit := audit_of(finding)) is None or audit is awaited
    )
