"""`and`, `or` and `not` in three values. An input is read in place, which spares a call."""

from collections.abc import Sequence
from typing import Any

from bascarbone.engine.nodes import NOT_HELD, Node, Run
from bascarbone.engine.values import Scope, Unknown, both

_LONGEST_CHAIN = 8


def negation(operand: Node) -> Run:
    run_operand = operand.run

    def run(scope: Scope) -> Any:
        value = run_operand(scope)
        return value if type(value) is Unknown else not value

    if operand.input_slot is None:
        return run
    variable, key = operand.input_slot

    def run_on_slot(scope: Scope) -> Any:
        try:
            value = scope[variable][key]
        except NOT_HELD:
            value = None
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
    if first.input_slot is None:
        return _pair(settling, first.run, settles, run_others)
    (variable, key), run_first, passes = first.input_slot, first.run, not settles

    def past_unknown(scope: Scope, a: Unknown | None) -> Any:
        if (b := run_others(scope)) is settling:
            return b
        a = run_first(scope) if a is None else a
        return a if type(b) is bool else both(a, b)

    def run_on_slot(scope: Scope) -> Any:
        try:
            a = scope[variable][key]
        except NOT_HELD:
            a = None
        return settling if a is settles else run_others(scope) if a is passes else past_unknown(scope, a)

    second = others[0].input_slot
    if len(others) > 1 or second is None or second[0] != variable:
        return run_on_slot
    second_key = second[1]

    def run_on_slots(scope: Scope) -> Any:
        try:
            if (a := scope[variable][key]) is settles:
                return settling
            if type(a) is bool and (b := scope[variable][second_key]) is not None:
                return b
        except NOT_HELD:
            pass
        return run_on_slot(scope)

    return run_on_slots


def _pair(settling: bool, run_first: Run, settles: bool, run_second: Run) -> Run:
    """`settles` is the truth of the first operand that settles it: the opposite one under a `not`."""

    def run(scope: Scope) -> Any:
        if (a := run_first(scope)) is settles:
            return settling
        b = run_second(scope)
        return b if type(a) is bool or b is settling else a if type(b) is bool else both(a, b)

    return run
