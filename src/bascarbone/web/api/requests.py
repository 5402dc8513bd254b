"""Who calls the API, and the answer that every action gives."""

from typing import Any

from django.http import HttpRequest
from ninja.security import HttpBearer

from bascarbone.service.accounts import credentials
from bascarbone.service.acting import Actor
from bascarbone.store.models import Project, User
from bascarbone.web.api.schemas import Errors, Receipt
from bascarbone.web.requests import Visit, fingerprint, user_of

REFUSALS: dict[Any, Any] = {frozenset({400, 401, 403, 404, 409, 413, 422, 429, 503}): Errors}
ACTED = {200: Receipt, **REFUSALS}
ONCE = {
    "parameters": [
        {
            "in": "header",
            "name": "Idempotency-Key",
            "schema": {"type": "string"},
            "description": "Le même envoi, répété avec la même clé, n'agit qu'une fois.",
        }
    ]
}


class Bearer(HttpBearer):
    """Tokens only: a browser's cookie never acts on the API, so it needs no CSRF check."""

    def authenticate(self, request: HttpRequest, token: str) -> User | None:
        if user := credentials.token_owner(token):
            request.user = user
        return user


def visit(request: HttpRequest, reference: str, *roles: str) -> Visit:
    return Visit.of(request, user_of(request), reference, roles)


def once(request: HttpRequest) -> str | None:
    body = b"" if request.content_type == "multipart/form-data" else request.body
    return fingerprint(request, user_of(request), request.headers.get("Idempotency-Key", ""), body)


def actor(request: HttpRequest, reference: str, version: int | None = None, *roles: str) -> Actor:
    found = visit(request, reference, *roles)
    return Actor(found.user, found.project, version, once(request))


def receipt(project: Project) -> dict[str, Any]:
    project.refresh_from_db()
    return {
        "reference": project.reference,
        "version": project.version,
        "etat": project.state,
        "verdict": project.verdict,
    }
