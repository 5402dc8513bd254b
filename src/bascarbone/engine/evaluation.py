"""Running a rule set on one set of facts. Outcomes are computed at once, their wording only when read."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import Any, final

from bascarbone.engine.definitions import MET, NOT_APPLICABLE, UNKNOWN, UNMET, ItemList, Rule
from bascarbone.engine.nodes import Node
from bascarbone.engine.ruleset import RuleSet
from bascarbone.engine.types import Type
from bascarbone.engine.values import ROOT, UNDETERMINED, Record, Scope, Unknown, unknown_of
from bascarbone.engine.wording import name_of
from bascarbone.support.french import long_date, lower_first
from bascarbone.support.structs import Struct, replace

# An engine says whether a condition holds: True, False or Unknown.
Decide = Callable[[Node, Scope], Any]


def decide_natively(condition: Node, scope: Scope) -> Any:
    return condition.run(scope)


@final
class Outcome(Struct, gc=False):
    """One rule on one item. `scope` is None where the list itself is unknown.

    No fact refers to one, so the garbage collector need not track these many objects.
    """

    rule: Rule
    status: str
    missing: tuple[str, ...]
    scope: Scope | None

    @property
    def severity(self) -> str:
        return self.rule.severity_if_unknown if self.status == UNKNOWN else self.rule.severity


class Evaluation:
    def __init__(self, ruleset: RuleSet, facts: Record, decide: Decide = decide_natively) -> None:
        self.ruleset, self.facts, self.decide = ruleset, facts, decide
        self.scope: Scope = {ROOT: facts}
        self._scopes: dict[ItemList | None, list[Scope | Unknown]] = {None: [self.scope]}

    def value(self, id_: str, item: Record | None = None) -> Any:
        """A parameter, or a derived value of the root or (as `list.name`) of `item`."""
        names = self.ruleset.names
        if id_ in names.parameters:
            return names.parameters[id_].value
        return names.values[id_].of(self.facts if item is None else item)

    def holds(self, condition: Node | None) -> Any:
        return True if condition is None else self.decide(condition, self.scope)

    def scopes(self, items: ItemList | None) -> list[Scope | Unknown]:
        if items is not None and items not in self._scopes:
            self._scopes[items] = self._item_scopes(items)
        return self._scopes[items]

    def _item_scopes(self, items: ItemList) -> list[Scope | Unknown]:
        holder = items.parent.name if items.parent else ROOT
        scopes: list[Scope | Unknown] = []
        for outer in self.scopes(items.parent):
            members = outer if isinstance(outer, Unknown) else outer[holder].read(items.key)
            if isinstance(outer, Unknown) or isinstance(members, Unknown):
                scopes.append(members)
            elif members:
                scopes += [{**outer, items.name: member} for member in members]
        return scopes

    def outcomes(
        self, group: str = "", only: Callable[[Scope | Unknown], bool] | None = None
    ) -> list[Outcome]:
        return self.outcomes_of(self.ruleset.groups.get(group, ()), only)

    def outcomes_of(
        self, rules: Iterable[Rule], only: Callable[[Scope | Unknown], bool] | None = None
    ) -> list[Outcome]:
        found, is_native = [], self.decide is decide_natively
        for rule in rules:
            if (scopes := self._scopes.get(rule.items)) is None:
                scopes = self.scopes(rule.items)
            test, requirement = rule.applies, rule.requires
            if not is_native:
                test, requirement = self._routed(test), self._routed(requirement)
            for scope in scopes if only is None else filter(only, scopes):
                if type(scope) is Unknown:
                    found.append(Outcome(rule, UNKNOWN, scope.paths, None))
                elif (applies := test is None or test.run(scope)) is False:
                    found.append(Outcome(rule, NOT_APPLICABLE, (), scope))
                elif (holds := UNDETERMINED if requirement is None else requirement.run(scope)) is True:
                    found.append(Outcome(rule, MET, (), scope))
                elif (waiting := unknown_of((applies, holds))) is None:
                    found.append(Outcome(rule, UNMET, (), scope))
                else:
                    found.append(Outcome(rule, UNKNOWN, waiting.paths, scope))
        return found

    def _routed(self, condition: Node | None) -> Node | None:
        return condition and replace(condition, run=partial(self.decide, condition))

    def label(self, path: str) -> str:
        """An input's French name, such as « Volume des accrus (îlot A) »."""
        type_: Type | None = self.ruleset.names.facts
        fact: Any = self.facts
        titles: list[str] = []
        item = ""
        keys = path.split(".")
        while keys:
            key = keys.pop(0)
            if type_ and type_.item and key.isdigit():
                type_ = type_.item
                fact = fact[int(key)] if isinstance(fact, list) and int(key) < len(fact) else None
                titles, item = [], f"{type_.title.lower()} {_item_name(fact) or f'n° {int(key) + 1}'}"
                continue
            if type_ and key not in type_.fields:
                # A code or an identifier may itself hold dots.
                key, keys = ".".join((key, *keys)), []
            type_ = type_.fields.get(key) if type_ else None
            fact = fact.get(key) if isinstance(fact, Record) else None
            if type_ is None and titles:
                titles[-1] += f" pour {key}"
            else:
                titles.append(type_.title if type_ and type_.title else key)
        context = ", ".join(filter(None, [*(lower_first(title) for title in titles[-2:-1]), item]))
        return f"{titles[-1]} ({context})" if titles and context else "".join(titles[-1:]) or item


def _item_name(item: Any) -> str:
    if not isinstance(item, Record):
        return ""
    return name_of(item) or (f"du {long_date(item['date'])}" if item.get("date") else "")
