"""Who may see a project, and in which role. Every page, feed and API call goes through here."""

from django.db.models import Q, QuerySet

from bascarbone.store.errors import Forbidden
from bascarbone.store.models import Membership, Project, User
from bascarbone.store.models.organisations import Organisation, Staff
from bascarbone.support.french import listed

HOLDER, AUTHORITY, AUDITOR = "porteur", "autorite", "auditeur"
ROLES = {HOLDER: "Porteur", AUTHORITY: "Autorité", AUDITOR: "Auditeur"}


def require(role: str, roles: tuple[str, ...]) -> None:
    if role not in roles:
        allowed = listed((ROLES.get(other, other) for other in roles), "ou")
        raise Forbidden.of(
            f"Votre rôle dans ce projet est « {ROLES.get(role, 'aucun')} » ; il faut ici « {allowed} »."
        )


def organisation_of(user: User) -> Organisation | None:
    return Organisation.objects.filter(staff__user=user).first()


def takes_part(user: User) -> bool:
    """Whether they hold or audit, or could at any time: such an account cannot be the Authority's."""
    return user.memberships.exists() or user.collectives.exists() or organisation_of(user) is not None


def _with_role(user: User, *roles: str) -> QuerySet[Project]:
    own = Q(pk__in=Membership.objects.filter(user=user, role__in=roles).values("project"))
    organisation = organisation_of(user)
    return Project.objects.filter(own | Q(organisation=organisation) if organisation else own)


def visible(user: User) -> QuerySet[Project]:
    if user.is_authority:
        return Project.objects.filter(desk__in=user.regions)
    return _with_role(user, HOLDER, AUDITOR)


def held(user: User) -> QuerySet[Project]:
    return _with_role(user, HOLDER)


def role_of(user: User, project: Project) -> str | None:
    if user.is_authority:
        return AUTHORITY if project.desk in user.regions else None
    if project.organisation_id and Staff.objects.filter(user=user, organisation=project.organisation_id):
        return HOLDER
    return project.memberships.filter(user=user).values_list("role", flat=True).first()


def people(project: Project, role: str) -> QuerySet[User]:
    """The active holders, the organisation's staff among them, or the active auditors."""
    found = Q(pk__in=project.memberships.filter(role=role).values("user"))
    if role == HOLDER and project.organisation_id:
        found |= Q(pk__in=Staff.objects.filter(organisation=project.organisation_id).values("user"))
    return User.objects.filter(found, is_active=True).order_by("pk")


def give(project: Project, user: User) -> None:
    """A new project goes to its author's organisation, if they have one."""
    if organisation := organisation_of(user):
        project.organisation = organisation
        project.save(update_fields=("organisation",))
    else:
        project.memberships.create(user=user, role=HOLDER)
