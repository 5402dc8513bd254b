"""Collective projects."""

from django.db.models import prefetch_related_objects
from django.http import HttpRequest, HttpResponse
from ninja import Router
from pydantic import Field

from bascarbone.service.collectives import members, sending, standing
from bascarbone.store.models.organisations import Collective
from bascarbone.web.api.portfolio import paged
from bascarbone.web.api.projects import BINARY
from bascarbone.web.api.requests import REFUSALS
from bascarbone.web.api.schemas import Input, Json
from bascarbone.web.requests import user_of
from bascarbone.web.views import collectives as pages
from bascarbone.web.views.home import holder_of

router = Router(tags=["Projets collectifs"])
_ANSWER = {200: Json, **REFUSALS}
_ONE = "/collectifs/{collectif}"


class Members(Input):
    projets: list[str] = Field(description="Leurs références.", max_length=1000)


class NewCollective(Members):
    nom: str


class Sending(Input):
    version: int = Field(description="La version du collectif sur laquelle vous vous fondez.")
    type: str = Field(description=", ".join(sending.ACTIONS))


def _outline(collective: Collective, size: int) -> Json:
    return {
        "reference": collective.reference, "version": collective.version, "nom": collective.name,
        "mandataire": collective.representative, "methode": collective.method, "nombre_de_membres": size,
        "region": collective.desk or None, "notification": collective.notified_on,
        "depot": collective.filed_on,
    }  # fmt: skip


@router.get("/collectifs", response=_ANSWER, summary="Lister vos projets collectifs")
def listing(request: HttpRequest, page: int = 1) -> Json:
    user = user_of(request)
    shown, counts = paged(standing.visible(user).order_by("-pk"), page)
    prefetch_related_objects(shown, "organisation", "person")
    sizes = standing.sizes(user, shown)
    return counts | {"collectifs": [_outline(one, sizes.get(one.pk, 0)) for one in shown]}


@router.post("/collectifs", response=_ANSWER, summary="Réunir des projets en un collectif")
def form(request: HttpRequest, corps: NewCollective) -> Json:
    return read(request, members.form(holder_of(request), corps.nom, corps.projets).reference)


@router.get(_ONE, response=_ANSWER, summary="Lire un projet collectif et son évaluation")
def read(request: HttpRequest, collectif: str) -> Json:
    seen = pages.standing_of(request, collectif)
    return _outline(seen.collective, len(seen.members)) | {
        "membres": [
            {
                "reference": c.project.reference,
                "nom": c.result.name,
                "etat": c.state,
                "verdict": c.result.verdict,
            }
            for c in seen.cases
        ],
        "membres_sans_acces": seen.lost,
        "evaluation": seen.result and seen.result.to_json(),
        "actions": [
            {"type": one, "obstacles": sending.obstacles(seen, one)} for one in sending.offered(seen)
        ],
        "historique": [{"date": s.day, "auteur": s.author, "resume": s.summary} for s in seen.steps],
    }


@router.post(f"{_ONE}/membres", response=_ANSWER, summary="Ajouter des membres")
def add(request: HttpRequest, collectif: str, corps: Members) -> Json:
    seen = pages.standing_of(request, collectif)
    members.add(seen.user, seen.collective, corps.projets)
    return read(request, collectif)


@router.delete(f"{_ONE}/membres/{{projet}}", response=_ANSWER, summary="Retirer un membre")
def remove(request: HttpRequest, collectif: str, projet: str) -> Json:
    seen = pages.standing_of(request, collectif)
    members.remove(seen.user, seen.collective, projet)
    return (
        read(request, collectif) if standing.visible(seen.user).filter(reference=collectif).exists() else {}
    )


@router.post(f"{_ONE}/envois", response=_ANSWER, summary="Notifier ou déposer pour tous les membres")
def send(request: HttpRequest, collectif: str, corps: Sending) -> Json:
    seen = pages.standing_of(request, collectif)
    sending.send(seen.user, seen.collective, corps.type, corps.version)
    return read(request, collectif)


@router.get(f"{_ONE}/synthese", response=REFUSALS, summary="Imprimer la synthèse", openapi_extra=BINARY)
def summary(request: HttpRequest, collectif: str) -> HttpResponse:
    return pages.summary(request, collectif)
