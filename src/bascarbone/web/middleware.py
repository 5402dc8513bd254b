"""Headers on every answer, the size limit on every request, and refusals turned into pages."""

from collections.abc import Callable
from http import HTTPStatus

from django.conf import settings
from django.http import HttpRequest, HttpResponse

from bascarbone.support.errors import InputError
from bascarbone.web.views import errors

Handler = Callable[[HttpRequest], HttpResponse]

POLICY = (
    "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self' blob:; font-src 'self'; "
    "worker-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
)


def protective_headers(get_response: Handler) -> Handler:
    def handle(request: HttpRequest) -> HttpResponse:
        response = _turned_away(request) or get_response(request)
        if response.status_code == HTTPStatus.METHOD_NOT_ALLOWED:
            response = _wrong_method(request, response["Allow"])
        response.setdefault("Content-Security-Policy", POLICY)
        response.setdefault("Cache-Control", "private, no-store")
        response.setdefault("X-Frame-Options", "DENY")
        return response

    return handle


def _wrong_method(request: HttpRequest, allowed: str) -> HttpResponse:
    """Django's own answer is an empty page, and the API's is in English."""
    response = errors.answer(request, 405, [f"Cette adresse ne s'ouvre pas ainsi : elle attend {allowed}."])
    response["Allow"] = allowed
    return response


def _turned_away(request: HttpRequest) -> HttpResponse | None:
    length = request.META.get("CONTENT_LENGTH", "")
    if length.isdecimal() and int(length) > settings.REQUEST_BYTES:
        return errors.too_large(request)
    if "\x00" in request.path or "%00" in request.META.get("QUERY_STRING", ""):
        return errors.bad_request(request)
    return None


class Refusals:
    def __init__(self, get_response: Handler) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        return self.get_response(request)

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if not isinstance(error, InputError):
            return None
        return errors.answer(request, errors.status_of(error), [str(problem) for problem in error.problems])
