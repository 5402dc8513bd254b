"""The home page."""

from django.core.paginator import Paginator
from django.db.models import F, OuterRef, Subquery, Value
from django.db.models.functions import Coalesce
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from bascarbone.service import indexing
from bascarbone.store import access, catalogue
from bascarbone.store.models import Membership
from bascarbone.support.text import fold
from bascarbone.web.requests import page, user_of
from bascarbone.web.views import simulator

PAGE_SIZE = 25


def home(request: HttpRequest) -> HttpResponse:
    if not request.user.is_authenticated:
        return page(request, "public/welcome.html", simulator.blank_form(request))
    if opened := simulator.waiting_draft(request):
        return opened
    user, text = user_of(request), request.GET.get("q", "")
    if user.is_authority:
        return redirect("queue")
    indexing.refresh_visible(user)
    own = (
        access.visible(user)
        .annotate(
            role=Coalesce(
                Subquery(Membership.objects.filter(user=user, project=OuterRef("pk")).values("role")),
                Value(access.HOLDER),
            )
        )
        .filter(words__contains=fold(text[:200]))
    )
    ordered = own.order_by(F("holder_order").asc(nulls_last=True), "-pk")
    found = Paginator(ordered, PAGE_SIZE).get_page(request.GET.get("page"))
    return page(request, "home.html", {"page": found, "text": text, "methods": catalogue.method_titles()})
