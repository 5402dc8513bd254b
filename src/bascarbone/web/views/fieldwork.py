"""An auditor's visits, and the two ends of the field form's script: its worker and its letterbox."""

from django.conf import settings
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.middleware.csrf import get_token
from django.urls import reverse

from bascarbone.service import acting
from bascarbone.service.audit import fieldwork
from bascarbone.store import access, clock
from bascarbone.store.policy import policy
from bascarbone.support.errors import InputError, Problem
from bascarbone.web.album import Album
from bascarbone.web.forms.bound import Form
from bascarbone.web.requests import Visit, page, project_view, user_of
from bascarbone.web.views import event_forms
from bascarbone.web.views.errors import status_of


@login_required
def visits(request: HttpRequest) -> HttpResponse:
    return page(
        request, "visits.html", {"visits": fieldwork.visits(user_of(request)), "today": clock.today()}
    )


def worker(request: HttpRequest) -> HttpResponse:
    """A service worker only serves the addresses below its own."""
    return HttpResponse((settings.STATIC_ROOT / "worker.js").read_bytes(), content_type="text/javascript")


def _strays(form: Form) -> list[Problem]:
    """Readings of a stand that has left the dossier since the form was opened. Reading it would drop them."""
    request = form.visit.request
    sent = [name for name, value in request.POST.items() if value] + list(request.FILES)
    return [
        Problem(f"« {name.removeprefix(f'{group.name}.')} » ne figure plus au dossier", key=group.key)
        for group in form.tree.children
        if not group.is_table
        for name in sent
        if name.startswith(f"{group.name}.")
        and not any(f"{name}.".startswith((f"{one.name}.", f"{one.name}:")) for one in group.children)
    ]


@project_view(access.AUDITOR)
def delivery(visit: Visit) -> HttpResponse:
    """The page that sends may be older than the login, so it first asks here for a token."""
    if not visit.posted:
        return JsonResponse({"jeton": get_token(visit.request), "compte": str(visit.user.pk)})
    # Not « envoi »: the device keeps these readings, so forms.rescue must not.
    actor = fieldwork.sender(visit.user, visit.project, visit.field("releves"))
    onward = {"suite": reverse("audit", args=[visit.project.reference])}
    if acting.already_done(actor.request):
        return JsonResponse(onward | {"deja": True})
    form, album = event_forms.bound(visit, policy().audit, {}, is_new=True), Album.of(visit, (), {})
    try:
        if strays := _strays(form):
            raise InputError(strays)
        fieldwork.deliver(actor, form.values() | album.values(), form.uploads + album.uploads)
    except InputError as error:
        refusals = [{"texte": one.text, "ancre": one.anchor} for one in event_forms.explain(form, error)]
        return JsonResponse({"refus": refusals}, status=status_of(error))
    return JsonResponse(onward)
