"""The review one item at a time: the requirement on one side, the document on the other."""

from collections.abc import Iterator
from urllib.parse import urlencode

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect
from django.urls import reverse

from bascarbone.service.review import checklist, examination, requested
from bascarbone.store import access, blobs
from bascarbone.store.assessed_project import Case
from bascarbone.support.errors import InputError
from bascarbone.support.french import counted
from bascarbone.web import exhibits
from bascarbone.web.middleware import POLICY
from bascarbone.web.requests import Visit, project_view
from bascarbone.web.views.project import stored_file
from bascarbone.web.views.review import give_opinion


def _onward(visit: Visit, key: str) -> HttpResponse:
    visit.project.refresh_from_db()
    steps, reference = checklist.steps(Case(visit.project)), visit.project.reference
    if following := checklist.following(steps, key):
        return redirect(f"{reverse('examine', args=[reference])}?{urlencode({'element': following.key})}")
    left = sum(step.pending for step in steps)
    said = f"Il reste {counted(left, 'élément')} à examiner." if left else "Il ne reste rien à examiner."
    messages.success(visit.request, said)
    return redirect("review", reference)


def _laid_out(visit: Visit, code: str) -> Iterator[tuple[str, str, exhibits.Exhibit]]:
    """A table's cells are in the page itself. Another file counts as opened when the browser fetches it."""
    for name, digest in examination.files_of(visit.case.record, code).items():
        exhibit = exhibits.of(blobs.get(digest, name), name)
        if exhibit.sheets:
            examination.note_opened(visit.project, visit.user, digest)
        yield name, digest, exhibit


@project_view(access.AUTHORITY)
def examine(visit: Visit) -> HttpResponse:
    key, failure = visit.request.GET.get("element", ""), None
    if visit.posted:
        try:
            give_opinion(visit)
            return _onward(visit, key)
        except InputError as error:
            failure = error
    case = visit.case
    steps = checklist.steps(case)
    step = next((one for one in steps if one.key == key), None) or checklist.following(steps)
    if failure and (step is None or step.key != key):
        raise failure
    if step is None:
        return _onward(visit, "")
    asked = (one for one in step.exhibits if one.status.code == visit.request.GET.get("piece"))
    shown = next(asked, step.exhibits[0] if step.exhibits else None)
    code = step.document.status.code if step.document else None
    context = {
        "steps": steps,
        "step": step,
        "following": checklist.following(steps, step.key),
        "shown": shown,
        "files": list(_laid_out(visit, shown.status.code)) if shown else [],
        "asked": [item for item in requested.still_open(case) if item.document == code],
    }
    response = visit.page("authority/examine.html", context, failure)
    response["Content-Security-Policy"] = f"{POLICY}; object-src 'self'; frame-src 'self'"
    return response


@project_view(access.AUTHORITY)
def embedded_file(visit: Visit, digest: str) -> HttpResponse:
    """The same file as anywhere else, but our own pages may frame it."""
    response = stored_file(visit, digest)
    policy = response["Content-Security-Policy"]
    response["Content-Security-Policy"] = policy.replace("frame-ancestors 'none'", "frame-ancestors 'self'")
    response["X-Frame-Options"] = "SAMEORIGIN"
    return response
