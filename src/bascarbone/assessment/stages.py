"""The stages of an assessment, and the check that no expression reads a fact before the one that adds it."""

from collections.abc import Iterator
from enum import IntEnum

from bascarbone.assessment.cobenefits import EXTRAS_LIMIT
from bascarbone.engine.definitions import Value
from bascarbone.engine.nodes import Node
from bascarbone.engine.ruleset import RuleSet
from bascarbone.engine.types import Type
from bascarbone.lifecycle.workflow import Workflow
from bascarbone.support.errors import Problem
from bascarbone.support.structs import replace
from bascarbone.support.text import quoted

# A rule's `groupe`: of the project, of an audit's admissibility, of a collective project as a whole, or of
# whether credits may move.
PROJECT, AUDIT, COLLECTIVE, MOVEMENT = "", "audit", "collectif", "registre"
# Whether an audit stands even though another already does for its period.
COUNTS_APART = "audit.compte_a_part"
# The credits that audits may still give.
TO_COME = "credits_a_venir"


class Stage(IntEnum):
    """Each reads what the earlier ones have added to the facts, then adds its own."""

    DOSSIER = 0
    COBENEFITS = 1
    CALENDAR = 2
    ADMISSIBILITY = 3
    DECISIONS = 4
    LEDGER = 5
    VERDICT = 6


_WORK = {
    Stage.COBENEFITS: "le décompte des co-bénéfices",
    Stage.CALENDAR: "le calcul des échéances",
    Stage.ADMISSIBILITY: "l'examen de la recevabilité des audits",
    Stage.DECISIONS: "le rapprochement des audits et des décisions",
    Stage.LEDGER: "la tenue du registre",
    Stage.VERDICT: "l'établissement du verdict",
}


def added_by(stage: Stage, **fields: Type) -> dict[str, Type]:
    return {name: replace(type_, stage=stage) for name, type_ in fields.items()}


def premature_reads(rules: RuleSet, workflow: Workflow, documents: list[Node | None]) -> Iterator[Problem]:
    """Guards, readings and messages are not listed: they run last, and may read everything."""
    names = rules.names
    latest: dict[Value, Node | None] = {}
    for stage, node in _run_before_the_end(rules, workflow, documents):
        fact = node and _latest_fact(node, latest)
        if node and fact and fact.type.stage >= stage:
            entry, key = names.written_at.get(node) or next(
                (value.entry, "selon") for value in names.values.values() if value.node is node
            )
            yield entry.problem(
                f"cette expression dépend de {quoted(fact.source)}, qui n'est connu qu'après "
                f"{_WORK[Stage(fact.type.stage)]} ; or elle sert dès {_WORK[stage]}",
                key,
            )


def _run_before_the_end(
    rules: RuleSet, workflow: Workflow, documents: list[Node | None]
) -> Iterator[tuple[Stage, Node | None]]:
    def each(stage: Stage, *nodes: Node | None) -> Iterator[tuple[Stage, Node | None]]:
        return ((stage, node) for node in nodes)

    for stage, name in (
        (Stage.COBENEFITS, EXTRAS_LIMIT),
        (Stage.DECISIONS, COUNTS_APART),
        (Stage.LEDGER, TO_COME),
    ):
        if value := rules.names.values.get(name):
            yield stage, value.node
    for deadline in workflow.deadlines.values():
        stage = Stage.VERDICT if deadline.items else Stage.CALENDAR
        yield from each(stage, deadline.applies, deadline.start_date, deadline.met_date, deadline.limit_date)
        for delay in filter(None, (deadline.opens, deadline.limit, deadline.lapses)):
            yield from each(stage, delay.years, delay.months, delay.days)
    for rule in rules.rules.values():
        stage = {AUDIT: Stage.ADMISSIBILITY, MOVEMENT: Stage.LEDGER}.get(rule.group, Stage.VERDICT)
        yield from each(stage, rule.applies, rule.requires)
    for passage in workflow.passages.values():
        yield from each(Stage.LEDGER, passage.condition, passage.date)
    yield from each(Stage.VERDICT, *documents)


def _latest_fact(expression: Node, of_values: dict[Value, Node | None]) -> Node | None:
    """Among the facts that it reads, itself or through derived values, the one added last."""
    staged = []
    for node in expression.walk():
        if node.op == "fact" and node.type.stage:
            staged.append(node)
        elif node.op == "value":
            if node.target not in of_values:
                of_values[node.target] = _latest_fact(node.target.node, of_values)
            staged += filter(None, [of_values[node.target]])
    return max(staged, key=lambda fact: fact.type.stage, default=None)
