"""Who may see a project, and in which role. Every page, feed and API call goes through here."""

from django.db.models import QuerySet

from bascarbone.store.errors import Forbidden
from bascarbone.store.models import Project, User
from bascarbone.support.french import listed

HOLDER, AUTHORITY, AUDITOR = "porteur", "autorite", "auditeur"
ROLES = {HOLDER: "Porteur", AUTHORITY: "Autorité", AUDITOR: "Auditeur"}


def require(role: str, roles: tuple[str, ...]) -> None:
    if role not in roles:
        allowed = listed((ROLES.get(other, other) for other in roles), "ou")
        raise Forbidden.of(
            f"Votre rôle dans ce projet est « {ROLES.get(role, 'aucun')} » ; il faut ici « {allowed} »."
        )


def visible(user: User) -> QuerySet[Project]:
    if user.is_authority:
        return Project.objects.filter(desk__in=user.regions)
    return Project.objects.filter(memberships__user=user)


def role_of(user: User, project: Project) -> str | None:
    if user.is_authority:
        return AUTHORITY if project.desk in user.regions else None
    return project.memberships.filter(user=user).values_list("role", flat=True).first()
