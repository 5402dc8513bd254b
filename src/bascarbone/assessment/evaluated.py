"""A dossier once its rules have run. result.py adds what is worded from it."""

import datetime as dt
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property
from typing import Any

import numpy as np

from bascarbone.assessment.audits.outcomes import Audit, Decision, whole_tonnes
from bascarbone.assessment.cobenefits import Score
from bascarbone.assessment.discounts import Discount
from bascarbone.assessment.documents import DocumentStatus
from bascarbone.assessment.evidence.receipts import TableAccount, table_accounts
from bascarbone.assessment.fact_types import VERDICTS
from bascarbone.assessment.family import Trajectory
from bascarbone.assessment.figures import Figures, figures_of
from bascarbone.assessment.findings import Finding, unsettled
from bascarbone.assessment.held_findings import HeldFindings
from bascarbone.assessment.ledger.accounts import Ledger, Movement
from bascarbone.assessment.loading import Dossier
from bascarbone.assessment.method import Method
from bascarbone.carbon.arrays import Floats
from bascarbone.dossier.common import Event
from bascarbone.engine.definitions import Reading
from bascarbone.engine.evaluation import Evaluation
from bascarbone.engine.values import known
from bascarbone.lifecycle.deadlines import Deadline
from bascarbone.lifecycle.history import History, Step
from bascarbone.lifecycle.workflow import EventType
from bascarbone.support.structs import Frozen


@dataclass(frozen=True)
class Credits:
    """In tCO₂, None where unknown. `verified` and `labelled` are decided, the others calculated."""

    forest: Decimal | None
    products: Decimal | None
    substitution: Decimal | None
    gross: Decimal | None
    net: Decimal | None
    verified: Decimal | None
    labelled: int | None = None


class Curves(Frozen):
    """The whole project's forest stocks, in tCO₂."""

    years: Floats
    project: Floats
    reference: Floats


@dataclass(frozen=True, eq=False, repr=False)
class Evaluated:
    dossier: Dossier
    on: dt.date
    verdict: str
    history: History
    findings: list[Finding]
    documents: dict[str, DocumentStatus]
    deadlines: dict[str, Deadline]
    discounts: dict[str, Discount]
    credits: Credits
    audits: list[Audit]
    cobenefits: list[Score]
    evaluation: Evaluation
    decisions: list[Decision] = field(default_factory=list)
    ledger: Ledger = field(default_factory=Ledger)

    @property
    def method(self) -> Method:
        return self.dossier.method

    @property
    def name(self) -> str:
        return self.dossier.data.nom or "Projet sans nom"

    @property
    def state(self) -> str:
        return self.history.state

    @property
    def state_label(self) -> str:
        return self.method.workflow.states[self.state].label

    @property
    def verdict_label(self) -> str:
        return VERDICTS[self.verdict]

    def value(self, name: str) -> Any:
        """A parameter or a derived value of the whole project; None where it is unknown."""
        return known(self.evaluation.value(name))

    @property
    def region(self) -> str | None:
        return self.value("region")  # type: ignore[no-any-return]

    @property
    def area_ha(self) -> Decimal | None:
        return self.value("surface_totale_ha")  # type: ignore[no-any-return]

    @property
    def provisional(self) -> bool:
        """Whether some of the credits still await an audit or the decision that follows it."""
        awaited = any(d.pending and "audit" in d.rule.met_by for d in self.deadlines.values())
        standing = [audit for audit in self.audits if audit.standing]
        return awaited or not standing or standing[-1].verified_on is None

    @property
    def to_label(self) -> int | None:
        """The tonnes that a labelling would record today."""
        return whole_tonnes(self.value("credits_a_labelliser")) if self.method.generation > 1 else None

    @property
    def awaited_audit(self) -> Audit | None:
        """The one that the next decision of verification covers."""
        return next((audit for audit in self.audits if audit.awaited), None)

    @property
    def labelling(self) -> Decision | None:
        """The decision that gives the labelled figure in force."""
        return next((d for d in self.decisions if d.in_force and d.audit_rank is None), None)

    def declaration_of(self, assignment: Movement) -> Deadline | None:
        return next(
            (deadline for deadline in self.deadlines.values() if deadline.item is assignment.event), None
        )

    def offered_events(self, role: str) -> list[EventType]:
        """Those worth proposing to `role` now, guards aside."""
        allowed = self.method.workflow.allowed(self.state, role)
        return [event for event in allowed if self.evaluation.holds(event.offered) is not False]

    @property
    def own_credit_parts(self) -> list[tuple[str, Decimal | None]]:
        """What a method written as data calls the parts of its gross credits, less those that are nil."""
        if not self.method.is_declared:
            return []
        values = self.method.rules.names.values
        others = [name for name in ("credits_produits", "credits_substitution") if self.value(name) != 0]
        return [
            (values[name].title, self.value(name)) for name in ("credits_foret", *others) if name in values
        ]

    @property
    def notices(self) -> dict[str, str]:
        """What the method has every page say: each title, with its text."""
        return {one.title: one.text.fill(self.evaluation.scope) for one in self.method.notices.values()}

    @property
    def provisional_notice(self) -> str:
        """The sentence that the law prescribes beside unverified credits."""
        return str(self.value("mention_provisoire"))

    @cached_property
    def held_findings(self) -> HeldFindings:
        return HeldFindings(self.evaluation, self.findings)

    @cached_property
    def unsettled(self) -> list[Finding]:
        return unsettled(self.held_findings.made)

    @cached_property
    def timeline(self) -> list[tuple[Step, Event]]:
        return [(step, self.dossier.data.events[step.index]) for step in self.history.steps]

    @cached_property
    def readings(self) -> list[Reading]:
        """The readings of the method that this result rests on."""
        return [r for r in self.method.rules.readings.values() if self.evaluation.holds(r.applies) is True]

    @cached_property
    def figures(self) -> Figures:
        return figures_of(self.evaluation)

    @cached_property
    def trajectories(self) -> list[Trajectory]:
        """Empty unless every stand or stratum can be computed."""
        return self.method.family.trajectories(self.evaluation)

    @cached_property
    def inventories(self) -> dict[str, Any]:
        """For a method that rests on inventories, each stratum's carbon.stand.Stand, by id."""
        return self.method.family.inventories(self.evaluation)

    @cached_property
    def tables(self) -> list[TableAccount]:
        """What became of the rows and columns of each table that the result rests on."""
        dropped = self.method.family.dropped_trees(self.evaluation)
        return table_accounts(self.dossier.tables, self.evaluation, dropped)

    @cached_property
    def curves(self) -> Curves | None:
        if not (units := self.trajectories):
            return None
        length = min(len(unit.years) for unit in units)
        project = np.sum([unit.project[:length] * unit.area_ha for unit in units], axis=0)
        reference = np.sum([unit.reference[:length] * unit.area_ha for unit in units], axis=0)
        return Curves(units[0].years[:length], project, reference)
