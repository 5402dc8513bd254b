"""What today's rules make of a report that was verified under others. It fails nothing."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from bascarbone.assessment import Assessment, Library, assess, build_dossier
from bascarbone.documents.reports.record import DOSSIER, Record
from bascarbone.documents.reports.refusals import report_refusals
from bascarbone.documents.verification.differences import Difference
from bascarbone.documents.verification.results import outcome_differences
from bascarbone.support.errors import InputError
from bascarbone.support.french import NBSP, long_date, lower_first, number


@dataclass(frozen=True, slots=True)
class Today:
    """`outcome` is the assessment's JSON, and None where `obstacles` prevented it.

    `summary` sets the main results beside the report's. `refusals` would keep the document from being issued.
    """

    obstacles: list[str] = field(default_factory=list)
    outcome: dict[str, Any] | None = None
    differences: list[Difference] = field(default_factory=list)
    summary: list[str] = field(default_factory=list)
    refusals: list[str] = field(default_factory=list)


def under_todays_rules(record: Record, then: Assessment, library: Library) -> Today:
    try:
        now = assess(build_dossier(record.dossier, then.dossier.files, library, name=DOSSIER), record.on)
    except InputError as error:
        return Today([str(problem) for problem in error.problems])
    outcome = now.to_json()
    before = {**then.to_json(), "empreinte_regles": now.method.digest}
    differences = outcome_differences(before, outcome, "avec les règles actuelles")
    refusals = report_refusals(now, record.kind, record.options)
    return Today([], outcome, differences, list(_summary(then, now)), refusals)


def _summary(then: Assessment, now: Assessment) -> Iterator[str]:
    before = dict(_results(then))
    for title, value in _results(now):
        was = before.get(title, value)
        yield f"{title} : {value}, {'sans changement' if value == was else f'au lieu de {was}'}"
    known = {(finding.rule, finding.subject) for finding in then.findings if finding.blocks}
    for finding in now.findings:
        if finding.blocks and (finding.rule, finding.subject) not in known:
            yield f"nouveau point bloquant : {lower_first(finding.message)}"


def _results(result: Assessment) -> Iterator[tuple[str, str]]:
    yield "verdict", lower_first(result.verdict_label)
    yield "état du projet", lower_first(result.state_label)
    yield "crédits générables", _tonnes(result.credits.net, 1)
    for audit in result.audits:
        yield f"crédits de l'audit n° {audit.rank}, du {long_date(audit.date)}", _tonnes(audit.credits, 0)
    if result.audits:
        yield "crédits vérifiés", _tonnes(result.credits.verified, 0)


def _tonnes(value: Decimal | int | None, decimals: int) -> str:
    return "montant inconnu" if value is None else f"{number(value, decimals)}{NBSP}tCO₂"
