"""Findings: from the rules, and from the calendar, the history and the documents."""

import datetime as dt
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from types import MethodType
from typing import Any

from bascarbone.assessment.documents import DocumentStatus
from bascarbone.engine.definitions import (
    BLOCKING,
    JUDGEMENT,
    MET,
    NOT_APPLICABLE,
    OUTCOMES,
    SEVERITIES,
    UNKNOWN,
    UNMET,
    ItemList,
    Rule,
)
from bascarbone.engine.evaluation import Evaluation, Outcome
from bascarbone.engine.explanation import Step, compared_plainly, compared_values
from bascarbone.engine.nodes import Node
from bascarbone.engine.values import Record, Scope
from bascarbone.engine.wording import name_of
from bascarbone.lifecycle.deadlines import MET_LATE, MISSED, Deadline
from bascarbone.lifecycle.history import History
from bascarbone.lifecycle.workflow import NO_EFFECT
from bascarbone.support.french import listed, long_date, lower_first, that
from bascarbone.support.structs import Struct

Wording = tuple[str, str]
# The statuses that ask nothing of anyone, which nine findings in ten have.
SETTLED = frozenset((MET, NOT_APPLICABLE))


class Finding(Struct, eq=False):
    """`missing` holds the paths of the inputs that could still change it. It is worded only when read."""

    rule: str
    title: str
    section: str
    status: str
    severity: str
    missing: tuple[str, ...]
    word: Callable[[], Wording]
    outcome: Outcome | None = None
    _wording: Wording | None = None

    def __repr__(self) -> str:
        return f"Finding({self.rule!r}, {self.status!r}, {self.severity!r}, missing={self.missing})"

    @property
    def wording(self) -> Wording:
        """The message and the remedy."""
        if self._wording is None:
            self._wording = self.word()
        return self._wording

    @property
    def message(self) -> str:
        return self.wording[0]

    @property
    def remedy(self) -> str:
        return self.wording[1]

    @property
    def subject(self) -> str:
        """The list item that it is about, such as « Îlot A »; empty for the project as a whole."""
        outcome = self.outcome
        return subject_of(outcome.rule.items, outcome.scope) if outcome and outcome.scope else ""

    @property
    def values(self) -> list[Step]:
        return compared_values(*compared) if (compared := self.compared) else []

    @property
    def plain_values(self) -> dict[str, Any]:
        return compared_plainly(*compared) if (compared := self.compared) else {}

    @property
    def compared(self) -> tuple[Node, Scope] | None:
        """The condition that gave it its status, and what it ran on."""
        outcome = self.outcome
        condition = outcome and compared_condition(outcome.rule, self.status)
        return (condition, outcome.scope) if outcome and outcome.scope and condition else None

    @property
    def status_label(self) -> str:
        return OUTCOMES[self.status]

    @property
    def severity_label(self) -> str:
        return SEVERITIES[self.severity]

    @property
    def blocks(self) -> bool:
        return self.severity == BLOCKING and self.status == UNMET

    @property
    def awaits_input(self) -> bool:
        return self.severity == BLOCKING and self.status == UNKNOWN

    @property
    def warns(self) -> bool:
        return self.severity != BLOCKING and self.status == UNMET

    @property
    def to_judge(self) -> bool:
        return self.severity != BLOCKING and self.status == UNKNOWN


def compared_condition(rule: Rule, status: str) -> Node | None:
    """None for a point that is left to a person."""
    return rule.requires and ((rule.applies if status == NOT_APPLICABLE else None) or rule.requires)


def subject_of(items: ItemList | None, scope: Scope) -> str:
    if items is None:
        return ""
    # Kept beside the item's facts, under a key that is no name: dozens of findings share it.
    item, key = scope[items.name], f"{items.name} "
    if key not in item:
        item[key] = _subject(items, item, scope)
    return str(item[key])


def _subject(items: ItemList, item: Record, scope: Scope) -> str:
    if not (name := name_of(item)) and item.get("date"):
        return f"{items.title} du {long_date(item['date'])}"
    rank = item.path.rpartition(".")[2]
    own = f"{items.title} {name or (f'n° {int(rank) + 1}' if rank.isdigit() else '')}".strip()
    # A stand's id is unique in the dossier; a species or a reading is not without what holds it.
    if items.parent is None or (item.path and name):
        return own
    return f"{subject_of(items.parent, scope)}, {lower_first(own)}"


def unsettled(findings: Iterable[Finding]) -> list[Finding]:
    return [finding for finding in findings if finding.status not in SETTLED]


def rule_findings(outcomes: Iterable[Outcome], evaluation: Evaluation) -> list[Finding]:
    findings, wording = [], partial(_word_rule, evaluation)
    for outcome in outcomes:
        rule, status = outcome.rule, outcome.status
        severity = rule.severity if status in SETTLED else outcome.severity
        word = MethodType(wording, outcome)
        findings.append(
            Finding(rule.id, rule.title, rule.section, status, severity, outcome.missing, word, outcome)
        )
    return findings


def rule_finding(outcome: Outcome, evaluation: Evaluation) -> Finding:
    """As released; `rule_findings` spares a call for each."""
    return rule_findings([outcome], evaluation)[0]


def _word_rule(evaluation: Evaluation, outcome: Outcome) -> Wording:
    rule, scope = outcome.rule, outcome.scope
    if scope and (outcome.status == UNMET or (outcome.status == UNKNOWN and rule.requires is None)):
        return rule.message.fill(scope), rule.remedy.fill(scope)
    subject = subject_of(rule.items, scope) if scope else ""
    if outcome.status != UNKNOWN:
        return statement(rule.title, subject), ""
    claim = that(lower_first(statement(rule.title, subject))).removesuffix(".")
    if outcome.severity == JUDGEMENT:
        optional = _ask(outcome.missing, evaluation, "Vous pouvez renseigner")
        return f"Il reste à vérifier sur les pièces {claim}.", optional
    return f"Des données manquent pour vérifier {claim}.", _ask(outcome.missing, evaluation)


def statement(title: str, subject: str) -> str:
    """The message of a rule that is met, or that does not apply. It must start with the title."""
    return f"{title} ({lower_first(subject)})." if subject else f"{title}."


def _ask(paths: Iterable[str], evaluation: Evaluation, verb: str = "Renseigner") -> str:
    labels = [f"« {evaluation.label(path)} »" for path in paths]
    return f"{verb} {listed(labels)}." if labels else ""


def calendar_findings(deadlines: Iterable[Deadline]) -> Iterator[Finding]:
    for deadline in deadlines:
        rule = deadline.rule
        severity = {MISSED: rule.if_missed, MET_LATE: rule.if_late}.get(deadline.status, NO_EFFECT)
        if severity != NO_EFFECT:
            word = partial(_word_deadline, deadline)
            yield Finding(f"echeance_{rule.code}", rule.title, rule.section, UNMET, severity, (), word)


def _word_deadline(deadline: Deadline) -> Wording:
    assert deadline.limit is not None
    limit = long_date(deadline.limit)
    if deadline.met_on:
        message = (
            f"{deadline.title} : l'échéance du {limit} n'a été tenue que le {long_date(deadline.met_on)}."
        )
        return message, "Vérifier les dates ; si elles sont exactes, s'en expliquer auprès de l'Autorité."
    return f"{deadline.title} : l'échéance du {limit} est dépassée.", deadline.rule.action


def history_findings(history: History) -> Iterator[Finding]:
    title = "Les événements suivent l'ordre de la procédure"
    for step in history.steps:
        if step.fault:
            word = partial(_word_fault, step.label, step.date, step.fault)
            yield Finding("ordre_des_evenements", title, step.event.section, UNMET, BLOCKING, (), word)


def _word_fault(label: str, day: dt.date, fault: str) -> Wording:
    message = f"L'événement « {label} » du {long_date(day)} reste sans effet : {fault}."
    return message, "Corriger sa date, ou enregistrer d'abord l'étape qui le précède."


def document_findings(documents: Iterable[DocumentStatus], evaluation: Evaluation) -> Iterator[Finding]:
    for document in documents:
        if document.missing:
            word = partial(_word_document, document, evaluation)
            code = f"piece_{document.code.replace(' ', '_')}"
            yield Finding(code, document.name, document.section, UNKNOWN, BLOCKING, document.missing, word)


def _word_document(document: DocumentStatus, evaluation: Evaluation) -> Wording:
    doubt = (
        "son ancienneté ne peut pas être vérifiée" if document.in_order else "on ignore si elle est exigée"
    )
    return f"{document.name} : {doubt}.", _ask(document.missing, evaluation)
