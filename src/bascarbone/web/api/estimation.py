"""The simulator, with what it draws on."""

from typing import Any

from django.http import HttpRequest
from ninja import Router

from bascarbone.assessment.estimation.json_estimate import estimate_json
from bascarbone.dossier.references import commune_search
from bascarbone.service.drafting import seeding
from bascarbone.web.api.requests import REFUSALS
from bascarbone.web.api.schemas import Json

router = Router(auth=None, tags=["Sans compte"])


@router.get("/estimation", response={200: Json, **REFUSALS}, summary="Estimer un projet en quelques réponses")
def estimate(
    request: HttpRequest, commune: str = "", essence: str = "", surface: str = "", terrain: str = ""
) -> Json:
    """Tout autre paramètre est « methode », ou la clé d'une hypothèse ou d'une question de la réponse."""
    return estimate_json(seeding.estimated(request.GET.dict()))


@router.get("/communes", response=list[str], summary="Chercher une commune par son nom ou son code")
def communes(request: HttpRequest, q: str) -> Any:
    return commune_search.suggestions(q)
