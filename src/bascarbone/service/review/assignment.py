"""Which of the Authority's staff follows a project. It directs mail and lists, and restricts nothing."""

from collections.abc import Iterable

from django.db import transaction

from bascarbone.service.notices import mail, outbox
from bascarbone.store import access
from bascarbone.store.models import Project, User
from bascarbone.store.models.review import Assignment
from bascarbone.support.errors import InputError


def staff(project: Project) -> list[User]:
    everyone = User.objects.filter(is_active=True).exclude(regions=[]).order_by("name", "pk")
    return [user for user in everyone if project.desk in user.regions]


def assignees(projects: Iterable[Project]) -> dict[int, User]:
    """By project. Someone who has left, or lost the region, no longer follows it."""
    desks = {project.pk: project.desk for project in projects}
    found = Assignment.objects.filter(project__in=desks, user__is_active=True).select_related("user")
    return {one.project_id: one.user for one in found if desks[one.project_id] in one.user.regions}


def assignee(project: Project) -> User | None:
    return assignees([project]).get(project.pk)


def reviewers(project: Project) -> list[User]:
    """Whom to tell: its assignee or, failing one, the whole region."""
    return [own] if (own := assignee(project)) else staff(project)


@transaction.atomic
def assign(user: User, project: Project, email: str | None) -> User | None:
    """Without an `email`, the project goes back to the team."""
    project = Project.objects.select_for_update().get(pk=project.pk)
    access.require(access.role_of(user, project) or "", (access.AUTHORITY,))
    if not email:
        Assignment.objects.filter(project=project).delete()
        return None
    chosen = next((one for one in staff(project) if one.email.lower() == email.strip().lower()), None)
    if chosen is None:
        raise InputError.of(f"Cette personne n'instruit pas la région {project.desk}.", key="courriel")
    if chosen not in (user, assignee(project)):
        news = f"{mail.one_line(user.name)} vous confie le dossier « {mail.one_line(project.name)} »."
        link = mail.link(f"/projets/{project.reference}/instruction/")
        subject, body = f"{project.name} : dossier confié", f"Bonjour,\n\n{news}\n{link}"
        transaction.on_commit(lambda: outbox.tell([chosen], subject, body))
    Assignment.objects.update_or_create(project=project, defaults={"user": chosen})
    return chosen
