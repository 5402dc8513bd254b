"""The Authority's portfolio: the queue, overdue commitments, the team and its letterheads."""

from collections.abc import Mapping
from typing import Any
from urllib.parse import urlencode

from django.contrib import messages
from django.db.models import prefetch_related_objects
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from bascarbone.assessment.fact_types import VERDICTS
from bascarbone.documents.spreadsheet import MEDIA_TYPE, Workbook
from bascarbone.service import indexing
from bascarbone.service.accounts import invitations
from bascarbone.service.papers import letterheads
from bascarbone.service.review import assignment, queue, unread
from bascarbone.store import access, catalogue, clock, index_rows
from bascarbone.store.models import User
from bascarbone.support.errors import InputError
from bascarbone.web import outbox
from bascarbone.web.downloads import download
from bascarbone.web.requests import authority_view, page, user_of
from bascarbone.web.views.home import PAGE_SIZE

_COLUMNS = {
    "reference": "Référence",
    "name": "Projet",
    "holder": "Porteur",
    "method": "Méthode",
    "region": "Région",
    "state_label": "État",
    "verdict": "Verdict",
    "task": "À faire par l'Autorité",
    "due_on": "Échéance",
    "credits": "Crédits générables, estimation provisoire (tCO₂)",
    "verified_credits": "Crédits vérifiés (tCO₂)",
    "labelled_credits": "Crédits labellisés (tCO₂)",
    "has_moved": "Écart entre décision et calcul",
}


def filters_of(request: HttpRequest) -> queue.Filters:
    text, state, method, region, verdict = (
        request.GET.get(name, "") for name in ("q", "etat", "methode", "region", "verdict")
    )
    flags = ("a_traiter", "hors_delai", "ecart", "mes_dossiers", "nouveau")
    return queue.Filters(text, state, method, region, verdict, *(bool(request.GET.get(f)) for f in flags))


@authority_view
def work_queue(request: HttpRequest) -> HttpResponse:
    user, filters = user_of(request), filters_of(request)
    fresh = indexing.refresh_visible(user)
    found = queue.page(queue.search(user, filters), request.GET.get("page"), PAGE_SIZE)
    if not fresh:
        indexing.refresh_rows(list(found))
    context = {
        "user": user,
        "page": found,
        "fresh": fresh,
        "filters": filters,
        "filtered": filters != queue.Filters(),
        "counts": queue.counts(user),
        "contested": queue.contested(list(found)),
        "news": unread.labels(found, access.AUTHORITY),
        "assignees": assignment.assignees(found),
        "states": catalogue.state_labels(),
        "methods": catalogue.method_titles(),
    }
    return page(request, "authority/queue.html", context)


def _cells(row: Mapping[str, Any]) -> list[Any]:
    worded = {"verdict": VERDICTS[row["verdict"]], "has_moved": "oui" if row["has_moved"] else None}
    return list({**row, **worded}.values())


@authority_view
def spreadsheet(request: HttpRequest) -> HttpResponse:
    user = user_of(request)
    if not indexing.refresh_visible(user):
        indexing.refresh(access.visible(user) & index_rows.stale())
    rows = queue.search(user, filters_of(request)).values(*_COLUMNS).iterator()
    book = Workbook("File d'instruction")
    book.sheet("Projets").table(
        list(_COLUMNS.values()),
        map(_cells, rows),
        styles=[{"num_format": "#,##0"} if "credits" in column else None for column in _COLUMNS],
    )
    return download(book.to_bytes(), f"file-{clock.today()}.xlsx", media_type=MEDIA_TYPE)


@authority_view
def overdue(request: HttpRequest) -> HttpResponse:
    user = user_of(request)
    indexing.refresh_visible(user)
    found = queue.page(queue.overdue(user), request.GET.get("page"), PAGE_SIZE)
    prefetch_related_objects(list(found), "project")
    return page(request, "authority/overdue.html", {"page": found})


@authority_view
def team(request: HttpRequest) -> HttpResponse:
    user, failure = user_of(request), None
    if request.method == "POST":
        try:
            invitations.invite_colleague(
                user, request.POST.get("courriel", ""), request.POST.getlist("regions")
            )
            messages.success(request, outbox.sent("Invitation envoyée."))
            return redirect("team")
        except InputError as error:
            failure = error
    staff = User.objects.filter(is_active=True).exclude(regions=[]).order_by("name")
    colleagues = [other for other in staff if set(other.regions) & set(user.regions)]
    return page(request, "authority/team.html", {"user": user, "colleagues": colleagues}, failure)


@authority_view
def letterhead(request: HttpRequest) -> HttpResponse:
    user, post, failure = user_of(request), request.POST, None
    own = letterheads.of_regions(user)
    region = post.get("region") or request.GET.get("region")
    if request.method == "POST":
        try:
            letterheads.write(user, region or "", post.get("recours", ""), post.get("coordonnees", ""))
            messages.success(request, "Mentions enregistrées.")
            return redirect(f"{request.path}?{urlencode({'region': region})}")
        except InputError as error:
            failure = error
    chosen = next((one for one in own if one.region == region), own[0])
    return page(request, "authority/letterhead.html", {"letterheads": own, "chosen": chosen}, failure)
