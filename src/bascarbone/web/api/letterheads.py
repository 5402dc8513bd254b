"""What each region prints on its letters."""

from django.http import HttpRequest
from ninja import Router

from bascarbone.service.papers import letterheads
from bascarbone.store import models
from bascarbone.web.api.requests import REFUSALS
from bascarbone.web.api.schemas import Json, Letterhead, LetterTexts
from bascarbone.web.requests import user_of

router = Router(tags=["Courriers"])


def _json(letterhead: models.Letterhead) -> Json:
    return {"region": letterhead.region, "recours": letterhead.appeal, "coordonnees": letterhead.contact}


@router.get(
    "/courriers", response={200: list[Letterhead], **REFUSALS}, summary="Lire les mentions de vos régions"
)
def listing(request: HttpRequest) -> list[Json]:
    return [_json(letterhead) for letterhead in letterheads.of_regions(user_of(request))]


@router.post(
    "/courriers/{region}", response={200: Letterhead, **REFUSALS}, summary="Fixer celles d'une région"
)
def write(request: HttpRequest, region: str, corps: LetterTexts) -> Json:
    return _json(letterheads.write(user_of(request), region, corps.recours, corps.coordonnees))
