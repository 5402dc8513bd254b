"""The ledger's page, its workbook, and what a funder's link opens."""

from django.http import Http404, HttpRequest, HttpResponse
from django.views.decorators.http import require_safe

from bascarbone.assessment.fact_types import MOVEMENTS
from bascarbone.documents.reports.funder import FunderSheet, funder_pdf
from bascarbone.documents.spreadsheet import MEDIA_TYPE
from bascarbone.service.credits import declaration, movements, sharing
from bascarbone.service.decisions import events
from bascarbone.service.notices import mail
from bascarbone.service.papers import printing
from bascarbone.store import access
from bascarbone.support.errors import InputError
from bascarbone.web.downloads import download
from bascarbone.web.requests import Visit, page, project_view


def _act(visit: Visit) -> str:
    if key := visit.field("revoquer"):
        sharing.revoke(visit.user, visit.project, key)
        return "Lien révoqué : il n'ouvre plus rien."
    if assignment := visit.field("cession"):
        declaration.note_declared(visit.actor, assignment, visit.field("declaree_le"))
        return "Déclaration notée."
    sharing.share(visit.user, visit.project, visit.field("libelle"))
    return "Lien créé : copiez-le, et envoyez-le au financeur."


@project_view(access.HOLDER, access.AUTHORITY)
def ledger(visit: Visit) -> HttpResponse:
    case, failure = visit.case, None
    if visit.posted:
        try:
            return visit.done(_act(visit), "credits")
        except InputError as error:
            failure = error
    is_holder = visit.role == access.HOLDER
    context = {
        "offered": [kind for kind in events.offered(case, visit.role) if kind.code in MOVEMENTS],
        "movements": [
            (key, movement, events.may_correct(case, visit.role, case.record.events[key], visit.user))
            for key, movement in reversed(movements.by_identifier(case).items())
        ],
        "attestations": {p.event: (p, printing.signed_copy(case, p)) for p in printing.attestations(case)},
        "links": sharing.links(visit.user, visit.project) if is_holder else None,
        "absolute": mail.link,
    }
    return visit.page("project/credits.html", context, failure)


def declarations_of_visit(visit: Visit) -> HttpResponse:
    from bascarbone.documents.workbooks.declarations import declarations_of, declarations_workbook

    reference = visit.project.reference
    book = declarations_workbook([declarations_of(visit.case.result, reference)], visit.case.on)
    return download(book, f"{reference}-declarations.xlsx", media_type=MEDIA_TYPE)


declarations = project_view(access.HOLDER, access.AUTHORITY)(declarations_of_visit)


def _sheet(key: str) -> FunderSheet:
    if (sheet := sharing.shown_by(key)) is None:
        raise Http404
    return sheet


def _unlisted(response: HttpResponse) -> HttpResponse:
    response["X-Robots-Tag"] = "noindex"
    return response


@require_safe
def funder(request: HttpRequest, key: str) -> HttpResponse:
    return _unlisted(page(request, "public/funder.html", {"sheet": _sheet(key), "key": key}))


@require_safe
def funder_as_pdf(request: HttpRequest, key: str) -> HttpResponse:
    return _unlisted(download(funder_pdf(_sheet(key)), "presentation.pdf", inline=True))
