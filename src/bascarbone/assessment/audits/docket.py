"""Audits and decisions, taken in the order in which they happened.

An inadmissible audit is void. An admissible one stands for its period until the Authority sets it aside, and
each decision of verification covers the oldest that still awaits one.
"""

from collections.abc import Mapping
from decimal import Decimal

from bascarbone.assessment.audits.admissibility import all_met, period_of, still_counting
from bascarbone.assessment.facts import NOT_YET
from bascarbone.assessment.findings import Finding, rule_findings
from bascarbone.assessment.stages import AUDIT, COUNTS_APART
from bascarbone.dossier.common import Event
from bascarbone.engine.evaluation import Evaluation
from bascarbone.engine.values import Record, Scope, Unknown, record
from bascarbone.lifecycle.deadlines import Deadline
from bascarbone.lifecycle.history import History, Rulings, Step
from bascarbone.lifecycle.workflow import Workflow
from bascarbone.support.french import listed, long_date
from bascarbone.support.structs import Struct, field

LABELLING, VERIFICATION = "labellisation", "verification"
CORRECTION, SETTING_ASIDE = "decision_rectificative", "audit_ecarte"


class _Audit(Struct, eq=False):
    step: Step
    facts: Record
    period: str
    counts_apart: bool
    set_aside: bool = False
    decisions: list[Record] = field(default_factory=list)

    @property
    def is_recognised(self) -> bool:
        """Tonnes once granted hold the period, whatever later data or rules make of the audit."""
        granted = bool(self.decisions and self.decisions[-1].source.credits)
        return granted or bool(self.decisions and self.facts["recevable"] is not False)

    @property
    def is_valid(self) -> bool:
        """An incomplete audit keeps its place: leaving a figure out must not make room for another."""
        return self.is_recognised or not (self.set_aside or self.facts["recevable"] is False)

    @property
    def is_undecided(self) -> bool:
        return not (self.decisions or self.set_aside)


class Docket:
    """Adds the facts of the admissibility and decisions stages. `findings` are those on admissibility."""

    def __init__(
        self, evaluation: Evaluation, history: History, calendar: Mapping[str, Deadline], workflow: Workflow
    ) -> None:
        self._workflow = workflow
        self._evaluation, self._history, self._calendar = evaluation, history, calendar
        self._audits: list[_Audit] = []
        self._decisions: list[Record] = []
        self._refused: dict[int, str] = {}
        self._inert: set[int] = set()
        self.findings: list[Finding] = []
        handlers = {
            "audit": self._hear,
            LABELLING: self._label,
            VERIFICATION: self._verify,
            CORRECTION: self._correct,
            SETTING_ASIDE: self._set_aside,
        }
        for step, event in zip(history.accepted, evaluation.facts["evenements"], strict=True):
            if (handle := handlers.get(step.code)) and (fault := handle(step, event)):
                self._refused[step.index] = fault
        self._close()

    @property
    def rulings(self) -> Rulings:
        """One refusal at a time: it may change the state, and with it the fate of every later event."""
        first = min(
            (*self._refused, *(self._inert - self._history.rulings.inert)), key=self._place, default=None
        )
        if first is None:
            return Rulings(void=frozenset(audit.step.index for audit in self._audits if not audit.is_valid))
        return (
            Rulings({first: self._refused[first]})
            if first in self._refused
            else Rulings(inert=frozenset([first]))
        )

    def _place(self, index: int) -> int:
        return next(place for place, step in enumerate(self._history.steps) if step.index == index)

    def _hear(self, step: Step, facts: Record) -> str | None:
        period = period_of(step.date, self._calendar)
        closing = (a for a in reversed(self._standing()) if a.decisions or not period or a.period != period)
        facts.update(
            echeance=period,
            debut_periode=next((audit.step.date for audit in closing), self._history.steps[0].date),
            deja_verifiee=bool(period) and any(a.is_recognised and a.period == period for a in self._audits),
        )
        findings = self._admissibility(facts)
        facts["recevable"] = all_met(findings)
        self.findings += findings
        self._audits.append(_Audit(step, facts, period, self._evaluation.value(COUNTS_APART, facts) is True))
        return None

    def _admissibility(self, audit: Record | None) -> list[Finding]:
        def concerns(scope: Scope | Unknown) -> bool:
            return (None if isinstance(scope, Unknown) else scope.get("audit")) is audit

        return rule_findings(self._evaluation.outcomes(AUDIT, concerns), self._evaluation)

    def _holder_of(self, period: str) -> _Audit | None:
        valid = (audit for audit in self._audits if period and audit.period == period and audit.is_valid)
        return max(valid, key=lambda audit: audit.is_recognised, default=None)

    def _standing(self) -> list[_Audit]:
        return [
            audit
            for audit in self._audits
            if audit.is_recognised
            or (audit.is_valid and (audit.counts_apart or self._holder_of(audit.period) in (None, audit)))
        ]

    def _awaiting(self) -> list[_Audit]:
        return [audit for audit in self._standing() if audit.is_undecided]

    def _label(self, step: Step, facts: Record) -> str | None:
        self._decide(facts, LABELLING, None)
        return None

    def _verify(self, step: Step, facts: Record) -> str | None:
        event: Event = facts.source
        awaiting, undecided = self._awaiting(), [a for a in reversed(self._audits) if a.is_undecided]
        # A figure decided on a named audit is a fact, even if another would stand today.
        named = [
            a
            for a in awaiting + (undecided if event.credits is not None else [])
            if a.step.date == event.audit
        ]
        void = [audit for audit in undecided if not audit.is_valid and not self._holder_of(audit.period)]
        audit = next(iter(named + awaiting + void), None)
        if audit is None:
            return "aucun audit n'attend de décision"
        self._decide(facts, VERIFICATION, audit)
        later = self._history.steps[self._history.steps.index(step) :]
        if not audit.is_recognised and any(other.code == "audit" for other in later):
            # A void audit can still be redone.
            self._inert.add(step.index)
        return None

    def _correct(self, step: Step, facts: Record) -> str | None:
        event: Event = facts.source
        if lacking := _lacking(
            event, decision="la date de la décision rectifiée", credits="le nouveau chiffre"
        ):
            return lacking
        assert event.decision is not None
        targets = [decision for decision in self._decisions if decision["date"] == event.decision]
        audits = [a for a in self._audits if any(own is d for own in a.decisions for d in targets)]
        audits = [audit for audit in audits if event.audit in (None, audit.step.date)]
        if not event.audit and any(target["porte_sur"] == LABELLING for target in targets):
            self._decide(facts, LABELLING, None)
        elif len(audits) == 1:
            self._decide(facts, VERIFICATION, audits[0])
        elif audits:
            return f"plusieurs décisions datent du {long_date(event.decision)} ; précisez la date de l'audit"
        else:
            which = f" sur l'audit du {long_date(event.audit)}" if event.audit else ""
            return f"aucune décision du {long_date(event.decision)} ne fixe de crédits{which}"
        return None

    def _set_aside(self, step: Step, facts: Record) -> str | None:
        event: Event = facts.source
        if lacking := _lacking(event, audit="la date de l'audit"):
            return lacking
        assert event.audit is not None
        audit = next((a for a in self._audits if a.is_undecided and a.step.date == event.audit), None)
        if audit is None:
            return f"aucun audit du {long_date(event.audit)} n'attend de décision"
        audit.set_aside = True
        return None

    def _decide(self, event: Record, subject: str, audit: _Audit | None) -> None:
        earlier = audit.decisions if audit else [d for d in self._decisions if d["porte_sur"] == LABELLING]
        for decision in earlier:
            decision["en_vigueur"] = False
        decision = record(
            self._evaluation.facts,
            event.path,
            type=event["type"],
            date=event["date"],
            porte_sur=subject,
            credits=event.get("credits"),
            en_vigueur=True,
            audit=audit.facts if audit else NOT_YET,
        )
        decision.source = event.source
        self._decisions.append(decision)
        if audit:
            audit.decisions.append(decision)

    def _close(self) -> None:
        standing, awaiting = self._standing(), self._awaiting()
        for rank, audit in enumerate(self._audits):
            redone = any(
                later.facts["recevable"] is True and later.is_valid for later in self._audits[rank + 1 :]
            )
            audit.facts.update(
                remplace=audit.set_aside or (redone and not audit.is_valid),
                ecarte=audit.set_aside,
                retenu=audit in standing,
                deja_auditee=self._holder_of(audit.period) not in (None, audit),
                verifie=bool(audit.decisions),
                date_verification=audit.decisions[0]["date"] if audit.decisions else NOT_YET,
                a_statuer=audit in awaiting[:1],
            )
        self._count_periods()
        self._evaluation.facts["decisions"] = self._decisions
        self.findings = still_counting(self.findings + self._admissibility(None), self._evaluation.facts)

    def _count_periods(self) -> None:
        facts = self._evaluation.facts
        periods = [rule for rule in self._workflow.deadlines.values() if "audit" in rule.met_by]
        left = [
            d
            for d in self._calendar.values()
            if "audit" in d.rule.met_by and d.pending and not self._history.closed_on
        ]
        facts.update(
            periodes_d_audit=Decimal(len(periods)),
            periodes_a_auditer=Decimal(sum(not d.lapses or facts["date"] < d.lapses for d in left)),
        )


def _lacking(event: Event, **keys: str) -> str:
    absent = [words for key, words in {**keys, "motif": "le motif"}.items() if getattr(event, key) is None]
    return f"il y manque {listed(absent)}" if absent else ""
