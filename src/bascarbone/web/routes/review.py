"""The Authority's desk."""

from django.urls import URLPattern, path
from ninja import Router

from bascarbone.web.api.conversation import router as conversation_api
from bascarbone.web.api.desk import router as desk_api
from bascarbone.web.api.letterheads import router as letterheads_api
from bascarbone.web.views import authority, conversation, dashboard, examination, letters, review

SITE: list[URLPattern] = [
    path("file/", authority.work_queue, name="queue"),
    path("file.xlsx", authority.spreadsheet, name="spreadsheet"),
    path("retards/", authority.overdue, name="overdue"),
    path("equipe/", authority.team, name="team"),
    path("courriers/", authority.letterhead, name="letterhead"),
    path("a-signer/", letters.to_sign, name="to_sign"),
    path("tableau-de-bord/", dashboard.figures, name="dashboard"),
    path("tableau-de-bord.xlsx", dashboard.workbook, name="dashboard_workbook"),
]
PROJECT: list[URLPattern] = [
    path("instruction/", review.completeness, name="review"),
    path("instruction/examen/", examination.examine, name="examine"),
    path("instruction/fichiers/<slug:digest>/", examination.embedded_file, name="embedded_file"),
    path("messages/", conversation.thread, name="messages"),
    path("notes/<slug:digest>/", conversation.note_file, name="note_file"),
]
API: list[Router] = [letterheads_api, conversation_api, desk_api]
