"""Giving a node its closure. All else in a node is data, so a stored tree can be made to run again."""

import operator
from decimal import Decimal
from sys import intern
from typing import Any

from bascarbone.engine import access, operators
from bascarbone.engine.entries import Entry
from bascarbone.engine.functions import FUNCTIONS, QUANTIFIERS
from bascarbone.engine.models import Model
from bascarbone.engine.nodes import Node, Run
from bascarbone.engine.types import Type
from bascarbone.engine.values import Scope, Unknown
from bascarbone.support.structs import Frozen


class ModelCall(Frozen, eq=False):
    """The target of a model's node: `entry` is the value that calls it."""

    model: Model
    entry: Entry


def linked(op: str, source: str, type_: Type, children: tuple[Node, ...] = (), target: Any = None) -> Node:
    return Node(op, source, type_, _closure(op, source, type_, children, target), children, target)


def _closure(op: str, source: str, type_: Type, children: tuple[Node, ...], target: Any) -> Run:
    match op:
        case "fact":
            return access.field(children[0], target)
        case "value":
            return access.derived(children[0], target)
        case "variable":
            return operator.itemgetter(intern(source))
        case "constant":
            return _always(target)
        case "parameter":
            return _always(target.value)
        case "function":
            return _function(target, children)
        case "and" | "or":
            return operators.logical(op == "or", children)
        case "not":
            return operators.negation(*children)
        case "if":
            return operators.conditional(*children)
        case "each":
            items, body, *keep = children
            return operators.each(intern(target), items, keep[0] if keep else None, body, body.type is type_)
        case "table":
            return operators.lenient_call(target.look_up, children)
        case "list":
            return operators.call(_listed, children)
        case "model":
            return _model(target, children)
        case "-" if len(children) == 1:
            return operators.call(operator.neg, children)
    if op in operators.ARITHMETIC:
        return operators.binary(operators.ARITHMETIC[op], *children)
    return operators.comparison(op, *children)


def _always(value: Any) -> Run:
    return lambda _: value


def _listed(*values: Any) -> list[Any]:
    return list(values)


def _function(name: str, arguments: tuple[Node, ...]) -> Run:
    if name == "connu":
        return _is_known(arguments[0])
    if name == "sinon":
        return _or_else(access.probe(arguments[0]), arguments[1].run)
    if name in QUANTIFIERS and (each := arguments[0]).op == "each" and each.children[1].type is not each.type:
        return operators.quantified(*QUANTIFIERS[name], each)
    function = FUNCTIONS[name]
    return (operators.lenient_call if function.lenient else operators.call)(function.apply, arguments)


def _is_known(node: Node) -> Run:
    if node.op == "fact" and node.slot:
        variable, key = node.slot
        return lambda scope: (value := scope[variable].get(key)) is not None and type(value) is not Unknown
    run = access.probe(node)
    return lambda scope: type(run(scope)) is not Unknown


def _or_else(first: Run, second: Run) -> Run:
    return lambda scope: second(scope) if type(value := first(scope)) is Unknown else value


def _model(call: ModelCall, inputs: tuple[Node, ...]) -> Run:
    run_inputs, apply = operators.together(inputs), call.model.apply

    def run(scope: Scope) -> Any:
        values = run_inputs(scope)
        try:
            return apply(values)
        except (ArithmeticError, ValueError, IndexError, MemoryError) as error:
            # Most often a revision's parameter: a duration of zero, or of two and a half years.
            named = zip(call.model.inputs, values, strict=True)
            given = " ; ".join(f"{key} = {value}" for key, value in named if isinstance(value, Decimal))
            cause = f"le modèle {call.entry.text('modele')} ne peut rien calculer avec ces entrées"
            raise call.entry.error(f"{cause} : {given}" if given else cause, "entrees") from error

    return run
