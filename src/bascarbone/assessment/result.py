"""The one result that every screen, report and export shows."""

from functools import cached_property
from typing import Any, Self

from bascarbone.assessment.audits.outcomes import Audit, Decision
from bascarbone.assessment.evaluated import Credits, Curves, Evaluated
from bascarbone.assessment.findings import Finding
from bascarbone.assessment.held_findings import HeldFindings
from bascarbone.assessment.output.json_result import to_json
from bascarbone.assessment.output.next_steps import MissingInput, NextStep, missing_inputs, next_steps

__all__ = ["Assessment", "Audit", "Credits", "Curves", "Decision"]


class Assessment(Evaluated):
    def holding(self, findings: HeldFindings) -> Self:
        """With these in place of the findings that it was given. Their list is made if it is read."""
        del vars(self)["findings"]
        vars(self)["held_findings"] = findings
        return self

    @cached_property
    def findings(self) -> list[Finding]:
        return self.held_findings.all()

    @cached_property
    def missing_inputs(self) -> list[MissingInput]:
        return missing_inputs(self)

    @cached_property
    def next_steps(self) -> list[NextStep]:
        return next_steps(self)

    def to_json(self) -> dict[str, Any]:
        return to_json(self)
