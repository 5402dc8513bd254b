"""Findings as JSON. They are three quarters of a result, so what many share is written once."""

import datetime as dt
from collections.abc import Iterable
from decimal import Decimal
from functools import lru_cache
from typing import Any

from bascarbone.assessment.findings import SETTLED, Finding, Wording, compared_condition, statement
from bascarbone.engine.access import probe
from bascarbone.engine.definitions import Rule
from bascarbone.engine.nodes import Node, Run
from bascarbone.engine.values import Unknown
from bascarbone.support.json_text import array_of, encoded

_ALREADY_PLAIN = frozenset((bool, str, int, type(None)))
_FEW_VALUES = frozenset((bool, str, dt.date))
# A compared value: its variable and key if it has a slot, and how to run it.
_Leaf = tuple[str, str | None, Run]
# JSON with a hole for each of these values.
_Form = tuple[bytes, tuple[_Leaf, ...]]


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


def finding_json(finding: Finding) -> dict[str, Any]:
    values = {expression: plain(value) for expression, value in finding.plain_values.items()}
    head = (finding.rule, finding.subject, finding.status, finding.severity, finding.section)
    return _json(*head, finding.wording, list(finding.missing), values)


def _json(
    rule: str,
    subject: str,
    status: str,
    severity: str,
    section: str,
    wording: Wording,
    missing: list[str],
    values: dict[str, Any],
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
        "manque": missing,
        "valeurs": values,
    }


def findings_text(findings: Iterable[Finding]) -> bytes:
    """The text of each one's `finding_json`, from a form wherever it is settled."""
    forms, texts = [], []
    subjects: dict[int, str] = {}
    for finding in findings:
        outcome = finding.outcome
        scope, form = outcome and outcome.scope, None
        if outcome and scope and finding.status in SETTLED:
            if (subject := subjects.get(id(scope))) is None:
                subject = subjects[id(scope)] = finding.subject
            form = _form_of(outcome.rule, finding.status, subject)
        if not (form and scope):
            forms.append(b"%b")
            texts.append(encoded(finding_json(finding)))
            continue
        forms.append(form[0])
        for variable, key, run in form[1]:
            if key is None or (value := scope[variable].get(key)) is None:
                value = run(scope)
            if type(value) is Unknown:
                texts.append(b"null")
            else:
                texts.append(_text(value) if type(value) in _FEW_VALUES else encoded(plain(value)))
    return array_of(forms) % tuple(texts)


@lru_cache(maxsize=1024)
def _text(scalar: Any) -> bytes:
    return encoded(plain(scalar))


@lru_cache(maxsize=8192)
def _form_of(rule: Rule, status: str, subject: str) -> _Form | None:
    """What every settled finding of that rule and subject says, whatever the dossier."""
    if (values := _values_form(compared_condition(rule, status))) is None:
        return None
    wording = statement(rule.title, subject), ""
    said = _verbatim(_json(rule.id, subject, status, rule.severity, rule.section, wording, [], {}))
    return said.removesuffix(b"{}}") + values[0] + b"}", values[1]


@lru_cache(maxsize=2048)
def _values_form(condition: Node | None) -> _Form | None:
    """With its parameters filled in. None if it reads a record, which is shown only while unknown."""
    leaves = condition.named_leaves if condition else {}
    if any(leaf.type.kind == "objet" for leaf in leaves.values()):
        return None
    members = (
        _verbatim(source) + b": " + (_verbatim(plain(leaf.run({}))) if leaf.is_fixed else b"%b")
        for source, leaf in leaves.items()
    )
    slots = [(leaf, leaf.slot or ("", None)) for leaf in leaves.values() if not leaf.is_fixed]
    varying = [(variable, key, probe(leaf)) for leaf, (variable, key) in slots]
    return b"{%b}" % b", ".join(members), tuple(varying)


def _verbatim(value: Any) -> bytes:
    return encoded(value).replace(b"%", b"%%")
