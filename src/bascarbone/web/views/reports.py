"""Reports and letters: reading them, signing them, and the auditor's field sheets."""

from django.http import Http404, HttpRequest, HttpResponse

from bascarbone.documents.reports.pictures import MONITORING
from bascarbone.documents.spreadsheet import MEDIA_TYPE
from bascarbone.service.audit import authorship, independence
from bascarbone.service.decisions import events
from bascarbone.service.papers import printing, sealing, signing
from bascarbone.store import access, journal, signed_reports
from bascarbone.store.errors import refuse_if
from bascarbone.store.models.report_drafts import ReportDraft
from bascarbone.store.models.seals import Seal
from bascarbone.support.errors import InputError
from bascarbone.web.downloads import download
from bascarbone.web.requests import Visit, file_of, project_view


def _is_own(visit: Visit, paper: printing.Paper) -> bool:
    return bool(
        paper.audit and authorship.is_author(visit.case, visit.user, visit.case.recorded(paper.audit.event))
    )


@project_view()
def reports(visit: Visit) -> HttpResponse:
    request, failure = visit.request, None
    if visit.posted:
        try:
            if visit.field("mode") == "certificat":
                p12, name = file_of(request, "certificat")
                signing.sign(visit.actor, visit.field("document"), p12, visit.field("phrase"), name)
            elif visit.field("mode") == "cachet":
                confirmed = sealing.confirm(visit.user, visit.field("phrase"))
                sealing.seal(visit.actor, visit.field("document"), confirmed)
                return visit.done(
                    "Document scellé par le service à votre demande, et versé au dossier.", "reports"
                )
            else:
                signing.receive(visit.actor, visit.field("document"), *file_of(request, "pdf"))
            return visit.done("Document signé, contrôlé et versé au dossier.", "reports")
        except InputError as error:
            failure = error
    case = visit.case
    every = [(paper, printing.signed_copy(case, paper)) for paper in printing.papers(case).values()]
    shown = [copy for _, copy in every]
    foreign = (p for p, _ in every if p.audit and visit.role == access.AUDITOR)
    context = {
        "by_password": sealing.is_offered(visit.role),
        "may_report": any(kind.code == MONITORING for kind in events.offered(case, visit.role)),
        "drafting": ReportDraft.objects.filter(project=visit.project).exists(),
        "foreign": [p.key for p in foreign if not _is_own(visit, p)],
        "to_sign": [
            (p, copy, not copy if p.movement else signed_reports.is_awaited(case, p.kind, p.day))
            for p, copy in every
            if p.signer and not p.is_letter
        ],
        "letters": [
            (paper, copy) for paper, copy in every if paper.is_letter and not paper.options.withdrawn
        ],
        "rectified": printing.rectified(case),
        "withdrawn": [(paper, copy) for paper, copy in every if paper.options.withdrawn],
        "others": [paper for paper, _ in every if not (paper.signer or paper.is_letter)],
        "earlier": [entry for entry in case.entries if entry.kind == journal.REPORT and entry not in shown],
    }
    return visit.page("project/reports.html", context, failure)


def printed(visit: Visit, key: str, final: bool) -> HttpResponse:
    paper = printing.papers(visit.case).get(key)
    if paper is None:
        raise Http404
    if final:
        signing.signable(visit.case, visit.user, visit.role, key)
    refuse_if(paper.refusals)
    return download(paper.render(final=final), paper.filename, inline=not final)


@project_view()
def paper(visit: Visit, key: str) -> HttpResponse:
    return printed(visit, key, final="a_signer" in visit.request.GET)


@project_view()
def workbook(visit: Visit, content: str) -> HttpResponse:
    from bascarbone.documents.workbooks.calculation import calculation_workbook
    from bascarbone.documents.workbooks.dossier import dossier_workbook

    case = visit.case
    book = (
        calculation_workbook(case.result)
        if content == "calcul"
        else dossier_workbook(case.method, case.dossier.mapping())
    )
    return download(book, f"{visit.project.reference}-{content}.xlsx", media_type=MEDIA_TYPE)


@project_view(access.AUDITOR)
def field_sheet(visit: Visit, extension: str) -> HttpResponse:
    from bascarbone.documents import fieldwork

    result, seed = (
        visit.case.result,
        independence.seed(visit.case) if "partiel" in visit.request.GET else None,
    )
    name = f"{visit.project.reference}-terrain.{extension}"
    if extension == "xlsx":
        return download(fieldwork.field_workbook(result, seed), name, media_type=MEDIA_TYPE)
    with printing.PRINTING:
        return download(fieldwork.field_sheet(result, seed), name, inline=True)


def seal_certificates(request: HttpRequest) -> HttpResponse:
    """What `verify --trust` needs in order to recognise this service's seals, past and present."""
    if not (pem := "".join(Seal.objects.values_list("certificate", flat=True))):
        raise Http404
    return download(pem.encode(), "cachet.pem")
