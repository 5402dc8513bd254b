"""The JSON API: the pages' actions, behind a token. docs/api.md describes it."""

from typing import Any

from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from ninja import NinjaAPI
from ninja.errors import AuthenticationError, HttpError, ValidationError

from bascarbone.support.errors import InputError, Problem
from bascarbone.web.api.requests import Bearer
from bascarbone.web.views import errors

api = NinjaAPI(
    title="bascarbone",
    version="1",
    description=(
        "Les actions du service, avec les mêmes rôles et les mêmes refus que ses pages. Créez un jeton dans "
        "« Mon compte ». Avec l'en-tête Idempotency-Key, un envoi répété n'agit qu'une fois."
    ),
    auth=Bearer(),
    # The interactive pages would load their scripts from another host.
    docs_url=None,
    urls_namespace="api",
)


def _problems(problems: tuple[Problem, ...], status: int) -> HttpResponse:
    keyed = ({"cause": p.cause, "fichier": p.file, "lieu": p.place, "cle": p.key} for p in problems)
    listed = [{key: value for key, value in problem.items() if value} for problem in keyed]
    return JsonResponse({"erreurs": listed}, status=status, json_dumps_params={"ensure_ascii": True})


def _refused(request: HttpRequest, error: Any) -> HttpResponse:
    return _problems(error.problems, errors.status_of(error))


def _invalid(request: HttpRequest, error: Any) -> HttpResponse:
    causes = {"missing": "cette valeur est obligatoire", "extra_forbidden": "clé inconnue"}
    problems = (
        Problem(
            causes.get(fault["type"], "cette valeur n'a pas le type ou la forme attendus"),
            key=".".join(str(part) for part in fault["loc"][1:] if part != "corps"),
        )
        for fault in error.errors
    )
    return _problems(tuple(problems), 422)


def _unauthenticated(request: HttpRequest, error: Any) -> HttpResponse:
    response = errors.answer(
        request, 401, ["Jeton absent ou révoqué ; envoyez « Authorization: Bearer JETON »."]
    )
    response["WWW-Authenticate"] = "Bearer"
    return response


api.add_exception_handler(InputError, _refused)
api.add_exception_handler(ValidationError, _invalid)
api.add_exception_handler(AuthenticationError, _unauthenticated)
api.add_exception_handler(Http404, lambda request, error: errors.not_found(request))
api.add_exception_handler(
    HttpError,
    lambda request, error: errors.answer(
        request, 400, ["Le corps de la demande n'est pas du JSON en UTF-8."]
    ),
)
