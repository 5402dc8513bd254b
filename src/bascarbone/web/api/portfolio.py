"""A holder's portfolio and its deadlines."""

import datetime as dt
from typing import Any

from django.core.paginator import Page
from django.db.models import QuerySet, prefetch_related_objects
from django.http import HttpRequest, HttpResponse
from ninja import Query, Router, Schema
from pydantic import BaseModel, Field

from bascarbone.service import indexing
from bascarbone.service.portfolio import agenda, table
from bascarbone.service.review import queue
from bascarbone.store import access
from bascarbone.store.models import Project
from bascarbone.web.api.projects import BINARY
from bascarbone.web.api.requests import REFUSALS
from bascarbone.web.api.schemas import Json, Receipt
from bascarbone.web.views import home

router = Router(tags=["Portefeuille"])
_PAGE_SIZE = 100


class Filters(Schema):
    q: str = ""
    suivi: str = Field(default="", description=", ".join(table.SCOPES))
    etat: str = ""
    methode: str = ""
    departement: str = ""
    verdict: str = ""
    tri: str = Field(default="", description=f"{', '.join(table.ORDERS)} ; précédé de « - », à rebours.")


class Holding(Receipt):
    nom: str
    porteur: str
    methode: str
    region: str
    departement: str
    nom_departement: str
    commune: str
    nom_commune: str
    collectif: str | None
    clos: bool
    surface_ha: float | None
    credits_labellises: int | None
    credits_verifies: int
    credits_promis: int
    credits_cedes: int
    credits_disponibles: int | None
    prochaine_echeance: dt.date | None
    echeance_sans_limite: bool = Field(description="La date est l'ouverture d'une période sans date limite.")
    titre_echeance: str
    a_faire: str | None


class Portfolio(BaseModel):
    total: int
    pages: int
    totaux: Json = Field(description="Sur toutes les pages. Les valeurs inconnues sont omises, et comptées.")
    projets: list[Holding]


class Deadlines(BaseModel):
    total: int
    pages: int
    echeances: list[Json]


def paged(rows: QuerySet[Any], number: int) -> tuple[list[Any], Json]:
    """A page past the last is empty, so that a client's loop ends."""
    found: Page[Any] = queue.page(rows, number, _PAGE_SIZE)
    counts = {"total": found.paginator.count, "pages": found.paginator.num_pages}
    return list(found) if found.number == number else [], counts


def _holding(p: Project) -> Json:
    return {
        "reference": p.reference, "version": p.version, "etat": p.state, "verdict": p.verdict, "nom": p.name,
        "porteur": p.holder, "methode": p.method, "region": p.region, "departement": p.department,
        "nom_departement": p.department_name, "commune": p.commune, "nom_commune": p.commune_name,
        "collectif": p.collective and p.collective.reference, "clos": p.closed, "surface_ha": p.area_ha,
        "credits_labellises": p.labelled_credits, "credits_verifies": p.verified_credits,
        "credits_promis": p.promised_credits, "credits_cedes": p.assigned_credits,
        "credits_disponibles": p.available_credits, "prochaine_echeance": p.next_due,
        "echeance_sans_limite": p.next_due_opens,
        "titre_echeance": p.next_due_title, "a_faire": p.tasks.get(access.HOLDER, {}).get("text"),
    }  # fmt: skip


@router.get("/portefeuille", response={200: Portfolio, **REFUSALS}, summary="Lire votre portefeuille")
def portfolio(request: HttpRequest, filtres: Query[Filters], page: int = 1) -> Json:
    user = home.holder_of(request)
    fresh = indexing.refresh_visible(user)
    rows = table.rows(user, table.Selection.read(filtres.model_dump()))
    shown, counts = paged(rows, page)
    if not fresh:
        indexing.refresh_rows(shown)
    prefetch_related_objects(shown, "collective")
    sums = table.totals(rows)
    names = {key: f"credits_{key}" for key in table.SUMMED} | {"surface": "surface_ha"}
    totals = {names.get(key, key): value for key, value in sums.items()}
    return counts | {"totaux": totals, "projets": list(map(_holding, shown))}


@router.get(
    "/portefeuille/tableur", response=REFUSALS, summary="Exporter le portefeuille", openapi_extra=BINARY
)
def portfolio_workbook(request: HttpRequest, filtres: Query[Filters]) -> HttpResponse:
    return home.workbook(request)


@router.get(
    "/portefeuille/declarations",
    response=REFUSALS,
    summary="Réunir ce que l'art. 29 demande de déclarer",
    openapi_extra=BINARY,
)
def portfolio_declarations(request: HttpRequest, filtres: Query[Filters]) -> HttpResponse:
    return home.workbook(request, declarations=True)


@router.get("/echeances", response={200: Deadlines, **REFUSALS}, summary="Lister toutes vos échéances")
def deadlines(
    request: HttpRequest, q: str = "", responsable: str = "", periode: str = "", page: int = 1
) -> Json:
    user = home.holder_of(request)
    indexing.refresh_visible(user)
    shown, counts = paged(agenda.within(agenda.dues(user, q, responsable), periode), page)
    prefetch_related_objects(shown, "project")
    lines = [
        {
            "reference": due.project.reference, "nom": due.project.name, "echeance": due.code,
            "titre": due.title, "responsable": due.owner, "ouverture": due.opens, "limite": due.limit,
        }
        for due in shown
    ]  # fmt: skip
    return counts | {"echeances": lines}
