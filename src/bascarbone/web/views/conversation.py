"""A project's thread of messages."""

from typing import Any

from django.http import HttpRequest, HttpResponse

from bascarbone.service.acting import Actor
from bascarbone.service.review import conversation, requested, unread
from bascarbone.store import access, review_index
from bascarbone.support.errors import InputError
from bascarbone.web.downloads import download
from bascarbone.web.requests import Visit, fingerprint, project_view
from bascarbone.web.views.project import stored_file


def attachments(request: HttpRequest) -> list[conversation.Attachment]:
    return [
        (b"".join(sent.chunks()), sent.name or "")
        for key in request.FILES
        for sent in request.FILES.getlist(key)
    ]


def context(visit: Visit) -> dict[str, Any]:
    """What parts/conversation.html shows. To show it is to have read it."""
    return {
        "posts": conversation.thread(visit.case, visit.role),
        "requests": requested.items(visit.case),
        "news": unread.read(visit.project, visit.user, visit.role),
        "review": review_index.review_deadline(visit.case.result),
    }


def act(visit: Visit, view: str) -> HttpResponse:
    """Sends a message or a note, or settles a requested item; then goes back to `view`."""
    actor = Actor(
        visit.user, visit.project, None, fingerprint(visit.request, visit.user, visit.field("envoi"))
    )
    if key := visit.field("demande"):
        requested.settle(actor, key, visit.field("close") == "oui")
        return visit.back(view, f"demande-{key}")
    private = bool(visit.field("prive"))
    conversation.post(actor, visit.field("texte"), attachments(visit.request), private=private)
    return visit.done("Note interne enregistrée." if private else "Message envoyé.", view)


@project_view()
def thread(visit: Visit) -> HttpResponse:
    failure = None
    if visit.posted:
        try:
            return act(visit, "messages")
        except InputError as error:
            failure = error
    return visit.page("project/messages.html", context(visit), failure)


def private_file(visit: Visit, digest: str) -> HttpResponse:
    """For the Authority, one address opens whatever the thread cites, in a note or not."""
    found = conversation.note_file(visit.project, digest)
    return download(*found, inline=True) if found else stored_file(visit, digest)


note_file = project_view(access.AUTHORITY)(private_file)
