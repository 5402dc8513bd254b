"""Findings as JSON. They are three quarters of a result, so what many share is worked out once."""

import datetime as dt
from collections.abc import Sequence
from decimal import Decimal
from functools import lru_cache
from typing import Any

from bascarbone.assessment.findings import SETTLED, Finding, statement
from bascarbone.engine.access import probe
from bascarbone.engine.nodes import Node, Run
from bascarbone.engine.values import Record, Scope, Unknown

_ALREADY_PLAIN = frozenset((bool, str, int, type(None)))


def plain(value: Any) -> Any:
    if type(value) in _ALREADY_PLAIN:
        return value
    if isinstance(value, Decimal):
        return int(value) if value == value.to_integral_value() else float(value)
    if isinstance(value, dt.date):
        return value.isoformat()
    if isinstance(value, list):
        return [plain(item) for item in value]
    return None if isinstance(value, (Unknown, dict)) else value


def findings_json(findings: Sequence[Finding]) -> list[dict[str, Any]]:
    written = []
    subjects: dict[int, str] = {}
    for finding in findings:
        outcome, compared = finding.outcome, finding.compared
        if (subject := subjects.get(scope := id(outcome and outcome.scope))) is None:
            subject = subjects[scope] = finding.subject
        if outcome and finding.status in SETTLED:
            message, remedy = statement(finding.title, subject), ""
        else:
            message, remedy = finding.wording
        written.append(
            {
                "regle": finding.rule,
                "objet": subject or None,
                "statut": finding.status,
                "gravite": finding.severity,
                "section": finding.section,
                "message": message,
                "remede": remedy,
                "manque": [*finding.missing],
                "valeurs": _values(*compared) if compared else {},
            }
        )
    return written


def finding_json(finding: Finding) -> dict[str, Any]:
    return findings_json([finding])[0]


def _values(condition: Node, scope: Scope) -> dict[str, Any]:
    """`Finding.plain_values`, made plain."""
    blank, leaves = _form_of(condition)
    values = blank.copy()
    for source, run in leaves:
        kind = type(value := run(scope))
        if kind is bool or kind is str:
            values[source] = value
        elif kind is Record:
            del values[source]
        elif kind is not Unknown:
            values[source] = plain(value)
    return values


@lru_cache(maxsize=4096)
def _form_of(condition: Node) -> tuple[dict[str, Any], list[tuple[str, Run]]]:
    """Its values with the parameters filled in, and how to get the others. Results must share no list."""
    leaves = condition.named_leaves
    fixed = {source: leaf for source, leaf in leaves.items() if leaf.is_fixed and not leaf.type.item}
    blank = dict.fromkeys(leaves) | {source: plain(leaf.run({})) for source, leaf in fixed.items()}
    return blank, [(source, probe(leaf)) for source, leaf in leaves.items() if source not in fixed]
