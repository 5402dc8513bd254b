"""A project's thread, and the items that the Authority has asked for."""

import datetime as dt
from typing import Annotated

import pydantic
from django.http import HttpRequest, HttpResponse
from ninja import Router
from ninja.errors import HttpError, ValidationError
from pydantic import BaseModel, Field

from bascarbone.service.review import conversation, requested, unread
from bascarbone.store import access, uploads
from bascarbone.web.api.requests import ACTED, ONCE, REFUSALS, actor, receipt, visit
from bascarbone.web.api.schemas import Input, Json
from bascarbone.web.views.conversation import attachments, private_file

router = Router(tags=["Messages"])
_ONE = "/projets/{reference}"
_Unneeded = Annotated[int | None, Field(description="Inutile ici, et sans effet.")]


class NewMessage(Input):
    texte: str = ""
    prive: Annotated[bool, Field(description="Une note que seule l'Autorité lit.")] = False
    version: _Unneeded = None


class Settlement(Input):
    close: bool
    motif: str = ""
    version: _Unneeded = None


class Attachment(BaseModel):
    nom: str
    empreinte: str


class Message(BaseModel):
    id: str
    type: Annotated[str, Field(description="« message », « note », ou le type d'un événement.")]
    titre: str
    auteur: str
    role: str
    date: dt.date
    texte: str
    prive: bool
    fichiers: list[Attachment]
    limite: Annotated[dt.date | None, Field(description="La fin du délai d'instruction après cet envoi.")]


class RequestedItem(BaseModel):
    id: str
    texte: str
    ouverte: bool
    demandee_le: list[dt.date]
    close_le: dt.date | None
    piece: str | None


def _bodies() -> Json:
    schema = NewMessage.model_json_schema()
    files = {"fichiers": {"type": "array", "items": {"type": "string", "format": "binary"}}}
    form = schema | {"properties": schema["properties"] | files}
    content = {"application/json": {"schema": schema}, "multipart/form-data": {"schema": form}}
    return {"requestBody": {"required": True, "content": content}}


def _new_message(request: HttpRequest) -> NewMessage:
    """Read by hand: Ninja takes JSON or a form at one address, and not either."""
    try:
        if request.content_type == "multipart/form-data" or request.POST:
            return NewMessage.model_validate(request.POST.dict())
        return NewMessage.model_validate_json(request.body or b"{}")
    except pydantic.ValidationError as error:
        if error.errors()[0]["type"] == "json_invalid":
            raise HttpError(400, "") from None
        faults = [{"type": fault["type"], "loc": ("body", *fault["loc"])} for fault in error.errors()]
        raise ValidationError(faults) from None


@router.get(f"{_ONE}/messages", response={200: list[Message], **REFUSALS}, summary="Lire le fil des messages")
def thread(request: HttpRequest, reference: str) -> list[Json]:
    found = visit(request, reference)
    return [
        {
            "id": post.id, "type": post.kind, "titre": post.title, "auteur": post.author, "role": post.role,
            "date": post.day, "texte": post.text, "prive": post.private, "limite": post.limit,
            "fichiers": [{"nom": uploads.label(name), "empreinte": own} for name, own in post.files.items()],
        }
        for post in conversation.thread(found.case, found.role)
    ]  # fmt: skip


@router.post(
    f"{_ONE}/messages",
    response=ACTED,
    summary="Écrire un message, ou une note interne",
    openapi_extra=ONCE | _bodies(),
)
def write(request: HttpRequest, reference: str) -> Json:
    who, message = actor(request, reference), _new_message(request)
    conversation.post(who, message.texte, attachments(request), private=message.prive)
    return receipt(who.project)


@router.get(f"{_ONE}/nouveautes", response={200: list[str], **REFUSALS}, summary="Lire les badges du projet")
def badges(request: HttpRequest, reference: str) -> list[str]:
    found = visit(request, reference)
    return unread.of(found.project, found.role)


@router.delete(f"{_ONE}/nouveautes", response=ACTED, summary="Marquer le projet comme lu")
def mark_read(request: HttpRequest, reference: str) -> Json:
    found = visit(request, reference)
    unread.read(found.project, found.user, found.role)
    return receipt(found.project)


@router.get(
    f"{_ONE}/notes/{{empreinte}}",
    response=REFUSALS,
    summary="Ouvrir le fichier joint à une note interne",
    openapi_extra={
        "responses": {200: {"description": "Le fichier", "content": {"application/octet-stream": {}}}}
    },
)
def note_file(request: HttpRequest, reference: str, empreinte: str) -> HttpResponse:
    return private_file(visit(request, reference, access.AUTHORITY), empreinte)


@router.get(
    f"{_ONE}/demandes",
    response={200: list[RequestedItem], **REFUSALS},
    summary="Lister les compléments demandés",
)
def requests(request: HttpRequest, reference: str) -> list[Json]:
    return [
        {
            "id": item.key, "texte": item.text, "ouverte": item.is_open, "demandee_le": item.asked,
            "close_le": item.closed_by and item.closed_by.effective, "piece": item.document or None,
        }
        for item in requested.items(visit(request, reference).case)
    ]  # fmt: skip


@router.post(
    f"{_ONE}/demandes/{{identifiant}}",
    response=ACTED,
    summary="Clore ou rouvrir une demande",
    openapi_extra=ONCE,
)
def settle(request: HttpRequest, reference: str, identifiant: str, corps: Settlement) -> Json:
    requested.settle(who := actor(request, reference), identifiant, corps.close, corps.motif)
    return receipt(who.project)
