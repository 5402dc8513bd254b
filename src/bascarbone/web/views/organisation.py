"""A person's organisation: its staff, and the projects that they bring to it."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from bascarbone.service.accounts import invitations, organisations
from bascarbone.store import access
from bascarbone.store.models import User
from bascarbone.support.errors import InputError
from bascarbone.support.french import counted
from bascarbone.web import outbox
from bascarbone.web.requests import confirmation, page
from bascarbone.web.views.home import holder_of

# A form carries a thousand fields at most, and a project may take two.
MOST_OFFERED = 400
_DEPARTURE = (
    "L'accès aux projets de l'organisation et leurs rappels cessent aussitôt. Les jetons d'API et l'adresse "
    "de calendrier du compte sont révoqués. Ses projets personnels lui restent."
)


def _act(request: HttpRequest, user: User) -> str:
    form = request.POST
    if leaving := form.get("depart") or form.get("annuler"):
        organisations.dismiss(user, leaving)
        return "Départ enregistré." if "depart" in form else "Invitation annulée."
    if "creer" in form:
        organisations.found(user, form.get("nom", ""))
        return "Organisation créée."
    if "confier" in form:
        count = organisations.entrust_all(
            user, form.getlist("tous" if form["confier"] == "tous" else "projets")
        )
        return f"{counted(count, 'projet confié', 'projets confiés')} à l'organisation."
    if email := form.get("nommer"):
        organisations.set_rank(user, email, form.get("role", ""))
        return "Rôle modifié."
    invitations.invite_staff(user, form.get("courriel", ""), form.get("role", ""))
    return outbox.sent("Invitation envoyée.")


@login_required
def organisation(request: HttpRequest) -> HttpResponse:
    user, failure = holder_of(request), None
    if leaving := request.POST.get("depart"):
        question = (
            "Quitter l'organisation ?" if leaving == user.email else f"Enregistrer le départ de {leaving} ?"
        )
        if asked := confirmation(request, question, _DEPARTURE, "Confirmer le départ"):
            return asked
    if request.method == "POST":
        try:
            messages.success(request, _act(request, user))
            return redirect("organisation")
        except InputError as error:
            failure = error
    own = access.organisation_of(user)
    context: dict[str, object] = {"organisation": own, "user": user, "ranks": organisations.RANKS}
    if own:
        context |= {
            "manages": organisations.manages(user, own),
            "staff": own.staff.select_related("user").order_by("-manages", "user__name"),
            "invited": invitations.pending().filter(organisation=own).order_by("pk"),
            "unshared": organisations.unshared(user).order_by("closed", "name_order")[:MOST_OFFERED],
        }
    return page(request, "portfolio/organisation.html", context, failure)
