"""The Authority's desk."""

from django.urls import URLPattern, path
from ninja import Router

from bascarbone.web.api.letterheads import router as letterheads_api
from bascarbone.web.views import authority, review

SITE: list[URLPattern] = [
    path("file/", authority.work_queue, name="queue"),
    path("file.xlsx", authority.spreadsheet, name="spreadsheet"),
    path("retards/", authority.overdue, name="overdue"),
    path("equipe/", authority.team, name="team"),
    path("courriers/", authority.letterhead, name="letterhead"),
]
PROJECT: list[URLPattern] = [
    path("instruction/", review.completeness, name="review"),
]
API: list[Router] = [letterheads_api]
