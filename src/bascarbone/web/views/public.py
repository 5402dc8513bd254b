"""Pages that need no account, and the calendar feed, whose address is its key."""

from functools import cache

from django.db import connection
from django.http import Http404, HttpRequest, HttpResponse
from django.urls import reverse

from bascarbone.authoring.rulebook import rulebook_css, rulebook_html
from bascarbone.calculators.tree import tree_carbon
from bascarbone.service.accounts import throttle
from bascarbone.service.notices import calendar_feed
from bascarbone.service.papers import signing
from bascarbone.store import catalogue
from bascarbone.store.models import User
from bascarbone.support.errors import InputError
from bascarbone.web.requests import address_of, file_of, page

_CHECKS_PER_ADDRESS = 30


def limit_checks(request: HttpRequest) -> None:
    """Anyone may have a file checked, but not keep the server busy with it."""
    throttle.attempt(f"contrôle depuis {address_of(request)}", _CHECKS_PER_ADDRESS)


def tree(request: HttpRequest) -> HttpResponse:
    asked = {name: request.GET.get(name, "") for name in ("essence", "hauteur", "circonference")}
    try:
        found = tree_carbon(*asked.values()) if any(asked.values()) else None
    except InputError as error:
        return page(request, "public/tree.html", {"asked": asked}, error)
    return page(request, "public/tree.html", {"asked": asked, "tree": found})


def verify(request: HttpRequest) -> HttpResponse:
    if request.method != "POST":
        return page(request, "public/verify.html", {})
    try:
        limit_checks(request)
        roots = signing.trust(*file_of(request, "confiance")) if "confiance" in request.FILES else None
        pdf, name = file_of(request, "pdf")
        found = signing.verify(pdf, name, roots)
        return page(request, "public/verify.html", {"found": found, "fate": signing.fate(found, pdf)})
    except InputError as error:
        return page(request, "public/verify.html", {}, error)


def methods(request: HttpRequest) -> HttpResponse:
    return page(request, "public/methods.html", {"methods": catalogue.methods()})


@cache
def _rule_book(name: str) -> str:
    return rulebook_html(catalogue.library().method(name), stylesheet=reverse("rule_book_style"))


def rule_book(request: HttpRequest, name: str) -> HttpResponse:
    if name not in catalogue.library().names:
        raise Http404
    return HttpResponse(_rule_book(name))


def rule_book_style(request: HttpRequest) -> HttpResponse:
    return HttpResponse(rulebook_css(), content_type="text/css; charset=utf-8")


def calendar(request: HttpRequest, key: str) -> HttpResponse:
    user = User.objects.filter(calendar_key=key, is_active=True).first()
    if user is None:
        raise Http404
    return HttpResponse(calendar_feed.feed(user), content_type="text/calendar; charset=utf-8")


def health(request: HttpRequest) -> HttpResponse:
    with connection.cursor() as cursor:
        cursor.execute("SELECT 1")
    return HttpResponse("ok", content_type="text/plain")
