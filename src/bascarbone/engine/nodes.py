"""A compiled expression: a tree whose every node can be run."""

from collections.abc import Callable, Iterator
from sys import intern
from typing import Any

from bascarbone.engine.types import Type
from bascarbone.engine.values import Scope
from bascarbone.support.structs import Struct

Run = Callable[[Scope], Any]
# A variable of the scope, and a key of its record.
Slot = tuple[str, str]
# What reading a slot raises where the input is absent, or the variable itself unknown.
NOT_HELD = (KeyError, TypeError)
NAMED = ("parameter", "fact", "value", "table")


class ExpressionError(Exception):
    """A fault in an expression, in French. The loader adds the file and line."""


class Node(Struct, eq=False):
    """`op` is an operator's symbol (and, not, <=, +, in, if) or one of the kinds below.

    constant, parameter, variable, fact and value are leaves or read a name; table, function, model and
    each (a list built by `for`) are calls. `target` is what a name or call refers to, or a constant's value.
    """

    op: str
    source: str
    type: Type
    run: Run
    children: tuple["Node", ...] = ()
    target: Any = None
    _leaves: dict[str, "Node"] | None = None

    def __repr__(self) -> str:
        return f"Node({self.source!r})"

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
    def slot(self) -> Slot | None:
        """The variable and the key under which the scope may already hold its value.

        Looking there first saves an operator a call; `run` serves when nothing is found. Names are
        interned throughout the engine, so that a lookup compares addresses and not letters.
        """
        if self.op not in ("fact", "value") or self.children[0].op != "variable":
            return None
        return intern(self.children[0].source), intern(self.target if self.op == "fact" else self.target.name)

    @property
    def input_slot(self) -> Slot | None:
        """The slot of an input, which is nearly always filled, unlike that of a value not yet derived.

        It is read by subscript, quicker than `get` on a subclass of dict, and `NOT_HELD` is caught.
        """
        return self.slot if self.op == "fact" else None

    @property
    def is_fixed(self) -> bool:
        return self.op in ("constant", "parameter")
