"""The default engine beside durable-rules and zen-engine, on the same conditions and facts.

    python -m benchmarks.engines --count 200

Every `si` and `exige` of both methods is decided on generated dossiers, whose derived values are
already computed. The three engines must agree on every outcome before anything is timed. The method
is described in docs/engines.md.
"""

import argparse
import datetime as dt
import json
import platform
import sys
import time
from collections import defaultdict
from decimal import Decimal
from functools import cache
from importlib.metadata import version

import zen

from bascarbone.assessment import assess
from bascarbone.engine.durable import DurableEngine
from bascarbone.engine.namespace import Namespace
from bascarbone.engine.operators import COMPARISONS
from bascarbone.engine.sources import Sources
from bascarbone.engine.types import record_of
from bascarbone.engine.values import ROOT, Record, Unknown, known
from benchmarks.generator import ON, generate

DEFAULT = "bascarbone"
_FOR_ZEN = {Decimal: float, dt.date: dt.date.toordinal, list: lambda items: json.loads(as_json(items))}


@cache
def conditions_by_list(method):
    found = defaultdict(list)
    for rule in method.rules.rules.values():
        if rule.group != "collectif":
            found[rule.items] += [node for node in (rule.applies, rule.requires) if node]
    return {items: tuple(nodes) for items, nodes in found.items()}


def batches_of(dossiers):
    """(conditions, scope): all the conditions about one project, or about one item of one of its lists."""
    return [
        (conditions, scope)
        for dossier in dossiers
        for evaluation in [assess(dossier, ON).evaluation]
        for items, conditions in conditions_by_list(dossier.method).items()
        for scope in evaluation.scopes(items)
        if not isinstance(scope, Unknown)
    ]


def as_json(value):
    if isinstance(value, list):
        return f"[{','.join(map(as_json, value))}]"
    if isinstance(value, Decimal):
        return f"{value:f}"
    return json.dumps(value.toordinal() if isinstance(value, dt.date) else known(value), ensure_ascii=False)


class ZenBatch:
    """One compiled expression that returns every outcome of a batch, from one flat context."""

    def __init__(self, conditions):
        self.operands = {}
        self.expression = zen.compile_expression(f"[{', '.join(map(self.outcome, conditions))}]")

    def operand(self, node):
        if node.is_fixed:
            return as_json(node.run({}))
        return self.operands.setdefault(node.source, (f"v{len(self.operands)}", node))[0]

    def comparison(self, node):
        left, right = map(self.operand, node.children)
        given = [f"{self.operand(side)} != null" for side in node.children if not side.is_fixed]
        return " and ".join(given) or "true", f"{left} {node.op} {right}"

    def outcome(self, node):
        if node.op in COMPARISONS:
            return "(({}) ? ({}) : null)".format(*self.comparison(node))
        if node.op not in ("and", "or", "not"):
            return self.operand(node)
        return f"({self.holds(node, True)} ? true : ({self.holds(node, False)} ? false : null))"

    def holds(self, node, truth):
        if node.op == "not":
            return self.holds(node.children[0], not truth)
        if node.op in ("and", "or"):
            word = " and " if (node.op == "and") == truth else " or "
            return f"({word.join(self.holds(child, truth) for child in node.children)})"
        if node.op in COMPARISONS:
            given, test = self.comparison(node)
            return f"({given} and {'' if truth else 'not'} ({test}))"
        return f"({self.operand(node)} == {as_json(truth)})"

    def context(self, scope):
        values = ((name, node.run(scope)) for name, node in self.operands.values())
        return {
            name: _FOR_ZEN[type(v)](v) if type(v) in _FOR_ZEN else v
            for name, v in values
            if type(v) is not Unknown
        }


class FlatBatch:
    """The same comparisons and logic, recompiled to read each operand from one flat record."""

    def __init__(self, conditions):
        self.operands = {}
        texts = list(map(self.text, conditions))
        types = record_of({name: node.type for name, node in self.operands.values()})
        names = Namespace(Sources({}), types, {})
        self.conditions = tuple(map(names.compile, texts))

    def text(self, node):
        if node.op == "not":
            return f"(not {self.text(node.children[0])})"
        if node.op in ("and", "or", *COMPARISONS):
            return "(" + f" {node.op} ".join(map(self.text, node.children)) + ")"
        if node.is_fixed and node.type.kind not in ("date", "booleen") and node.run({}) != []:
            return as_json(node.run({}))
        return self.operands.setdefault(node.source, (f"v{len(self.operands)}", node))[0]

    def scope(self, scope):
        record = Record()
        # Interned, as the keys of a dossier's facts are.
        record.update((sys.intern(name), node.run(scope)) for name, node in self.operands.values())
        return {ROOT: record}


def natively(batches):
    runs = [([node.run for node in nodes], scope) for nodes, scope in batches]
    return lambda: [[run(scope) for run in each] for each, scope in runs]


def from_the_facts(batches):
    """Each engine starts from the dossier's facts: gathering operands and handing them over are timed."""
    decide, compiled = DurableEngine().decide, cache(ZenBatch)
    zens = [(compiled(nodes), scope) for nodes, scope in batches]
    return {
        DEFAULT: natively(batches),
        "zen-engine": lambda: [batch.expression.evaluate(batch.context(scope)) for batch, scope in zens],
        "durable-rules": lambda: [[decide(node, scope) for node in nodes] for nodes, scope in batches],
    }


def from_prepared_operands(batches):
    """Each engine gets its operands in the form it likes best: only comparisons and logic are timed."""
    flatten, compiled, durable = cache(FlatBatch), cache(ZenBatch), DurableEngine()
    flat = [(flatten(nodes).conditions, flatten(nodes).scope(scope)) for nodes, scope in batches]
    dicts = [(compiled(nodes).expression.evaluate, compiled(nodes).context(scope)) for nodes, scope in flat]
    texts = [(evaluate, json.dumps(context, separators=(",", ":"))) for evaluate, context in dicts]
    messages = [[(n.handle, n.message(scope)) for n in map(durable.network, nodes)] for nodes, scope in flat]
    ask = durable.ask
    return {
        DEFAULT: natively(flat),
        "zen-engine, from JSON": lambda: [evaluate(text) for evaluate, text in texts],
        "zen-engine, from a dict": lambda: [evaluate(context) for evaluate, context in dicts],
        "durable-rules": lambda: [[ask(*message) for message in batch] for batch in messages],
    }


def outcomes(run):
    return [known(outcome) for batch in run() for outcome in batch]


def best_times(functions, repeat):
    """Processor seconds. The engines take turns, so that a busy spell weighs on all alike."""
    times = defaultdict(list)
    for _ in range(repeat):
        for name, function in functions.items():
            start = time.process_time()
            function()
            times[name].append(time.process_time() - start)
    return {name: min(each) for name, each in times.items()}


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--count", type=int, default=200, help="dossiers of each method")
    parser.add_argument("--repeat", type=int, default=7)
    options = parser.parse_args()
    print(
        f"Python {platform.python_version()}",
        *(f"{p} {version(p)}" for p in ("durable-rules", "zen-engine")),
        sep=", ",
    )
    for method in ("boisement-v2", "gfsc-v1"):
        batches = batches_of(generate(index, method=method).build() for index in range(options.count))
        expected = outcomes(natively(batches))
        true, false, unknown = map(expected.count, (True, False, None))
        print(f"\n{method}, {options.count} dossiers: {true} true, {false} false and {unknown} unknown")
        for setting in (from_the_facts, from_prepared_operands):
            engines = setting(batches)
            if differing := [name for name, run in engines.items() if outcomes(run) != expected]:
                raise SystemExit(f"different outcomes from {', '.join(differing)}")
            print(f"  {setting.__name__.replace('_', ' ')}")
            times = best_times(engines, options.repeat)
            for name, seconds in times.items():
                each, ratio = seconds / len(expected) * 1e6, seconds / times[DEFAULT]
                print(f"    {name:24} {each:7.2f} µs a condition, {ratio:6.2f} times {DEFAULT}'s time")


if __name__ == "__main__":
    main()
