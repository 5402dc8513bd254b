"""How a result was reached: the same compiled nodes, run again on the same facts."""

from collections.abc import Iterator
from typing import Any

from bascarbone.engine.definitions import Value
from bascarbone.engine.nodes import NAMED, Node
from bascarbone.engine.types import Type
from bascarbone.engine.values import ROOT, Record, Scope
from bascarbone.engine.wording import display_with_unit, name_of
from bascarbone.support.structs import Frozen, replace


class Step(Frozen):
    """`kind` is a node's op; `path` locates an input in the user's file."""

    kind: str
    expression: str
    title: str
    value: Any
    shown: str
    section: str = ""
    path: str = ""
    steps: tuple["Step", ...] = ()


def compared_values(node: Node, scope: Scope) -> list[Step]:
    """The named values that a condition reads, each once, without what lies behind them."""
    steps = (_step(leaf, scope) for leaf in node.named_leaves.values())
    return [step for step in steps if not isinstance(step.value, Record)]


def compared_plainly(node: Node, scope: Scope) -> dict[str, Any]:
    """The same values by expression, at a fraction of the cost: nothing is worded."""
    return {
        source: value
        for source, leaf in node.named_leaves.items()
        if type(value := leaf.run(scope)) is not Record
    }


def _step(node: Node, scope: Scope, steps: tuple[Step, ...] = ()) -> Step:
    value = node.run(scope)
    title = node.target.title if node.op == "table" else node.type.title if node.op in NAMED else ""
    section = getattr(node.target, "section", "")
    return Step(
        node.op, node.source, title, value, _shown(value, node.type), section, _path(node, scope), steps
    )


def _shown(value: Any, type_: Type) -> str:
    if isinstance(value, Record) and not value.path and value.source is None and not value.owner:
        columns = [(key, field) for key, field in type_.fields.items() if key in value and not field.item]
        return " ; ".join(f"{key} = {display_with_unit(value[key], field)}" for key, field in columns)
    return display_with_unit(value, type_)


def _path(node: Node, scope: Scope) -> str:
    """Where the user wrote a fact; empty for one that is worked out for them."""
    holder = node.children[0].run(scope) if node.op == "fact" else None
    if not isinstance(holder, Record) or not (holder.path or holder is scope[ROOT]):
        return ""
    written = holder.source is None or isinstance(holder.source, dict) or hasattr(holder.source, node.target)
    return holder.path_of(node.target) if written else ""


def _operands(node: Node) -> Iterator[Node]:
    """Those that need a line of their own. The terms of `a * b * c` stand side by side."""
    for child in node.children:
        if node.op == "fact":
            # A field of a computed record has a computation behind it; a field of the dossier has not.
            yield from [child] if child.op in ("value", "table") else []
        elif child.op == node.op and node.op in ("+", "*"):
            yield from _operands(child)
        elif child.op not in ("constant", "variable"):
            yield child


class Explainer:
    """Builds trees of steps down to inputs and parameters. A value is unfolded only the first time."""

    def __init__(self) -> None:
        self._unfolded: set[tuple[int, str]] = set()

    def explain(self, node: Node, scope: Scope) -> Step:
        return _step(node, scope, tuple(self._behind(node, scope)))

    def explain_value(self, value: Value, record: Record) -> Step:
        result = value.of(record)
        shown = display_with_unit(result, value.type)
        steps = tuple(self._definition(value, record))
        return Step("value", value.id, value.title, result, shown, value.section, steps=steps)

    def _definition(self, value: Value, record: Record) -> Iterator[Step]:
        if (id(record), value.id) in self._unfolded:
            yield Step("note", "", "", None, "voir plus haut")
            return
        self._unfolded.add((id(record), value.id))
        yield from self._parts(value.node, value.scope_of(record))

    def _parts(self, node: Node, scope: Scope) -> Iterator[Step]:
        """A list or a chain of cases reads better as its parts than as one long expression."""
        if node.op == "each":
            yield from self._each(node, scope)
        elif node.op == "if":
            yield from self._cases(node, scope)
        else:
            yield self.explain(node, scope)

    def _cases(self, node: Node, scope: Scope) -> Iterator[Step]:
        test, then, otherwise = node.children
        asked = self.explain(test, scope)
        yield replace(
            asked,
            title=asked.title and f"si « {asked.title} »",
            expression=("" if asked.title else "si ") + asked.expression,
        )
        if asked.value is not False:
            yield from self._parts(then, scope)
        if asked.value is not True:
            yield from self._parts(otherwise, scope)

    def _behind(self, node: Node, scope: Scope) -> Iterator[Step]:
        if node.op == "value":
            if isinstance(record := node.children[0].run(scope), Record):
                yield from self._definition(node.target, record)
        elif node.op in ("each", "if"):
            yield from self._parts(node, scope)
        else:
            for operand in _operands(node):
                yield from (
                    self._each(operand, scope) if operand.op == "each" else [self.explain(operand, scope)]
                )

    def _each(self, node: Node, scope: Scope) -> Iterator[Step]:
        items, body, *keep = node.children
        members = items.run(scope)
        if not isinstance(members, list):
            yield self.explain(items, scope)
            return
        for rank, member in enumerate(members, 1):
            inner = {**scope, node.target: member}
            left_out = bool(keep) and keep[0].run(inner) is False
            steps = tuple(
                s for part in (keep if left_out else [*keep, body]) for s in self._parts(part, inner)
            )
            name = (name_of(member) if isinstance(member, Record) else "") or f"n° {rank}"
            yield Step(
                "item", f"{node.target} = {name}", "", member, "écarté" if left_out else "", steps=steps
            )
