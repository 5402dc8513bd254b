"""A form sent after the login expired is kept, and offered again once its author is back."""

from collections.abc import Callable
from http import HTTPStatus

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse

Handler = Callable[[HttpRequest], HttpResponse]

_KEPT = "saisie_en_attente"
_SECRETS = ("mot_de_passe", "actuel", "phrase")
_MOST_CHARACTERS = 500_000


def keep_unsent_forms(get_response: Handler) -> Handler:
    def handle(request: HttpRequest) -> HttpResponse:
        response = get_response(request)
        if request.path.startswith("/api/") or "apercu" in request.GET:
            return response
        if request.method == "POST":
            return _after_post(request, response)
        return _offer(request, response) if response.status_code == HTTPStatus.OK else response

    return handle


def _after_post(request: HttpRequest, response: HttpResponse) -> HttpResponse:
    signed_out = response.get("Location", "").startswith(f"{reverse('login')}?next=")
    # Signing in from another tab renews the token. Only the browser can vouch that the form was ours.
    outdated = (
        response.status_code == HTTPStatus.FORBIDDEN
        and not getattr(request, "csrf_processing_done", False)
        and request.headers.get("Sec-Fetch-Site") == "same-origin"
    )
    if (signed_out or outdated) and _keep(request):
        if outdated:
            return redirect(request.path)
        messages.success(request, "Votre session avait expiré. Reconnectez-vous : votre saisie est gardée.")
    elif request.session.get(_KEPT, {}).get("path") == request.path:
        del request.session[_KEPT]
    return response


def _keep(request: HttpRequest) -> bool:
    """Never a secret, nor a file from someone who is not signed in."""
    post = request.POST
    fields = [
        (key, value) for key, values in post.lists() for value in values if key != "csrfmiddlewaretoken"
    ]
    if "envoi" not in post or any(map(post.get, _SECRETS)) or len(str(fields)) > _MOST_CHARACTERS:
        return False
    files = [
        sent.name
        for key in request.FILES
        # A previewed file already has its receipt.
        if not post.get(f"{key.removesuffix(':fichier')}:recu")
        for sent in request.FILES.getlist(key)
    ]
    request.session[_KEPT] = {"path": request.path, "fields": fields, "files": files}
    return True


def _offer(request: HttpRequest, response: HttpResponse) -> HttpResponse:
    """In place of the form's own page, which has just shown that this person may open it."""
    kept = request.session.get(_KEPT)
    if not kept or kept["path"] != request.path or not request.user.is_authenticated:
        return response
    if "oublier" in request.GET:
        del request.session[_KEPT]
        return response
    return render(request, "unsent.html", kept)
