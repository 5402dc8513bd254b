"""Saved lists of documents and deadlines, and the import of a spreadsheet of projects."""

from django.http import HttpRequest
from ninja import File, Router, UploadedFile
from pydantic import BaseModel, ConfigDict, Field

from bascarbone.service.drafting import saved_lists
from bascarbone.service.exchange import bulk_import
from bascarbone.store import access, uploads
from bascarbone.store.assessed_project import Case
from bascarbone.web.api.requests import ACTED, ONCE, REFUSALS, actor, receipt, visit
from bascarbone.web.api.schemas import Json, Receipt, Removal
from bascarbone.web.requests import Visit, file_of, user_of

router = Router(tags=["Autres méthodes"])
_LISTS = "/projets/{reference}/listes"
_ROLES = (access.HOLDER, access.AUTHORITY)


class Imported(BaseModel):
    projets: list[Receipt]
    a_inviter: list[str] = Field(description="Les invitations qui ne sont pas parties.")


class NamedList(BaseModel):
    model_config = ConfigDict(extra="forbid")
    nom: str


class OfferedList(NamedList):
    cle: str
    contenu: Json


_OFFERED = {200: list[OfferedList], **REFUSALS}


def _offered(found: Visit) -> list[Json]:
    lists = saved_lists.offered(found.user, found.case.method.id)
    return [{"cle": str(one.pk), "nom": one.name, "contenu": one.content} for one in lists]


@router.post(
    "/imports/tableau", response={200: Imported, **REFUSALS}, summary="Importer un tableau de projets"
)
def import_projects(request: HttpRequest, tableau: File[UploadedFile]) -> Json:
    content, name = file_of(request, "tableau")
    uploads.check(content, name)
    projects, unsent = bulk_import.import_projects(user_of(request), content, name)
    return {"projets": list(map(receipt, projects)), "a_inviter": unsent}


@router.get(_LISTS, response=_OFFERED, summary="Les listes que ce projet peut reprendre")
def offered_lists(request: HttpRequest, reference: str) -> list[Json]:
    return _offered(visit(request, reference, *_ROLES))


@router.post(_LISTS, response=_OFFERED, summary="Enregistrer les listes de ce projet")
def save_list(request: HttpRequest, reference: str, corps: NamedList) -> list[Json]:
    found = visit(request, reference, *_ROLES)
    saved_lists.save(found.user, found.case, corps.nom)
    return _offered(found)


@router.post(f"{_LISTS}/{{cle}}", response=ACTED, openapi_extra=ONCE, summary="Reprendre une liste")
def use_list(request: HttpRequest, reference: str, cle: str, corps: Removal) -> Json:
    who = actor(request, reference, corps.version, *_ROLES)
    saved_lists.use(who, Case(who.project), cle, corps.motif)
    return receipt(who.project)


@router.delete(f"{_LISTS}/{{cle}}", response=_OFFERED, summary="Supprimer l'une de vos listes")
def forget_list(request: HttpRequest, reference: str, cle: str) -> list[Json]:
    found = visit(request, reference, *_ROLES)
    saved_lists.forget(found.user, cle)
    return _offered(found)
