"""What needs no account, and concerns no project."""

from django.urls import URLPattern, path
from ninja import Router

from bascarbone.web.api.stateless import router as stateless_api
from bascarbone.web.views import public

SITE: list[URLPattern] = [
    path("arbre/", public.tree, name="tree"),
    path("verifier/", public.verify, name="verify"),
    path("methodes/", public.methods, name="methods"),
    path("methodes/recueil.css", public.rule_book_style, name="rule_book_style"),
    path("methodes/<str:name>/", public.rule_book, name="rule_book"),
    path("sante/", public.health, name="health"),
]
PROJECT: list[URLPattern] = []
API: list[Router] = [stateless_api]
