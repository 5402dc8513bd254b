"""Filing, drafts, a document's further files, and the library of tables."""

import datetime as dt
from functools import partial

from django.http import HttpRequest
from ninja import File, Form, Router, UploadedFile
from pydantic import BaseModel, Field

from bascarbone.service.drafting import commitments, drafts, editing, filing, table_library
from bascarbone.store import access
from bascarbone.store.models.tables import ApprovedTable
from bascarbone.web.api.requests import ACTED, ONCE, REFUSALS, actor, receipt, visit
from bascarbone.web.api.schemas import Input, Json, Version
from bascarbone.web.requests import file_of, user_of
from bascarbone.web.views.filing import sent_documents

router = Router(tags=["Montage du dossier"])
_post = partial(router.post, response=ACTED, openapi_extra=ONCE)
_ONE = "/projets/{reference}"


class Filing(Input):
    version: Version
    engagements: list[str] = Field(default=[], description="La clé de chaque engagement pris.")


class Commitment(BaseModel):
    cle: str
    texte: str
    section: str
    exige: bool
    pris: bool


class TableWithdrawal(Input):
    motif: str


class LibraryTable(BaseModel):
    cle: str
    nom: str
    essence: str
    source: str
    remarque: str
    retiree_le: dt.date | None


@router.get(
    f"{_ONE}/engagements", response={200: list[Commitment], **REFUSALS}, summary="Lire les engagements"
)
def read_commitments(request: HttpRequest, reference: str) -> list[Json]:
    case = visit(request, reference).case
    return [
        {"cle": one.path, "texte": one.text, "section": one.section, "exige": one.required}
        | {"pris": commitments.is_given(case.record.data, one)}
        for one in commitments.of(case)
    ]


@_post(f"{_ONE}/depot", summary="Prendre les engagements et déposer le dossier")
def file_dossier(request: HttpRequest, reference: str, corps: Filing) -> Json:
    filing.file(who := actor(request, reference, corps.version), corps.engagements)
    return receipt(who.project)


@_post(f"{_ONE}/pieces/{{code}}/fichiers", summary="Ajouter un ou plusieurs fichiers à une pièce")
def add_to_document(
    request: HttpRequest,
    reference: str,
    code: str,
    fichier: File[list[UploadedFile]],
    version: Form[int],
    date: Form[str] = "",
    motif: Form[str] = "",
) -> Json:
    who = actor(request, reference, version, access.HOLDER, access.AUTHORITY)
    editing.set_document(who, code, sent_documents(request), date, motif, add=True)
    return receipt(who.project)


@_post(f"{_ONE}/copie", summary="Copier un projet dans un nouveau brouillon")
def copy_project(request: HttpRequest, reference: str) -> Json:
    return receipt(drafts.copy(actor(request, reference)))


@router.delete(f"{_ONE}/brouillon", response=ACTED, summary="Supprimer un brouillon jamais notifié")
def delete_draft(request: HttpRequest, reference: str) -> Json:
    drafts.delete(who := actor(request, reference))
    return receipt(who.project)


def _table(table: ApprovedTable) -> Json:
    return {
        "cle": table.slug, "nom": table.name, "essence": table.species, "source": table.source,
        "remarque": table.note, "retiree_le": table.withdrawn,
    }  # fmt: skip


@router.get(
    "/tables", response={200: list[LibraryTable], **REFUSALS}, summary="Lire la bibliothèque des tables"
)
def list_tables(request: HttpRequest) -> list[Json]:
    return [_table(table) for table in table_library.every()]


@router.post("/tables", response={200: LibraryTable, **REFUSALS}, summary="Y verser une table")
def add_table(
    request: HttpRequest,
    fichier: File[UploadedFile],
    nom: Form[str] = "",
    essence: Form[str] = "",
    source: Form[str] = "",
    remarque: Form[str] = "",
) -> Json:
    return _table(
        table_library.add(user_of(request), nom, essence, source, *file_of(request, "fichier"), remarque)
    )


@router.post("/tables/{cle}/retrait", response={200: LibraryTable, **REFUSALS}, summary="En retirer une")
def withdraw_table(request: HttpRequest, cle: str, corps: TableWithdrawal) -> Json:
    return _table(table_library.withdraw(user_of(request), cle, corps.motif))
