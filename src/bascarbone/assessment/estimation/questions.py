"""The simulator's questions for one method, as its estimation.yaml lists them."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any, get_args

from bascarbone.assessment.guides import filled, guide_file
from bascarbone.assessment.library import Library
from bascarbone.assessment.method import Method
from bascarbone.dossier.form_schema import FieldSpec
from bascarbone.dossier.kinds import COMMUNES, Day, Kind, match_choice, one_of, quantity, text_of
from bascarbone.engine.entries import Entry
from bascarbone.support.errors import InputError

START, ASSUMPTIONS, ELIGIBILITY, MONEY = GROUPS = ("depart", "hypotheses", "eligibilite", "argent")
COMMUNE = "commune"
_YES_NO = {"oui": "Oui", "non": "Non"}
_HIGHEST_PRICE = 10_000


@dataclass(frozen=True, eq=False)
class Question:
    """An answer goes to the dossier's `path`, or sets what its choice `gives`, or dates an `event`."""

    key: str
    group: str
    label: str
    help: str
    kind: Kind
    entry: Entry

    @property
    def path(self) -> str:
        return self.entry.text("chemin", "")

    @property
    def event(self) -> str:
        return self.entry.text("evenement", "")

    @property
    def choices(self) -> Mapping[str, str]:
        return _YES_NO if self.kind.name == "boolean" else self.kind.choices

    def choice(self, code: Any) -> dict[str, Any]:
        found: dict[str, Any] = self.entry.mapping("choix").get(code, {})
        return found

    def gives(self, value: Any) -> dict[str, Any]:
        return {self.path: value} if self.path else self.choice(value).get("donne", {})


@dataclass(frozen=True, eq=False)
class Simulator:
    method: Method
    entry: Entry
    questions: dict[str, Question]

    @property
    def title(self) -> str:
        return self.entry.text("titre")

    @property
    def presentation(self) -> str:
        return filled(self.entry.text("presentation"), self.method)

    @property
    def gives_credits(self) -> bool:
        return self.entry.flag("chiffree")

    @property
    def settings(self) -> dict[str, Any]:
        return self.entry.mapping("reglages")

    def asked(self, group: str) -> list[Question]:
        return [question for question in self.questions.values() if question.group == group]


def spec_at(schema: FieldSpec, path: str) -> FieldSpec:
    for key in path.split("."):
        schema = schema.item or schema.fields[key]
    return schema


def _question(key: str, group: str, entry: Entry, method: Method) -> Question:
    entry.only("libelle", "aide", "chemin", "choix", "unite", "evenement", "dans_mois", "defaut", "source")
    if choices := entry.mapping("choix"):
        aliases = {alias: code for code, choice in choices.items() for alias in choice.get("synonymes", ())}
        kind: Kind | None = one_of({code: choice["libelle"] for code, choice in choices.items()}, aliases)
    elif "evenement" in entry.data:
        kind = get_args(Day)[1]
    elif "unite" in entry.data:
        kind = quantity(entry.text("unite"), up_to=_HIGHEST_PRICE)
    else:
        kind = spec_at(method.schema, entry.text("chemin")).scalar
    assert kind is not None
    return Question(key, group, entry.text("libelle"), entry.text("aide", ""), kind, entry)


@cache
def simulator_of(method: Method) -> Simulator | None:
    if (entry := guide_file(method, "estimation")) is None:
        return None
    place = Kind("text", text_of, directory=COMMUNES)
    blank = Entry(COMMUNE, {}, entry.file, (), {})
    questions = {COMMUNE: Question(COMMUNE, START, "Commune", "Son nom ou son code postal.", place, blank)}
    for group in GROUPS:
        for key in entry.mapping(group):
            questions[key] = _question(key, group, entry.child(group, key), method)
    return Simulator(method, entry, questions)


def simulators(library: Library) -> dict[str, Simulator]:
    found = ((name, simulator_of(library.method(name))) for name in library.names)
    return {name: simulator for name, simulator in found if simulator}


def find_simulator(library: Library, name: str = "") -> Simulator:
    """Without a name, the first whose guide says `par_defaut`. Loads no method that it need not."""
    try:
        names = [match_choice(name, {known: known for known in library.names})] if name else library.names
    except ValueError as error:
        raise InputError.of(str(error), key="methode") from None
    for simulator in (simulator_of(library.method(one)) for one in names):
        if simulator and (name or simulator.entry.flag("par_defaut")):
            return simulator
    raise InputError.of("cette méthode n'a pas de simulateur", key="methode")
