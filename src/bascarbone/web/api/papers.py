"""The draft of a rapport de suivi, photographs, signing by password, and an auditor's fieldwork."""

import datetime as dt

from django.http import HttpRequest, HttpResponse
from ninja import File, Router, UploadedFile
from pydantic import BaseModel, Field

from bascarbone.service.acting import Actor
from bascarbone.service.audit import fieldwork
from bascarbone.service.drafting import editing
from bascarbone.service.papers import monitoring, monitoring_guide, sealing
from bascarbone.store import access, uploads
from bascarbone.store.assessed_project import Case
from bascarbone.web.api.requests import ACTED, ONCE, REFUSALS, actor, receipt, visit
from bascarbone.web.api.schemas import Fault, Input, Json, StoredFile
from bascarbone.web.requests import file_of, fingerprint, user_of
from bascarbone.web.views.monitoring import previewed

router = Router(tags=["Rapports"])
_ONE = "/projets/{reference}"


class Password(Input):
    mot_de_passe: str = Field(description="Celui du compte auquel appartient le jeton.")


class Revision(Input):
    revision: str = Field("", description="Celle du brouillon que vous avez lu ; vide s'il n'y en avait pas.")


class DraftPhotograph(Input):
    fichier: str
    date: str = ""
    legende: str = ""


class Draft(Revision):
    actions: str = ""
    constats: dict[str, str] = Field({}, description="Par clé de question.")
    indicateurs: str = Field("", description="Les autres observations.")
    photographies: list[DraftPhotograph] = Field([])


class Question(BaseModel):
    cle: str
    titre: str
    objet: str
    section: str
    unite: str
    obligatoire: bool


class GuidedDraft(BaseModel):
    brouillon: Draft
    questions: list[Question]
    journal: list[str]
    manques: list[Fault]


class Readings(Input):
    envoi: str = Field(description="Un identifiant de votre choix : répété, il n'enregistre rien de plus.")
    evenement: Json = Field(description="Les clés d'un audit, dont sa date.")


class PlannedVisit(BaseModel):
    reference: str
    nom: str
    porteur: str
    commune: str
    departement: str
    titre: str
    ouverture: dt.date
    limite: dt.date | None


def _guided(case: Case) -> Json:
    draft = monitoring.draft_of(case)
    return {
        "brouillon": draft.content | {"revision": monitoring.revision(draft)},
        "questions": [
            {"cle": one.key, "titre": one.title, "objet": one.subject, "section": one.section}
            | {"unite": one.unit, "obligatoire": one.required}
            for one in monitoring_guide.questions(case)
        ],
        "journal": monitoring_guide.facts(case),
        "manques": [{"cause": one.cause, "cle": one.key} for one in monitoring.unfinished(case, draft)],
    }


_GUIDED = {200: GuidedDraft, **REFUSALS}


@router.get(f"{_ONE}/suivi", response=_GUIDED, summary="Lire le brouillon du rapport de suivi")
def read_draft(request: HttpRequest, reference: str) -> Json:
    return _guided(visit(request, reference, access.HOLDER).case)


@router.post(f"{_ONE}/suivi", response=_GUIDED, summary="Enregistrer le brouillon, même incomplet")
def save_draft(request: HttpRequest, reference: str, corps: Draft) -> Json:
    monitoring.save(who := actor(request, reference), corps.revision, corps.model_dump())
    return _guided(Case(who.project))


@router.delete(f"{_ONE}/suivi", response=ACTED, summary="Supprimer le brouillon")
def discard_draft(request: HttpRequest, reference: str, revision: str = "") -> Json:
    monitoring.discard(who := actor(request, reference), revision)
    return receipt(who.project)


@router.get(f"{_ONE}/suivi/apercu", response={200: None, **REFUSALS}, summary="Le PDF du brouillon")
def preview_draft(request: HttpRequest, reference: str) -> HttpResponse:
    return previewed(visit(request, reference, access.HOLDER))


@router.post(f"{_ONE}/suivi/remise", response=ACTED, openapi_extra=ONCE, summary="Remettre le brouillon")
def hand_in(request: HttpRequest, reference: str, corps: Revision) -> Json:
    monitoring.hand_in(who := actor(request, reference), corps.revision)
    return receipt(who.project)


@router.post(
    f"{_ONE}/photographies",
    response={200: StoredFile, **REFUSALS},
    summary="Envoyer une photographie, conservée sans ses métadonnées",
)
def add_photograph(request: HttpRequest, reference: str, fichier: File[UploadedFile]) -> Json:
    who = actor(request, reference)
    editing.add_file(who, kept := uploads.keep_photograph(*file_of(request, "fichier")))
    return receipt(who.project) | {"fichier": kept.name}


@router.post(f"{_ONE}/releves", response=ACTED, summary="Envoyer des relevés pris hors ligne")
def deliver(request: HttpRequest, reference: str, corps: Readings) -> Json:
    found = visit(request, reference, access.AUDITOR)
    fieldwork.deliver(fieldwork.sender(found.user, found.project, corps.envoi), corps.evenement)
    return receipt(found.project)


@router.get("/visites", response={200: list[PlannedVisit], **REFUSALS}, summary="Mes visites à venir")
def visits(request: HttpRequest) -> list[Json]:
    return [
        {"reference": due.project.reference, "nom": due.project.name, "porteur": due.project.holder}
        | {"commune": due.project.commune_name, "departement": due.project.department}
        | {"titre": due.title, "ouverture": due.opens, "limite": due.limit}
        for due in fieldwork.visits(user_of(request))
    ]


@router.post(
    f"{_ONE}/documents/{{cle}}/cachet",
    response=ACTED,
    openapi_extra=ONCE,
    summary="Signer par mot de passe : le service scelle le document",
)
def seal(request: HttpRequest, reference: str, cle: str, corps: Password) -> Json:
    found = visit(request, reference)
    # Without the body: the journal must keep no digest of a password.
    once = fingerprint(request, found.user, request.headers.get("Idempotency-Key", ""))
    confirmed = sealing.confirm(found.user, corps.mot_de_passe)
    sealing.seal(Actor(found.user, found.project, None, once), cle, confirmed)
    return receipt(found.project)
