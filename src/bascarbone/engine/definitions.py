"""What a loaded rule set is made of."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from bascarbone.engine.entries import Entry
from bascarbone.engine.nodes import Node
from bascarbone.engine.types import Type
from bascarbone.engine.values import ROOT, Record, Scope
from bascarbone.engine.wording import Sentence

BLOCKING, WARNING, JUDGEMENT = "bloquant", "avertissement", "appreciation"
SEVERITIES = {BLOCKING: "Bloquant", WARNING: "Avertissement", JUDGEMENT: "À apprécier"}

MET, UNMET, UNKNOWN, NOT_APPLICABLE = "conforme", "non_conforme", "inconnu", "sans_objet"
OUTCOMES = {MET: "Conforme", UNMET: "Non conforme", UNKNOWN: "Inconnu", NOT_APPLICABLE: "Sans objet"}


@dataclass(frozen=True, eq=False)
class Parameter:
    id: str
    title: str
    section: str
    source: str
    value: Any
    type: Type
    entry: Entry


@dataclass(frozen=True, eq=False)
class ItemList:
    """A list that rules go through: the field `key` of each item of `parent`, or of the root."""

    name: str
    title: str
    parent: "ItemList | None"
    key: str
    type: Type

    @cached_property
    def variables(self) -> dict[str, Type]:
        return {**(self.parent.variables if self.parent else {}), self.name: self.type}

    def scope_of(self, item: Record) -> Scope:
        assert item.owner is not None
        scope = self.parent.scope_of(item.owner) if self.parent else {ROOT: item.owner}
        scope[self.name] = item
        return scope


@dataclass(frozen=True, eq=False)
class Value:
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

    def scope_of(self, record: Record) -> Scope:
        return self.items.scope_of(record) if self.items else {ROOT: record}

    def of(self, record: Record) -> Any:
        value = record.get(self.name)
        if value is None:
            scope = self.items.scope_of(record) if self.items else {ROOT: record}
            value = record[self.name] = self.node.run(scope)
        return value


@dataclass(frozen=True, eq=False)
class Rule:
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


@dataclass(frozen=True, eq=False)
class Reading:
    """How a gap or a contradiction in the source text is read, and when a result rests on it."""

    id: str
    text: str
    section: str
    confirmed: bool
    applies: Node | None
    entry: Entry
