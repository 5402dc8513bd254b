"""The letters that await the Authority's signature, across its projects."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from bascarbone.service import indexing
from bascarbone.service.papers import sealing
from bascarbone.service.review import assignment, batch_signing, queue
from bascarbone.store import access
from bascarbone.support.errors import InputError, Problem
from bascarbone.support.french import counted
from bascarbone.web.requests import authority_view, file_of, page, user_of
from bascarbone.web.views.home import PAGE_SIZE


def sign_posted(request: HttpRequest) -> list[batch_signing.Outcome]:
    p12 = file_of(request, "certificat") if "certificat" in request.FILES else None
    chosen, secret = request.POST.getlist("courriers"), request.POST.get("phrase", "")
    return batch_signing.sign(user_of(request), chosen, secret, p12)


@authority_view
def to_sign(request: HttpRequest) -> HttpResponse:
    user, failure, mine = user_of(request), None, bool(request.GET.get("mes_dossiers"))
    if request.method == "POST":
        try:
            outcomes = sign_posted(request)
            if done := sum(not one.refusal for one in outcomes):
                said = counted(
                    done, "courrier signé et versé au dossier", "courriers signés et versés aux dossiers"
                )
                messages.success(request, f"{said}.")
            if done == len(outcomes):
                return redirect(request.get_full_path())
            failure = InputError(Problem(f"{one.title} : {one.refusal}") for one in outcomes if one.refusal)
        except InputError as error:
            failure = error
    indexing.refresh_visible(user)
    projects = queue.search(user, queue.Filters(mine=mine, to_sign=True))
    found = queue.page(projects, request.GET.get("page"), PAGE_SIZE)
    context = {
        "page": found,
        "mine": mine,
        "assignees": assignment.assignees(found),
        "may_seal": sealing.is_offered(access.AUTHORITY),
    }
    return page(request, "authority/letters.html", context, failure)
