"""From an assessment to the bytes of a PDF."""

from typing import Any

from bascarbone.assessment import Assessment, Dossier, assess
from bascarbone.assessment.groups.collective import CollectiveAssessment
from bascarbone.assessment.ledger.discretion import discreet
from bascarbone.documents.maps import project_map
from bascarbone.documents.pdf import html_to_pdf, render_html
from bascarbone.documents.reports import illustrations
from bascarbone.documents.reports.abridgement import is_abridged, printed_units
from bascarbone.documents.reports.fields import Fields
from bascarbone.documents.reports.kinds import KINDS, ReportOptions, template_of
from bascarbone.documents.reports.record import Provenance, attachments_of, record_of
from bascarbone.documents.reports.refusals import (
    rejection_grounds,
    report_refusals,
    requested_items,
)
from bascarbone.documents.reports.sources import sources_context
from bascarbone.documents.reports.subject import (
    announced_decision,
    announced_event,
    attested_movement,
    chosen_audit,
)
from bascarbone.support.errors import InputError, Problem


def render_report(
    dossier: Dossier, result: Assessment, kind: str, options: ReportOptions | None = None
) -> bytes:
    """Raises InputError, with every reason, if the document cannot be issued."""
    if result.dossier is not dossier:
        raise ValueError("this assessment is of another dossier")
    options = options or ReportOptions()
    if reasons := report_refusals(result, kind, options):
        raise InputError(Problem(reason, dossier.origin) for reason in reasons)
    shown = attested_movement(result, KINDS[kind], options)
    if (embedded := discreet(dossier, shown.event if shown else None)) is not dossier:
        # Whoever gets the PDF can read the dossier in it.
        result = assess(embedded, result.on)
    record = record_of(result, kind, options)
    return html_to_pdf(report_html(result, kind, options, record.provenance), attachments_of(record))


def render_collective(result: CollectiveAssessment) -> bytes:
    return html_to_pdf(render_html("collectif.html", {"result": result}))


def report_html(result: Assessment, code: str, options: ReportOptions, provenance: Provenance) -> str:
    """Depends on its arguments alone, neither clock nor path, so that `verify` can print it again."""
    kind = KINDS[code]
    template = template_of(kind, result.method)
    assert template is not None
    announced = announced_event(result, kind, options)
    stated = (announced and announced.motif) or ""
    context = {
        **project_context(result),
        # The first release printed no receipt, and its reports are verified by printing them again.
        **sources_context(result.tables if result.method.generation > 1 else ()),
        "kind": kind,
        "abridged": is_abridged(result, code),
        "printed_units": printed_units(result, code),
        "options": options,
        "provenance": provenance,
        "audit": chosen_audit(result, options, kind),
        "decision": announced_decision(result, announced),
        "announced": announced,
        "movement": attested_movement(result, kind, options),
        "requested": rejection_grounds(result, stated) if code == "rejet" else requested_items(result),
    }
    return render_html(template, context)


def project_context(result: Assessment) -> dict[str, Any]:
    dossier = Fields(result.method.schema, result.dossier.data)
    event = result.method.schema.fields["evenements"].item
    assert event is not None
    return {
        "result": result,
        "model": result.method.model,
        "dossier": dossier,
        "event_fields": lambda recorded: Fields(event, recorded),
        "draw": illustrations,
        "project_map": project_map,
        **result.method.family.part("reports").HELPERS,
    }
