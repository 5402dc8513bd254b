"""Reading a fact or a derived value. This is most of what rules do, so the common cases take one call."""

from collections.abc import Callable
from typing import Any

from bascarbone.engine.definitions import Value
from bascarbone.engine.nodes import Node, Run
from bascarbone.engine.values import Record, Scope, Unknown


def field(holder: Node, key: str) -> Run:
    at_root = Unknown((key,))
    return _member(holder, key, lambda record: Unknown((f"{record.path}.{key}",)) if record.path else at_root)


def derived(holder: Node, value: Value) -> Run:
    return _member(holder, value.name, value.of)


def _member(holder: Node, key: str, otherwise: Callable[[Record], Any]) -> Run:
    """`otherwise` gives what the record does not hold yet."""
    run_holder = holder.run

    def run(scope: Scope) -> Any:
        record = run_holder(scope)
        if type(record) is Unknown:
            return record
        value = record.get(key)
        return otherwise(record) if value is None else value

    if holder.op == "variable":
        variable = holder.source

        def run_on_variable(scope: Scope) -> Any:
            if (value := scope[variable].get(key)) is not None:
                return value
            record = scope[variable]
            return record if type(record) is Unknown else otherwise(record)

        return run_on_variable
    if holder.op == "fact" and holder.children[0].op == "variable":
        variable, group = holder.children[0].source, holder.target

        def run_on_group(scope: Scope) -> Any:
            try:
                record = scope[variable][group]
                value = record.get(key)
            except (AttributeError, KeyError, TypeError):  # The item is unknown, or its group absent.
                return run(scope)
            if value is not None:
                return value
            return record if type(record) is Unknown else otherwise(record)

        return run_on_group
    return run
