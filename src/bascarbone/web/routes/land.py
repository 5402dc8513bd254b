"""Parcels on a map."""

from django.urls import URLPattern, path
from ninja import Router

from bascarbone.web.api.land import router
from bascarbone.web.views import land

SITE: list[URLPattern] = []
PROJECT: list[URLPattern] = [
    path("carte/", land.land_map, name="map"),
    path("carte/parcelles/", land.parcels, name="parcels"),
    path("contours.geojson", land.outlines, name="outlines"),
]
API: list[Router] = [router]
