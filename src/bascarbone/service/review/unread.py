"""The badges that say what has come in since a project was last read."""

from collections.abc import Iterable

from bascarbone.service.review import assignment
from bascarbone.store import access
from bascarbone.store.models import Project, User
from bascarbone.store.models.review import Unread

MESSAGE = "Nouveau message"


def flag(project: Project, role: str, label: str) -> None:
    Unread.objects.get_or_create(project=project, role=role, label=label)


def labels(projects: Iterable[Project], role: str) -> dict[int, list[str]]:
    found: dict[int, list[str]] = {}
    for badge in Unread.objects.filter(role=role, project__in=[p.pk for p in projects]).order_by("pk"):
        found.setdefault(badge.project_id, []).append(badge.label)
    return found


def read(project: Project, user: User, role: str) -> list[str]:
    """Returns what was new. A colleague who looks in leaves the badges to the assignee."""
    found = of(project, role)
    if found and (role != access.AUTHORITY or assignment.assignee(project) in (None, user)):
        Unread.objects.filter(project=project, role=role, label__in=found).delete()
    return found


def of(project: Project, role: str) -> list[str]:
    return labels([project], role).get(project.pk, [])


def answered(project: Project) -> None:
    """The Authority has taken a step, so it has seen what was sent. A message may still await it."""
    Unread.objects.filter(project=project, role=access.AUTHORITY).exclude(label=MESSAGE).delete()
