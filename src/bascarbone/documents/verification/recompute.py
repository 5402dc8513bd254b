"""Recomputing a report from its embedded data, under its own rules where they can be trusted."""

from dataclasses import dataclass, field, replace

from pyhanko.pdf_utils.reader import PdfFileReader

from bascarbone.assessment import Dossier, Library, assess, build_dossier
from bascarbone.assessment.ledger.accounts import Movement
from bascarbone.documents.reports.edition import installed_edition
from bascarbone.documents.reports.kinds import KINDS
from bascarbone.documents.reports.pictures import shown_event, substituted
from bascarbone.documents.reports.record import DOSSIER, Record, sha256
from bascarbone.documents.reports.refusals import report_refusals
from bascarbone.documents.reports.subject import attested_movement, chosen_audit
from bascarbone.documents.signing.pdffile import damage_reported
from bascarbone.documents.verification.differences import Difference, tree_differences
from bascarbone.documents.verification.editions.choice import ChosenRules, choose_rules
from bascarbone.documents.verification.editions.today import Today, under_todays_rules
from bascarbone.documents.verification.embedded import EmbeddedFiles
from bascarbone.documents.verification.page_check import page_differences
from bascarbone.documents.verification.results import WHERE, outcome_differences
from bascarbone.dossier.common import Event
from bascarbone.dossier.files import safe_name
from bascarbone.support.errors import InputError


@dataclass(frozen=True, slots=True)
class Recomputation:
    """Each list of differences is empty if all is as it should be, and None if `obstacles` prevented it.

    `reprinted` is false where the pages come from another edition, and only their statements were checked.
    `rules` compares the report's rules with the installed ones, and `today` is set where those were not run.
    `audit` is the event that a verification report is about, and `assignment` what an attestation is about.
    """

    obstacles: list[str] = field(default_factory=list)
    rules: list[Difference] | None = None
    figures: list[Difference] | None = None
    pages: list[Difference] | None = None
    reprinted: bool = True
    chosen: ChosenRules | None = None
    today: Today | None = None
    audit: Event | None = None
    assignment: Movement | None = None
    # Whether this very installation could have printed it.
    strict: bool = False


def recompute(reader: PdfFileReader, record: Record, library: Library, name: str) -> Recomputation:
    method, done = record.dossier["methode"], Recomputation()
    try:
        chosen = choose_rules(record.rules, method, library)
        done = Recomputation(rules=_rule_differences(record, library), chosen=chosen)
        chosen.library.method(method)
        files = EmbeddedFiles(record.data_files, record.provenance.documents)
        result = assess(build_dossier(record.dossier, files, chosen.library, name=DOSSIER), record.on)
    except InputError as error:
        return replace(done, obstacles=[str(problem) for problem in error.problems])
    # A report that this very installation could have printed gets no allowance.
    strict = chosen.own and record.edition == installed_edition()
    recomputed = {**result.to_json(), "empreinte_regles": record.provenance.rules_digest}
    figures = (
        list(tree_differences(record.assessment, recomputed, WHERE))
        if strict
        else outcome_differences(record.assessment, recomputed)
    )
    today = None if chosen.library is library else under_todays_rules(record, result, library)
    done = replace(done, figures=figures, today=today, strict=strict)
    if refused := report_refusals(result, record.kind, record.options):
        return replace(done, obstacles=refused)
    shown = shown_event(result, record.kind, record.options)
    if {one.fichier for one in (shown and shown.photographies) or ()} != record.provenance.photographs.keys():
        return replace(done, obstacles=["les photographies jointes ne sont pas celles que cite le rapport"])
    with damage_reported(name):
        pages, reprinted = page_differences(reader, result, record, strict)
    audit = chosen_audit(result, record.options) if record.kind == "verification" else None
    moved = (
        attested_movement(result, KINDS[record.kind], record.options) if record.kind == "cession" else None
    )
    return replace(
        done, pages=pages, reprinted=reprinted, audit=audit.event if audit else None, assignment=moved
    )


def _rule_differences(record: Record, library: Library) -> list[Difference] | None:
    try:
        installed = library.method(record.dossier["methode"]).sources.content()
    except InputError:
        return None
    return list(tree_differences(record.rules, installed, "dans les règles installées"))


def dossier_differences(record: Record, dossier: Dossier) -> list[Difference]:
    """The files that the report vouches for, against those of a dossier at hand."""
    differences = []
    for name, digest in sorted({**record.provenance.data_files, **record.provenance.documents}.items()):
        if not _holds(dossier, name):
            differences.append(Difference(name, "ce fichier manque au dossier"))
        elif _digest(dossier, name) != digest:
            differences.append(
                Difference(name, "ce fichier n'est pas celui sur lequel le rapport a été établi")
            )
    others = set(substituted(record.provenance.photographs, dossier)) - {one.place for one in differences}
    return differences + [Difference(name, "le rapport montre une autre image") for name in sorted(others)]


def _digest(dossier: Dossier, name: str) -> str:
    """Of a file of outlines, a report holds only those used."""
    return sha256(dossier.data_files[name]) if name in dossier.data_files else dossier.files.digest(name)


def _holds(dossier: Dossier, name: str) -> bool:
    """A name comes from the PDF, so it must not be followed out of the dossier."""
    try:
        return safe_name(name) == name and dossier.files.exists(name)
    except (ValueError, OSError, InputError):
        return False
