"""Reports and letters: one assessment, printed, with the data it came from embedded."""

from bascarbone.documents.reports.kinds import KINDS, Kind, ReportOptions, kinds_for
from bascarbone.documents.reports.refusals import report_refusals, requested_items
from bascarbone.documents.reports.render import render_report

__all__ = [
    "KINDS",
    "Kind",
    "ReportOptions",
    "kinds_for",
    "render_report",
    "report_refusals",
    "requested_items",
]
