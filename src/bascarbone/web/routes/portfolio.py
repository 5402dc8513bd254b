"""A holder's projects, and who shares them."""

from django.urls import URLPattern, path
from ninja import Router

from bascarbone.web.views import home, review

SITE: list[URLPattern] = [
    path("", home.home, name="home"),
]
PROJECT: list[URLPattern] = [
    path("acces/", review.members, name="members"),
]
API: list[Router] = []
