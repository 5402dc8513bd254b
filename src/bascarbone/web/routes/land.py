"""Parcels on a map."""

from django.urls import URLPattern
from ninja import Router

SITE: list[URLPattern] = []
PROJECT: list[URLPattern] = []
API: list[Router] = []
