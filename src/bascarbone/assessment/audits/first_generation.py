"""Audits as the first generation of rules weighed them, kept so that its signed reports verify.

An audit that another follows before any decision is replaced, and a decision covers the audit just before it.
"""

from collections.abc import Mapping

from bascarbone.assessment.audits.admissibility import about, all_met, period_of, still_counting
from bascarbone.assessment.facts import NOT_YET
from bascarbone.assessment.findings import Finding, rule_findings
from bascarbone.assessment.stages import AUDIT
from bascarbone.engine.evaluation import Evaluation
from bascarbone.lifecycle.deadlines import Deadline
from bascarbone.lifecycle.history import History, Step


def weigh_audits(evaluation: Evaluation, history: History, calendar: Mapping[str, Deadline]) -> list[Finding]:
    audits, steps = evaluation.facts["audits"], history.of("audit")
    codes = [period_of(step.date, calendar) for step in steps]
    since, verified = history.steps[0].date if steps else None, set()
    for rank, (audit, step, code) in enumerate(zip(audits, steps, codes, strict=True)):
        decision = _decision_on(step, history)
        replaced = decision is None and rank + 1 < len(steps) and code in ("", codes[rank + 1])
        audit.update(
            echeance=code,
            debut_periode=since,
            remplace=replaced,
            retenu=not replaced,
            verifie=decision is not None,
            date_verification=decision.date if decision else NOT_YET,
            deja_verifiee=code in verified,
        )
        since = since if replaced else step.date
        if decision and code:
            verified.add(code)
    of_the_rules = rule_findings(evaluation.outcomes(AUDIT), evaluation)
    findings = still_counting(of_the_rules, evaluation.facts)
    for audit in audits:
        audit["recevable"] = not audit["remplace"] and all_met(about(audit, findings))
    return findings


def _decision_on(audit: Step, history: History) -> Step | None:
    later = history.accepted[history.accepted.index(audit) + 1 :]
    following = next((step for step in later if step.code in ("audit", "verification")), None)
    return following if following and following.code == "verification" else None
