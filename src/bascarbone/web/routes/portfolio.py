"""A holder's projects, and who shares them."""

from django.contrib.auth.decorators import login_required
from django.urls import URLPattern, path
from ninja import Router

from bascarbone.web.api.collectives import router as collectives_api
from bascarbone.web.api.organisation import router as organisation_api
from bascarbone.web.api.portfolio import router as portfolio_api
from bascarbone.web.views import collectives, home, members, organisation

_workbook = login_required(home.workbook)
SITE: list[URLPattern] = [
    path("", home.home, name="home"),
    path("portefeuille.xlsx", _workbook, name="portfolio_workbook"),
    path("declarations.xlsx", _workbook, {"declarations": True}, name="portfolio_declarations"),
    path("echeances/", home.calendar, name="agenda"),
    path("organisation/", organisation.organisation, name="organisation"),
    path("collectifs/", collectives.collectives, name="collectives"),
    path("collectifs/<slug:collectif>/", collectives.collective, name="collective"),
    path(
        "collectifs/<slug:collectif>/synthese.pdf",
        login_required(collectives.summary),
        name="collective_summary",
    ),
]
PROJECT: list[URLPattern] = [
    path("acces/", members.members, name="members"),
]
API: list[Router] = [portfolio_api, organisation_api, collectives_api]
