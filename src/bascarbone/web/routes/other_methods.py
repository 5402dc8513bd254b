"""Projects under a method that the service does not know."""

from django.urls import URLPattern, path
from ninja import Router

from bascarbone.web.api.other_methods import router
from bascarbone.web.views import other_methods

SITE: list[URLPattern] = [path("importer/tableau/", other_methods.import_projects, name="import_projects")]
PROJECT: list[URLPattern] = [path("listes/", other_methods.lists, name="saved_lists")]
API: list[Router] = [router]
