"""A holder's projects, and who shares them."""

from django.urls import URLPattern, path
from ninja import Router

from bascarbone.web.views import home, members

SITE: list[URLPattern] = [
    path("", home.home, name="home"),
]
PROJECT: list[URLPattern] = [
    path("acces/", members.members, name="members"),
]
API: list[Router] = []
