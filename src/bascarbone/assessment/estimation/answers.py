"""What a person has answered, what is assumed for them, and the dossier that both make."""

import copy
import datetime as dt
from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from bascarbone.assessment.estimation.questions import COMMUNE, START, Question, Simulator
from bascarbone.dossier.references.commune_search import Undecided, find_commune
from bascarbone.dossier.references.communes import Commune
from bascarbone.engine.functions import shift
from bascarbone.support import french
from bascarbone.support.errors import InputError, Problem
from bascarbone.support.text import quoted, suggestion


class Unanswered(InputError):
    """`communes` are those to choose from, where the commune is what could not be read."""

    communes: tuple[Commune, ...] = ()


@dataclass(frozen=True)
class Answer:
    """`value` is as a dossier holds it. Unless it is `given`, `default` is assumed, on `source`."""

    question: Question
    value: Any
    given: bool
    default: Any = None
    source: str = ""

    @property
    def code(self) -> str:
        """As it would be typed."""
        return _typed(self.value)

    @property
    def shown(self) -> str:
        return _shown(self.question, self.value)

    @property
    def default_shown(self) -> str:
        return _shown(self.question, self.default)


def _typed(value: Any) -> str:
    return "" if value is None else ("non", "oui")[value] if isinstance(value, bool) else str(value)


def _shown(question: Question, value: Any) -> str:
    if value is not None and question.kind.name == "date":
        return french.long_date(dt.date.fromisoformat(value))
    if value is not None and question.kind.name in ("number", "integer"):
        return f"{french.number(Decimal(str(value)))}{french.NBSP}{question.kind.unit}"
    return question.choices.get(_typed(value), _typed(value))


@dataclass
class Answers:
    """`communes` holds several where the answer gives the department, but not yet the commune."""

    simulator: Simulator
    on: dt.date
    communes: list[Commune] = field(default_factory=list)
    by_key: dict[str, Answer] = field(default_factory=dict)
    extra: dict[str, Any] = field(default_factory=dict)
    notices: list[str] = field(default_factory=list)

    def __getitem__(self, key: str) -> Any:
        return self.by_key[key].value

    @property
    def department(self) -> str:
        return self.communes[0].department

    def assume(self, key: str, value: Any, source: str) -> None:
        """Gives way to what the person answered."""
        answer = self.by_key[key]
        kind = answer.question.kind
        default = None if value is None else kind.dump(kind.read(value))
        self.by_key[key] = Answer(
            answer.question, answer.value if answer.given else default, answer.given, default, source
        )

    def mapping(self, **changes: Any) -> dict[str, Any]:
        """The dossier, with `changes` in place of those answers."""
        mapping = {"methode": self.simulator.method.id, **copy.deepcopy(self.simulator.entry.data["dossier"])}
        mapping["localisation"] = {"departement": self.department}
        if not self.communes[1:]:
            mapping["localisation"] = self.communes[0].location
            mapping["nom"] += f", {mapping['localisation']['nom_commune']}"
        for key, answer in self.by_key.items():
            if (value := changes.get(key, answer.value)) is not None:
                for path, given in answer.question.gives(value).items():
                    put(mapping, path, given)
        for path, value in self.extra.items():
            put(mapping, path, value)
        return mapping


def put(holder: Any, path: str, value: Any) -> None:
    *parents, last = path.split(".")
    for key in parents:
        holder = holder[int(key)] if isinstance(holder, list) else holder.setdefault(key, {})
    holder[last] = value


def read_answers(simulator: Simulator, typed: Mapping[str, str], on: dt.date) -> Answers:
    answers, questions = Answers(simulator, on), simulator.questions
    problems = [
        Problem(f"question inconnue{suggestion(key, questions)}", key=quoted(key))
        for key in typed
        if key not in questions
    ]
    candidates: list[Commune] = []
    for key, question in questions.items():
        text, value = typed.get(key, "").strip(), None
        try:
            if text:
                value = question.kind.dump(question.kind.read(text))
            elif question.group == START:
                raise ValueError("cette réponse est nécessaire")
            if key == COMMUNE:
                answers.communes = _communes(text)
        except ValueError as error:
            problems.append(Problem(str(error), key=key))
            candidates = error.candidates if isinstance(error, Undecided) else candidates
        answers.by_key[key] = Answer(question, value, value is not None)
        if (default := _default(question, on)) is not None:
            answers.assume(key, default, question.entry.text("source"))
    if problems:
        refusal = Unanswered(problems)
        refusal.communes = tuple(candidates)
        raise refusal
    return answers


def _default(question: Question, on: dt.date) -> Any:
    if "dans_mois" in question.entry.data:
        return shift(on, months=question.entry.whole("dans_mois"))
    return question.entry.data.get("defaut")


def _communes(text: str) -> list[Commune]:
    """An estimate needs only the department, so a postal code that several communes share will do."""
    try:
        return [find_commune(text)]
    except Undecided as doubt:
        if doubt.unknown or len({commune.department for commune in doubt.candidates}) > 1:
            raise
        return doubt.candidates
