"""From an estimate to a filed dossier."""

from django.urls import URLPattern, path
from ninja import Router

from bascarbone.web.api.estimation import router as estimation_api
from bascarbone.web.views import editing, opening, project, simulator

SITE: list[URLPattern] = [
    path("simulateur/", simulator.simulator, name="simulator"),
    path("simulateur/brouillon/", simulator.draft, name="estimate_draft"),
    path("communes.json", simulator.communes, name="communes"),
    path("nouveau/", opening.new_project, name="new"),
    path("importer/", opening.import_project, name="import"),
]
PROJECT: list[URLPattern] = [
    path("dossier/", project.data, name="data"),
    path("saisie/<slug:key>/", editing.step, name="step"),
    path("pieces/", editing.documents, name="documents"),
]
API: list[Router] = [estimation_api]
