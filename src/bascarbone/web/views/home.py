"""A holder's home page: the portfolio, its workbooks and its calendar."""

import datetime as dt
from collections.abc import Callable
from itertools import groupby
from urllib.parse import urlencode

from django.contrib.auth.decorators import login_required
from django.db.models import prefetch_related_objects
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from bascarbone.documents.spreadsheet import MEDIA_TYPE
from bascarbone.service import indexing
from bascarbone.service.accounts import organisations
from bascarbone.service.collectives import judging
from bascarbone.service.portfolio import agenda, table
from bascarbone.service.review import queue, unread
from bascarbone.store import access, catalogue, clock, index_rows
from bascarbone.store.errors import Forbidden
from bascarbone.store.models import User
from bascarbone.support.french import long_date
from bascarbone.web.downloads import download
from bascarbone.web.requests import page, user_of
from bascarbone.web.views import simulator

PAGE_SIZE = 25
_DUES_A_PAGE = 50
_SORTINGS = {
    sign + key: f"{title} {arrow}"
    for key, (title, _) in table.ORDERS.items()
    for sign, arrow in (("", "↑"), ("-", "↓"))
}


def holder_of(request: HttpRequest) -> User:
    if (user := user_of(request)).is_authority:
        raise Forbidden.of("L'Autorité ne porte pas de projet : voyez la file d'instruction.")
    return user


def _linker(request: HttpRequest) -> Callable[..., str]:
    def link(**changes: object) -> str:
        """The same query, from its first page, with `changes`."""
        query = request.GET.dict() | {"page": "", **changes}
        return "?" + urlencode({key: value for key, value in query.items() if value})

    return link


def home(request: HttpRequest) -> HttpResponse:
    if not request.user.is_authenticated:
        return page(request, "public/welcome.html", simulator.blank_form(request))
    if opened := simulator.waiting_draft(request):
        return opened
    if (user := user_of(request)).is_authority:
        return redirect("queue")
    fresh, selection = indexing.refresh_visible(user), table.Selection.read(request.GET)
    rows, number = table.rows(user, selection), request.GET.get("page")
    shown = queue.page(rows, number, PAGE_SIZE)
    audits = queue.page(table.matching(table.audited(user), selection.text), number, PAGE_SIZE)
    if not fresh:
        indexing.refresh_rows([*shown, *audits])
    prefetch_related_objects(list(shown), "collective")
    organisation = access.organisation_of(user)
    context = {
        "page": shown, "audits": audits, "totals": table.totals(rows), "selection": selection, "fresh": fresh,
        "organisation": organisation, "unshared": organisation and organisations.unshared(user).count(),
        "places": table.places(user), "methods": catalogue.method_titles(), "link": _linker(request),
        "states": catalogue.state_labels(drafts=True), "scopes": table.SCOPES, "orders": table.ORDERS,
        "news": unread.labels(shown, access.HOLDER) | unread.labels(audits, access.AUDITOR),
        "sortings": _SORTINGS, "sent_together": (judging.NOTIFICATION, judging.FILING),
    }  # fmt: skip
    return page(request, "home.html", context)


def workbook(request: HttpRequest, declarations: bool = False) -> HttpResponse:
    from bascarbone.service.portfolio import exports

    user = holder_of(request)
    indexing.refresh(access.held(user) & index_rows.stale())
    rows = table.rows(user, table.Selection.read(request.GET))
    name, write = (
        ("declarations", exports.declarations) if declarations else ("portefeuille", exports.spreadsheet)
    )
    return download(write(rows), f"{name}-{clock.today()}.xlsx", media_type=MEDIA_TYPE)


@login_required
def calendar(request: HttpRequest) -> HttpResponse:
    user, query = holder_of(request), request.GET
    indexing.refresh_visible(user)
    dues = agenda.dues(user, query.get("q", ""), query.get("responsable", ""))
    shown = queue.page(agenda.within(dues, query.get("periode", "")), query.get("page"), _DUES_A_PAGE)
    prefetch_related_objects(list(shown), "project")
    months = groupby(shown, lambda due: due.day and due.day.replace(day=1))
    context = {
        "page": shown, "months": [(month, list(own)) for month, own in months], "today": clock.today(),
        "outlook": agenda.outlook(dues), "link": _linker(request), "month_name": _month_name,
    }  # fmt: skip
    return page(request, "portfolio/calendar.html", context)


def _month_name(month: dt.date) -> str:
    return long_date(month).split(maxsplit=1)[1]
