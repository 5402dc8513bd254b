"""What a loaded rule set is made of."""

from functools import cached_property
from sys import intern
from typing import Any

from msgspec.structs import force_setattr

from bascarbone.engine.entries import Entry
from bascarbone.engine.nodes import Node
from bascarbone.engine.types import Type
from bascarbone.engine.values import ROOT, Record, Scope
from bascarbone.engine.wording import Sentence
from bascarbone.support.structs import Frozen

BLOCKING, WARNING, JUDGEMENT = "bloquant", "avertissement", "appreciation"
SEVERITIES = {BLOCKING: "Bloquant", WARNING: "Avertissement", JUDGEMENT: "À apprécier"}

MET, UNMET, UNKNOWN, NOT_APPLICABLE = "conforme", "non_conforme", "inconnu", "sans_objet"
OUTCOMES = {MET: "Conforme", UNMET: "Non conforme", UNKNOWN: "Inconnu", NOT_APPLICABLE: "Sans objet"}


class Parameter(Frozen, eq=False):
    id: str
    title: str
    section: str
    source: str
    value: Any
    type: Type
    entry: Entry


class ItemList(Frozen, eq=False, dict=True):
    """A list that rules go through: the field `key` of each item of `parent`, or of the root."""

    name: str
    title: str
    parent: "ItemList | None"
    key: str
    type: Type

    def __post_init__(self) -> None:
        force_setattr(self, "name", intern(self.name))

    @cached_property
    def variables(self) -> dict[str, Type]:
        return {**(self.parent.variables if self.parent else {}), self.name: self.type}

    def scope_of(self, item: Record) -> Scope:
        # An event may be in two lists.
        if item.scope is None or item.scope.get(self.name) is not item:
            assert item.owner is not None
            outer = self.parent.scope_of(item.owner) if self.parent else {ROOT: item.owner}
            item.scope = {**outer, self.name: item}
        return item.scope


class Value(Frozen, eq=False):
    """A derived value, of the whole dossier or (with the id `list.name`) of each item of a list."""

    id: str
    name: str
    title: str
    section: str
    items: ItemList | None
    node: Node
    type: Type
    published: bool
    entry: Entry

    def __post_init__(self) -> None:
        force_setattr(self, "name", intern(self.name))

    def scope_of(self, record: Record) -> Scope:
        return self.items.scope_of(record) if self.items else {ROOT: record}

    def of(self, record: Record) -> Any:
        value = record.get(self.name)
        if value is None:
            scope = self.items.scope_of(record) if self.items else {ROOT: record}
            value = record[self.name] = self.node.run(scope)
        return value


class Rule(Frozen, eq=False):
    """Without `requires`, a rule is a point left to a person. `severity_if_unknown` marks optional keys."""

    id: str
    title: str
    section: str
    group: str
    items: ItemList | None
    applies: Node | None
    requires: Node | None
    severity: str
    severity_if_unknown: str
    message: Sentence
    remedy: Sentence
    reading: str
    entry: Entry


class Reading(Frozen, eq=False):
    """How a gap or a contradiction in the source text is read, and when a result rests on it."""

    id: str
    text: str
    section: str
    confirmed: bool
    applies: Node | None
    entry: Entry
