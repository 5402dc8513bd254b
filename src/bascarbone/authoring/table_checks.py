"""Misspelt keys, gaps, overlaps and dead rows in lookup tables."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import pairwise
from typing import Any

from bascarbone.authoring.phrases import cell_text, exact
from bascarbone.engine.namespace import Namespace
from bascarbone.engine.nodes import Node
from bascarbone.engine.tables import Interval, Table
from bascarbone.engine.types import TEXT
from bascarbone.support.errors import Problem
from bascarbone.support.text import quoted, suggestion

# A value that stands for all those that the rows treat alike, and how to name them.
Sample = tuple[Any, str]
_OTHER = "\0"
_MOST_NAMED = 6


def table_problems(table: Table, names: Namespace) -> Iterator[Problem]:
    calls = [n for root in names.expressions for n in root.walk() if n.op == "table" and n.target is table]
    choices = [_union([_texts(call.children[at]) for call in calls]) for at in range(len(table.keys))]
    yield from _misspelt(table, choices)
    samples = [_samples(table, at, known) for at, known in enumerate(choices)]
    regions = list(_regions(table, samples, tuple(range(len(table.rows))), ()))
    if table.default is None and not table.partial:
        for labels in (labels for labels, rows in regions if not rows and all(labels)):
            where = " ; ".join(f"{key} {label}" for key, label in zip(table.keys, labels, strict=False))
            advice = "ajoutez une ligne, « sinon », ou « partielle: true » si le résultat doit rester inconnu"
            yield table.entry.problem(f"aucune ligne pour {where} ; {advice}", "lignes")
    if table.ordered:
        matched = {row for _, rows in regions for row in rows}
        for row in sorted(matched - {rows[0] for _, rows in regions if rows}):
            yield table.row_problem(row, "cette ligne ne sert jamais : celles qui la précèdent la couvrent")
    else:
        for first, second in sorted({(rows[0], other) for _, rows in regions for other in rows[1:]}):
            earlier = table.row_problem(first, "")
            cause = f"cette ligne en recouvre une autre ({earlier.file}, {earlier.place})"
            yield table.row_problem(
                second, f"{cause} ; si l'ordre doit trancher, écrivez « par_priorite: true »"
            )


def _union(parts: Sequence[list[str] | None]) -> list[str] | None:
    if not parts or None in parts:
        return None
    return list(dict.fromkeys(text for part in parts for text in part or ()))


def _texts(node: Node) -> list[str] | None:
    """Every text that an expression can give; None where it is free."""
    if node.type.kind != "texte":
        return None
    if node.is_fixed:
        return [node.run({})]
    if node.op == "if":
        return _union([_texts(branch) for branch in node.children[1:]])
    if node.op == "function" and node.target == "sinon":
        return _union([_texts(branch) for branch in node.children])
    if node.op == "value":
        return _texts(node.target.node) or list(node.type.choices) or None
    lookup = node.children[0] if node.op == "fact" else node
    while lookup.op == "value":
        lookup = lookup.target.node
    if lookup.op == "table":
        results = [*(row.result for row in lookup.target.rows), lookup.target.default]
        return _union([[r if lookup is node else r[node.target]] for r in results if r is not None])
    return list(node.type.choices) or None


def _misspelt(table: Table, choices: Sequence[list[str] | None]) -> Iterator[Problem]:
    for index, row in enumerate(table.rows):
        for key, cell, known in zip(table.keys, row.cells, choices, strict=True):
            for written in cell if known and isinstance(cell, tuple) else ():
                if known and written not in known:
                    cause = f"{key} ne vaut jamais {quoted(written)}{suggestion(written, known)}"
                    yield table.row_problem(index, cause)


def _samples(table: Table, at: int, known: list[str] | None) -> list[Sample]:
    """A sample without a name may match rows, but is no gap: nothing says that it can occur."""
    cells = [row.cells[at] for row in table.rows]
    written = list(dict.fromkeys(value for cell in cells if isinstance(cell, tuple) for value in cell))
    intervals = [cell for cell in cells if isinstance(cell, Interval)]
    if list(table.keys.values())[at].kind == "booleen":
        return [(True, "oui"), (False, "non")]
    if not intervals:
        # The empty text is how a rule set says "none": it is not looked up for a result.
        return [(v, quoted(exact(v, TEXT))) for v in known or written if v != ""] + (
            [] if known else [(_OTHER, "")]
        )
    bounds = sorted({*written, *(b for cell in intervals for b in (cell.low, cell.high) if b is not None)})
    # A table that starts at zero is about a quantity, which is never negative.
    below = cell_text(Interval(None, False, bounds[0], False)) if bounds[0] else ""
    samples: list[Sample] = [
        (bounds[0] - 1, below),
        (bounds[0], f"= {exact(bounds[0], TEXT)}" if bounds[0] else ""),
    ]
    for low, high in pairwise(bounds):
        samples += [
            ((low + high) / 2, cell_text(Interval(low, False, high, False))),
            (high, f"= {exact(high, TEXT)}"),
        ]
    return [*samples, (bounds[-1] + Decimal(1), cell_text(Interval(bounds[-1], False, None, False)))]


def _regions(
    table: Table, samples: Sequence[list[Sample]], rows: tuple[int, ...], labels: tuple[str, ...]
) -> Iterator[tuple[tuple[str, ...], tuple[int, ...]]]:
    """Split the keys' values, one key after another, by the rows that they match."""
    at = len(labels)
    if at == len(samples) or not rows:
        yield labels, rows
        return
    alike: dict[tuple[int, ...], list[str]] = {}
    for value, label in samples[at]:
        matching = tuple(r for r in rows if (cell := table.rows[r].cells[at]) is None or value in cell)
        alike.setdefault(matching, []).extend([label] if label else [])
    for matching, named in alike.items():
        label = ", ".join(named[:_MOST_NAMED]) + ("…" if len(named) > _MOST_NAMED else "")
        yield from _regions(table, samples, matching, (*labels, label))
