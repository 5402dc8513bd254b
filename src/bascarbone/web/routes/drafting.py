"""From an estimate to a filed dossier."""

from django.urls import URLPattern, path
from ninja import Router

from bascarbone.web.api.drafting import router as drafting_api
from bascarbone.web.api.estimation import router as estimation_api
from bascarbone.web.views import editing, filing, opening, project, simulator, tables

SITE: list[URLPattern] = [
    path("simulateur/", simulator.simulator, name="simulator"),
    path("simulateur/brouillon/", simulator.draft, name="estimate_draft"),
    path("communes.json", simulator.communes, name="communes"),
    path("nouveau/", opening.new_project, name="new"),
    path("importer/", opening.import_project, name="import"),
    path("tables/", tables.library, name="tables"),
]
PROJECT: list[URLPattern] = [
    path("dossier/", project.data, name="data"),
    path("saisie/<slug:key>/", editing.step, name="step"),
    path("pieces/", filing.documents, name="documents"),
    path("depot/", filing.review_and_file, name="filing"),
    path("evenements/depot/", filing.filing_event, name="filing_event"),
    path("gerer/", filing.manage, name="manage"),
]
API: list[Router] = [estimation_api, drafting_api]
