"""What every view needs from a request: who asks, about which project, and whether they have asked before."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, wraps
from typing import Any
from urllib.parse import quote

from django.conf import settings
from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse

from bascarbone.service.acting import Actor
from bascarbone.store import access
from bascarbone.store.assessed_project import Case
from bascarbone.store.blobs import digest_of
from bascarbone.store.errors import Forbidden
from bascarbone.store.journal import canonical
from bascarbone.store.models import Project, User
from bascarbone.support.errors import InputError, Problem
from bascarbone.support.french import NBSP
from bascarbone.web.views.errors import status_of

View = Callable[..., HttpResponse]
_UNHASHED = ("csrfmiddlewaretoken", "phrase")


@dataclass(frozen=True)
class Shown:
    """A problem as a page lists it; `anchor` is the field it concerns."""

    text: str
    anchor: str = ""


def user_of(request: HttpRequest) -> User:
    assert isinstance(request.user, User)
    return request.user


def address_of(request: HttpRequest) -> str:
    """Behind a proxy, only the last forwarded address is the proxy's own word."""
    forwarded = request.headers.get("X-Forwarded-For", "") if settings.BEHIND_PROXY else ""
    return forwarded.rpartition(",")[2].strip() or str(request.META.get("REMOTE_ADDR", ""))


def file_of(request: HttpRequest, field: str) -> tuple[bytes, str]:
    sent = request.FILES.get(field)
    if sent is None:
        raise InputError.of("Choisissez un fichier.")
    sent.seek(0)
    return sent.read(), sent.name or ""


def fingerprint(request: HttpRequest, user: User, nonce: str, body: bytes = b"") -> str | None:
    """The same form sent twice has the same one. Sent again with other values, it is a new request."""
    if not nonce:
        return None
    fields = sorted((key, values) for key, values in request.POST.lists() if key not in _UNHASHED)
    files = []
    for key, sent in request.FILES.lists():
        for upload in sent:
            upload.seek(0)
            files.append((key, digest_of(upload.read())))
            upload.seek(0)
    return digest_of(canonical([user.pk, request.path, nonce, fields, files, digest_of(body)]))


def page(
    request: HttpRequest, template: str, context: dict[str, Any], error: InputError | None = None
) -> HttpResponse:
    """With an `error`, the page comes back with its reasons and the matching status."""
    if error and "problems" not in context:
        # In quotes, a file's name is spared the capital that starts a sentence.
        plain = (
            Problem(p.cause, f"«{NBSP}{p.file}{NBSP}»", p.place, p.key)
            if p.file
            else Problem(p.cause, place=p.place)
            for p in error.problems
        )
        context = context | {"problems": [Shown(str(problem)) for problem in plain]}
    return render(request, template, context, status=status_of(error) if error else 200)


def confirmation(request: HttpRequest, question: str, warning: str, button: str) -> HttpResponse | None:
    """A page that sends the same form again once confirmed; None if it has been."""
    if request.POST.get("confirme"):
        return None
    fields = [
        (key, value) for key, values in request.POST.lists() if key not in _UNHASHED for value in values
    ]
    context = {"title": question, "warning": warning, "button": button, "fields": fields}
    return page(request, "account/confirm.html", context)


@dataclass
class Visit:
    """A signed-in person on a project that they may see."""

    request: HttpRequest
    user: User
    project: Project
    role: str

    @classmethod
    def of(cls, request: HttpRequest, user: User, reference: str, roles: tuple[str, ...] = ()) -> "Visit":
        project = Project.objects.filter(reference=reference).first()
        role = access.role_of(user, project) if project else None
        if project is None or role is None:
            # The same answer as for no project at all: its existence is confidential too.
            raise Http404
        access.require(role, roles or (role,))
        return cls(request, user, project, role)

    @cached_property
    def case(self) -> Case:
        return Case(self.project)

    @property
    def posted(self) -> bool:
        return self.request.method == "POST"

    def require(self, *roles: str) -> None:
        access.require(self.role, roles)

    def field(self, name: str) -> str:
        return self.request.POST.get(name, "")

    @property
    def actor(self) -> Actor:
        version = self.field("version")
        if not (version.isdecimal() and len(version) < 10):
            raise InputError.of("Ce formulaire est incomplet. Rechargez la page, puis recommencez.")
        request = fingerprint(self.request, self.user, self.field("envoi"))
        return Actor(self.user, self.project, int(version), request)

    def page(self, template: str, context: dict[str, Any], error: InputError | None = None) -> HttpResponse:
        shared = {"visit": self, "project": self.project, "case": self.case, "role": self.role}
        return page(self.request, template, shared | context, error)

    def back(self, view: str, anchor: str) -> HttpResponse:
        """To the same place in a long page."""
        return redirect(f"{reverse(view, args=[self.project.reference])}#{quote(anchor)}")

    def done(self, message: str, view: str = "project", *args: str) -> HttpResponse:
        messages.success(self.request, message)
        self.project.refresh_from_db()
        if access.role_of(self.user, self.project) is None:
            return redirect("home")
        return redirect(view, self.project.reference, *args)


def project_view(*roles: str) -> Callable[[View], View]:
    def decorate(view: View) -> View:
        @wraps(view)
        def guarded(request: HttpRequest, reference: str, **arguments: Any) -> HttpResponse:
            return view(Visit.of(request, user_of(request), reference, roles), **arguments)

        return login_required(guarded)

    return decorate


def authority_view(view: View) -> View:
    @wraps(view)
    def guarded(request: HttpRequest, **arguments: Any) -> HttpResponse:
        if not user_of(request).is_authority:
            raise Forbidden.of("Cette page est réservée à l'Autorité.")
        return view(request, **arguments)

    return login_required(guarded)
