"""Printing the bundled examples, and reading the result."""

import datetime as dt
import html
import io
import re

import pypdf

from bascarbone.documents.reports import ReportOptions, render_report, report_refusals
from bascarbone.documents.reports.record import record_of
from bascarbone.documents.reports.render import report_html
from tests.assessment.examples import assessed, example

PLANTING, FOREST = "boisement-v2", "gfsc-v1"
AFTER_AUDIT = dt.date(2030, 12, 1)


def audit_key(method, key):
    return f"evenements.{len(example(method).data.events) - 1}.{key}"


def audited(method, **changes):
    return assessed(method, {audit_key(method, key): value for key, value in changes.items()}, AFTER_AUDIT)


def pdf_of(result, kind, **options):
    return render_report(result.dossier, result, kind, ReportOptions(**options))


def pdf_text(pdf):
    return " ".join(" ".join(page.extract_text() for page in pypdf.PdfReader(io.BytesIO(pdf)).pages).split())


def wording(result, kind, **options):
    """The text of a document, without the time that laying it out takes."""
    options = ReportOptions(**options)
    assert report_refusals(result, kind, options) == []
    page = report_html(result, kind, options, record_of(result, kind, options).provenance)
    inline = re.sub(r"</b>|</span>", "", page)
    return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", inline)).split())


def shown(value, decimals=1):
    return f"{value:,.{decimals}f}".replace(",", " ").replace(".", ",").replace("-", "−")
