"""Who has access to a project."""

from django.http import HttpResponse

from bascarbone.service.accounts import credentials, invitations, organisations
from bascarbone.store import access
from bascarbone.support.errors import InputError
from bascarbone.support.text import quoted
from bascarbone.web import outbox
from bascarbone.web.requests import Visit, confirmation, project_view

_FOR_GOOD = "Seule une nouvelle invitation rendra cet accès."


def _act(visit: Visit) -> HttpResponse:
    if leaving := visit.field("retirer"):
        if credentials.clean_email(leaving) == visit.user.email:
            invitations.require_removable(visit.project, visit.user.email)
            warning = f"Vous ne verrez plus {quoted(visit.project.name)}, ni ses rappels. {_FOR_GOOD}"
            if asked := confirmation(visit.request, "Retirer votre accès ?", warning, "Retirer mon accès"):
                return asked
        invitations.remove(visit.actor, leaving)
        return visit.done("Accès retiré.", "members")
    if visit.field("organisation") == "confier":
        organisations.entrust(visit.actor)
        return visit.done("Projet confié à votre organisation.", "members")
    if visit.field("organisation") == "retirer":
        warning = f"Ses collaborateurs ne verront plus {quoted(visit.project.name)}. {_FOR_GOOD}"
        if asked := confirmation(
            visit.request, "Retirer ce projet à l'organisation ?", warning, "Le retirer"
        ):
            return asked
        organisations.take_back(visit.actor)
        return visit.done("Accès retiré à l'organisation.", "members")
    invitations.invite(visit.actor, visit.field("courriel"), visit.field("role"))
    return visit.done(outbox.sent("Invitation envoyée."), "members")


@project_view(access.HOLDER, access.AUTHORITY)
def members(visit: Visit) -> HttpResponse:
    failure, project = None, visit.project
    if visit.posted:
        try:
            return _act(visit)
        except InputError as error:
            failure = error
    context = {
        "members": project.memberships.select_related("user").order_by("-role", "pk"),
        "invited": invitations.pending().filter(project=project).order_by("pk"),
        "roles": invitations.PROJECT_ROLES,
        "staff": project.organisation and project.organisation.staff.select_related("user").order_by("pk"),
        "employer": access.organisation_of(visit.user),
        "may_take_back": organisations.may_take_back(visit.user, visit.role, project),
    }
    return visit.page("project/members.html", context, failure)
