"""What a rapport de suivi asks of its holder, and what the journal already answers."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from bascarbone.assessment.fact_types import MOVEMENTS
from bascarbone.assessment.figures import Figures
from bascarbone.assessment.guides import guide_file
from bascarbone.dossier.kinds import quantity
from bascarbone.engine.entries import Entry
from bascarbone.store import access
from bascarbone.store.assessed_project import Case
from bascarbone.store.journal_state import Values
from bascarbone.store.policy import policy
from bascarbone.support.errors import Problem
from bascarbone.support.french import NBSP, clause, long_date, lower_first, number
from bascarbone.support.text import fold

ANSWERS = "constats"


@dataclass(frozen=True)
class Question:
    """`subject` is a stand, a stratum or a co-benefit; `declared` is what the dossier says of it."""

    key: str
    title: str
    section: str
    help: str
    unit: str
    required: bool
    subject: str
    declared: str

    def read(self, answer: str) -> str:
        return f"{number(quantity(self.unit).read(answer))}{NBSP}{self.unit}" if self.unit else answer


def advice(case: Case, part: str) -> str:
    return guide.text(part, "") if (guide := guide_file(case.method, "suivi")) else ""


def questions(case: Case) -> list[Question]:
    guide = guide_file(case.method, "suivi")
    asked = {code: guide.child("indicateurs", code) for code in guide.mapping("indicateurs")} if guide else {}
    return [
        Question(
            f"{code}.{key}", one.text("titre"), one.text("section"), one.text("aide"), one.text("unite", ""),
            one.flag("obligatoire"), subject, declared,
        )
        for code, one in asked.items()
        for key, subject, declared in _subjects(case, one)
    ]  # fmt: skip


def _subjects(case: Case, indicator: Entry) -> list[tuple[str, str, str]]:
    if indicator.choice("pour_chaque", ("cobenefice", "identifiant")) == "identifiant":
        return [(str(one.id), one.subject, "") for one in innermost(case.result.figures)]
    claims = (claim for score in case.result.cobenefits if score.applies for claim in score.claims)
    return [(one.code or "_".join(fold(one.title).split()), one.title, one.level) for one in claims]


def innermost(figures: Figures) -> Iterator[Figures]:
    """The stands or the strata."""
    for item in (item for items in figures.lists.values() for item in items):
        if getattr(item.data, "id", None):
            yield from list(innermost(item)) or [item]


def facts(case: Case) -> list[str]:
    """What the holder recorded as done on the land, as opposed to sendings and contracts."""
    kinds, lines = case.method.workflow.events, []
    for step, event in case.result.timeline:
        is_paperwork = policy().of(step.code).dated_today or step.code in MOVEMENTS
        if access.HOLDER in kinds[step.code].roles and not (is_paperwork or step.fault):
            told = " ".join(filter(None, (event.actions, event.commentaire)))
            lines.append(f"Le {long_date(step.date)}, {lower_first(step.label)}. {told}".strip())
    return lines


def indicators(case: Case, answers: Mapping[str, str]) -> tuple[list[Values], list[Problem]]:
    """As the event holds them: with their wording, so that the report needs no guide to be printed."""
    rows, problems = [], []
    for question in questions(case):
        key, answer = f"{ANSWERS}.{question.key}", answers.get(question.key, "").strip()
        title = f"{question.title} ({clause(question.section)})"
        try:
            if answer:
                rows.append({"intitule": title, "objet": question.subject, "valeur": question.read(answer)})
            elif question.required:
                problems.append(Problem(f"{question.subject} : dites où il en est", key=key))
        except ValueError as error:
            problems.append(Problem(f"{question.subject} : {error}", key=key))
    return rows, problems
