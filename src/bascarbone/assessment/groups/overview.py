"""The few figures that a portfolio keeps of each dossier, small enough to pass between processes."""

import datetime as dt
from decimal import Decimal
from pathlib import Path

from bascarbone.assessment.fact_types import VERDICTS
from bascarbone.assessment.groups.collective import CollectiveAssessment
from bascarbone.assessment.result import Assessment
from bascarbone.support.errors import Problem
from bascarbone.support.structs import Frozen

UNREADABLE = "illisible"
OUTCOMES = {**VERDICTS, UNREADABLE: "Illisible"}


class Due(Frozen):
    title: str
    section: str
    owner: str
    status: str
    opens: dt.date | None
    limit: dt.date | None


class Overview(Frozen):
    """`collective` names the collective project that it is a member of, or that it sums up as a `total`."""

    path: str
    verdict: str
    name: str = ""
    collective: str = ""
    total: bool = False
    method: str = ""
    region: str = ""
    state: str = ""
    area_ha: Decimal | None = None
    net_credits: Decimal | None = None
    verified_credits: Decimal | None = None
    first_step: str = ""
    due: tuple[Due, ...] = ()
    problems: tuple[Problem, ...] = ()
    labelled_credits: int | None = 0
    differences: str = ""
    promised: int | None = None
    assigned: int | None = None
    available: int | None = None

    @property
    def verdict_label(self) -> str:
        return OUTCOMES[self.verdict]


def overview_of(path: Path, result: Assessment, collective: str = "") -> Overview:
    dated = (deadline for deadline in result.deadlines.values() if deadline.pending and deadline.opens)
    due = sorted(dated, key=lambda deadline: deadline.limit or dt.date.max)
    return Overview(
        path=str(path),
        verdict=result.verdict,
        name=result.name,
        collective=collective,
        method=result.method.id,
        region=result.region or "",
        state=result.state_label,
        area_ha=result.area_ha,
        net_credits=result.credits.net,
        verified_credits=result.credits.verified,
        labelled_credits=result.credits.labelled if result.labelling else 0,
        differences=differences_of(result),
        promised=result.ledger.promised,
        assigned=result.ledger.assigned,
        available=result.ledger.available,
        first_step=result.next_steps[0].text if result.next_steps else "",
        due=tuple(Due(d.title, d.section, d.owner_label, d.status_label, d.opens, d.limit) for d in due),
    )


def differences_of(result: Assessment) -> str:
    return " ".join(decision.difference for decision in result.decisions if decision.moved)


def collective_overview(path: Path, result: CollectiveAssessment) -> Overview:
    unmet = [finding for finding in result.findings if finding.blocks or finding.awaits_input]
    return Overview(
        path=str(path),
        verdict=result.verdict,
        name=result.name,
        collective=result.name,
        total=True,
        method=result.members[0].method.id,
        state="Projet collectif",
        area_ha=result.area_ha,
        net_credits=result.net_credits,
        labelled_credits=result.labelled_credits,
        verified_credits=result.verified_credits,
        first_step=f"{unmet[0].message} {unmet[0].remedy}".strip() if unmet else "",
    )


def unreadable(path: Path, problems: tuple[Problem, ...]) -> Overview:
    return Overview(
        str(path), UNREADABLE, first_step=str(problems[0]), problems=problems, labelled_credits=None
    )
