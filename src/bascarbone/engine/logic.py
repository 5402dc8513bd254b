"""`and`, `or` and `not` in three values. An operand that is a slot is read in place, which spares a call."""

from collections.abc import Sequence
from typing import Any

from bascarbone.engine.nodes import Node, Run
from bascarbone.engine.values import Scope, Unknown, both

_LONGEST_CHAIN = 8


def negation(operand: Node) -> Run:
    run_operand = operand.run

    def run(scope: Scope) -> Any:
        value = run_operand(scope)
        return value if type(value) is Unknown else not value

    if operand.slot is None:
        return run
    variable, key = operand.slot

    def run_on_slot(scope: Scope) -> Any:
        value = scope[variable].get(key)
        return not value if type(value) is bool else run(scope)

    return run_on_slot


def logical(settling: bool, operands: Sequence[Node]) -> Run:
    """`or` is settled by a true operand and `and` by a false one, whatever else is unknown."""
    if len(operands) < 2:
        return operands[0].run if operands else lambda _: not settling
    if len(operands) > _LONGEST_CHAIN:  # Each link is a call deeper.
        half = len(operands) // 2
        return _pair(
            settling, logical(settling, operands[:half]), settling, logical(settling, operands[half:])
        )
    first, *others = operands
    settles = settling
    while first.op == "not":
        first, settles = first.children[0], not settles
    run_others = logical(settling, others)
    run = _pair(settling, first.run, settles, run_others)
    if first.slot is None:
        return run
    variable, key = first.slot

    def run_on_slot(scope: Scope) -> Any:
        if (a := scope[variable].get(key)) is settles:
            return settling
        return run_others(scope) if type(a) is bool else run(scope)

    if len(others) > 1 or others[0].slot is None:
        return run_on_slot
    second_in, second_key = others[0].slot

    def run_on_slots(scope: Scope) -> Any:
        if (a := scope[variable].get(key)) is settles:
            return settling
        return b if type(a) is bool and (b := scope[second_in].get(second_key)) is not None else run(scope)

    return run_on_slots


def _pair(settling: bool, run_first: Run, settles: bool, run_second: Run) -> Run:
    """`settles` is the truth of the first operand that settles it: the opposite one under a `not`."""

    def run(scope: Scope) -> Any:
        if (a := run_first(scope)) is settles:
            return settling
        b = run_second(scope)
        return b if type(a) is bool or b is settling else a if type(b) is bool else both(a, b)

    return run
