"""Findings as JSON. They are three quarters of a result, so what many share is written once."""

import datetime as dt
from decimal import Decimal
from functools import lru_cache
from typing import Any

import msgspec

from bascarbone.assessment.findings import (
    SETTLED,
    Finding,
    Wording,
    compared_condition,
    statement,
    subject_of,
)
from bascarbone.assessment.held_findings import HeldFindings
from bascarbone.engine.access import probe
from bascarbone.engine.definitions import Rule
from bascarbone.engine.evaluation import Outcome
from bascarbone.engine.nodes import Run
from bascarbone.engine.values import Unknown
from bascarbone.support.json_text import COMMA, encoded, object_of

_ALREADY_PLAIN = frozenset((bool, str, int, type(None)))
_FEW_VALUES = frozenset((str, dt.date))
# JSON never holds this byte as it is.
_GAP = b"\0"
# A compared value: its variable and key if it has a slot, how to run it, and the text that follows it.
_Hole = tuple[str, str | None, Run, bytes]
# The text before the subject, from there to its name in the message, and from there to the first hole.
_Form = tuple[bytes, bytes, bytes, tuple[_Hole, ...]]


def plain(value: Any) -> Any:
    if type(value) in _ALREADY_PLAIN:
        return value
    if isinstance(value, Decimal):
        return _number(value)
    if isinstance(value, dt.date):
        return value.isoformat()
    if isinstance(value, list):
        return [plain(item) for item in value]
    return None if isinstance(value, (Unknown, dict)) else value


def _number(value: Decimal) -> int | float:
    return int(value) if value == value.to_integral_value() else float(value)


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


def findings_text(findings: HeldFindings) -> bytes:
    """The text of each one's `finding_json`, from a form wherever it is settled."""
    pieces: list[bytes] = []
    subjects: dict[int, tuple[bytes, bytes]] = {}
    for held in findings.held:
        outcome = held if type(held) is Outcome else held.outcome
        if (
            outcome is None
            or (scope := outcome.scope) is None
            or (form := _form_of(outcome.rule, held.status)) is None
        ):
            pieces += COMMA, encoded(finding_json(findings.finding_of(held)))
            continue
        if (subject := subjects.get(id(scope))) is None:
            subject = subjects[id(scope)] = _subject_texts(subject_of(outcome.rule.items, scope))
        opening, middle, ending, holes = form
        pieces += COMMA, opening, subject[0], middle, subject[1], ending
        for variable, key, run, following in holes:
            if key is None or (value := scope[variable].get(key)) is None:
                value = run(scope)
            if type(value) is bool:
                pieces += b"true" if value else b"false", following
            elif type(value) is Unknown:
                pieces += b"null", following
            elif type(value) is Decimal:
                pieces += msgspec.json.encode(_number(value)), following
            else:
                pieces += _text(value) if type(value) in _FEW_VALUES else encoded(plain(value)), following
    pieces[:1] = [b"["]
    pieces.append(b"]")
    return b"".join(pieces)


@lru_cache(maxsize=1024)
def _text(scalar: Any) -> bytes:
    return encoded(plain(scalar))


@lru_cache(maxsize=256)
def _subject_texts(subject: str) -> tuple[bytes, bytes]:
    """As `objet`, then as the end of the message."""
    return encoded(subject or None), encoded(statement("", subject))[1:]


@lru_cache(maxsize=2048)
def _form_of(rule: Rule, status: str) -> _Form | None:
    """What every finding of that rule and status says, whatever the dossier, with its parameters filled in.

    None unless it is settled, or if it reads a record, which is shown only while unknown.
    """
    condition = compared_condition(rule, status)
    leaves = condition.named_leaves if condition else {}
    if status not in SETTLED or any(leaf.type.kind == "objet" for leaf in leaves.values()):
        return None
    values = {
        source: encoded(plain(leaf.run({}))) if leaf.is_fixed else _GAP for source, leaf in leaves.items()
    }
    said = _json(rule.id, "", status, rule.severity, rule.section, ("", ""), [], {})
    said.update(objet=_GAP, message=encoded(rule.title)[:-1] + _GAP, valeurs=object_of(values))
    opening, middle, ending, *following = object_of(said).split(_GAP)
    varying = [(leaf.slot or ("", None), probe(leaf)) for leaf in leaves.values() if not leaf.is_fixed]
    holes = tuple(
        (variable, key, run, text) for ((variable, key), run), text in zip(varying, following, strict=True)
    )
    return opening, middle, ending, holes
