"""Signing in, and one's own account."""

from django.urls import URLPattern, path
from ninja import Router

from bascarbone.web.views import accounts, public, second_factor

SITE: list[URLPattern] = [
    path("connexion/", accounts.login, name="login"),
    path("connexion/code/", second_factor.code, name="code"),
    path("compte/double-authentification/", second_factor.setup, name="second_factor"),
    path("deconnexion/", accounts.logout, name="logout"),
    path("inscription/", accounts.sign_up, name="sign_up"),
    path("mot-de-passe/", accounts.forgotten, name="forgotten"),
    path("mot-de-passe/<int:user_id>/<slug:key>/", accounts.reset, name="reset"),
    path("invitation/<slug:secret>/", accounts.invitation, name="invitation"),
    path("compte/", accounts.account, name="account"),
    path("compte/mot-de-passe/", accounts.change_password, name="change_password"),
    path("compte/jetons/", accounts.new_token, name="new_token"),
    path("compte/jetons/<int:token_id>/", accounts.revoke_token, name="revoke_token"),
    path("compte/calendrier/", accounts.calendar_key, name="calendar_key"),
    path("calendrier/<slug:key>.ics", public.calendar, name="calendar"),
]
PROJECT: list[URLPattern] = []
API: list[Router] = []
