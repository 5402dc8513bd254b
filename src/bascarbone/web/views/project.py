"""A project's pages that are only read."""

from django.http import Http404, HttpResponse

from bascarbone.documents.reports import illustrations
from bascarbone.service import next_tasks
from bascarbone.service.decisions import events, overlaps
from bascarbone.service.exchange import folders, transfer
from bascarbone.service.papers import printing
from bascarbone.service.review import changes, examination, queue
from bascarbone.store import access, blobs, journal, uploads
from bascarbone.store.policy import policy
from bascarbone.web.downloads import download
from bascarbone.web.forms.specs import steps
from bascarbone.web.forms.tree import from_data
from bascarbone.web.requests import Visit, project_view


@project_view()
def overview(visit: Visit) -> HttpResponse:
    case, curves = visit.case, visit.case.result.curves
    offered = events.offered(case, visit.role)
    moves = [(step, event) for step, event in case.result.timeline if step.event.target and not step.fault]
    context = {
        "last_word": moves[-1] if moves and moves[-1][1].motif else None,
        "tasks": next_tasks.tasks(case, visit.role),
        "others": [
            step
            for step in case.result.next_steps
            if step.owner != visit.role and step.owner != access.HOLDER
        ],
        "offered": offered,
        "facts": [kind for kind in offered if not policy().of(kind.code).action],
        "stocks": illustrations.stocks_chart(curves) if curves else "",
        "rivals": queue.shared_parcels(visit.project) if visit.role == access.AUTHORITY else [],
        "overrides": overlaps.reasons_given(case.record),
    }
    return visit.page("project/overview.html", context)


@project_view()
def data(visit: Visit) -> HttpResponse:
    sections = [(step, from_data(step.spec, visit.case.record.data)) for step in steps(visit.case.schema)]
    return visit.page("project/data.html", {"sections": sections})


@project_view()
def findings(visit: Visit) -> HttpResponse:
    return visit.page("project/findings.html", {})


@project_view()
def history(visit: Visit) -> HttpResponse:
    case = visit.case
    context = {
        "chart": illustrations.project_timeline(case.result),
        "events": [
            (event, events.may_correct(case, visit.role, event, visit.user))
            for event in case.record.chronology()
        ],
        "faults": journal.chain_faults(case.entries),
    }
    return visit.page("project/journal.html", context)


@project_view()
def entry(visit: Visit, number: int) -> HttpResponse:
    case = visit.case
    if not 0 < number <= len(case.entries):
        raise Http404
    found = case.entries[number - 1]
    context = {
        "entry": found,
        "differences": changes.made_by(case, found),
        "files": journal.cited_files(found),
    }
    return visit.page("project/entry.html", context)


def stored_file(visit: Visit, digest: str) -> HttpResponse:
    """Files are shared by digest across the service, so only this project's journal opens one."""
    names = {
        cited: name for entry in visit.case.entries for name, cited in journal.cited_files(entry).items()
    }
    if digest not in names:
        raise Http404
    content = blobs.get(digest, names[digest])
    if visit.role == access.AUTHORITY:
        examination.note_opened(visit.project, visit.user, digest)
    name = uploads.label(names[digest])
    # A signed letter's bytes never change, so only its name can say that it was withdrawn.
    return download(
        content, f"RETIRE-{name}" if printing.is_withdrawn(visit.case, digest) else name, inline=True
    )


def archive(visit: Visit) -> HttpResponse:
    zipped = folders.zipped(transfer.export(visit.project))
    return download(zipped, f"{visit.project.reference}.zip", media_type="application/zip")


file, export = project_view()(stored_file), project_view()(archive)
