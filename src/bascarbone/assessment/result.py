"""The one result that every screen, report and export shows."""

from functools import cached_property
from typing import Any

from bascarbone.assessment.audits.outcomes import Audit, Decision
from bascarbone.assessment.evaluated import Credits, Curves, Evaluated
from bascarbone.assessment.output.json_result import to_json
from bascarbone.assessment.output.next_steps import MissingInput, NextStep, missing_inputs, next_steps

__all__ = ["Assessment", "Audit", "Credits", "Curves", "Decision"]


class Assessment(Evaluated):
    @cached_property
    def missing_inputs(self) -> list[MissingInput]:
        return missing_inputs(self)

    @cached_property
    def next_steps(self) -> list[NextStep]:
        return next_steps(self)

    def to_json(self) -> dict[str, Any]:
        return to_json(self)
