"""Who has access to a project."""

from django.http import HttpResponse

from bascarbone.service.accounts import invitations
from bascarbone.store import access
from bascarbone.support.errors import InputError
from bascarbone.web import outbox
from bascarbone.web.requests import Visit, project_view


@project_view(access.HOLDER, access.AUTHORITY)
def members(visit: Visit) -> HttpResponse:
    failure = None
    if visit.posted:
        try:
            if leaving := visit.field("retirer"):
                invitations.remove(visit.actor, leaving)
                return visit.done("Accès retiré.", "members")
            invitations.invite(visit.actor, visit.field("courriel"), visit.field("role"))
            return visit.done(outbox.sent("Invitation envoyée."), "members")
        except InputError as error:
            failure = error
    context = {
        "members": visit.project.memberships.select_related("user").order_by("-role", "pk"),
        "invited": invitations.pending().filter(project=visit.project).order_by("pk"),
        "roles": invitations.PROJECT_ROLES,
    }
    return visit.page("project/members.html", context, failure)
