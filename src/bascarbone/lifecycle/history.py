"""Replaying dated events through a state machine."""

import datetime as dt
from collections.abc import Iterable, Mapping

from bascarbone.engine.evaluation import Evaluation
from bascarbone.engine.values import known
from bascarbone.lifecycle.workflow import EventType, Workflow
from bascarbone.support.structs import Frozen, field, replace


class Step(Frozen):
    """One recorded event; `index` is its rank as recorded. A `fault` means it was left without effect."""

    index: int
    event: EventType
    date: dt.date
    state: str
    fault: str

    @property
    def code(self) -> str:
        return self.event.code

    @property
    def label(self) -> str:
        return self.event.label


class Rulings(Frozen):
    """What the state machine cannot tell alone, by rank of event as recorded.

    `refused` events have no effect, for the reason given; `void` ones meet no deadline; `inert` ones leave
    the state as it is.
    """

    refused: Mapping[int, str] = field(default_factory=dict)
    void: frozenset[int] = frozenset()
    inert: frozenset[int] = frozenset()

    def __or__(self, other: "Rulings") -> "Rulings":
        return Rulings({**other.refused, **self.refused}, self.void | other.void, self.inert | other.inert)


NO_RULINGS = Rulings()


class History(Frozen):
    steps: tuple[Step, ...]
    accepted: tuple[Step, ...]
    state: str
    closed_on: dt.date | None
    rulings: Rulings = NO_RULINGS

    def of(self, *codes: str) -> list[Step]:
        return [step for step in self.accepted if step.event.code in codes]


def replay(
    workflow: Workflow, events: Iterable[tuple[str, dt.date]], on: dt.date, rulings: Rulings = NO_RULINGS
) -> History:
    """Events count in date order, those of one day as recorded. Events after `on` are ignored."""
    state, closed_on = workflow.initial, None
    steps: list[Step] = []
    seen: set[str] = set()
    for index, (code, date) in sorted(enumerate(events), key=lambda ranked: ranked[1][1]):
        if date > on:
            break
        event = workflow.events[code]
        fault = _fault(workflow, event, state, code in seen) or rulings.refused.get(index, "")
        if not fault:
            seen.add(code)
            if event.target and index not in rulings.inert:
                state = event.target
                closed_on = date if workflow.states[state].closed else None
        steps.append(Step(index, event, date, state, fault))
    return History(tuple(steps), tuple(step for step in steps if not step.fault), state, closed_on, rulings)


def after_passages(workflow: Workflow, history: History, evaluation: Evaluation) -> History:
    """The same history, in the state that the passages lead to, each tried once and in order."""
    for passage in workflow.passages.values():
        if history.state in passage.sources and evaluation.holds(passage.condition) is True:
            day = known(passage.date.run(evaluation.scope))
            closed = workflow.states[passage.target].closed
            history = replace(history, state=passage.target, closed_on=day if closed else None)
    return history


def _fault(workflow: Workflow, event: EventType, state: str, repeated: bool) -> str:
    if state not in event.sources:
        return f"le projet est alors à l'état « {workflow.states[state].label} »"
    return "cet événement a déjà eu lieu" if repeated and event.once else ""
