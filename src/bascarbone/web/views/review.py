"""The Authority's review of a project, as a whole."""

from django.http import HttpResponse

from bascarbone.service.audit import ties
from bascarbone.service.decisions import events
from bascarbone.service.drafting import table_library
from bascarbone.service.review import assignment, changes, checklist, examination, queue
from bascarbone.store import access
from bascarbone.support.errors import InputError
from bascarbone.web.requests import Visit, project_view
from bascarbone.web.views import conversation


def give_opinion(visit: Visit) -> None:
    agreed = visit.field("avis") == "oui"
    if point := visit.field("point"):
        examination.judge(visit.actor, point, agreed, visit.field("motif"))
    else:
        examination.examine(visit.actor, visit.field("piece"), agreed, visit.field("motif"))


def _act(visit: Visit) -> HttpResponse:
    sent = visit.request.POST
    if "instructeur" in sent:
        chosen = assignment.assign(visit.user, visit.project, visit.field("instructeur"))
        return visit.done(
            f"Dossier confié à {chosen.name}." if chosen else "Dossier rendu à l'équipe.", "review"
        )
    if "texte" in sent or "demande" in sent:
        return conversation.act(visit, "review")
    give_opinion(visit)
    return visit.back("review", visit.field("ancre"))


@project_view(access.AUTHORITY)
def completeness(visit: Visit) -> HttpResponse:
    failure = None
    if visit.posted:
        try:
            return _act(visit)
        except InputError as error:
            failure = error
    case = visit.case
    filings = changes.filings(case)
    asked = next((entry for entry in filings if str(entry.number) == visit.request.GET.get("depuis")), None)
    base = asked or changes.last_compared(case)
    offered = events.offered(case, visit.role)
    context = {
        "documents": [d for d in examination.documents(case) if d.digest or not d.status.in_order],
        "pending": [step for step in checklist.steps(case) if step.pending],
        "staff": assignment.staff(visit.project),
        "assignee": assignment.assignee(visit.project),
        "points": examination.points(case),
        "filings": filings,
        "base": base,
        "differences": changes.since(case, base) if base else [],
        "decisions": [(kind, events.obstacles(case, visit.user, visit.role, kind.code)) for kind in offered],
        "table_origins": table_library.origins(case.dossier),
        "unsent": changes.unsent(case),
        "ties": ties.declared_ties(case),
        "rivals": queue.shared_parcels(visit.project),
    }
    return visit.page("project/review.html", context | conversation.context(visit), failure)
