"""Saved lists of documents and deadlines, and the import of a spreadsheet of projects."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from bascarbone.documents.spreadsheet import MEDIA_TYPE
from bascarbone.service.drafting import saved_lists
from bascarbone.service.exchange import bulk_import, project_sheet
from bascarbone.store import access, uploads
from bascarbone.support.errors import InputError
from bascarbone.support.french import counted
from bascarbone.web.downloads import download
from bascarbone.web.requests import Visit, file_of, page, project_view, user_of


@login_required
def import_projects(request: HttpRequest) -> HttpResponse:
    user = user_of(request)
    context = {"user": user, "headings": project_sheet.HEADINGS}
    if request.method != "POST":
        if "modele" in request.GET:
            return download(project_sheet.blank_workbook(), "projets.xlsx", media_type=MEDIA_TYPE)
        return page(request, "import_projects.html", context)
    try:
        content, name = file_of(request, "tableau")
        uploads.check(content, name)
        projects, unsent = bulk_import.import_projects(user, content, name)
    except InputError as error:
        return page(request, "import_projects.html", context, error)
    messages.success(request, f"{counted(len(projects), 'projet importé', 'projets importés')}.")
    for line in unsent:
        messages.warning(request, f"Porteur à inviter depuis l'onglet Accès. {line}")
    return redirect("home")


def _act(visit: Visit) -> HttpResponse:
    if key := visit.field("reprendre"):
        saved_lists.use(visit.actor, visit.case, key, visit.field("motif"))
        first = next(iter(saved_lists.reusable(visit.case.method)))
        return visit.done("Liste reprise. Vérifiez-la, et complétez ses dates.", "step", first)
    if key := visit.field("oublier"):
        saved_lists.forget(visit.user, key)
        return visit.done("Liste supprimée. Les projets qui l'ont reprise la gardent.", "saved_lists")
    saved_lists.save(visit.user, visit.case, visit.field("nom"))
    return visit.done("Liste enregistrée.", "saved_lists")


@project_view(access.HOLDER, access.AUTHORITY)
def lists(visit: Visit) -> HttpResponse:
    failure = None
    if visit.posted:
        try:
            return _act(visit)
        except InputError as error:
            failure = error
    method = visit.case.method
    context = {"sections": saved_lists.reusable(method), "saved": saved_lists.offered(visit.user, method.id)}
    return visit.page("project/saved_lists.html", context, failure)
