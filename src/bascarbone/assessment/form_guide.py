"""What a method's saisie.yaml says of its fields, commitments and documents."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from bascarbone.assessment.guides import filled, guide_file
from bascarbone.assessment.method import Method
from bascarbone.assessment.result import Assessment
from bascarbone.engine.definitions import ItemList
from bascarbone.engine.entries import Entry
from bascarbone.engine.nodes import Node
from bascarbone.engine.values import UNDETERMINED, Unknown

TABLES, CALCULATION = "tables", "calcul"


@dataclass(frozen=True)
class FieldGuide:
    """A field matters where `matters` holds. While that is unknown, only one shown `at_once` is asked."""

    help: str = ""
    optional: bool = False
    matters: Node | None = None
    items: ItemList | None = None
    at_once: bool = False


@dataclass(frozen=True)
class Commitment:
    """The pages refuse a filing without one that is `required`."""

    path: str
    text: str
    section: str
    required: bool


@dataclass(frozen=True)
class FormGuide:
    """`sources` says where to get each document, and `made` which of them the service supplies."""

    fields: dict[str, FieldGuide] = field(default_factory=dict)
    commitments: dict[str, Commitment] = field(default_factory=dict)
    sources: dict[str, str] = field(default_factory=dict)
    made: dict[str, str] = field(default_factory=dict)

    def of(self, path: str) -> FieldGuide:
        return self.fields.get(re.sub(r"\.\d+(?=\.|$)", "", path)) or FieldGuide()


def _children(guide: Entry, group: str) -> Iterator[tuple[str, Entry]]:
    return ((key, guide.child(group, key)) for key in guide.mapping(group))


def _list_path(items: ItemList) -> str:
    return f"{_list_path(items.parent)}{items.key}." if items.parent else f"{items.key}."


def _field(path: str, entry: Entry, method: Method) -> FieldGuide:
    entry.only("aide", "facultatif", "si", "d_office")
    names, condition = method.rules.names, entry.text("si", "")
    around = (items for items in names.lists.values() if path.startswith(_list_path(items)))
    items = max(around, key=lambda one: len(_list_path(one)), default=None)
    with entry.at("si"):
        matters = names.compile(condition, items) if condition else None
    help_ = filled(entry.text("aide"), method) if "aide" in entry.data else ""
    return FieldGuide(help_, entry.flag("facultatif"), matters, items, entry.flag("d_office"))


@cache
def form_guide(method: Method) -> FormGuide:
    found = FormGuide()
    if (guide := guide_file(method, "saisie")) is None:
        return found
    for path, entry in _children(guide, "champs"):
        found.fields[path] = _field(path, entry, method)
    for path, entry in _children(guide, "engagements"):
        entry.only("texte", "section", "exige")
        text = filled(entry.text("texte"), method)
        found.commitments[path] = Commitment(path, text, entry.text("section"), entry.flag("exige"))
    for code, entry in _children(guide, "pieces"):
        entry.only("ou", "etablie")
        if "ou" in entry.data:
            found.sources[code] = filled(entry.text("ou"), method)
        elif code in method.documents:
            found.made[code] = entry.choice("etablie", (TABLES, CALCULATION))
    return found


def _holds(guide: FieldGuide, path: str, result: Assessment) -> Any:
    assert guide.matters is not None
    for scope in result.evaluation.scopes(guide.items):
        if isinstance(scope, Unknown):
            continue
        if guide.items is None or path.startswith(f"{scope[guide.items.name].path}."):
            return guide.matters.run(scope)
    # A row that is still blank.
    return UNDETERMINED


def is_asked(path: str, result: Assessment) -> bool:
    """Whether an empty field can still matter. One that hangs on another question waits for its answer."""
    guide = form_guide(result.method).of(path)
    holds = True if guide.matters is None else _holds(guide, path, result)
    if holds is True or (guide.at_once and holds is not False):
        return True
    missing = {one.path for one in result.missing_inputs}
    # Whatever the guide says, the rules have the last word on what they need.
    if not any(f"{one}.".startswith(f"{path}.") for one in missing):
        return False
    return holds is False or (missing - {path}).isdisjoint(holds.paths)
