"""The PDFs that a project can give: its reports as of today, and each letter as of its decision."""

import datetime as dt
import threading
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from django.utils import timezone

from bascarbone.assessment import Dossier, assess
from bascarbone.assessment.ledger.accounts import Movement
from bascarbone.assessment.ledger.discretion import discreet
from bascarbone.assessment.result import Audit
from bascarbone.documents.reports import KINDS, ReportOptions, kinds_for, render_report, report_refusals
from bascarbone.documents.reports.subject import attested_movement
from bascarbone.service.credits import movements
from bascarbone.service.papers import letterheads
from bascarbone.store import access, journal, signed_reports
from bascarbone.store.assessed_project import Case
from bascarbone.store.blobs import digest_of
from bascarbone.store.journal_state import RecordedEvent, Withdrawal
from bascarbone.store.models import Entry, Letterhead, Project
from bascarbone.store.policy import policy
from bascarbone.support.french import NBSP, long_date, number

# One paper at a time: the threads that wait for it leave the interpreter to the pages.
PRINTING = threading.RLock()


@dataclass(frozen=True)
class Paper:
    """`case` is the project as the paper describes it; `signer` is the role that signs it here, if any.

    `answers` is the holder's step that a letter acknowledges, and `event` the identifier of the one that it
    announces. `day` is that of the event that a report is about, if it is not the latest.
    """

    key: str
    kind: str
    case: Case
    options: ReportOptions
    signer: str = ""
    answers: str = ""
    event: str = ""
    day: dt.date | None = None

    @property
    def title(self) -> str:
        return KINDS[self.kind].title

    @property
    def is_letter(self) -> bool:
        return KINDS[self.kind].letter

    @property
    def filename(self) -> str:
        withdrawn = "-retire" if self.options.withdrawn else ""
        return f"{self.case.project.reference}-{self.kind}-{self.day or self.case.on}{withdrawn}.pdf"

    @property
    def audit(self) -> Audit | None:
        """The one that an auditor's report is about."""
        is_signed_report = self.kind in policy().reports
        return signed_reports.audit_reported(self.case, self.kind, self.day) if is_signed_report else None

    @cached_property
    def printed_options(self) -> ReportOptions:
        """With the ranks of the event and the audit concerned, which take an assessment to know."""
        if not (self.event and KINDS[self.kind].event):
            return replace(self.options, audit=self.audit.rank) if self.day and self.audit else self.options
        result, index = self.case.result, list(self.case.record.events).index(self.event)
        own = result.dossier.data.events[index]
        steps = enumerate(result.history.of(own.type), 1)
        return replace(
            self.options,
            event=next((rank for rank, step in steps if step.index == index), None),
            audit=next((one.audit_rank for one in result.decisions if one.event is own), None),
        )

    @property
    def refusals(self) -> list[str]:
        report = policy().reports.get(self.kind)
        if report and not self.case.result.history.of(report.event):
            label = self.case.method.workflow.events[report.event].label
            return [f"Ce rapport sera disponible une fois l'étape « {label} » enregistrée."]
        return report_refusals(self.case.result, self.kind, self.printed_options)

    @property
    def movement(self) -> Movement | None:
        """The one that an attestation is about."""
        return attested_movement(self.case.result, KINDS[self.kind], self.options)

    def basis(self, dossier: Dossier, options: ReportOptions | None = None) -> str | None:
        """What it states, were it printed from this dossier with these options."""
        if self.is_letter:
            return digest_of(journal.canonical(discreet(dossier).mapping()))
        if KINDS[self.kind].movement:
            result = self.case.result if dossier is self.case.dossier else assess(dossier, self.case.on)
            return movements.terms(attested_movement(result, KINDS[self.kind], options or self.options))
        return signed_reports.basis(dossier, self.kind, self.day)

    def render(self, *, final: bool = False) -> bytes:
        options = replace(self.printed_options, final=final)
        with PRINTING:
            return render_report(self.case.dossier, self.case.result, self.kind, options)


def papers(case: Case) -> dict[str, Paper]:
    return {paper.key: paper for paper in (*_reports(case), *attestations(case), *letters(case))}


def report(case: Case, kind: str, day: dt.date | None = None) -> Paper:
    key, rules = f"{kind}-{day}" if day else kind, policy().reports.get(kind)
    collective = case.project.collective
    options = ReportOptions(
        reference=case.project.reference, collective=collective.name if collective else ""
    )
    return Paper(key, kind, case, options, rules.role if rules else "", day=day)


def _reports(case: Case) -> Iterator[Paper]:
    for kind in kinds_for(case.method):
        if not (kind.letter or kind.movement):
            yield report(case, kind.code)
        if last := kind.code in policy().reports and signed_reports.audit_reported(case, kind.code):
            # Each audit that awaits its decision has a report of its own.
            yield from (
                report(case, kind.code, a.date) for a in signed_reports.undecided(case) if a is not last
            )


def attestations(case: Case) -> list[Paper]:
    """One for each assignment and retirement that took effect."""
    kinds = {kind.movement: kind.code for kind in kinds_for(case.method) if kind.movement}
    return [
        Paper(
            f"{kind}-{key}", kind, case, ReportOptions(reference=case.project.reference, event=movement.rank),
            access.HOLDER, event=key, day=movement.date,
        )
        for key, movement in movements.by_identifier(case).items()
        if movement.effective and (kind := kinds.get(movement.event.type))
    ]  # fmt: skip


def letters(case: Case) -> list[Paper]:
    """The latest first, then those withdrawn. An imported event's letter was written elsewhere."""
    standing = [(event, "") for event in reversed(case.record.chronology())]
    withdrawn = [(one.event, _withdrawal(one)) for one in reversed(case.record.withdrawals)]
    letterhead = letterheads.of(case.project.desk)
    return [
        _letter(case, event, why, letterhead)
        for event, why in (*standing, *withdrawn)
        if policy().of(event.code).letter and event.entry.kind == journal.EVENT
    ]


def _withdrawal(withdrawal: Withdrawal) -> str:
    by = withdrawal.by
    what = "retiré" if withdrawal.is_cancellation else "remplacé par un courrier rectifié"
    return f"Ce courrier a été {what} le {long_date(timezone.localdate(by.recorded))}. Motif : {by.reason}"


def _letter(case: Case, event: RecordedEvent, withdrawn: str, letterhead: Letterhead) -> Paper:
    rules, content = policy().of(event.code), event.entry.content
    options = ReportOptions(
        reference=case.project.reference,
        author=f"Autorité, région {case.project.desk}",
        appeal=content.get("recours") or (letterhead.appeal if rules.appealable else ""),
        contact=content.get("coordonnees") or letterhead.contact,
        withdrawn=withdrawn,
    )
    then = Case(case.project, event.latest.number, event.latest.effective)
    answers = event.entry.summary if event.entry.role == access.HOLDER else ""
    # An import may since have given the event another identifier.
    identifier = event.latest.content.get("cible", str(event.latest.number))
    signer = "" if withdrawn else access.AUTHORITY
    return Paper(signed_reports.letter_key(event), rules.letter, then, options, signer, answers, identifier)


def signed_copy(case: Case, paper: Paper) -> Entry | None:
    if paper.is_letter:
        return signed_reports.letter(case, paper.key)
    if paper.movement:
        wanted = paper.kind, paper.basis(case.dossier)
        received = reversed(case.record.reports)
        return next((e for e in received if (e.content["rapport"], e.content["base"]) == wanted), None)
    return signed_reports.current(case, paper.kind, paper.day)


def is_withdrawn(case: Case, digest: str) -> bool:
    """Whether this signed file is a letter that no longer stands."""
    keys = {signed_reports.letter_key(withdrawal.event) for withdrawal in case.record.withdrawals}
    return not keys.isdisjoint(_signed_as(case, digest))


def _signed_as(case: Case, digest: str) -> set[str]:
    return {entry.content["rapport"] for entry in case.record.reports if entry.content["fichier"] == digest}


def rectified(case: Case) -> dict[str, str]:
    """By a letter's key, what a corrective decision has since made of its figure."""
    decisions = case.result.decisions
    latest = {decision.audit_rank: decision for decision in decisions}
    return {
        signed_reports.letter_key(case.recorded(decision.event)): (
            f"Une décision rectificative du {long_date(now.date)} a remplacé ce chiffre "
            f"par {number(now.credits or 0)}{NBSP}tCO₂."
        )
        for decision in decisions
        if (now := latest[decision.audit_rank]) is not decision
    }


def fate(reference: str, pdf: bytes) -> str:
    """What a signature cannot tell of a letter that this service keeps. Its reasons stay confidential."""
    if not (project := Project.objects.filter(reference=reference).first()):
        return ""
    case, digest = Case(project), digest_of(pdf)
    if is_withdrawn(case, digest):
        return "L'Autorité a retiré ce courrier depuis sa signature."
    return next(filter(None, (rectified(case).get(key) for key in _signed_as(case, digest))), "")
