"""The derived values that a rule set marks `publie`, for the project and each item of its lists."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from bascarbone.assessment.findings import subject_of
from bascarbone.engine.definitions import ItemList
from bascarbone.engine.evaluation import Evaluation
from bascarbone.engine.ruleset import RuleSet
from bascarbone.engine.types import Type
from bascarbone.engine.values import ROOT, Record, Scope, known
from bascarbone.engine.wording import display, name_of
from bascarbone.support.french import NBSP
from bascarbone.support.structs import Frozen


class Figure(Frozen):
    """`value` is None where it is unknown."""

    name: str
    title: str
    section: str
    value: Any
    type: Type

    @property
    def unit(self) -> str:
        return self.type.unit

    @property
    def shown(self) -> str:
        if self.value is None:
            return "inconnu"
        if not isinstance(self.value, Decimal):
            return display(self.value, self.type)
        if self.unit == "%":
            return display(self.value, self.type, "%")
        decimals = 4 if self.unit == "ha" or abs(self.value) < 1 else 2 if abs(self.value) < 10 else 1
        return f"{display(round(self.value, decimals), self.type)}{NBSP}{self.unit}".strip()


class Figures(Frozen):
    """`data` is the item's part of the dossier, where it has one; `lists` are keyed as in the JSON."""

    id: str
    subject: str
    data: Any
    figures: dict[str, Figure]
    lists: dict[str, list["Figures"]]

    def __getitem__(self, name: str) -> Any:
        return self.figures[name].value


def figures_of(evaluation: Evaluation, items: ItemList | None = None, scope: Scope | None = None) -> Figures:
    ruleset, scope = evaluation.ruleset, scope or evaluation.scope
    record: Record = scope[items.name if items else ROOT]
    own = {
        value.name: Figure(value.name, value.title, value.section, known(value.of(record)), value.type)
        for value in ruleset.published.get(items, ())
    }
    lists = {
        inner.key: [figures_of(evaluation, inner, {**scope, inner.name: each}) for each in members]
        for inner, members in published_items(ruleset, items, record)
    }
    return Figures(name_of(record), subject_of(items, scope), record.source, own, lists)


def published_items(
    ruleset: RuleSet, items: ItemList | None, record: Record
) -> Iterator[tuple[ItemList, list[Record]]]:
    """The lists of `record` that have figures, each with its items."""
    for inner in ruleset.published_lists.get(items, ()):
        yield inner, known(record.get(inner.key)) or []
