"""A rule set, compiled and checked."""

from functools import cached_property

from bascarbone.engine.definitions import JUDGEMENT, SEVERITIES, ItemList, Reading, Rule, Value
from bascarbone.engine.entries import Entry
from bascarbone.engine.namespace import Namespace
from bascarbone.support.structs import Frozen

SECTIONS = ("parametres", "tables", "listes", "valeurs", "regles", "lectures")


class RuleSet(Frozen, dict=True):
    names: Namespace
    rules: dict[str, Rule]
    readings: dict[str, Reading]

    @cached_property
    def groups(self) -> dict[str, list[Rule]]:
        groups: dict[str, list[Rule]] = {}
        for rule in self.rules.values():
            groups.setdefault(rule.group, []).append(rule)
        return groups

    @cached_property
    def published(self) -> dict[ItemList | None, list[Value]]:
        """The published values of the root, and of each list that has some or holds one that has."""
        published: dict[ItemList | None, list[Value]] = {None: []}
        for value in (value for value in self.names.values.values() if value.published):
            for name in value.items.variables if value.items else ():
                published.setdefault(self.names.lists[name], [])
            published[value.items].append(value)
        return published

    @cached_property
    def published_lists(self) -> dict[ItemList | None, list[ItemList]]:
        """For the root and each of those lists, the others that it holds."""
        lists = [items for items in self.names.lists.values() if items in self.published]
        return {outer: [items for items in lists if items.parent is outer] for outer in self.published}


def read_ruleset(names: Namespace) -> RuleSet:
    """Faults are left in `names.problems`, for the caller to raise with its own."""
    rules = names.read(names.sources["regles"], lambda entry: _rule(entry, names))
    readings = names.read(names.sources["lectures"], lambda entry: _reading(entry, names))
    return RuleSet(names, rules, readings)


def _rule(entry: Entry, names: Namespace) -> Rule:
    entry.only(
        "titre", "section", "lecture", "groupe", "pour_chaque", "si", "exige",
        "gravite", "si_absent", "message", "remede",
    )  # fmt: skip
    items = names.lists.get(entry.choice("pour_chaque", names.lists, ""))
    severity = entry.choice("gravite", SEVERITIES)
    if severity != JUDGEMENT:
        entry.required("exige")
    return Rule(
        id=entry.id,
        title=entry.text("titre", entry.id.replace("_", " ").capitalize()),
        section=entry.text("section"),
        group=entry.text("groupe", ""),
        items=items,
        applies=names.condition(entry, "si", items),
        requires=names.condition(entry, "exige", items),
        severity=severity,
        severity_if_unknown=entry.choice("si_absent", SEVERITIES, severity),
        message=names.sentence(entry, "message", items),
        remedy=names.sentence(entry, "remede", items),
        reading=entry.text("lecture", ""),
        entry=entry,
    )


def _reading(entry: Entry, names: Namespace) -> Reading:
    entry.only("texte", "section", "confirmee", "si")
    confirmed = entry.flag("confirmee", True)
    return Reading(
        entry.id, entry.text("texte"), entry.text("section"), confirmed, names.condition(entry, "si"), entry
    )
