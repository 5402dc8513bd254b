"""A project's own pages, its events and its credits."""

from django.urls import URLPattern, path
from ninja import Router

from bascarbone.web.api.actions import router as actions_api
from bascarbone.web.api.credits import router as credits_api
from bascarbone.web.api.projects import router as projects_api
from bascarbone.web.views import credits, events, project

SITE: list[URLPattern] = [
    path("financeur/<slug:key>/", credits.funder, name="funder"),
    path("financeur/<slug:key>.pdf", credits.funder_as_pdf, name="funder_pdf"),
]
PROJECT: list[URLPattern] = [
    path("", project.overview, name="project"),
    path("constats/", project.findings, name="findings"),
    path("evenements/<slug:code>/", events.event, name="event"),
    path("rectifier/<slug:event_id>/", events.correction, name="correction"),
    path("journal/", project.history, name="journal"),
    path("journal/<int:number>/", project.entry, name="entry"),
    path("fichiers/<slug:digest>/", project.file, name="file"),
    path("export.zip", project.export, name="export"),
    path("credits/", credits.ledger, name="credits"),
    path("declarations.xlsx", credits.declarations, name="declarations"),
]
API: list[Router] = [projects_api, actions_api, credits_api]
