"""An audit's period, and whether it is admissible."""

import datetime as dt
from collections.abc import Mapping

from bascarbone.assessment.findings import Finding
from bascarbone.engine.values import Record, Unknown
from bascarbone.lifecycle.deadlines import Deadline


def period_of(day: dt.date, calendar: Mapping[str, Deadline]) -> str:
    """The deadline that an audit of that day answers; empty if there is none."""
    return next((d.code for d in calendar.values() if "audit" in d.rule.met_by and d.covers(day)), "")


def audit_of(finding: Finding) -> Record | None:
    scope = finding.outcome and finding.outcome.scope
    return scope.get("audit") if scope else None


def about(audit: Record, findings: list[Finding]) -> list[Finding]:
    return [finding for finding in findings if audit_of(finding) is audit]


def still_counting(findings: list[Finding], facts: Record) -> list[Finding]:
    """Less those about an audit that is replaced."""
    if not any(audit["remplace"] for audit in facts["audits"]):
        return findings
    return [finding for finding in findings if not ((audit := audit_of(finding)) and audit["remplace"])]


def all_met(findings: list[Finding]) -> bool | Unknown:
    if any(finding.blocks for finding in findings):
        return False
    open_ones = [finding for finding in findings if finding.awaits_input]
    return Unknown(path for finding in open_ones for path in finding.missing) if open_ones else True
