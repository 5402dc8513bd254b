"""The estimate. Its tonnes, discounts, findings and dates all come from `assess`."""

import datetime as dt
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from bascarbone.assessment.assess import assess
from bascarbone.assessment.estimation.answers import Answer, Answers, read_answers
from bascarbone.assessment.estimation.questions import START, Simulator
from bascarbone.assessment.findings import Finding
from bascarbone.assessment.guides import filled
from bascarbone.assessment.library import Library
from bascarbone.assessment.loading import build_dossier
from bascarbone.assessment.output.next_steps import HOLDER
from bascarbone.assessment.result import Assessment
from bascarbone.lifecycle.deadlines import Deadline
from bascarbone.support.errors import InputError, Problem
from bascarbone.support.french import long_date

_PRICE, _COST, _AID = "prix", "cout", "aides"


@dataclass(frozen=True)
class Proposal:
    """What a method's own `estimate.propose` returns, once it has made its assumptions.

    `low` and `high` replace answers, for the ends of the range; `choices` narrows what a form offers.
    """

    low: dict[str, Any] = field(default_factory=dict)
    high: dict[str, Any] = field(default_factory=dict)
    choices: dict[str, list[str]] = field(default_factory=dict)


@dataclass(frozen=True)
class Range:
    low: Decimal
    central: Decimal
    high: Decimal


@dataclass(frozen=True)
class Money:
    """In euros. `left` is the cost less the aid and the central revenue."""

    revenue: Range
    cost: Decimal | None
    aid: Decimal | None
    left: Decimal | None

    @property
    def exceeds_cost(self) -> bool:
        return self.left == 0


@dataclass(frozen=True)
class Commitment:
    deadline: Deadline

    @property
    def when(self) -> str:
        opens, limit = (day and long_date(day) for day in (self.deadline.opens, self.deadline.limit))
        if self.deadline.rule.opens:
            return f"Du {opens} au {limit}" if limit else f"À partir du {opens}"
        return f"Au plus tard le {limit}" if self.deadline.rule.met_by else f"Jusqu'au {limit}"

    @property
    def text(self) -> str:
        return self.deadline.rule.action or self.deadline.title


@dataclass(frozen=True, eq=False)
class Estimate:
    """`result` is the draft's assessment; `projected` is the same project once notified and carried out."""

    answers: Answers
    proposal: Proposal
    result: Assessment
    projected: Assessment
    credits: Range | None

    @property
    def simulator(self) -> Simulator:
        return self.answers.simulator

    def answered(self, group: str) -> list[Answer]:
        return [answer for answer in self.answers.by_key.values() if answer.question.group == group]

    def _filled(self, text: str) -> str:
        return filled(text, self.simulator.method, self.result.evaluation)

    @property
    def summary(self) -> str:
        communes, department = self.answers.communes, self.result.value("nom_departement")
        place = department if communes[1:] else f"{communes[0].location['nom_commune']}, {department}"
        answers = self.answered(START)[1:]
        units = Counter(one.question.kind.unit for one in answers)
        said = (
            f"{one.question.label} : {one.shown}"
            if one.question.kind.unit and units[one.question.kind.unit] > 1
            else one.shown
            for one in answers
        )
        return " · ".join([f"{place} ({self.result.region})", *said])

    @property
    def caveat(self) -> str:
        return self._filled(self.simulator.entry.text("avis"))

    @property
    def notices(self) -> list[str]:
        """The warnings of the dossier, save the one that `caveat` words."""
        said = self.simulator.entry.texts("avis_remplace")
        warnings = (f for f in self.result.findings if f.warns and f.rule not in said)
        return [*self.answers.notices, *(finding.message for finding in warnings)]

    @property
    def obstacles(self) -> list[Finding]:
        """A deadline that the imagined calendar lets pass is none."""
        found = (*self.result.findings, *(f for f in self.projected.findings if f.outcome))
        return list({finding.rule: finding for finding in found if finding.blocks}.values())

    @property
    def advice(self) -> dict[str, list[str]]:
        lists = self.simulator.entry.mapping("conseils")
        return {title: list(map(self._filled, lines)) for title, lines in lists.items()}

    @property
    def first_steps(self) -> tuple[str, ...]:
        return self.simulator.entry.texts("etapes")

    @property
    def commitments(self) -> list[Commitment]:
        dated = (d for d in self.projected.deadlines.values() if d.owner == HOLDER and d.opens)
        return list(map(Commitment, sorted(dated, key=lambda d: d.limit or d.opens or dt.date.max)))

    @property
    def money_note(self) -> str:
        return self._filled(self.simulator.entry.text("note_argent", ""))

    @property
    def money(self) -> Money | None:
        price, cost, aid = (self._amount(key) for key in (_PRICE, _COST, _AID))
        if self.credits is None or price is None:
            return None
        revenue = Range(*(max(tonnes, Decimal(0)) * price for tonnes in vars(self.credits).values()))
        left = None if cost is None else max(cost - (aid or 0) - revenue.central, Decimal(0))
        return Money(revenue, cost, aid, left)

    def _amount(self, key: str) -> Decimal | None:
        answer = self.answers.by_key.get(key)
        return Decimal(str(answer.value)) if answer and answer.given else None


def estimate(simulator: Simulator, typed: Mapping[str, str], on: dt.date, library: Library) -> Estimate:
    answers = read_answers(simulator, typed, on)
    family = simulator.method.family
    proposal = family.part("estimate").propose(answers) if simulator.gives_credits else Proposal()

    def assessed(mapping: dict[str, Any], day: dt.date = on) -> Assessment:
        try:
            return assess(build_dossier(mapping, None, library), day)
        except InputError as error:
            raise InputError(_on_its_question(problem, simulator) for problem in error.problems) from None

    result, events = assessed(answers.mapping()), _imagined_events(answers)
    projected = assessed(answers.mapping() | {"evenements": events}, max(event["date"] for event in events))
    credits = None
    if (central := result.credits.net) is not None:
        ends = (assessed(answers.mapping(**end)).credits.net for end in (proposal.low, proposal.high))
        # A planting that stores less than its reference earns nothing, and owes nothing.
        figures = [max(Decimal(0), figure) for figure in (central, *ends) if figure is not None]
        credits = Range(min(figures), figures[0], max(figures))
    return Estimate(answers, proposal, result, projected, credits)


def _imagined_events(answers: Answers) -> list[dict[str, Any]]:
    """Notified today, after what has already happened and before what is planned."""
    events = [{"type": "notification", "date": answers.on}]
    for key, answer in answers.by_key.items():
        if past := answer.question.choice(answer.value).get("deja_survenu"):
            events.insert(0, {"type": past, "date": answers.on - dt.timedelta(1)})
        elif answer.question.event:
            if (day := dt.date.fromisoformat(answer.value)) < answers.on:
                raise InputError.of("cette date est passée ; le projet doit précéder les travaux", key=key)
            events.append({"type": answer.question.event, "date": day})
    return events


def _on_its_question(problem: Problem, simulator: Simulator) -> Problem:
    questions = simulator.questions.values()
    asked = [q for q in questions if q.path and problem.key and q.path.startswith(problem.key)]
    cause = problem.cause
    for question in asked:
        cause = (
            cause.replace(question.path.rpartition(".")[2], f"« {question.label} »") if asked[1:] else cause
        )
    return Problem(cause, key=asked[-1].key if asked else problem.key)
