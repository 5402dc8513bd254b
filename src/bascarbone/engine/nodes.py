"""A compiled expression: a tree whose every node can be run."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any

from bascarbone.engine.types import Type
from bascarbone.engine.values import Scope

Run = Callable[[Scope], Any]
NAMED = ("parameter", "fact", "value", "table")


class ExpressionError(Exception):
    """A fault in an expression, in French. The loader adds the file and line."""


@dataclass(slots=True, eq=False, repr=False)
class Node:
    """`op` is an operator's symbol (and, not, <=, +, in, if) or one of the kinds below.

    constant, parameter, variable, fact and value are leaves or read a name; table, function, model and
    each (a list built by `for`) are calls. `target` is what a name or call refers to.
    """

    op: str
    source: str
    type: Type
    run: Run
    children: tuple["Node", ...] = ()
    target: Any = None
    _leaves: dict[str, "Node"] | None = field(default=None, init=False)

    def walk(self) -> Iterator["Node"]:
        yield self
        for child in self.children:
            yield from child.walk()

    @property
    def named_leaves(self) -> dict[str, "Node"]:
        """The names that it reads and its calls on lists, each once, by their source."""
        if self._leaves is None:
            if self.op in NAMED or any(child.op == "each" for child in self.children):
                self._leaves = {self.source: self}
            else:
                self._leaves = {s: leaf for child in self.children for s, leaf in child.named_leaves.items()}
        return self._leaves

    @property
    def slot(self) -> tuple[str, str] | None:
        """The variable and the key under which the scope may already hold its value.

        Looking there first saves an operator a call; `run` serves when nothing is found.
        """
        if self.op not in ("fact", "value") or self.children[0].op != "variable":
            return None
        return self.children[0].source, self.target if self.op == "fact" else self.target.name

    @property
    def is_fixed(self) -> bool:
        return self.op in ("constant", "parameter")
