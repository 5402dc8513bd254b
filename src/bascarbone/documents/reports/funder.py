"""What a funder is shown. The page and the PDF read this alone, so nothing else can reach them."""

import datetime as dt
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from bascarbone.assessment import Assessment
from bascarbone.assessment.cobenefits import Score
from bascarbone.assessment.ledger.accounts import Account
from bascarbone.documents.maps import project_map
from bascarbone.documents.pdf import html_to_pdf, render_html
from bascarbone.documents.reports import illustrations
from bascarbone.lifecycle.deadlines import OPEN, UPCOMING
from bascarbone.support.french import NBSP, counted, number

_MOST_NAMED = 5
_MILESTONES = ("notification", "labellisation", "fin_chantier", "verification", "abandon", "abrogation")


@dataclass(frozen=True)
class Share:
    name: str
    promised: int
    held: int
    retired: int


@dataclass(frozen=True)
class Milestone:
    date: dt.date
    text: str
    is_past: bool


@dataclass(frozen=True)
class FunderSheet:
    """`notices` are art. 30's sentences that apply. `credits` is the decided figure, else the estimate."""

    name: str
    on: dt.date
    facts: dict[str, str]
    state: str
    is_labelled: bool
    credits: int | None
    verified: int
    available: int | None
    shares: list[Share]
    cobenefits: list[Score]
    cobenefits_audited: bool
    milestones: list[Milestone]
    stocks: str
    notices: list[str]
    disclaimer: str
    map: str = ""
    map_legend: Sequence[tuple[str, str]] = ()
    mentions: Mapping[str, str] = field(default_factory=dict)


def funder_sheet(result: Assessment) -> FunderSheet:
    ledger, audited = (
        result.ledger,
        [audit for audit in result.audits if audit.verified_on and audit.standing],
    )
    notices = [result.provisional_notice] if result.provisional else []
    if result.provisional or any(account.owed or account.held for account in ledger.accounts):
        notices.append(f"Conformément à l'article 30, {result.value('mention_avant_retrait')}")
    scores = audited[-1].cobenefits if audited else result.cobenefits
    drawn = project_map(result.dossier, public=True)
    outlined = [entry for entry in drawn.entries if entry.position] if drawn else []
    return FunderSheet(
        name=result.name,
        on=result.on,
        facts=_facts(result),
        state=result.state_label,
        is_labelled=result.labelling is not None,
        credits=result.credits.labelled if result.labelling else result.to_label,
        verified=int(result.credits.verified or 0),
        available=ledger.available,
        shares=_shares(ledger.accounts[1:]),
        cobenefits=[score for score in scores if score.applies and score.points],
        cobenefits_audited=bool(audited),
        milestones=_milestones(result),
        stocks=illustrations.stocks_chart(result.curves) if result.curves else "",
        notices=[*result.notices, *notices],
        mentions=result.notices,
        disclaimer=str(result.value("mention_du_registre")),
        map=drawn.pictures[0][1] if drawn else "",
        map_legend=[(entry.swatch, entry.title) for entry in outlined] + (drawn.symbols if drawn else []),
    )


def funder_pdf(sheet: FunderSheet) -> bytes:
    """Unlike a report, it embeds no dossier."""
    return html_to_pdf(render_html("financeur.html", {"sheet": sheet}))


def _facts(result: Assessment) -> dict[str, str]:
    data = result.dossier.data
    commune = data.localisation.nom_commune if data.localisation else None
    place = (commune, result.value("nom_departement"), result.region)
    facts = {
        "Porteur de projet": (data.porteur and data.porteur.nom) or "",
        "Lieu": " · ".join(filter(None, place)),
        "Surface": f"{number(result.area_ha)}{NBSP}ha" if result.area_ha else "",
        "Méthode": result.method.title,
    }
    return {title: text for title, text in facts.items() if text}


def _shares(accounts: list[Account]) -> list[Share]:
    def share(name: str, *among: Account) -> Share:
        held, retired = sum(len(a.held) for a in among), sum(len(a.retired) for a in among)
        return Share(name, sum(a.owed for a in among), held, retired)

    public = [account for account in accounts if not account.anonymous]
    named = sorted(public, key=lambda a: -(a.owed + len(a.held) + len(a.retired)))[:_MOST_NAMED]
    others = [account for account in accounts if account not in named]
    unnamed = (
        [share(f"{counted(len(others), 'bénéficiaire')} sans mention de nom", *others)] if others else []
    )
    return [*(share(account.name, account) for account in named), *unnamed]


def _milestones(result: Assessment) -> list[Milestone]:
    past = [Milestone(step.date, step.label, True) for step in result.history.of(*_MILESTONES)]
    ahead = [
        Milestone(day, deadline.title, False)
        for deadline in result.deadlines.values()
        if deadline.status in (UPCOMING, OPEN) and not deadline.item
        if (day := deadline.limit or deadline.opens)
    ]
    return sorted([*past, *ahead], key=lambda milestone: milestone.date)
