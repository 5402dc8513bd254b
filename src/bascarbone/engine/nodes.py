"""A compiled expression: a tree whose every node can be run."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from bascarbone.engine.types import Type
from bascarbone.engine.values import Scope

Run = Callable[[Scope], Any]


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

    def walk(self) -> Iterator["Node"]:
        yield self
        for child in self.children:
            yield from child.walk()

    @property
    def is_fixed(self) -> bool:
        return self.op in ("constant", "parameter")
