"""Reading a fact or a derived value. This is most of what rules do, so the common cases take one call."""

from collections.abc import Callable
from sys import intern
from typing import Any

from bascarbone.engine.definitions import Value
from bascarbone.engine.nodes import NOT_HELD, Node, Run
from bascarbone.engine.values import ROOT, UNDETERMINED, Record, Scope, Unknown


def field(holder: Node, key: str) -> Run:
    run = _member(holder, key, lambda record: record.absent(key))
    if holder.op != "variable":
        return run
    variable, key = intern(holder.source), intern(key)

    def run_on_slot(scope: Scope) -> Any:
        try:
            if (value := scope[variable][key]) is not None:
                return value
        except NOT_HELD:
            pass
        return run(scope)

    return run_on_slot


def probe(node: Node) -> Run:
    """Runs it for a caller that asks whether it is known, and never what it waits for."""
    return _member(node.children[0], node.target, lambda _: UNDETERMINED) if node.op == "fact" else node.run


def derived(holder: Node, value: Value) -> Run:
    if holder.op != "variable":
        return _member(holder, value.name, value.of)
    variable, key, compute, items = intern(holder.source), value.name, value.node.run, value.items

    def run_at_root(scope: Scope) -> Any:
        if (known := scope[ROOT].get(key)) is None:
            known = scope[ROOT][key] = compute(scope)
        return known

    if items is None:
        return run_at_root if variable == ROOT else _of_variable(variable, key, value.of)

    def run_on_item(scope: Scope) -> Any:
        item = scope[variable]
        if (known := item.get(key)) is None:
            if type(item) is Unknown:
                return item
            known = item[key] = compute(items.scope_of(item))
        return known

    return run_on_item


def _member(holder: Node, key: str, otherwise: Callable[[Record], Any]) -> Run:
    """`otherwise` gives what the record does not hold yet."""
    key = intern(key)
    if holder.op == "variable":
        return _of_variable(intern(holder.source), key, otherwise)
    run_holder = holder.run
    if holder.slot:
        variable, group = holder.slot

        def run_on_group(scope: Scope) -> Any:
            if (record := scope[variable].get(group)) is None:
                record = run_holder(scope)
            if (value := record.get(key)) is not None:
                return value
            return record if type(record) is Unknown else otherwise(record)

        return run_on_group
    if holder.op == "fact" and holder.children[0].slot:
        (variable, group), subgroup = holder.children[0].slot, intern(holder.target)

        def run_on_subgroup(scope: Scope) -> Any:
            if (outer := scope[variable].get(group)) is None or (record := outer.get(subgroup)) is None:
                record = run_holder(scope)
            if (value := record.get(key)) is not None:
                return value
            return record if type(record) is Unknown else otherwise(record)

        return run_on_subgroup

    def run(scope: Scope) -> Any:
        record = run_holder(scope)
        if (value := record.get(key)) is not None:
            return value
        return record if type(record) is Unknown else otherwise(record)

    return run


def _of_variable(variable: str, key: str, otherwise: Callable[[Record], Any]) -> Run:
    def run(scope: Scope) -> Any:
        if (value := scope[variable].get(key)) is not None:
            return value
        record = scope[variable]
        return record if type(record) is Unknown else otherwise(record)

    return run
