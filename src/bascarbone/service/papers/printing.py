"""The PDFs that a project can give: its reports as of today, and each letter as of its decision."""

import threading
from dataclasses import dataclass, replace

from bascarbone.assessment import Dossier
from bascarbone.documents.reports import KINDS, ReportOptions, kinds_for, render_report, report_refusals
from bascarbone.store import access, journal, signed_reports
from bascarbone.store.assessed_project import Case
from bascarbone.store.blobs import digest_of
from bascarbone.store.models import Entry
from bascarbone.store.policy import policy

# Pango's font maps must not be used by two threads at once.
PRINTING = threading.RLock()


@dataclass(frozen=True)
class Paper:
    """`case` is the project as the paper describes it; `signer` is the role that signs it here, if any.

    `answers` is the holder's step that a letter acknowledges.
    """

    key: str
    kind: str
    case: Case
    options: ReportOptions
    signer: str = ""
    answers: str = ""

    @property
    def title(self) -> str:
        return KINDS[self.kind].title

    @property
    def is_letter(self) -> bool:
        return KINDS[self.kind].letter

    @property
    def filename(self) -> str:
        return f"{self.case.project.reference}-{self.kind}-{self.case.on}.pdf"

    @property
    def refusals(self) -> list[str]:
        report = policy().reports.get(self.key)
        if report and not self.case.result.history.of(report.event):
            label = self.case.method.workflow.events[report.event].label
            return [f"Ce rapport sera disponible une fois l'étape « {label} » enregistrée."]
        return report_refusals(self.case.result, self.kind, self.options)

    def basis(self, dossier: Dossier) -> str | None:
        if self.is_letter:
            return digest_of(journal.canonical(dossier.mapping()))
        return signed_reports.basis(dossier, self.kind)

    def render(self, *, final: bool = False) -> bytes:
        with PRINTING:
            return render_report(
                self.case.dossier, self.case.result, self.kind, replace(self.options, final=final)
            )


def papers(case: Case) -> dict[str, Paper]:
    options, found = ReportOptions(reference=case.project.reference), {}
    for kind in kinds_for(case.method):
        if not kind.letter:
            report = policy().reports.get(kind.code)
            found[kind.code] = Paper(kind.code, kind.code, case, options, report.role if report else "")
    for event in reversed(case.record.chronology()):
        letter = policy().of(event.code).letter
        # An imported event's letter was written elsewhere.
        if letter and event.entry.kind == journal.EVENT:
            then = Case(case.project, event.latest.number, event.latest.effective)
            own = replace(
                options,
                author=f"Autorité, région {case.project.desk}",
                appeal=event.entry.content.get("recours", ""),
            )
            key = signed_reports.letter_key(event)
            answers = event.entry.summary if event.entry.role == access.HOLDER else ""
            found[key] = Paper(key, letter, then, own, access.AUTHORITY, answers)
    return found


def signed_copy(case: Case, paper: Paper) -> Entry | None:
    return (
        signed_reports.letter(case, paper.key) if paper.is_letter else signed_reports.current(case, paper.key)
    )
