"""A state machine and its deadlines, as read from workflow/."""

from decimal import Decimal

from bascarbone.engine.definitions import BLOCKING, WARNING, ItemList
from bascarbone.engine.entries import Entry
from bascarbone.engine.generation import generation_of
from bascarbone.engine.namespace import Namespace
from bascarbone.engine.nodes import Node
from bascarbone.engine.types import BOOLEAN, DATE, NUMBER
from bascarbone.engine.wording import Sentence
from bascarbone.support.errors import Problem
from bascarbone.support.structs import Frozen

SECTIONS = ("roles", "etats", "evenements", "passages", "echeances")
REMINDERS = "rappels_jours"
NO_EFFECT = "sans_effet"
_CONSEQUENCES = (BLOCKING, WARNING, NO_EFFECT)


class State(Frozen):
    """In a `closed` state, deadlines stop running. `next_action` is what `next_actor` then has to do."""

    code: str
    label: str
    initial: bool
    closed: bool
    next_action: str
    next_actor: str
    next_if: Node | None


class Guard(Frozen):
    requires: Node
    message: Sentence


class EventType(Frozen):
    """`target` is empty for an event that leaves the state as it is; `fields` are the keys it may carry.

    `offered` says whether it is worth proposing to someone, beyond what its states allow.
    """

    code: str
    label: str
    section: str
    roles: tuple[str, ...]
    sources: tuple[str, ...]
    target: str
    fields: tuple[str, ...]
    guards: tuple[Guard, ...]
    once: bool
    offered: Node | None = None


class Passage(Frozen):
    """A change of state that nobody records: it happens once its condition holds."""

    code: str
    label: str
    sources: tuple[str, ...]
    target: str
    condition: Node
    date: Node


class Delay(Frozen):
    """Years, months and days, each an expression so that it can name a parameter."""

    years: Node | None
    months: Node | None
    days: Node | None


class DeadlineRule(Frozen):
    """See docs/rules.md for the meaning of each key."""

    code: str
    title: str
    section: str
    owner: str
    applies: Node | None
    starts: tuple[str, ...]
    restarts: bool
    opens: Delay | None
    limit: Delay | None
    lapses: Delay | None
    ends_on_eve: bool
    met_by: tuple[str, ...]
    pause: tuple[str, ...]
    if_missed: str
    if_late: str
    action: str
    reminders: tuple[int, ...]
    entry: Entry
    start_date: Node | None = None
    spares_month_end: bool = False
    blocks_decisions: bool = True
    items: ItemList | None = None
    item_title: Sentence | None = None
    met_date: Node | None = None
    limit_date: Node | None = None


class Workflow(Frozen):
    roles: dict[str, str]
    states: dict[str, State]
    events: dict[str, EventType]
    passages: dict[str, Passage]
    deadlines: dict[str, DeadlineRule]

    @property
    def initial(self) -> str:
        return next(state.code for state in self.states.values() if state.initial)

    def allowed(self, state: str, role: str) -> list[EventType]:
        """The events that `role` may record in `state`, guards aside."""
        return [event for event in self.events.values() if state in event.sources and role in event.roles]


def read_workflow(names: Namespace) -> Workflow:
    """Faults are left in `names.problems`."""
    sources = names.sources
    states = names.read(sources["etats"], lambda entry: _state(entry, names))
    if sum(state.initial for state in states.values()) != 1:
        names.problems.append(Problem("il faut un état initial, et un seul", key="etats"))
    return Workflow(
        roles=names.read(sources["roles"], lambda entry: entry.text("libelle")),
        states=states,
        events=names.read(sources["evenements"], lambda entry: _event(entry, names, states)),
        passages=names.read(sources["passages"], lambda entry: _passage(entry, names)),
        deadlines=names.read(sources["echeances"], lambda entry: _deadline(entry, names)),
    )


def _state(entry: Entry, names: Namespace) -> State:
    entry.only("libelle", "initial", "clos", "suite", "suite_par", "suite_si")
    action = entry.text("suite", "")
    actor = entry.choice("suite_par", names.sources["roles"]) if action else ""
    return State(
        entry.id,
        entry.text("libelle"),
        entry.flag("initial"),
        entry.flag("clos"),
        action,
        actor,
        names.condition(entry, "suite_si"),
    )


def _event(entry: Entry, names: Namespace, states: dict[str, State]) -> EventType:
    entry.only(
        "libelle", "section", "roles", "de", "vers", "champs", "gardes", "unique", "liste", "propose_si"
    )
    entry.required("roles")
    guards = []
    for guard in entry.children("gardes"):
        guard.only("exige", "message")
        guards.append(Guard(names.expression(guard, "exige", BOOLEAN), names.sentence(guard, "message")))
    return EventType(
        code=entry.id,
        label=entry.text("libelle"),
        section=entry.text("section"),
        roles=entry.texts("roles", names.sources["roles"]),
        sources=entry.texts("de", states)
        or tuple(code for code, state in states.items() if not state.closed),
        target=entry.choice("vers", states, ""),
        fields=entry.texts("champs"),
        guards=tuple(guards),
        once=entry.flag("unique"),
        offered=names.condition(entry, "propose_si"),
    )


def _passage(entry: Entry, names: Namespace) -> Passage:
    entry.only("libelle", "section", "de", "vers", "si", "le")
    states = names.sources["etats"]
    return Passage(
        code=entry.id,
        label=entry.text("libelle"),
        sources=entry.texts("de", states),
        target=entry.choice("vers", states),
        condition=names.expression(entry, "si", BOOLEAN),
        date=names.expression(entry, "le", DATE),
    )


def _delay(entry: Entry, key: str, names: Namespace) -> Delay | None:
    if entry.data.get(key) is None:
        return None
    delay = entry.child(key)
    units = ("ans", "mois", "jours")
    delay.only(*units)
    return Delay(*(names.expression(delay, unit, NUMBER) if unit in delay.data else None for unit in units))


def _reminders(entry: Entry, names: Namespace) -> tuple[int, ...]:
    default = names.parameters.get(REMINDERS)
    days = entry.items("rappels_jours") if "rappels_jours" in entry.data or not default else default.value
    if not isinstance(days, list) or not all(isinstance(day, Decimal) and 0 <= day <= 3660 for day in days):
        raise entry.error("il faut une liste de nombres de jours", "rappels_jours")
    return tuple(map(int, days))


def _deadline(entry: Entry, names: Namespace) -> DeadlineRule:
    entry.only(
        "titre", "section", "lecture", "responsable", "si", "depuis", "recommence", "ouverture", "limite",
        "peremption", "veille", "tenue_par", "suspendue_entre", "si_depassee", "si_en_retard",
        "action", "rappels_jours", "depart", "bloque_les_decisions", "pour_chaque", "intitule", "tenue_le",
        "limite_le",
    )  # fmt: skip
    events = names.sources["evenements"]
    entry.required("depuis")
    pause = entry.texts("suspendue_entre", events)
    if len(pause) not in (0, 2):
        raise entry.error("il faut deux événements : celui qui suspend, celui qui relance", "suspendue_entre")
    items = names.lists.get(entry.choice("pour_chaque", names.lists, ""))

    def day(key: str) -> Node | None:
        return names.expression(entry, key, DATE, items) if items or entry.data.get(key) else None

    if not items and (misplaced := entry.data.keys() & {"intitule", "tenue_le", "limite_le"}):
        raise entry.error("cette clé ne sert qu'avec « pour_chaque »", min(misplaced))
    return DeadlineRule(
        code=entry.id,
        title=entry.text("titre"),
        section=entry.text("section"),
        owner=entry.choice("responsable", names.sources["roles"]),
        applies=names.condition(entry, "si", items),
        starts=entry.texts("depuis", events),
        restarts=entry.flag("recommence"),
        opens=_delay(entry, "ouverture", names),
        limit=_delay(entry, "limite", names),
        lapses=_delay(entry, "peremption", names),
        ends_on_eve=entry.flag("veille"),
        met_by=entry.texts("tenue_par", events),
        pause=pause,
        if_missed=entry.choice("si_depassee", _CONSEQUENCES, BLOCKING),
        if_late=entry.choice("si_en_retard", _CONSEQUENCES, WARNING),
        action=entry.text("action", ""),
        reminders=_reminders(entry, names),
        entry=entry,
        start_date=day("depart"),
        items=items,
        item_title=names.sentence(entry, "intitule", items) if items else None,
        met_date=day("tenue_le"),
        limit_date=day("limite_le") if entry.data.get("limite_le") else None,
        spares_month_end=generation_of(names.sources) > 1,
        blocks_decisions=entry.flag("bloque_les_decisions", True),
    )
