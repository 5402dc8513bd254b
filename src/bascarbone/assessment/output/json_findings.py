"""Findings as JSON. They are three quarters of a result, so what many share is worked out once."""

import datetime as dt
from collections.abc import Sequence
from decimal import Decimal
from functools import lru_cache
from typing import Any

from bascarbone.assessment.findings import SETTLED, Finding, Wording, compared_condition, statement
from bascarbone.engine.access import probe
from bascarbone.engine.definitions import Rule
from bascarbone.engine.nodes import Node, Run
from bascarbone.engine.values import Record, Unknown

_ALREADY_PLAIN = frozenset((bool, str, int, type(None)))
# A compared value: its expression, its variable and key if it has a slot, and how to run it.
_Leaf = tuple[str, str, str | None, Run]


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
        outcome = finding.outcome
        if outcome is None or outcome.scope is None or finding.status not in SETTLED:
            written.append(finding_json(finding))
            continue
        scope = outcome.scope
        if (subject := subjects.get(id(scope))) is None:
            subject = subjects[id(scope)] = finding.subject
        common, blank, leaves = _form_of(outcome.rule, finding.status, subject)
        values = blank.copy()
        for source, variable, key, run in leaves:
            if key is None or (value := scope[variable].get(key)) is None:
                value = run(scope)
            kind = type(value)
            if kind is bool or kind is str:
                values[source] = value
            elif kind is Record:
                del values[source]
            elif kind is not Unknown:
                values[source] = plain(value)
        own = common.copy()
        own["manque"], own["valeurs"] = [], values
        written.append(own)
    return written


def finding_json(finding: Finding) -> dict[str, Any]:
    values = {expression: plain(value) for expression, value in finding.plain_values.items()}
    return _json(
        finding.rule, finding.subject, finding.status, finding.severity, finding.section, finding.wording
    ) | {"manque": list(finding.missing), "valeurs": values}


def _json(
    rule: str, subject: str, status: str, severity: str, section: str, wording: Wording
) -> dict[str, Any]:
    message, remedy = wording
    return {
        "regle": rule,
        "objet": subject or None,
        "statut": status,
        "gravite": severity,
        "section": section,
        "message": message,
        "remede": remedy,
        "manque": None,
        "valeurs": None,
    }


@lru_cache(maxsize=8192)
def _form_of(rule: Rule, status: str, subject: str) -> tuple[dict[str, Any], dict[str, Any], list[_Leaf]]:
    """What every settled finding of that rule and subject says, whatever the dossier."""
    wording = statement(rule.title, subject), ""
    condition = compared_condition(rule, status)
    return _json(rule.id, subject, status, rule.severity, rule.section, wording), *_values_of(condition)


@lru_cache(maxsize=2048)
def _values_of(condition: Node | None) -> tuple[dict[str, Any], list[_Leaf]]:
    """Its values with the parameters filled in, and where to get the others. Results must share no list."""
    leaves = condition.named_leaves if condition else {}
    fixed = {source: leaf for source, leaf in leaves.items() if leaf.is_fixed and not leaf.type.item}
    blank = dict.fromkeys(leaves) | {source: plain(leaf.run({})) for source, leaf in fixed.items()}
    others = [
        (source, leaf, leaf.slot or ("", None)) for source, leaf in leaves.items() if source not in fixed
    ]
    return blank, [(source, variable, key, probe(leaf)) for source, leaf, (variable, key) in others]
