"""Checking a report's pages: against their exact reprint, or failing that by what they state."""

from dataclasses import asdict
from functools import lru_cache

from jinja2 import TemplateError
from pyhanko.pdf_utils.reader import PdfFileReader

from bascarbone.assessment import Assessment
from bascarbone.documents.pdf.printer import printed_pages
from bascarbone.documents.reports.abridgement import WORKBOOK, attached_workbook, same_figures
from bascarbone.documents.reports.record import Record, sha256
from bascarbone.documents.reports.render import report_html
from bascarbone.documents.signing.pdffile import open_pdf
from bascarbone.documents.verification.differences import Difference
from bascarbone.documents.verification.legibility import illegible
from bascarbone.documents.verification.marks import PHOTOGRAPH, Mark
from bascarbone.documents.verification.pages import additions, reprint_differences
from bascarbone.documents.verification.painter import marks_of
from bascarbone.documents.verification.statements import false_statements
from bascarbone.documents.verification.wording import Wording


def page_differences(
    reader: PdfFileReader, result: Assessment, record: Record, strict: bool
) -> tuple[list[Difference], bool]:
    """The differences, and whether they come from comparing with the exact reprint."""
    try:
        found = marks_of(reader)
    except Exception:  # whatever the parser of a foreign font or stream raises
        return [Difference("pages", "elles ont un contenu que bascarbone ne produit pas")], True
    added = additions(reader, found) + _other_photographs(found, record)
    added += _other_workbook(result, record) if strict else []
    try:
        html = report_html(result, record.kind, record.options, record.provenance)
    except (TemplateError, LookupError, TypeError):
        if strict:
            raise
        # Today's template wants a value that the report's rules do not have.
        genuine = Wording.of_texts(*_texts([record.dossier, asdict(record.options)]))
    else:
        wanted = list(_due_marks(html))
        differences = reprint_differences(found, wanted)
        if strict or not differences:
            return differences + added, True
        genuine = Wording.of_marks(wanted)
    return false_statements(Wording.of_marks(found), genuine, result, record) + illegible(
        found
    ) + added, False


def _other_photographs(marks: list[Mark], record: Record) -> list[Difference]:
    shown = {mark.look[1] for mark in marks if mark.kind == PHOTOGRAPH}
    if shown == set(map(sha256, record.provenance.photographs.values())):
        return []
    return [Difference("pages", "leurs images ne sont pas les photographies jointes")]


def _other_workbook(result: Assessment, record: Record) -> list[Difference]:
    due = attached_workbook(result, record.kind)
    if same_figures(record.workbook, due) if record.workbook and due else record.workbook == due:
        return []
    return [Difference(WORKBOOK, "ce classeur joint ne donne pas les chiffres du calcul")]


def _texts(data: object) -> list[str]:
    if isinstance(data, dict | list):
        return [text for one in (data.values() if isinstance(data, dict) else data) for text in _texts(one)]
    return [data] if isinstance(data, str) else []


@lru_cache(maxsize=2)
def _due_marks(html: str) -> tuple[Mark, ...]:
    """A paper comes back to be checked again when it is countersigned, and before a decision."""
    return tuple(marks_of(open_pdf(printed_pages(html), "")))
