"""What differs between two rule sets, and between one dossier's results under each."""

import datetime as dt
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from bascarbone.assessment import Assessment
from bascarbone.assessment.declared.templates import TEMPLATES
from bascarbone.assessment.findings import Finding
from bascarbone.assessment.groups.collective import CollectiveAssessment
from bascarbone.assessment.method import LATER_SECTIONS, SECTIONS, Method
from bascarbone.authoring.phrases import exact
from bascarbone.engine.entries import Entry
from bascarbone.engine.types import TEXT
from bascarbone.support import french

ADDED, REMOVED, CHANGED = "ajout", "retrait", "modification"
_ABSENT = "—"


@dataclass(frozen=True)
class Change:
    """`before` and `after` are for reading; one is empty for a table row that comes or goes."""

    key: str
    title: str
    before: str
    after: str


@dataclass(frozen=True)
class EntryChange:
    section: str
    id: str
    title: str
    kind: str
    changes: tuple[Change, ...] = ()


def rule_changes(before: Method, after: Method) -> list[EntryChange]:
    found = []
    if before.model != after.model:
        found.append(
            EntryChange(
                "methode", "modele", "", CHANGED, (Change("modele", "modele", before.model, after.model),)
            )
        )
    for section in (*SECTIONS, *LATER_SECTIONS, TEMPLATES):
        old, new = before.sources[section], after.sources[section]
        for id_, entry in {**old, **new}.items():
            title = str(entry.data.get("titre") or entry.data.get("libelle") or "")
            if id_ not in old or id_ not in new:
                found.append(EntryChange(section, id_, title, ADDED if id_ in new else REMOVED))
            elif changes := tuple(_entry_changes(old[id_], entry)):
                found.append(EntryChange(section, id_, title, CHANGED, changes))
    return found


def _entry_changes(old: Entry, new: Entry) -> Iterator[Change]:
    for key in {**old.data, **new.data}:
        was, now = old.data.get(key), new.data.get(key)
        if _written(was) == _written(now):
            continue
        if key != "lignes" or not isinstance(was, list) or not isinstance(now, list):
            yield Change(key, key, _written(was), _written(now))
            continue
        old_rows, new_rows = list(map(_written, was)), list(map(_written, now))
        yield from (Change(key, "ligne retirée", row, "") for row in old_rows if row not in new_rows)
        yield from (Change(key, "ligne ajoutée", "", row) for row in new_rows if row not in old_rows)
        if [row for row in old_rows if row in new_rows] != [row for row in new_rows if row in old_rows]:
            yield Change(key, "ordre des lignes", "", "modifié")


def _written(value: Any) -> str:
    if isinstance(value, dict):
        return f"{{{' ; '.join(f'{key}: {_written(inner)}' for key, inner in value.items())}}}"
    if isinstance(value, list):
        return f"[{' ; '.join(map(_written, value))}]"
    if isinstance(value, str):
        return " ".join(value.split())
    return _ABSENT if value is None else exact(value, TEXT)


def result_changes(before: Assessment, after: Assessment) -> list[Change]:
    """The verdict, the state, the tonnes and the dates; then the documents and findings behind them."""
    return _changes(dict(_facets(before)), dict(_facets(after)))


def collective_changes(before: CollectiveAssessment, after: CollectiveAssessment) -> list[Change]:
    old, new = (
        {
            "verdict": ("Verdict", result.verdict_label.lower()),
            "credits.generables": ("Crédits générables", _tonnes(result.net_credits)),
            **dict(map(_finding_facet, result.findings)),
        }
        for result in (before, after)
    )
    return _changes(old, new)


def _changes(old: dict[str, tuple[str, str]], new: dict[str, tuple[str, str]]) -> list[Change]:
    changes = []
    for key, (title, _) in {**old, **new}.items():
        was, now = (facets[key][1] if key in facets else _ABSENT for facets in (old, new))
        if was != now:
            changes.append(Change(key, title, was, now))
    families = list(dict.fromkeys(key.partition(".")[0] for key in (*old, *new)))
    return sorted(changes, key=lambda change: families.index(change.key.partition(".")[0]))


def _tonnes(value: Decimal | int | None, decimals: int = 2) -> str:
    return "inconnu" if value is None else f"{french.number(value, decimals)}{french.NBSP}tCO₂"


def _day(day: dt.date | None) -> str:
    return french.long_date(day) if day else _ABSENT


def _facets(result: Assessment) -> Iterator[tuple[str, tuple[str, str]]]:
    yield "verdict", ("Verdict", result.verdict_label.lower())
    yield "etat", ("État", result.state_label.lower())
    yield "credits.avant_rabais", ("Crédits avant rabais", _tonnes(result.credits.gross))
    yield "credits.generables", ("Crédits générables", _tonnes(result.credits.net))
    yield "credits.verifies", ("Crédits vérifiés", _tonnes(result.credits.verified, 0))
    for rank, audit in enumerate(result.audits):
        yield (
            f"audits.{rank}.credits",
            (f"Crédits de l'audit du {_day(audit.date)}", _tonnes(audit.credits, 0)),
        )
    for code, deadline in result.deadlines.items():
        yield f"echeances.{code}.statut", (deadline.title, deadline.status_label.lower())
        yield f"echeances.{code}.limite", (f"{deadline.title}, limite", _day(deadline.limit))
        if deadline.rule.opens:
            yield f"echeances.{code}.ouverture", (f"{deadline.title}, ouverture", _day(deadline.opens))
    for code, document in result.documents.items():
        if document.status != "sans_objet":
            yield f"pieces.{code}", (document.name, document.status_label.lower())
    for finding in result.findings:
        if finding.outcome and finding.status != "sans_objet":
            yield _finding_facet(finding)


def _finding_facet(finding: Finding) -> tuple[str, tuple[str, str]]:
    subject = f" ({french.lower_first(finding.subject)})" if finding.subject else ""
    severity = "" if finding.status == "conforme" else f" ({finding.severity_label.lower()})"
    return f"constats.{finding.rule}{subject}", (
        finding.title + subject,
        finding.status_label.lower() + severity,
    )
