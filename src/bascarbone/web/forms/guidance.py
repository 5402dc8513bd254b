"""Which steps are done, and which of a step's fields are worth asking, explaining or proposing."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from bascarbone.assessment import Assessment
from bascarbone.assessment.estimation.questions import simulator_of
from bascarbone.assessment.form_guide import form_guide, is_asked
from bascarbone.dossier.kinds import TABLES
from bascarbone.dossier.paths import value_at
from bascarbone.dossier.references.communes import CODE
from bascarbone.dossier.references.yield_catalogue import all_series
from bascarbone.service.drafting import table_library
from bascarbone.store.journal_state import Values
from bascarbone.web.forms.specs import Step, steps
from bascarbone.web.forms.tree import Node, from_data

DONE, TO_DO, OPTIONAL, UNTOUCHED = "done", "todo", "optional", "untouched"
_PROPOSED = ("table", "revolution_ans", "produits")
_LABELS = {DONE: "fait", TO_DO: "à compléter", OPTIONAL: "facultatif", UNTOUCHED: "à voir"}


@dataclass(frozen=True)
class Progress:
    step: Step
    status: str

    @property
    def label(self) -> str:
        return _LABELS[self.status]

    @property
    def is_left(self) -> bool:
        return self.status in (TO_DO, UNTOUCHED)


def progress(result: Assessment) -> list[Progress]:
    """Without the empty steps that cannot matter."""
    data, guide = result.dossier.mapping(), form_guide(result.method)
    missing, found = [one.path for one in result.missing_inputs], []
    for step in steps(result.method.schema):
        is_filled = any(key in data for key in step.spec.fields)
        if not (is_filled or is_asked(step.key, result)):
            continue
        empty = OPTIONAL if guide.of(step.key).optional else UNTOUCHED
        found.append(Progress(step, TO_DO if any(map(step.holds, missing)) else DONE if is_filled else empty))
    return found


def following(result: Assessment, key: str) -> str | None:
    """The next step with something left to do."""
    order = [step.key for step in steps(result.method.schema)]
    left = [one for one in progress(result) if one.is_left]
    return next((one.step.key for one in left if order.index(one.step.key) > order.index(key)), None)


def guide(tree: Node, result: Assessment) -> None:
    found = form_guide(result.method)
    for path, node in tree.walk():
        # A list's rows share its path in the guide, and a step is shown whole once it is opened.
        if not node.key or node.spec.advanced:
            continue
        field, is_step = found.of(path), len(tree.children) == 1 and node is tree.children[0]
        node.asked = is_step or node.is_filled or is_asked(path, result)
        node.optional = not is_step and (field.optional or path in found.commitments)
        if help_ := found.commitments[path].text if path in found.commitments else field.help:
            node.spec = replace(node.spec, help=help_)
        if node.spec.scalar and node.spec.scalar.directory == TABLES:
            node.options = _table_options(node.text)
    for node, usual, source in _usual_values(tree, result):
        if node.data() == usual.data():
            node.default_source = source
    for _, row in tree.walk() if _proposer(result) else ():
        row.offers_defaults = _lacks_defaults(row)


def _table_options(chosen: str) -> dict[str, list[str]]:
    options = {"Bibliothèque de l'Autorité": [table.name for table in table_library.offered()]}
    for tables in all_series().values():
        options.setdefault(f"Catalogue : {tables[0].species}", []).extend(table.name for table in tables)
    is_listed = not chosen or any(chosen in names for names in options.values())
    return {"Table actuelle": [] if is_listed else [chosen], **options}


def _proposer(result: Assessment) -> Any:
    simulator = simulator_of(result.method)
    return result.method.family.part("estimate") if simulator and simulator.gives_credits else None


def _usual_values(tree: Node, result: Assessment) -> Iterator[tuple[Node, Node, str]]:
    """Each field that has a default, that default as it would be typed, and its source."""
    if proposer := _proposer(result):
        nodes = dict(tree.walk())
        for path, value, source in proposer.usual_values(
            result.dossier.mapping(), simulator_of(result.method)
        ):
            if node := nodes.get(path):
                yield node, from_data(node.spec, value, node.name, node.key), source


def _lacks_defaults(row: Node) -> bool:
    return not all(child.is_filled for child in row.children if child.key in _PROPOSED)


def propose(tree: Node, result: Assessment, row_id: str) -> bool:
    """Fills the blank fields of a row with their defaults, and says whether that completes it."""
    blank = [
        (node, usual)
        for node, usual, _ in _usual_values(tree, result)
        if node.id.startswith(f"{row_id}.") and not node.is_filled
    ]
    for node, usual in blank:
        node.text, node.children = usual.text, usual.children
    return not any(_lacks_defaults(row) for _, row in tree.walk() if row.id == row_id)


def follow_commune(tree: Node, stored: Values) -> None:
    """When another commune is named, the former one's name and department must not stay beside it."""
    for path, node in tree.walk():
        if "nom_commune" in node.spec.fields and (before := value_at(stored, path.split("."))):
            typed = node.child("commune").text
            if typed and before.get("commune") not in (None, typed) and not CODE.fullmatch(typed):
                for child in map(node.child, ("nom_commune", "departement")):
                    child.text = "" if child.text == before.get(child.key) else child.text
