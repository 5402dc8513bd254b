"""The public simulator, and the draft that it opens. Its answers live in the address, so it can be shared."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any
from urllib.parse import urlencode

from django.contrib import messages
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_POST

from bascarbone.assessment.estimation.answers import Unanswered
from bascarbone.assessment.estimation.questions import COMMUNE, START, Simulator, find_simulator, simulators
from bascarbone.dossier.references import commune_search
from bascarbone.service.drafting import seeding
from bascarbone.store import catalogue
from bascarbone.support.errors import InputError
from bascarbone.web.figures import stocks_figure
from bascarbone.web.forms.specs import FIRST_STEP
from bascarbone.web.requests import Shown, fingerprint, page, user_of

_WAITING = "estimation"


def blank_form(request: HttpRequest) -> dict[str, Any]:
    library = catalogue.library()
    chosen = find_simulator(library, request.GET.get(seeding.METHOD, ""))
    typed = {key: text for key in chosen.questions if (text := request.GET.get(key, "").strip())}
    kept = typed if chosen.entry.flag("par_defaut") else {seeding.METHOD: chosen.method.id, **typed}

    def address(**changes: str) -> str:
        return urlencode(kept | changes)

    return {"simulator": chosen, "simulators": simulators(library), "typed": kept, "address": address}


def simulator(request: HttpRequest) -> HttpResponse:
    context = blank_form(request)
    chosen, typed = context["simulator"], context["typed"]
    if not any(key in request.GET for key in chosen.questions):
        return page(request, "public/simulator.html", context)
    try:
        return page(request, "public/estimate.html", context | _result(typed))
    except InputError as error:
        context |= _refusal(error, chosen)
        # A slip in an assumption must not take the result away.
        if not any(question.key in context["faults"] for question in chosen.asked(START)):
            sound = {key: text for key, text in typed.items() if key not in context["faults"]}
            with suppress(InputError):
                return page(request, "public/estimate.html", context | _result(sound), error)
        return page(request, "public/simulator.html", context, error)


def _result(typed: Mapping[str, str]) -> dict[str, Any]:
    return {"found": seeding.estimated(typed), "stocks_figure": stocks_figure}


def _refusal(error: InputError, chosen: Simulator) -> dict[str, Any]:
    communes = error.communes if isinstance(error, Unanswered) else ()
    faults = {problem.key: problem.cause for problem in error.problems}
    if communes:
        # The page offers them as links.
        faults[COMMUNE] = faults[COMMUNE].partition(" ; ")[0]
    labels = {key: question.label for key, question in chosen.questions.items()}
    problems = [
        Shown(f"{labels[key]} : {cause}", f"champ-{key}") if key in labels else Shown(cause)
        for key, cause in faults.items()
    ]
    return {"faults": faults, "problems": problems, "communes": communes}


@require_POST
def draft(request: HttpRequest) -> HttpResponse:
    typed = blank_form(request)["typed"]
    if request.user.is_authenticated:
        return _open(request, typed, fingerprint(request, user_of(request), request.POST.get("envoi", "")))
    seeding.estimated(typed)
    request.session[_WAITING] = typed
    messages.success(
        request, "Votre estimation est gardée. Elle deviendra votre brouillon dès que vous serez connecté."
    )
    return redirect("sign_up")


def waiting_draft(request: HttpRequest) -> HttpResponse | None:
    """Opens the draft that was asked for before signing in."""
    typed = request.session.pop(_WAITING, None)
    return _open(request, typed, None) if typed and not user_of(request).is_authority else None


def _open(request: HttpRequest, typed: Mapping[str, str], once: str | None) -> HttpResponse:
    project = seeding.from_estimate(user_of(request), typed, once)
    messages.success(request, "Votre brouillon reprend l'estimation. Il reste privé jusqu'à sa notification.")
    return redirect("step", project.reference, FIRST_STEP)


def communes(request: HttpRequest) -> HttpResponse:
    return JsonResponse(commune_search.suggestions(request.GET.get("q", "")), safe=False)
