"""Signing in and out, joining, and one's own account."""

from collections.abc import Callable

from django.contrib import auth, messages
from django.contrib.auth.decorators import login_required
from django.contrib.auth.views import redirect_to_login
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.views.decorators.http import require_POST

from bascarbone.service.accounts import credentials, invitations
from bascarbone.service.notices import mail
from bascarbone.store.models import User
from bascarbone.support.errors import InputError
from bascarbone.web import outbox
from bascarbone.web.requests import address_of, page, user_of
from bascarbone.web.views import errors
from bascarbone.web.views.second_factor import onward

_SPENT = ["Ce lien a déjà servi, ou il a expiré. Demandez-en un nouveau."]


def login(request: HttpRequest) -> HttpResponse:
    if request.method != "POST":
        return page(request, "account/login.html", {})
    email, password = request.POST.get("courriel", ""), request.POST.get("mot_de_passe", "")
    try:
        auth.login(request, credentials.check_login(email, password, address_of(request)))
    except InputError as error:
        return page(request, "account/login.html", {}, error)
    return redirect(onward(request))


@require_POST
def logout(request: HttpRequest) -> HttpResponse:
    auth.logout(request)
    response = redirect("login")
    # The field form keeps pages and readings on the phone.
    response["Clear-Site-Data"] = '"storage"'
    return response


def _ask_mail(request: HttpRequest, send: Callable[[str, str], None], title: str, text: str) -> HttpResponse:
    context = {"title": title, "explanation": text}
    if request.method != "POST":
        return page(request, "account/ask_mail.html", context)
    try:
        send(request.POST.get("courriel", ""), address_of(request))
    except InputError as error:
        return page(request, "account/ask_mail.html", context, error)
    messages.success(
        request,
        outbox.sent("Si l'adresse convient, un lien vient de lui être envoyé. Consultez vos courriels."),
    )
    return redirect("login")


def sign_up(request: HttpRequest) -> HttpResponse:
    text = "Pour porter un projet. Les auditeurs et les agents de l'Autorité reçoivent une invitation."
    return _ask_mail(request, invitations.sign_up, "Créer un compte", text)


def forgotten(request: HttpRequest) -> HttpResponse:
    text = "Vous recevrez un lien pour choisir un nouveau mot de passe."
    return _ask_mail(request, credentials.offer_reset, "Mot de passe oublié", text)


def reset(request: HttpRequest, user_id: int, key: str) -> HttpResponse:
    user = credentials.resettable(user_id, key)
    if user is None:
        return errors.answer(request, 404, _SPENT)
    if request.method != "POST":
        return page(request, "account/reset.html", {})
    try:
        credentials.reset_password(user, request.POST.get("mot_de_passe", ""))
    except InputError as error:
        return page(request, "account/reset.html", {}, error)
    messages.success(request, "Mot de passe enregistré. Vous pouvez vous connecter.")
    return redirect("login")


def invitation(request: HttpRequest, secret: str) -> HttpResponse:
    found = invitations.find(secret)
    if found is None:
        return errors.answer(request, 404, _SPENT)
    user = user_of(request) if request.user.is_authenticated else None
    if user is None and User.objects.filter(email=found.email).exists():
        return redirect_to_login(request.path)
    context = {"invitation": found, "purpose": invitations.purpose(found), "known": user is not None}
    if request.method != "POST":
        return page(request, "account/invitation.html", context)
    name, password = request.POST.get("nom", ""), request.POST.get("mot_de_passe", "")
    try:
        auth.login(request, invitations.accept(found, user, name, password))
    except InputError as error:
        return page(request, "account/invitation.html", context, error)
    return redirect("project", found.project.reference) if found.project else redirect("home")


@login_required
def account(request: HttpRequest, error: InputError | None = None, secret: str = "") -> HttpResponse:
    user = user_of(request)
    context = {
        "user": user,
        "tokens": user.tokens.order_by("pk"),
        "secret": secret,
        "calendar": mail.link(reverse("calendar", args=[user.calendar_key])),
    }
    return page(request, "account/account.html", context, error)


@login_required
@require_POST
def change_password(request: HttpRequest) -> HttpResponse:
    user = user_of(request)
    try:
        credentials.check_login(user.email, request.POST.get("actuel", ""), address_of(request))
        credentials.set_password(user, request.POST.get("mot_de_passe", ""))
    except InputError as error:
        return account(request, error)
    auth.update_session_auth_hash(request, user)
    messages.success(request, "Mot de passe changé. Vos autres sessions sont fermées.")
    return redirect("account")


@login_required
@require_POST
def new_token(request: HttpRequest) -> HttpResponse:
    try:
        secret = credentials.issue_token(user_of(request), request.POST.get("libelle", ""))
    except InputError as error:
        return account(request, error)
    return account(request, secret=secret)


@login_required
@require_POST
def revoke_token(request: HttpRequest, token_id: int) -> HttpResponse:
    if user_of(request).tokens.filter(pk=token_id).delete()[0]:
        messages.success(request, "Jeton révoqué.")
    return redirect("account")


@login_required
@require_POST
def calendar_key(request: HttpRequest) -> HttpResponse:
    credentials.renew_calendar_key(user_of(request))
    messages.success(request, "L'ancienne adresse du calendrier ne fonctionne plus.")
    return redirect("account")
