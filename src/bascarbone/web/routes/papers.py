"""Audits, reports and signatures."""

from django.urls import URLPattern, path, re_path
from ninja import Router

from bascarbone.web.api import papers
from bascarbone.web.views import events, fieldwork, monitoring, reports

SITE: list[URLPattern] = [
    path("visites/", fieldwork.visits, name="visits"),
    path("terrain.js", fieldwork.worker, name="field_worker"),
    path("cachet.pem", reports.seal_certificates, name="seal_certificates"),
]
PROJECT: list[URLPattern] = [
    path("audit/", events.audit, name="audit"),
    re_path(r"^audit/terrain\.(?P<extension>pdf|xlsx)$", reports.field_sheet, name="field_sheet"),
    path("audit/envoi/", fieldwork.delivery, name="delivery"),
    path("suivi/", monitoring.draft, name="monitoring"),
    path("suivi/brouillon.pdf", monitoring.preview, name="monitoring_preview"),
    path("photographie.jpg", monitoring.photograph, name="photograph"),
    path("rapports/", reports.reports, name="reports"),
    path("rapports/<slug:key>.pdf", reports.paper, name="paper"),
    re_path(r"^(?P<content>calcul|dossier)\.xlsx$", reports.workbook, name="workbook"),
]
API: list[Router] = [papers.router]
