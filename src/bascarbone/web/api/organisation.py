"""The caller's organisation."""

from django.http import HttpRequest
from ninja import Router

from bascarbone.service.accounts import invitations, organisations
from bascarbone.store import access
from bascarbone.web.api.requests import ACTED, ONCE, REFUSALS, actor, receipt
from bascarbone.web.api.schemas import Input, Json
from bascarbone.web.views.home import holder_of

router = Router(tags=["Organisation"])
_ANSWER = {200: Json, **REFUSALS}
_OF_PROJECT = "/projets/{reference}/organisation"


class NewOrganisation(Input):
    nom: str


class Rank(Input):
    role: str = organisations.COLLEAGUE


class Colleague(Rank):
    courriel: str


@router.get("/organisation", response=_ANSWER, summary="Lire votre organisation")
def read(request: HttpRequest) -> Json:
    own = access.organisation_of(holder_of(request))
    staff = own.staff.select_related("user").order_by("pk") if own else ()
    invited = invitations.pending().filter(organisation=own).order_by("pk") if own else ()
    ranks = (organisations.COLLEAGUE, organisations.MANAGER)
    return {
        "nom": own and own.name,
        "membres": [{"nom": s.user.name, "courriel": s.user.email, "role": ranks[s.manages]} for s in staff],
        "invitations": [{"courriel": one.email, "role": one.role} for one in invited],
    }


@router.post("/organisation", response=_ANSWER, summary="Créer une organisation")
def found(request: HttpRequest, corps: NewOrganisation) -> Json:
    organisations.found(holder_of(request), corps.nom)
    return read(request)


@router.post("/organisation/invitations", response=_ANSWER, summary="Inviter un collègue")
def invite(request: HttpRequest, corps: Colleague) -> Json:
    invitations.invite_staff(holder_of(request), corps.courriel, corps.role)
    return read(request)


@router.post("/organisation/membres/{courriel}", response=_ANSWER, summary="Changer le rôle d'un collègue")
def set_rank(request: HttpRequest, courriel: str, corps: Rank) -> Json:
    organisations.set_rank(holder_of(request), courriel, corps.role)
    return read(request)


@router.delete("/organisation/membres/{courriel}", response=_ANSWER, summary="Enregistrer un départ")
def dismiss(request: HttpRequest, courriel: str) -> Json:
    organisations.dismiss(holder_of(request), courriel)
    return read(request)


@router.post(
    _OF_PROJECT, response=ACTED, summary="Confier un projet à votre organisation", openapi_extra=ONCE
)
def entrust(request: HttpRequest, reference: str) -> Json:
    organisations.entrust(who := actor(request, reference))
    return receipt(who.project)


@router.delete(
    _OF_PROJECT, response=ACTED, summary="Retirer un projet à son organisation", openapi_extra=ONCE
)
def take_back(request: HttpRequest, reference: str) -> Json:
    organisations.take_back(who := actor(request, reference))
    return receipt(who.project)
