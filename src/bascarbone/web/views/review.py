"""The Authority's completeness screen, and who has access to a project."""

from django.http import HttpResponse

from bascarbone.service.audit import ties
from bascarbone.service.decisions import events
from bascarbone.service.review import changes, examination, queue
from bascarbone.store import access
from bascarbone.support.errors import InputError
from bascarbone.web.requests import Visit, project_view


@project_view(access.AUTHORITY)
def completeness(visit: Visit) -> HttpResponse:
    failure, agreed = None, visit.field("avis") == "oui"
    if visit.posted:
        try:
            if point := visit.field("point"):
                examination.judge(visit.actor, point, agreed, visit.field("motif"))
            else:
                examination.examine(visit.actor, visit.field("piece"), agreed, visit.field("motif"))
            return visit.back("review", visit.field("ancre"))
        except InputError as error:
            failure = error
    case = visit.case
    filings = changes.filings(case)
    asked = next((entry for entry in filings if str(entry.number) == visit.request.GET.get("depuis")), None)
    base = asked or changes.last_compared(case)
    offered = events.offered(case, visit.role)
    context = {
        "documents": [d for d in examination.documents(case) if d.digest or not d.status.in_order],
        "settled": examination.settled(case),
        "opened": examination.opened(visit.project, visit.user),
        "points": examination.points(case),
        "filings": filings,
        "base": base,
        "differences": changes.since(case, base) if base else [],
        "decisions": [(kind, events.obstacles(case, visit.user, visit.role, kind.code)) for kind in offered],
        "unsent": changes.unsent(case),
        "ties": ties.declared_ties(case),
        "rivals": queue.shared_parcels(visit.project),
    }
    return visit.page("project/review.html", context, failure)
