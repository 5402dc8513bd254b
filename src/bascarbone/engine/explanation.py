"""How a result was reached: the same compiled nodes, run again on the same facts."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from bascarbone.engine.definitions import Value
from bascarbone.engine.nodes import Node
from bascarbone.engine.values import Record, Scope
from bascarbone.engine.wording import display_with_unit, name_of

_NAMED = ("parameter", "fact", "value", "table")


@dataclass(frozen=True)
class Step:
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
    steps = {leaf.source: _step(leaf, scope) for leaf in _named_leaves(node)}
    return [step for step in steps.values() if not isinstance(step.value, Record)]


def _named_leaves(node: Node) -> Iterator[Node]:
    if node.op in _NAMED or any(child.op == "each" for child in node.children):
        yield node
    else:
        for child in node.children:
            yield from _named_leaves(child)


def _step(node: Node, scope: Scope, steps: tuple[Step, ...] = ()) -> Step:
    value = node.run(scope)
    holder = node.children[0].run(scope) if node.op == "fact" else None
    given = isinstance(holder, Record) and (holder.path or node.children[0].op == "variable")
    return Step(
        kind=node.op,
        expression=node.source,
        title=getattr(node.target, "title", "")
        if node.op == "table"
        else node.type.title
        if node.op in _NAMED
        else "",
        value=value,
        shown=display_with_unit(value, node.type),
        section=getattr(node.target, "section", ""),
        path=holder.path_of(node.target) if isinstance(holder, Record) and given else "",
        steps=steps,
    )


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
        if (id(record), value.id) not in self._unfolded:
            self._unfolded.add((id(record), value.id))
            yield self.explain(value.node, value.scope_of(record))

    def _behind(self, node: Node, scope: Scope) -> Iterator[Step]:
        children = node.children
        if node.op == "value":
            if isinstance(record := children[0].run(scope), Record):
                yield from self._definition(node.target, record)
            return
        if node.op == "each":
            yield from self._each(node, scope)
            return
        if node.op == "fact":
            # A field of a computed record has a computation behind it; a field of the dossier has not.
            children = tuple(child for child in children if child.op in ("value", "table"))
        elif node.op == "if" and isinstance(taken := children[0].run(scope), bool):
            children = (children[0], children[1 if taken else 2])
        yield from (
            self.explain(child, scope) for child in children if child.op not in ("constant", "variable")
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
            steps = tuple(self.explain(part, inner) for part in (keep if left_out else [*keep, body]))
            name = (name_of(member) if isinstance(member, Record) else "") or f"n° {rank}"
            yield Step(
                "item", f"{node.target} = {name}", "", member, "écarté" if left_out else "", steps=steps
            )
