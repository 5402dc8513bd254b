"""Error pages, and their JSON twins under /api/."""

from django.conf import settings
from django.core.exceptions import RequestDataTooBig, TooManyFieldsSent, TooManyFilesSent
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render

from bascarbone.service.notices.mail import MailFailure
from bascarbone.store.errors import Conflict, Forbidden, Throttled
from bascarbone.support import limits
from bascarbone.support.errors import InputError

_STATUSES = {Forbidden: 403, Conflict: 409, Throttled: 429, MailFailure: 503}
_TITLES = {
    403: "Accès refusé",
    404: "Page introuvable",
    409: "Le projet a changé entre-temps",
    413: "Envoi trop lourd",
    429: "Trop de tentatives",
    500: "Le service a rencontré une erreur",
}


def status_of(error: InputError) -> int:
    return next((status for kind, status in _STATUSES.items() if isinstance(error, kind)), 422)


def answer(request: HttpRequest, status: int, causes: list[str]) -> HttpResponse:
    if request.path.startswith("/api/"):
        return JsonResponse({"erreurs": [{"cause": cause} for cause in causes]}, status=status)
    context = {"title": _TITLES.get(status, "Cette demande n'a pas abouti"), "causes": causes}
    # The fault may be the database's: a 500 page must not look the user up.
    return render(request, "error.html", context | {"anonymous": status == 500}, status=status)


def too_large(request: HttpRequest) -> HttpResponse:
    most = settings.UPLOAD_BYTES // limits.MEGABYTE
    return answer(request, 413, [f"L'envoi est trop lourd : un fichier est limité à {most} Mo."])


def bad_request(request: HttpRequest, exception: Exception | None = None) -> HttpResponse:
    if isinstance(exception, RequestDataTooBig | TooManyFieldsSent | TooManyFilesSent):
        return answer(request, 413, ["L'envoi est trop lourd, ou compte trop de champs ou de fichiers."])
    return answer(request, 400, ["La demande est mal formée, trop longue, ou adressée à un autre site."])


def not_found(request: HttpRequest, exception: Exception | None = None) -> HttpResponse:
    return answer(request, 404, ["Cette page n'existe pas, ou votre compte n'y a pas accès."])


def server_error(request: HttpRequest) -> HttpResponse:
    cause = "Réessayez dans un instant. Si l'erreur revient, prévenez la personne qui administre le service."
    return answer(request, 500, [cause])


def stale_form(request: HttpRequest, reason: str = "") -> HttpResponse:
    cause = "Ce formulaire a expiré, ou les cookies sont refusés. Rechargez la page, puis recommencez."
    return answer(request, 403, [cause])
