"""Collective projects, as their mandataire, their members' owners and the Authority see them."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.db.models import prefetch_related_objects
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect

from bascarbone.service.collectives import judging, members, sending, standing
from bascarbone.service.collectives.standing import Standing
from bascarbone.service.portfolio import table
from bascarbone.service.review import queue
from bascarbone.store import catalogue
from bascarbone.support.errors import InputError
from bascarbone.support.french import counted
from bascarbone.web.downloads import download
from bascarbone.web.requests import confirmation, page, user_of

_PAGE_SIZE, _MOST_OFFERED = 25, 100
_WARNINGS = {
    judging.NOTIFICATION: (
        "L'Autorité verra leurs dossiers. Seules compteront les actions commencées à partir de la "
        "notification de chacun (art. 8)."
    ),
    judging.FILING: "Leurs dossiers ne pourront plus être modifiés pendant l'instruction.",
    sending.RENEWAL: "Chacun perd sa date de notification, et prend celle d'aujourd'hui (art. 21).",
}


def standing_of(request: HttpRequest, collectif: str) -> Standing:
    user = user_of(request)
    if (found := standing.visible(user).filter(reference=collectif).first()) is None:
        raise Http404
    return Standing(user, found)


@login_required
def collectives(request: HttpRequest) -> HttpResponse:
    user, failure, text = user_of(request), None, request.GET.get("q", "")
    if request.method == "POST":
        try:
            formed = members.form(user, request.POST.get("nom", ""), request.POST.getlist("projets"))
            messages.success(request, "Projet collectif créé.")
            return redirect("collective", formed.reference)
        except InputError as error:
            failure = error
    shown = queue.page(standing.visible(user).order_by("-pk"), request.GET.get("page"), _PAGE_SIZE)
    prefetch_related_objects(list(shown), "organisation", "person")
    methods = catalogue.method_titles()
    free = {title: table.matching(members.candidates(user, code), text) for code, title in methods.items()}
    context = {
        "page": shown, "sizes": standing.sizes(user, list(shown)), "methods": methods, "user": user,
        "free": {title: found for title, own in free.items() if (found := list(own[:_MOST_OFFERED]))},
        "most": _MOST_OFFERED, "text": text,
    }  # fmt: skip
    return page(request, "portfolio/collectives.html", context, failure)


def _act(request: HttpRequest, seen: Standing) -> HttpResponse:
    form, collective = request.POST, seen.collective
    if action := form.get("envoyer"):
        seen.require_lead()
        if action in sending.ACTIONS:
            count = counted(len(sending.concerned(seen, action)), "membre")
            title, warning = sending.ACTIONS[action], f"Cet envoi vaut pour {count}. {_WARNINGS[action]}"
            if asked := confirmation(request, f"{title} ?", warning, "Confirmer l'envoi"):
                return asked
        version = form.get("version", "")
        sent = sending.send(seen.user, collective, action, int(version[:9]) if version.isdecimal() else -1)
        messages.success(request, f"Envoi enregistré pour {counted(sent, 'membre')}.")
    elif leaving := form.get("sortir"):
        warning = "Il redevient un projet individuel. Après la notification, ce départ compte pour l'art. 23."
        if asked := confirmation(request, "Retirer ce projet du collectif ?", warning, "Le retirer"):
            return asked
        members.remove(seen.user, collective, leaving)
        messages.success(request, "Projet retiré du collectif.")
        if not standing.visible(seen.user).filter(pk=collective.pk).exists():
            return redirect("collectives")
    else:
        members.add(seen.user, collective, form.getlist("projets"))
        messages.success(request, "Composition mise à jour.")
    return redirect("collective", collective.reference)


@login_required
def collective(request: HttpRequest, collectif: str) -> HttpResponse:
    seen, failure, text = standing_of(request, collectif), None, request.GET.get("q", "")
    if request.method == "POST":
        try:
            return _act(request, seen)
        except InputError as error:
            seen, failure = standing_of(request, collectif), error
    is_open = seen.leads and members.takes_members(seen.collective)
    free = table.matching(members.candidates(seen.user, seen.collective.method), text)
    context = {
        "seen": seen, "collective": seen.collective, "result": seen.result, "titles": sending.ACTIONS,
        "actions": {action: sending.obstacles(seen, action) for action in sending.offered(seen)},
        "free": list(free[:_MOST_OFFERED]) if is_open else [], "most": _MOST_OFFERED, "text": text,
        "method": catalogue.library().method(seen.collective.method),
    }  # fmt: skip
    return page(request, "portfolio/collective.html", context, failure)


def summary(request: HttpRequest, collectif: str) -> HttpResponse:
    return download(standing_of(request, collectif).summary_pdf(), f"{collectif}-synthese.pdf", inline=True)
