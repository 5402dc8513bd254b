"""The library of yield tables."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect

from bascarbone.service.drafting import table_library
from bascarbone.store import blobs
from bascarbone.support.errors import InputError
from bascarbone.support.text import quoted
from bascarbone.web.downloads import download
from bascarbone.web.requests import file_of, page, user_of


def _change(request: HttpRequest) -> str:
    user, post = user_of(request), request.POST
    if slug := post.get("retirer"):
        return f"{quoted(table_library.withdraw(user, slug, post.get('motif', '')).name)} est retirée."
    name, species, source, note = (post.get(key, "") for key in ("nom", "essence", "source", "remarque"))
    table = table_library.add(user, name, species, source, *file_of(request, "fichier"), note)
    return f"{quoted(table.name)} est dans la bibliothèque. Ouvrez sa copie pour vérifier ce qui a été lu."


@login_required
def library(request: HttpRequest) -> HttpResponse:
    failure, user = None, user_of(request)
    if request.method == "POST":
        try:
            messages.success(request, _change(request))
            return redirect("tables")
        except InputError as error:
            failure = error
    if slug := request.GET.get("copie"):
        if (table := table_library.every().filter(slug=slug).first()) is None:
            raise Http404
        return download(blobs.get(table.digest, table.name), f"{table.slug}.csv")
    tables = [(table, table_library.may_withdraw(user, table)) for table in table_library.every()]
    return page(request, "tables.html", {"tables": tables, "user": user}, failure)
