"""Every route. tests/web/test_access.py walks them all, and fails on one that it does not know."""

from django.urls import include, path

from bascarbone.web.api import api
from bascarbone.web.routes import (
    accounts,
    drafting,
    land,
    other_methods,
    papers,
    portfolio,
    project,
    public,
    review,
)
from bascarbone.web.views import errors

handler400, handler404, handler500 = errors.bad_request, errors.not_found, errors.server_error

_ACTIVITIES = (public, accounts, drafting, project, review, portfolio, papers, land, other_methods)
for _router in (router for activity in _ACTIVITIES for router in activity.API):
    api.add_router("", _router)

urlpatterns = [
    *(route for activity in _ACTIVITIES for route in activity.SITE),
    path("projets/<slug:reference>/", include([r for activity in _ACTIVITIES for r in activity.PROJECT])),
    path("api/v1/", api.urls),
]
