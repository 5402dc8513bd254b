"""A project's outlines. They are attached like a table: POST …/fichiers, then `geometrie` in …/donnees."""

from django.http import HttpRequest, HttpResponse
from ninja import Router

from bascarbone.web.api.requests import REFUSALS, visit
from bascarbone.web.views.land import outlines_of_visit

router = Router(tags=["Carte"])


@router.get(
    "/projets/{reference}/contours", response={200: None, **REFUSALS}, summary="Les contours, en GeoJSON"
)
def outlines(request: HttpRequest, reference: str) -> HttpResponse:
    return outlines_of_visit(visit(request, reference))
