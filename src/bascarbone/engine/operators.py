"""Operators as closures. An unknown operand gives an unknown result, unless the others settle it."""

import operator
from collections.abc import Callable, Sequence
from decimal import Decimal
from sys import intern
from typing import Any

from bascarbone.engine.logic import logical as logical
from bascarbone.engine.logic import negation as negation
from bascarbone.engine.nodes import NOT_HELD, Node, Run, Slot
from bascarbone.engine.values import UNDETERMINED, Scope, Unknown, both, unknown_of

_NO_SLOT = ("", None)


def _membership(found: bool) -> Callable[[Any, list[Any]], Any]:
    def apply(item: Any, items: list[Any]) -> Any:
        if item in items:
            return found
        waiting = unknown_of(items)
        return not found if waiting is None else waiting

    return apply


def _power(base: Decimal, exponent: Decimal) -> Decimal | Unknown:
    power = base**exponent
    return power if power.is_finite() else UNDETERMINED


COMPARISONS: dict[str, Callable[[Any, Any], Any]] = {
    "==": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "in": _membership(True),
    "not in": _membership(False),
}
ARITHMETIC: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": _power,
}


def binary(apply: Callable[[Any, Any], Any], left: Node, right: Node) -> Run:
    run_left, run_right = left.run, right.run
    (left_in, left_key), (right_in, right_key) = left.slot or _NO_SLOT, right.slot or _NO_SLOT

    def run(scope: Scope) -> Any:
        if left_key is None or (a := scope[left_in].get(left_key)) is None:
            a = run_left(scope)
        if right_key is None or (b := scope[right_in].get(right_key)) is None:
            b = run_right(scope)
        if type(a) is Unknown:
            return both(a, b) if type(b) is Unknown else a
        try:
            return b if type(b) is Unknown else apply(a, b)
        except ArithmeticError:
            return UNDETERMINED

    return run


def comparison(symbol: str, left: Node, right: Node) -> Run:
    apply, slot = COMPARISONS[symbol], left.input_slot
    if not right.is_fixed:
        run, other = binary(apply, left, right), right.input_slot
        return _between_inputs(apply, slot, other[1], run) if slot and other and slot[0] == other[0] else run
    bound, run_left = right.run({}), left.run
    if symbol.endswith("in"):
        return _among(left, frozenset(bound), symbol == "in")

    def against_bound(scope: Scope) -> Any:
        return value if type(value := run_left(scope)) is Unknown else apply(value, bound)

    return _slot_against(symbol, slot, bound, against_bound) if slot else against_bound


def _slot_against(symbol: str, slot: Slot, bound: Any, otherwise: Run) -> Run:
    """The commonest comparison. The type is tested first: a Decimal is slow to refuse an unknown value."""
    (variable, key), wanted, kind = slot, symbol in ("==", "<", ">"), type(bound)

    def equal(scope: Scope) -> Any:
        try:
            if type(value := scope[variable][key]) is kind:
                return (value == bound) is wanted
        except NOT_HELD:
            value = None
        return value if type(value) is Unknown else otherwise(scope)

    def less(scope: Scope) -> Any:
        try:
            if type(value := scope[variable][key]) is kind:
                return (value < bound) is wanted
        except NOT_HELD:
            value = None
        return value if type(value) is Unknown else otherwise(scope)

    def greater(scope: Scope) -> Any:
        try:
            if type(value := scope[variable][key]) is kind:
                return (value > bound) is wanted
        except NOT_HELD:
            value = None
        return value if type(value) is Unknown else otherwise(scope)

    return {"==": equal, "!=": equal, "<": less, ">=": less, ">": greater, "<=": greater}[symbol]


def _between_inputs(apply: Callable[[Any, Any], Any], left: Slot, right_key: str, otherwise: Run) -> Run:
    """Both are in the same record."""
    variable, left_key = left

    def run(scope: Scope) -> Any:
        record = scope[variable]
        try:
            a, b = record[left_key], record[right_key]
        except NOT_HELD:
            a = b = None
        if a is None or b is None:
            return otherwise(scope)
        if type(a) is Unknown:
            return both(a, b) if type(b) is Unknown else a
        return b if type(b) is Unknown else apply(a, b)

    return run


def _among(item: Node, members: frozenset[Any], wanted: bool) -> Run:
    run_item, (variable, key) = item.run, item.slot or _NO_SLOT

    def run(scope: Scope) -> Any:
        if key is None or (value := scope[variable].get(key)) is None:
            value = run_item(scope)
        return value if type(value) is Unknown else (value in members) is wanted

    return run


def together(nodes: Sequence[Node]) -> Callable[[Scope], list[Any]]:
    """The values of several nodes. Those that are fixed are already in place."""
    blank = [node.run({}) if node.is_fixed else None for node in nodes]
    varying = [(rank, node.run) for rank, node in enumerate(nodes) if not node.is_fixed]

    def run(scope: Scope) -> list[Any]:
        values = blank.copy()
        for rank, run_node in varying:
            values[rank] = run_node(scope)
        return values

    return run


def call(apply: Callable[..., Any], arguments: Sequence[Node]) -> Run:
    if len(arguments) == 2:
        return binary(apply, *arguments)
    if len(arguments) == 1:
        return _unary(apply, arguments[0].run)
    run_arguments = together(arguments)

    def run(scope: Scope) -> Any:
        values = run_arguments(scope)
        try:
            return unknown_of(values) if Unknown in map(type, values) else apply(*values)
        except ArithmeticError:
            return UNDETERMINED

    return run


def _unary(apply: Callable[[Any], Any], run_argument: Run) -> Run:
    def run(scope: Scope) -> Any:
        value = run_argument(scope)
        try:
            return value if type(value) is Unknown else apply(value)
        except ArithmeticError:
            return UNDETERMINED

    return run


def lenient_call(apply: Callable[..., Any], arguments: Sequence[Node]) -> Run:
    """For the few functions that are handed unknown values as they are."""
    runs = [argument.run for argument in arguments]
    if len(runs) == 1:
        (only,) = runs
        return lambda scope: apply(only(scope))
    if len(runs) == 2:
        first, second = runs
        return lambda scope: apply(first(scope), second(scope))
    run_arguments = together(arguments)
    return lambda scope: apply(*run_arguments(scope))


def conditional(test: Node, then: Node, otherwise: Node) -> Run:
    run_test, run_then, run_otherwise = test.run, then.run, otherwise.run

    def run(scope: Scope) -> Any:
        outcome = run_test(scope)
        if outcome is True:
            return run_then(scope)
        if outcome is False:
            return run_otherwise(scope)
        a, b = run_then(scope), run_otherwise(scope)
        return a if type(a) is not Unknown and a == b else unknown_of((outcome, a, b))

    return run


def each(variable: str, items: Node, keep: Node | None, element: Node, flatten: bool) -> Run:
    """A list. An item that may or may not belong to it is unknown."""
    run_items, run_element, run_keep = items.run, element.run, keep and keep.run

    def run(scope: Scope) -> Any:
        members = run_items(scope)
        if type(members) is Unknown:
            return members
        inner = scope.copy()
        built: list[Any] = []
        for inner[variable] in members:
            kept = run_keep(inner) if run_keep else True
            if kept is False:
                continue
            value = run_element(inner)
            if kept is not True:
                built.append(unknown_of((kept, value)))
            elif flatten and type(value) is not Unknown:
                built += value
            else:
                built.append(value)
        return built

    def run_on_all(scope: Scope) -> Any:
        members = run_items(scope)
        if type(members) is Unknown:
            return members
        inner, built = scope.copy(), []
        for inner[variable] in members:
            built.append(run_element(inner))
        return built

    return run if keep or flatten else run_on_all


def quantified(settling: bool, result: bool, conditions: Node) -> Run:
    """`tous`, `existe` or `aucun` of a list built by `for`, which stops at the item that settles it."""
    items, condition, *keep = conditions.children
    variable, run_items, run_condition = intern(conditions.target), items.run, condition.run
    run_keep = keep[0].run if keep else None

    def run(scope: Scope) -> Any:
        members = run_items(scope)
        if type(members) is Unknown:
            return members
        inner, waiting = scope.copy(), None
        for inner[variable] in members:
            kept = run_keep(inner) if run_keep else True
            if kept is False:
                continue
            value = run_condition(inner) if kept is True else unknown_of((kept, run_condition(inner)))
            if value is settling:
                return result
            if type(value) is Unknown:
                waiting = value if waiting is None else both(waiting, value)
        return not result if waiting is None else waiting

    return run
