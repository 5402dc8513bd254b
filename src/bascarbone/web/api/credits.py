"""The ledger's own actions. Its balances are in a project's `evaluation.registre`."""

from django.http import HttpRequest, HttpResponse
from django.urls import reverse
from ninja import Router
from pydantic import BaseModel, ConfigDict, Field

from bascarbone.service.credits import declaration, sharing
from bascarbone.service.notices import mail
from bascarbone.store import access
from bascarbone.store.models.funders import FunderLink
from bascarbone.web.api.requests import ACTED, ONCE, REFUSALS, actor, receipt, visit
from bascarbone.web.api.schemas import Json
from bascarbone.web.views.credits import declarations_of_visit

router = Router(tags=["Crédits"])
_ONE = "/projets/{reference}"


class Declared(BaseModel):
    model_config = ConfigDict(extra="forbid")
    declaree_le: str = Field("", description="Par défaut, aujourd'hui.")


class Funder(BaseModel):
    model_config = ConfigDict(extra="forbid")
    libelle: str = Field(description="À qui ce lien est destiné.")


class Link(Funder):
    cle: str
    adresse: str


def _link(link: FunderLink) -> Json:
    return {"libelle": link.label, "cle": link.key, "adresse": mail.link(reverse("funder", args=[link.key]))}


@router.post(
    f"{_ONE}/evenements/{{identifiant}}/declaration",
    response=ACTED,
    openapi_extra=ONCE,
    summary="Noter qu'une cession est déclarée au registre",
)
def note_declared(request: HttpRequest, reference: str, identifiant: str, corps: Declared) -> Json:
    declaration.note_declared(who := actor(request, reference), identifiant, corps.declaree_le)
    return receipt(who.project)


@router.get(f"{_ONE}/declarations", response={200: None, **REFUSALS}, summary="Le classeur de l'article 29")
def declarations_workbook(request: HttpRequest, reference: str) -> HttpResponse:
    return declarations_of_visit(visit(request, reference, access.HOLDER, access.AUTHORITY))


@router.get(
    f"{_ONE}/liens", response={200: list[Link], **REFUSALS}, summary="Lister les liens des financeurs"
)
def links(request: HttpRequest, reference: str) -> list[Json]:
    found = visit(request, reference)
    return [_link(link) for link in sharing.links(found.user, found.project)]


@router.post(f"{_ONE}/liens", response={200: Link, **REFUSALS}, summary="Créer un lien pour un financeur")
def share(request: HttpRequest, reference: str, corps: Funder) -> Json:
    found = visit(request, reference)
    return _link(sharing.share(found.user, found.project, corps.libelle))


@router.delete(f"{_ONE}/liens/{{cle}}", response=ACTED, summary="Révoquer un lien")
def revoke_link(request: HttpRequest, reference: str, cle: str) -> Json:
    found = visit(request, reference)
    sharing.revoke(found.user, found.project, cle)
    return receipt(found.project)
