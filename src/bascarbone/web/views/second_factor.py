"""Asking for the one-time code after the password, and setting it up."""

from collections.abc import Callable
from urllib.parse import urlencode

import segno
from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.http import url_has_allowed_host_and_scheme
from markupsafe import Markup

from bascarbone.service.accounts import credentials, second_factor
from bascarbone.support.errors import InputError
from bascarbone.web.requests import address_of, page, user_of

_PROVED, _OFFERED = "second_facteur", "second_facteur_propose"


def gate(get_response: Callable[[HttpRequest], HttpResponse]) -> Callable[[HttpRequest], HttpResponse]:
    """However a session was opened, it reaches nothing until its code is given."""

    def handle(request: HttpRequest) -> HttpResponse:
        if request.user.is_authenticated and not request.session.get(_PROVED):
            user = user_of(request)
            enrolled = second_factor.is_enrolled(user)
            step = reverse("code" if enrolled else "second_factor")
            if (enrolled or second_factor.is_required(user)) and request.path not in (
                step,
                reverse("logout"),
            ):
                return redirect(f"{step}?{urlencode({'next': request.get_full_path()})}")
        return get_response(request)

    return handle


def _prove(request: HttpRequest) -> None:
    request.session.cycle_key()
    request.session[_PROVED] = True


def onward(request: HttpRequest) -> str:
    following = request.GET.get("next", "")
    local = following.startswith("/") and url_has_allowed_host_and_scheme(following, allowed_hosts=None)
    return following if local else reverse("home")


@login_required
def code(request: HttpRequest) -> HttpResponse:
    if request.method != "POST":
        return page(request, "account/code.html", {})
    try:
        second_factor.check(user_of(request), request.POST.get("code", ""))
    except InputError as error:
        return page(request, "account/code.html", {}, error)
    _prove(request)
    return redirect(onward(request))


@login_required
def setup(request: HttpRequest) -> HttpResponse:
    user, typed, failure = user_of(request), request.POST.get("code", ""), None
    enrolled, secret = (
        second_factor.is_enrolled(user),
        request.session.get(_OFFERED) or second_factor.new_secret(),
    )
    if request.method == "POST":
        try:
            credentials.check_login(user.email, request.POST.get("actuel", ""), address_of(request))
            return (
                _turn_off(request, typed) if request.POST.get("retirer") else _turn_on(request, secret, typed)
            )
        except InputError as error:
            failure = error
    context: dict[str, object] = {"enrolled": enrolled, "required": second_factor.is_required(user)}
    if not enrolled:
        request.session[_OFFERED] = secret
        picture = segno.make(second_factor.setup_address(user, secret), error="m")
        context |= {"secret": secret, "picture": Markup(picture.svg_inline(scale=4, light="#fff"))}
    return page(request, "account/second_factor.html", context, failure)


def _turn_on(request: HttpRequest, secret: str, typed: str) -> HttpResponse:
    recovery = second_factor.enrol(user_of(request), secret, typed)
    request.session.pop(_OFFERED, None)
    _prove(request)
    return page(request, "account/recovery.html", {"codes": recovery, "onward": onward(request)})


def _turn_off(request: HttpRequest, typed: str) -> HttpResponse:
    second_factor.check(user_of(request), typed)
    second_factor.remove(user_of(request))
    request.session.pop(_PROVED, None)
    messages.success(request, "La double authentification est retirée de ce compte.")
    return redirect("account")
