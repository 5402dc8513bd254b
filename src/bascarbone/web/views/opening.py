"""Opening or importing a project."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from bascarbone.assessment.estimation.questions import simulators
from bascarbone.service.drafting import creation
from bascarbone.service.exchange import folders, transfer
from bascarbone.store import catalogue
from bascarbone.support.errors import InputError
from bascarbone.web.forms.specs import FIRST_STEP
from bascarbone.web.requests import file_of, fingerprint, page, user_of


@login_required
def new_project(request: HttpRequest) -> HttpResponse:
    context, user, post = (
        {"methods": catalogue.methods(), "guides": simulators(catalogue.library())},
        user_of(request),
        request.POST,
    )
    if request.method != "POST":
        return page(request, "new.html", context)
    try:
        once = fingerprint(request, user, post.get("envoi", ""))
        project = creation.create(user, post.get("methode", ""), post.get("nom", ""), once)
    except InputError as error:
        return page(request, "new.html", context, error)
    return redirect("step", project.reference, FIRST_STEP)


@login_required
def import_project(request: HttpRequest) -> HttpResponse:
    user = user_of(request)
    if request.method != "POST":
        return page(request, "import.html", {"user": user})
    try:
        once = fingerprint(request, user, request.POST.get("envoi", ""))
        project = transfer.import_dossier(
            user, folders.unpack(*file_of(request, "archive"), user), once, request.POST.get("motif", "")
        )
    except InputError as error:
        return page(request, "import.html", {"user": user}, error)
    messages.success(
        request, "Projet importé." + (" Invitez maintenant son porteur." if user.is_authority else "")
    )
    return redirect("members" if user.is_authority else "project", project.reference)
