"""Audits, reports and signatures."""

from django.urls import URLPattern, path, re_path
from ninja import Router

from bascarbone.web.api import papers
from bascarbone.web.views import events, reports

SITE: list[URLPattern] = [
    path("cachet.pem", reports.seal_certificates, name="seal_certificates"),
]
PROJECT: list[URLPattern] = [
    path("audit/", events.audit, name="audit"),
    re_path(r"^audit/terrain\.(?P<extension>pdf|xlsx)$", reports.field_sheet, name="field_sheet"),
    path("rapports/", reports.reports, name="reports"),
    path("rapports/<slug:key>.pdf", reports.paper, name="paper"),
    re_path(r"^(?P<content>calcul|dossier)\.xlsx$", reports.workbook, name="workbook"),
]
API: list[Router] = [papers.router]
