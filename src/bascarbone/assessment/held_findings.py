"""A dossier's findings as they are found. Most are settled, and stay mere outcomes until someone asks."""

from collections.abc import Iterable

from bascarbone.assessment.audits.admissibility import still_counting
from bascarbone.assessment.findings import SETTLED, Finding, rule_finding, rule_findings
from bascarbone.engine.evaluation import Evaluation, Outcome


class HeldFindings:
    """`held` has them all, in order. `made` has at least those that are unsettled, or about an audit."""

    def __init__(self, evaluation: Evaluation, findings: Iterable[Finding] = ()) -> None:
        self.evaluation = evaluation
        self.made = list(findings)
        self.held: list[Finding | Outcome] = list(self.made)

    def add(self, findings: list[Finding]) -> None:
        self.held += findings
        self.made += findings

    def add_outcomes(self, outcomes: Iterable[Outcome]) -> None:
        for outcome in outcomes:
            if outcome.status in SETTLED and "audit" not in (outcome.scope or ()):
                self.held.append(outcome)
            else:
                self.add(still_counting(rule_findings([outcome], self.evaluation), self.evaluation.facts))

    def finding_of(self, held: Finding | Outcome) -> Finding:
        return held if isinstance(held, Finding) else rule_finding(held, self.evaluation)

    def all(self) -> list[Finding]:
        later = iter(rule_findings([one for one in self.held if type(one) is Outcome], self.evaluation))
        return [next(later) if type(one) is Outcome else one for one in self.held]
