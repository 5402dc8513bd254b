"""The second engine: conditions compiled into durable-rules rulesets. See docs/engines.md.

A condition becomes two rules, one that fires when it is true and one when it is false. An unknown
operand is left out of the message, so that neither fires unless the other operands settle it.
"""

import datetime as dt
import importlib
import json
import sys
import threading
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from operator import itemgetter
from typing import Any

from bascarbone.engine import access, operators
from bascarbone.engine.compiler import with_children
from bascarbone.engine.evaluation import Decide
from bascarbone.engine.functions import QUANTIFIERS
from bascarbone.engine.nodes import Node
from bascarbone.engine.values import UNDETERMINED, Scope, Unknown
from bascarbone.support.errors import InputError
from bascarbone.support.structs import replace

Pattern = dict[str, Any]
Message = dict[str, Any]
Writer = Callable[[Scope, Message], None]

# A durable-rules rule holds 32 terms at most, so a larger condition is spread over several rulesets.
_MOST_OPERANDS = 3
_MOST_CHOICES = 40
_HIGH_DIGITS, _LOW_DIGITS, _EXPONENT_BIAS = 14, 18, 4500
_OPPOSITES = {"==": "!=", "!=": "==", "<": ">=", ">=": "<", ">": "<=", "<=": ">"}
_OPERATORS = {"<": "$lt", "<=": "$lte", ">": "$gt", ">=": "$gte", "==": "$eq", "!=": "$neq"}
_UNDECIDED = 2


def durable_engine() -> Decide:
    """Raises InputError, saying why, where durable-rules cannot be used."""
    return _shared().decide


@cache
def _shared() -> "DurableEngine":
    return DurableEngine()


def scaled(value: Decimal) -> tuple[int, int]:
    """Two 64-bit integers that sort as the decimal does: its exponent and first digits, then the rest."""
    if not value:
        return 0, 0
    negative, digits, _ = value.as_tuple()
    text = "".join(map(str, digits)).rstrip("0").ljust(_HIGH_DIGITS + _LOW_DIGITS, "0")
    if len(text) > _HIGH_DIGITS + _LOW_DIGITS or abs(value.adjusted()) >= _EXPONENT_BIAS:
        raise InputError.of(f"le moteur durable ne peut pas comparer exactement le nombre {value}")
    high = (value.adjusted() + _EXPONENT_BIAS) * 10**_HIGH_DIGITS + int(text[:_HIGH_DIGITS])
    low = int(text[_HIGH_DIGITS:])
    return (-high, -low) if negative else (high, low)


@dataclass(frozen=True)
class Network:
    handle: int
    writers: tuple[Writer, ...]

    def message(self, scope: Scope) -> str:
        message: Message = {}
        for write in self.writers:
            write(scope, message)
        return json.dumps(message)


class DurableEngine:
    """Calls the package's C module directly: its Host class starts threads that never end."""

    def __init__(self) -> None:
        try:
            self._rete = importlib.import_module("durable_rules_engine")
        except ModuleNotFoundError:
            cause = "durable-rules n'est pas installé ; installez « bascarbone[durable] »"
            raise InputError.of(cause, "--engine") from None
        except ImportError as error:
            version = "{}.{}".format(*sys.version_info)
            cause = (
                f"durable-rules ne se charge pas sous Python {version} ({error}) ; il lui faut 3.11 ou 3.12"
            )
            raise InputError.of(cause, "--engine") from None
        self._handles: dict[str, int] = {}
        self._codes: dict[Any, int] = {}
        self.network: Callable[[Node], Network] = cache(self._network)
        self._routed: Callable[[Node], Node] = cache(self._route)

    def decide(self, condition: Node, scope: Scope) -> Any:
        if threading.current_thread() is not threading.main_thread():
            raise RuntimeError("durable-rules is not thread-safe: use it from the main thread only")
        network = self.network(condition)
        truth = self.ask(network.handle, network.message(scope))
        if truth is not None:
            return truth
        # The network has no notion of why nothing fired: the tree names the inputs to ask for.
        return Unknown(getattr(condition.run(scope), "paths", ()))

    def ask(self, handle: int, message: str) -> bool | None:
        unmatched, state = self._rete.assert_event(handle, message)
        fired = None if unmatched else self._rete.start_action_for_state(handle, state)
        if not fired:
            return None
        while self._rete.complete_and_start_action(handle, state):
            pass
        return bool(fired[1].startswith('{"vrai"'))

    def _network(self, condition: Node) -> Network:
        writers: list[Writer] = []
        true, false = self._patterns(condition, writers)
        definition = json.dumps({"vrai": {"all": [{"m": true}]}, "faux": {"all": [{"m": false}]}})
        if definition not in self._handles:
            self._handles[definition] = self._rete.create_ruleset(f"c{len(self._handles)}", definition)
        return Network(self._handles[definition], tuple(writers))

    def _patterns(self, node: Node, writers: list[Writer]) -> tuple[Pattern, Pattern]:
        key, children = f"p{len(writers)}", node.children
        if node.op == "not":
            return self._patterns(children[0], writers)[::-1]
        if node.op in ("and", "or") and _operands(node) <= _MOST_OPERANDS:
            trues, falses = zip(*[self._patterns(child, writers) for child in children], strict=True)
            return {f"${node.op}": trues}, {"$or" if node.op == "and" else "$and": falses}
        if node.op in ("and", "or"):
            runs = [self._routed(child).run for child in children]
            settling = node.op == "or"
            return _quantified(key, lambda scope: [run(scope) for run in runs], settling, settling, writers)
        if node.op == "function" and node.target in QUANTIFIERS:
            return _quantified(key, self._routed(children[0]).run, *QUANTIFIERS[node.target], writers)
        if node.op in _OPERATORS:
            writers.append(self._pair_writer(key, *children))
            return _compared(key, node.op), _compared(key, _OPPOSITES[node.op])
        if node.op in ("in", "not in"):
            return self._membership(key, children[0], children[1], writers)[:: 1 if node.op == "in" else -1]
        writers.append(self._code_writer(key, node))
        return {key: self._code(True)}, {key: self._code(False)}

    def _membership(self, key: str, item: Node, items: Node, writers: list[Writer]) -> tuple[Any, Any]:
        if items.is_fixed and item.type.kind == "texte" and len(items.run({})) <= _MOST_CHOICES:
            writers.append(self._code_writer(key, item))
            codes = [self._code(text) for text in dict.fromkeys(items.run({}))]
            return {"$or": [{key: c} for c in codes]}, {"$and": [{"$neq": {key: c}} for c in codes]}
        sides = tuple(replace(item, op="constant", run=itemgetter(at)) for at in "ab")
        equal = replace(item, op="==", children=sides, run=lambda _: UNDETERMINED)
        run_item, run_items = self._routed(item).run, self._routed(items).run

        def matches(scope: Scope) -> Any:
            value, others = run_item(scope), run_items(scope)
            if type(value) is Unknown or type(others) is Unknown:
                return UNDETERMINED
            return [self.decide(equal, {"a": value, "b": other}) for other in others]

        return _quantified(key, matches, True, True, writers)

    def _code(self, value: str | bool) -> int:
        """Text goes as an integer too, since the package finds 1 equal to "1"."""
        return self._codes.setdefault(value, len(self._codes))

    def _code_writer(self, key: str, node: Node) -> Writer:
        run = self._routed(node).run

        def write(scope: Scope, message: Message) -> None:
            if type(value := run(scope)) is not Unknown:
                message[key] = self._code(value)

        return write

    def _pair_writer(self, key: str, left: Node, right: Node) -> Writer:
        runs = self._routed(left).run, self._routed(right).run

        def write(scope: Scope, message: Message) -> None:
            values = [run(scope) for run in runs]
            if not any(type(value) is Unknown for value in values):
                for side, value in zip("ab", values, strict=True):
                    message[f"{key}{side}0"], message[f"{key}{side}1"] = self._integers(value)

        return write

    def _integers(self, value: Any) -> tuple[int, int]:
        if isinstance(value, Decimal):
            return scaled(value)
        return value.toordinal() if isinstance(value, dt.date) else self._code(value), 0

    def _route(self, node: Node) -> Node:
        """The same expression, with the conditions in it, or in a value it reads, sent to a network."""
        quantifier = node.op == "function" and node.target in QUANTIFIERS
        if quantifier or node.op in ("not", "and", "or", *operators.COMPARISONS):
            return replace(node, run=lambda scope: self.decide(node, scope))
        if node.op == "value":
            value = replace(node.target, node=self._routed(node.target.node))
            return replace(node, run=access.derived(node.children[0], value))
        return with_children(node, tuple(map(self._routed, node.children)))


def _operands(node: Node) -> int:
    return sum(map(_operands, node.children)) if node.op in ("and", "or", "not") else 1


def _compared(key: str, symbol: str) -> Pattern:
    def limb(rank: int, relation: str) -> Pattern:
        return {_OPERATORS[relation]: {f"{key}a{rank}": {"$m": f"{key}b{rank}"}}}

    tied = {"$and": [limb(0, "=="), limb(1, symbol)]}
    return tied if symbol == "==" else {"$or": [limb(0, symbol if symbol == "!=" else symbol[0]), tied]}


def _quantified(
    key: str, truths: Callable[[Scope], Any], settling: bool, result: bool, writers: list[Writer]
) -> tuple[Pattern, Pattern]:
    def write(scope: Scope, message: Message) -> None:
        if type(items := truths(scope)) is not Unknown:
            # A neutral first item, so that the array is never empty.
            message[key] = [_UNDECIDED if type(i) is Unknown else int(i) for i in (not settling, *items)]

    writers.append(write)
    settled = {"$iany": {key: {"$i": int(settling)}}}
    unsettled = {"$iall": {key: {"$i": int(not settling)}}}
    return (settled, unsettled) if result else (unsettled, settled)
