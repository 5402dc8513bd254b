"""The Authority's portfolio: the queue, overdue commitments and the team."""

from django.contrib import messages
from django.db.models import prefetch_related_objects
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from bascarbone.assessment.fact_types import VERDICTS
from bascarbone.documents.spreadsheet import MEDIA_TYPE, Workbook
from bascarbone.service import indexing
from bascarbone.service.accounts import invitations
from bascarbone.service.review import queue
from bascarbone.store import catalogue, clock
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
}


def filters_of(request: HttpRequest) -> queue.Filters:
    text, state, method, region, verdict = (
        request.GET.get(name, "") for name in ("q", "etat", "methode", "region", "verdict")
    )
    to_do, late = (bool(request.GET.get(name)) for name in ("a_traiter", "hors_delai"))
    return queue.Filters(text, state, method, region, verdict, to_do, late)


@authority_view
def work_queue(request: HttpRequest) -> HttpResponse:
    user, filters = user_of(request), filters_of(request)
    fresh = indexing.refresh_visible(user)
    found = queue.page(queue.search(user, filters), request.GET.get("page"), PAGE_SIZE)
    context = {
        "user": user,
        "page": found,
        "fresh": fresh,
        "filters": filters,
        "filtered": filters != queue.Filters(),
        "counts": queue.counts(user),
        "contested": queue.contested(list(found)),
        "states": catalogue.state_labels(),
        "methods": catalogue.method_titles(),
    }
    return page(request, "authority/queue.html", context)


@authority_view
def spreadsheet(request: HttpRequest) -> HttpResponse:
    user = user_of(request)
    indexing.refresh_visible(user)
    rows = queue.search(user, filters_of(request)).values(*_COLUMNS).iterator()
    book = Workbook("File d'instruction")
    book.sheet("Projets").table(
        list(_COLUMNS.values()),
        (list((row | {"verdict": VERDICTS[row["verdict"]]}).values()) for row in rows),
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
