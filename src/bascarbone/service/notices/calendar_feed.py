"""A person's own deadlines, as an iCalendar feed."""

from collections.abc import Iterator
from dataclasses import replace

from django.db.models import Exists, F, OuterRef, Q

from bascarbone.assessment import Assessment
from bascarbone.documents.ical import calendar
from bascarbone.store import access
from bascarbone.store.assessed_project import Case
from bascarbone.store.models import Due, Project, User

# Each project is assessed for the feed, so a whole region's would be slow, and unreadable in a calendar.
MOST_FOR_THE_AUTHORITY = 200
# An organisation's may be as large: those with the nearest deadlines are kept.
MOST_FOR_A_HOLDER = 500


def feed(user: User) -> bytes:
    projects = _followed(user)
    revisions = {project.reference: project.version for project in projects}
    return calendar(_assessed(user, projects), revisions=revisions)


def _followed(user: User) -> list[Project]:
    projects = access.visible(user).filter(Q(live=True) | Exists(Due.objects.filter(project=OuterRef("pk"))))
    if user.is_authority:
        projects = projects.filter(due_on__isnull=False).order_by("urgency")[:MOST_FOR_THE_AUTHORITY]
    else:
        projects = projects.order_by(F("next_due").asc(nulls_last=True), "pk")[:MOST_FOR_A_HOLDER]
    return list(projects)


def _assessed(user: User, projects: list[Project]) -> Iterator[tuple[str, Assessment]]:
    for project in projects:
        result, role = Case(project).result, access.role_of(user, project)
        own = {due.code for due in project.dues.all() if role in due.roles}
        # The holder also sees the terms, and when the Authority owes its answer.
        shown = {code: d for code, d in result.deadlines.items() if code in own or role == access.HOLDER}
        yield project.reference, replace(result, deadlines=shown)
