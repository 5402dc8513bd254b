"""Audits and decisions as a result shows them."""

import datetime as dt
from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from bascarbone.assessment.audits.admissibility import about
from bascarbone.assessment.cobenefits import Score
from bascarbone.assessment.findings import Finding
from bascarbone.assessment.stages import AUDIT
from bascarbone.dossier.common import Event
from bascarbone.engine.evaluation import Evaluation
from bascarbone.engine.values import known
from bascarbone.lifecycle.deadlines import Deadline
from bascarbone.lifecycle.workflow import Workflow
from bascarbone.support.french import NBSP, long_date, lower_first, number, short_date
from bascarbone.support.structs import Frozen

AUDIT_STATUSES = {
    "en_attente": "En attente de décision",
    "verifie": "Vérifié",
    "defavorable": "Défavorable",
    "incomplet": "Incomplet",
    "irrecevable": "Irrecevable",
    "remplace": "Remplacé par l'audit suivant",
    "ecarte": "Écarté par l'Autorité",
    "sans_effet": "Sans effet, la période étant déjà auditée",
}


class Decision(Frozen):
    """A decision that fixes tonnes. `subject` is the labelling or the verification whose figure it gives.

    `credits` is its own figure: the one `recorded` with it, or else the calculation's. `recomputed` is what
    today's data and rules give. It is `in_force` until another decision corrects it; `corrects` is the one
    that it corrects.
    """

    code: str
    label: str
    date: dt.date
    event: Event
    subject: str
    credits: int | None
    recomputed: int | None
    in_force: bool
    recorded: bool
    audit_rank: int | None
    corrects: "Decision | None"

    @property
    def title(self) -> str:
        return f"{self.label} du {long_date(self.date)}"

    @property
    def moved(self) -> bool:
        return self.in_force and self.credits != self.recomputed

    @property
    def difference(self) -> str:
        decided, today = (
            "inconnu" if t is None else f"{number(t)}{NBSP}tCO₂" for t in (self.credits, self.recomputed)
        )
        return f"{self.title} : {decided} ; calcul d'aujourd'hui : {today}."


class Audit(Frozen):
    """`findings` are all those about this audit, and `objections` those that keep it from being admissible.

    `admissible` and `favourable` are None while an input is missing. `credits` is the calculation's
    figure, and `decided` the Authority's.
    """

    rank: int
    event: Event
    deadline: Deadline | None
    replaced: bool
    admissible: bool | None
    favourable: bool | None
    verified_on: dt.date | None
    discount: Decimal | None
    credits: int | None
    findings: list[Finding]
    objections: list[Finding]
    cobenefits: list[Score]
    standing: bool = True
    set_aside: bool = False
    awaited: bool = False
    decided: int | None = None
    abrogates: bool = False

    @property
    def date(self) -> dt.date:
        return self.event.date

    @property
    def status(self) -> str:
        if self.replaced:
            return "ecarte" if self.set_aside else "remplace"
        if self.decided:
            return "verifie"
        if not self.admissible:
            return "incomplet" if self.admissible is None else "irrecevable"
        if not self.standing:
            return "sans_effet"
        return "defavorable" if self.favourable is False else "verifie" if self.verified_on else "en_attente"

    @property
    def status_label(self) -> str:
        decided = (
            f" le {short_date(self.verified_on)}" if self.verified_on and self.status == "verifie" else ""
        )
        return AUDIT_STATUSES[self.status] + decided

    @property
    def remark(self) -> str:
        """What to add to its title where it does not count."""
        return f" ({lower_first(self.status_label)})" if self.admissible is False or not self.standing else ""


def whole_tonnes(value: Any) -> int | None:
    return int(value) if isinstance(value, Decimal) else None


def decisions_of(evaluation: Evaluation, workflow: Workflow) -> list[Decision]:
    audits = evaluation.facts["audits"]
    decisions: list[Decision] = []
    for decision in evaluation.facts.get("decisions", []):
        rank = next((rank for rank, audit in enumerate(audits, 1) if audit is decision["audit"]), None)
        found = Decision(
            code=decision["type"],
            label=workflow.events[decision["type"]].label,
            date=decision["date"],
            event=decision.source,
            subject=decision["porte_sur"],
            credits=whole_tonnes(evaluation.value("decision.credits_retenus", decision)),
            recomputed=whole_tonnes(evaluation.value("decision.credits_recalcules", decision)),
            in_force=decision["en_vigueur"],
            recorded=decision["credits"] is not None,
            audit_rank=rank,
            corrects=next((earlier for earlier in reversed(decisions) if earlier.audit_rank == rank), None),
        )
        decisions.append(found)
    return decisions


def audits_of(
    evaluation: Evaluation,
    cobenefits: list[list[Score]],
    findings: list[Finding],
    calendar: Mapping[str, Deadline],
    decisions: list[Decision],
) -> list[Audit]:
    decided = {decision.audit_rank: decision.credits for decision in decisions}
    audits = []
    for rank, (audit, scores) in enumerate(zip(evaluation.facts["audits"], cobenefits, strict=True), 1):
        own = about(audit, findings)
        audits.append(
            Audit(
                rank=rank,
                event=audit.source,
                deadline=calendar.get(audit["echeance"]),
                replaced=audit["remplace"],
                admissible=known(audit["recevable"]),
                favourable=known(evaluation.value("audit.favorable", audit)),
                verified_on=known(audit["date_verification"]),
                discount=known(evaluation.value("audit.rabais", audit)),
                credits=whole_tonnes(evaluation.value("audit.credits", audit)),
                findings=own,
                objections=[
                    f
                    for f in own
                    if (f.blocks or f.awaits_input) and f.outcome and f.outcome.rule.group == AUDIT
                ],
                cobenefits=scores,
                standing=audit["retenu"],
                set_aside=audit.get("ecarte", False),
                awaited=audit.get("a_statuer", False),
                decided=decided.get(rank),
                abrogates=bool(decisions) and evaluation.value("audit.abroge", audit) is True,
            )
        )
    return audits
