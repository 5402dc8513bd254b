"""Recomputing a report from its embedded data, with the installed rules. Embedded rules are never run."""

from dataclasses import dataclass, field
from functools import lru_cache

from pyhanko.pdf_utils.reader import PdfFileReader

from bascarbone.assessment import Assessment, Dossier, Library, assess, build_dossier
from bascarbone.documents.pdf.printer import printed_pages
from bascarbone.documents.reports.edition import installed_edition
from bascarbone.documents.reports.record import DOSSIER, Record
from bascarbone.documents.reports.refusals import report_refusals
from bascarbone.documents.reports.render import report_html
from bascarbone.documents.signing.pdffile import damage_reported, open_pdf
from bascarbone.documents.verification.differences import Difference, tree_differences
from bascarbone.documents.verification.embedded import EmbeddedFiles
from bascarbone.documents.verification.legibility import illegible
from bascarbone.documents.verification.marks import Mark
from bascarbone.documents.verification.pages import additions, reprint_differences
from bascarbone.documents.verification.painter import marks_of
from bascarbone.documents.verification.results import WHERE, outcome_differences
from bascarbone.documents.verification.statements import false_statements
from bascarbone.dossier.files import safe_name
from bascarbone.support.errors import InputError


@dataclass(frozen=True, slots=True)
class Recomputation:
    """Each list of differences is empty if all is as it should be, and None if `obstacles` prevented it.

    `reprinted` is false where the pages come from another edition, and only their statements were checked.
    """

    obstacles: list[str] = field(default_factory=list)
    rules: list[Difference] | None = None
    figures: list[Difference] | None = None
    pages: list[Difference] | None = None
    reprinted: bool = True


def recompute(reader: PdfFileReader, record: Record, library: Library, name: str) -> Recomputation:
    rules = None
    try:
        installed = library.method(record.dossier["methode"])
        rules = list(
            tree_differences(record.rules, installed.sources.content(), "dans les règles installées")
        )
        files = EmbeddedFiles(record.data_files, record.provenance.documents)
        result = assess(build_dossier(record.dossier, files, library, name=DOSSIER), record.on)
    except InputError as error:
        return Recomputation([str(problem) for problem in error.problems], rules)
    # A report that this very installation could have printed gets no allowance.
    strict = not rules and record.edition == installed_edition()
    recomputed = {**result.to_json(), "empreinte_regles": record.provenance.rules_digest}
    figures = (
        list(tree_differences(record.assessment, recomputed, WHERE))
        if strict
        else outcome_differences(record.assessment, recomputed)
    )
    if refused := report_refusals(result, record.kind, record.options):
        return Recomputation(refused, rules, figures)
    with damage_reported(name):
        pages, reprinted = _pages(reader, result, record, strict)
    return Recomputation([], rules, figures, pages, reprinted)


def _pages(
    reader: PdfFileReader, result: Assessment, record: Record, strict: bool
) -> tuple[list[Difference], bool]:
    """The differences, and whether they come from comparing with the exact reprint."""
    wanted = list(_due_marks(report_html(result, record.kind, record.options, record.provenance)))
    try:
        found = marks_of(reader)
    except Exception:  # whatever the parser of a foreign font or stream raises
        return [Difference("pages", "elles ont un contenu que bascarbone ne produit pas")], True
    differences = reprint_differences(found, wanted)
    if strict or not differences:
        return differences + additions(reader, found), True
    return false_statements(found, wanted, result, record) + illegible(found) + additions(
        reader, found
    ), False


@lru_cache(maxsize=2)
def _due_marks(html: str) -> tuple[Mark, ...]:
    """A paper comes back to be checked again when it is countersigned, and before a decision."""
    return tuple(marks_of(open_pdf(printed_pages(html), "")))


def dossier_differences(record: Record, dossier: Dossier) -> list[Difference]:
    """The files that the report vouches for, against those of a dossier at hand."""
    differences = []
    for name, digest in sorted({**record.provenance.data_files, **record.provenance.documents}.items()):
        if not _holds(dossier, name):
            differences.append(Difference(name, "ce fichier manque au dossier"))
        elif dossier.files.digest(name) != digest:
            differences.append(
                Difference(name, "ce fichier n'est pas celui sur lequel le rapport a été établi")
            )
    return differences


def _holds(dossier: Dossier, name: str) -> bool:
    """A name comes from the PDF, so it must not be followed out of the dossier."""
    try:
        return safe_name(name) == name and dossier.files.exists(name)
    except (ValueError, OSError, InputError):
        return False
