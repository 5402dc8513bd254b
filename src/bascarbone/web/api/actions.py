"""Acting on a project. Each answers with the project's new version."""

from functools import partial

from django.http import HttpRequest
from ninja import File, Form, Router, UploadedFile

from bascarbone.service.accounts import invitations
from bascarbone.service.audit import independence
from bascarbone.service.decisions import events
from bascarbone.service.drafting import editing
from bascarbone.service.papers import signing
from bascarbone.service.review import examination
from bascarbone.store import access, uploads
from bascarbone.web.api import schemas
from bascarbone.web.api.requests import ACTED, ONCE, REFUSALS, actor, receipt
from bascarbone.web.api.schemas import Json
from bascarbone.web.requests import file_of

router = Router(tags=["Actions"])
_post = partial(router.post, response=ACTED, openapi_extra=ONCE)
_ONE = "/projets/{reference}"


@_post(f"{_ONE}/donnees", summary="Modifier les données")
def edit(request: HttpRequest, reference: str, corps: schemas.Edit) -> Json:
    editing.edit(who := actor(request, reference, corps.version), corps.donnees, (), corps.motif)
    return receipt(who.project)


@_post(
    f"{_ONE}/fichiers",
    response={200: schemas.StoredFile, **REFUSALS},
    summary="Envoyer une table ou un inventaire",
)
def add_file(request: HttpRequest, reference: str, fichier: File[UploadedFile]) -> Json:
    who = actor(request, reference)
    editing.add_file(who, kept := uploads.keep(*file_of(request, "fichier"), "donnees"))
    return receipt(who.project) | {"fichier": kept.name}


@_post(f"{_ONE}/pieces/{{code}}", summary="Déposer ou remplacer une pièce")
def set_document(
    request: HttpRequest,
    reference: str,
    code: str,
    fichier: File[UploadedFile],
    version: Form[int],
    date: Form[str] = "",
    motif: Form[str] = "",
) -> Json:
    who = actor(request, reference, version, access.HOLDER, access.AUTHORITY)
    editing.set_document(who, code, uploads.keep(*file_of(request, "fichier"), "pieces"), date, motif)
    return receipt(who.project)


@_post(f"{_ONE}/pieces/{{code}}/retrait", summary="Retirer une pièce")
def remove_document(request: HttpRequest, reference: str, code: str, corps: schemas.Removal) -> Json:
    who = actor(request, reference, corps.version)
    editing.set_document(who, code, None, reason=corps.motif, remove=True)
    return receipt(who.project)


@_post(f"{_ONE}/pieces/{{code}}/examen", summary="Accepter ou refuser une pièce déjà ouverte")
def examine(request: HttpRequest, reference: str, code: str, corps: schemas.Examination) -> Json:
    examination.examine(who := actor(request, reference, corps.version), code, corps.acceptee, corps.motif)
    return receipt(who.project)


@_post(f"{_ONE}/appreciations", summary="Cocher un point d'appréciation")
def judge(request: HttpRequest, reference: str, corps: schemas.Judgement) -> Json:
    examination.judge(
        who := actor(request, reference, corps.version), corps.point, corps.satisfait, corps.motif
    )
    return receipt(who.project)


@_post(f"{_ONE}/evenements", summary="Enregistrer un événement : notification, dépôt, décision, audit…")
def record(request: HttpRequest, reference: str, corps: schemas.NewEvent) -> Json:
    who = actor(request, reference, corps.version)
    events.record(
        who, str(corps.evenement.get("type", "")), corps.evenement, (), corps.recours, corps.chevauchement
    )
    return receipt(who.project)


@_post(f"{_ONE}/evenements/{{identifiant}}/rectification", summary="Rectifier ou annuler un événement")
def correct(request: HttpRequest, reference: str, identifiant: str, corps: schemas.Correction) -> Json:
    events.correct(who := actor(request, reference, corps.version), identifiant, corps.evenement, corps.motif)
    return receipt(who.project)


@_post(f"{_ONE}/declaration", summary="Déclarer son indépendance")
def declare(request: HttpRequest, reference: str, corps: schemas.Declaration) -> Json:
    independence.declare(who := actor(request, reference), corps.auditeur)
    return receipt(who.project)


@_post(f"{_ONE}/documents/{{cle}}/signe", summary="Verser un rapport ou un courrier signé")
def receive(request: HttpRequest, reference: str, cle: str, pdf: File[UploadedFile]) -> Json:
    signing.receive(who := actor(request, reference), cle, *file_of(request, "pdf"))
    return receipt(who.project)


@_post(f"{_ONE}/documents/{{cle}}/signature", summary="Signer avec un certificat, qui n'est pas conservé")
def sign(
    request: HttpRequest, reference: str, cle: str, certificat: File[UploadedFile], phrase: Form[str] = ""
) -> Json:
    p12, name = file_of(request, "certificat")
    signing.sign(who := actor(request, reference), cle, p12, phrase, name)
    return receipt(who.project)


@_post(f"{_ONE}/invitations", summary="Inviter un auditeur, ou un autre porteur")
def invite(request: HttpRequest, reference: str, corps: schemas.Member) -> Json:
    invitations.invite(who := actor(request, reference), corps.courriel, corps.role)
    return receipt(who.project)


@router.delete(f"{_ONE}/acces/{{courriel}}", response=ACTED, summary="Retirer un accès", openapi_extra=ONCE)
def remove_member(request: HttpRequest, reference: str, courriel: str) -> Json:
    invitations.remove(who := actor(request, reference), courriel)
    return receipt(who.project)
