"""`check --explain`: an explanation as an indented tree, or as JSON."""

import json
from collections.abc import Iterator
from typing import Any

from bascarbone.assessment import Assessment
from bascarbone.assessment.groups.collective import CollectiveAssessment
from bascarbone.assessment.output.json_result import plain
from bascarbone.authoring.explain import explain
from bascarbone.engine.explanation import Step
from bascarbone.support.french import clause
from bascarbone.support.text import printable

_KINDS = {
    "fact": "donnee",
    "parameter": "parametre",
    "value": "valeur",
    "table": "table",
    "model": "modele",
    "item": "element",
    "rule": "regle",
    "document": "piece",
    "deadline": "echeance",
    "note": "note",
}


def print_explanation(result: Assessment | CollectiveAssessment, name: str, as_json: bool) -> None:
    steps = explain(result, name)
    if as_json:
        explained = {"nom": result.name, "explique": name, "explications": list(map(_json, steps))}
        print(json.dumps(explained, ensure_ascii=False))
        return
    print(printable(result.name))
    for step in steps:
        print("", *map(printable, _lines(step)), sep="\n")


def _json(step: Step) -> dict[str, Any]:
    return {
        "nature": _KINDS.get(step.kind, "calcul"),
        "expression": step.expression or None,
        "titre": step.title or None,
        "section": step.section or None,
        "chemin": step.path or None,
        "valeur": plain(step.value),
        "texte": step.shown,
        "etapes": list(map(_json, step.steps)),
    }


def _label(step: Step) -> str:
    if step.kind == "constant" and not step.title:
        return f"valeur retenue : {step.shown}"
    origin = {"parameter": "paramètre ", "fact": "dossier : " if step.path else ""}.get(step.kind, "")
    source = f"{origin}{step.path or step.expression}" if step.title else ""
    notes = ", ".join(filter(None, (source, clause(step.section))))
    label = " : ".join(filter(None, (step.title or step.expression, step.shown)))
    return f"{label}  [{notes}]" if notes else label


def _lines(step: Step) -> Iterator[str]:
    yield _label(step)
    for rank, inner in enumerate(step.steps, 1):
        branch, trunk = ("└─ ", "   ") if rank == len(step.steps) else ("├─ ", "│  ")
        for at, line in enumerate(_lines(inner)):
            yield (trunk if at else branch) + line
