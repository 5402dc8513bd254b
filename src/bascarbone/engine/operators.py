"""Operators as closures. An unknown operand gives an unknown result, unless the others settle it."""

import operator
from collections.abc import Callable, Sequence
from decimal import Decimal
from typing import Any

from bascarbone.engine.nodes import Node, Run
from bascarbone.engine.values import Scope, Unknown, unknown_of

_NO_SLOT = ("", "")


def _membership(found: bool) -> Callable[[Any, list[Any]], Any]:
    def apply(item: Any, items: list[Any]) -> Any:
        if item in items:
            return found
        waiting = unknown_of(items)
        return not found if waiting is None else waiting

    return apply


def _power(base: Decimal, exponent: Decimal) -> Decimal | Unknown:
    power = base**exponent
    return power if power.is_finite() else Unknown()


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
        if not left_key or (a := scope[left_in].get(left_key)) is None:
            a = run_left(scope)
        if not right_key or (b := scope[right_in].get(right_key)) is None:
            b = run_right(scope)
        if type(a) is Unknown or type(b) is Unknown:
            return unknown_of((a, b))
        try:
            return apply(a, b)
        except ArithmeticError:
            return Unknown()

    return run


def comparison(symbol: str, left: Node, right: Node) -> Run:
    apply = COMPARISONS[symbol]
    if not right.is_fixed:
        return binary(apply, left, right)
    run_left, bound, (variable, key) = left.run, right.run({}), left.slot or _NO_SLOT
    members, wanted = frozenset(bound if symbol.endswith("in") else ()), symbol == "in"

    def run(scope: Scope) -> Any:
        if not key or (value := scope[variable].get(key)) is None:
            value = run_left(scope)
        return value if type(value) is Unknown else apply(value, bound)

    def run_membership(scope: Scope) -> Any:
        if not key or (value := scope[variable].get(key)) is None:
            value = run_left(scope)
        return value if type(value) is Unknown else (value in members) is wanted

    return run_membership if symbol.endswith("in") else run


def negation(operand: Node) -> Run:
    run_operand, (variable, key) = operand.run, operand.slot or _NO_SLOT

    def run(scope: Scope) -> Any:
        if not key or (value := scope[variable].get(key)) is None:
            value = run_operand(scope)
        return value if type(value) is Unknown else not value

    return run


def logical(settling: bool, operands: Sequence[Node]) -> Run:
    """`or` is settled by a true operand and `and` by a false one, whatever else is unknown."""
    runs = [operand.run for operand in operands]
    otherwise = not settling

    def run(scope: Scope) -> Any:
        waiting = None
        for run_operand in runs:
            value = run_operand(scope)
            if value is settling:
                return settling
            if value is not otherwise:
                waiting = value if waiting is None else unknown_of((waiting, value))
        return otherwise if waiting is None else waiting

    first, second = runs[0], runs[-1]
    (first_in, first_key), (second_in, second_key) = (operands[at].slot or _NO_SLOT for at in (0, -1))

    def run_pair(scope: Scope) -> Any:
        if not first_key or (a := scope[first_in].get(first_key)) is None:
            a = first(scope)
        if a is settling:
            return settling
        if not second_key or (b := scope[second_in].get(second_key)) is None:
            b = second(scope)
        return b if a is otherwise or b is settling else unknown_of((a, b))

    return run_pair if len(runs) == 2 else run


def call(apply: Callable[..., Any], arguments: Sequence[Node]) -> Run:
    runs = [argument.run for argument in arguments]
    if len(runs) == 2:
        return binary(apply, *arguments)

    def run_one(scope: Scope) -> Any:
        value = runs[0](scope)
        try:
            return value if type(value) is Unknown else apply(value)
        except ArithmeticError:
            return Unknown()

    def run(scope: Scope) -> Any:
        values = [run_argument(scope) for run_argument in runs]
        for value in values:
            if type(value) is Unknown:
                return unknown_of(values)
        try:
            return apply(*values)
        except ArithmeticError:
            return Unknown()

    return run_one if len(runs) == 1 else run


def lenient_call(apply: Callable[..., Any], arguments: Sequence[Node]) -> Run:
    """For the few functions that are handed unknown values as they are."""
    runs = [argument.run for argument in arguments]
    if len(runs) == 1:
        (only,) = runs
        return lambda scope: apply(only(scope))
    if len(runs) == 2:
        first, second = runs
        return lambda scope: apply(first(scope), second(scope))
    return lambda scope: apply(*[run(scope) for run in runs])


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
    run_items, run_element = items.run, element.run

    def run(scope: Scope) -> Any:
        members = run_items(scope)
        if type(members) is Unknown:
            return members
        inner = dict(scope)
        built: list[Any] = []
        for inner[variable] in members:
            kept = keep.run(inner) if keep else True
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

    return run
