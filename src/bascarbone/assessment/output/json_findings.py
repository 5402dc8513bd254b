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
from bascarbone.support.json_text import COMMA, encoded

_ALREADY_PLAIN = frozenset((bool, str, int, type(None)))
_SCALARS = frozenset((str, dt.date, Decimal))
# JSON never holds this byte as it is.
_GAP = b"\0"
# A compared value: its variable and key if it has a slot, how to run it, and the text that follows it.
_Hole = tuple[str, str | None, Run, bytes]
# The text up to the first hole, then the holes.
_Form = tuple[bytes, tuple[_Hole, ...]]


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


def findings_text(findings: Iterable[Finding]) -> bytearray:
    """The text of each one's `finding_json`, from a form wherever it is settled."""
    text = bytearray()
    forms_by_scope: dict[int, dict[str, _Forms]] = {}
    for finding in findings:
        form, outcome = None, finding.outcome
        if outcome is not None and (scope := outcome.scope) is not None and finding.status in SETTLED:
            if (forms := forms_by_scope.get(id(scope))) is None:
                forms = forms_by_scope[id(scope)] = _forms_about(finding.subject)
            form = forms[finding.status][outcome.rule]
        if form is None:
            text += COMMA + encoded(finding_json(finding))
            continue
        assert scope is not None
        opening, holes = form
        text += opening
        for variable, key, run, following in holes:
            if key is None or (value := scope[variable].get(key)) is None:
                value = run(scope)
            if type(value) is bool:
                text += b"true" if value else b"false"
            elif type(value) is Unknown:
                text += b"null"
            else:
                text += _text(value) if type(value) in _SCALARS else encoded(plain(value))
            text += following
    text[: len(COMMA)] = b"["
    text += b"]"
    return text


@lru_cache(maxsize=1024)
def _text(scalar: Any) -> bytes:
    return encoded(plain(scalar))


class _Forms(dict[Rule, _Form | None]):
    """What every finding of a rule says with that subject and status, whatever the dossier."""

    __slots__ = ("status", "subject")

    def __init__(self, subject: str, status: str) -> None:
        self.subject, self.status = subject, status

    def __missing__(self, rule: Rule) -> _Form | None:
        form = _values_form(compared_condition(rule, self.status))
        if form is not None:
            wording = statement(rule.title, self.subject), ""
            said = _json(rule.id, self.subject, self.status, rule.severity, rule.section, wording, [], {})
            form = COMMA + encoded(said).removesuffix(b"}}") + form[0], form[1]
        self[rule] = form
        return form


@lru_cache(maxsize=256)
def _forms_about(subject: str) -> dict[str, _Forms]:
    return {status: _Forms(subject, status) for status in SETTLED}


@lru_cache(maxsize=2048)
def _values_form(condition: Node | None) -> _Form | None:
    """A finding's end, with its parameters filled in. None if it reads a record, shown only while unknown."""
    leaves = condition.named_leaves if condition else {}
    if any(leaf.type.kind == "objet" for leaf in leaves.values()):
        return None
    members = (
        encoded(source) + b": " + (encoded(plain(leaf.run({}))) if leaf.is_fixed else _GAP)
        for source, leaf in leaves.items()
    )
    opening, *texts = (COMMA.join(members) + b"}}").split(_GAP)
    varying = [leaf for leaf in leaves.values() if not leaf.is_fixed]
    holes = zip(varying, texts, strict=True)
    return opening, tuple((*(leaf.slot or ("", None)), probe(leaf), text) for leaf, text in holes)
