"""When the index is brought up to date: after each change, before a list, and once a day."""

from django.db import transaction
from django.db.models import QuerySet

from bascarbone.service import next_tasks
from bascarbone.store import access, index_rows
from bascarbone.store.assessed_project import Case
from bascarbone.store.models import Project, User
from bascarbone.support.errors import InputError, Problem

# What a list refreshes before it is shown. The daily `remind` leaves it nothing to do.
_BEFORE_A_LIST = 100


def update(case: Case) -> None:
    """The caller holds the project's lock."""
    index_rows.write(case, {role: next_tasks.tasks(case, role) for role in access.ROLES})


def refresh(projects: QuerySet[Project]) -> list[Problem]:
    """Goes on past a project that cannot be assessed, and returns why."""
    faults = []
    for key in list(projects.values_list("pk", flat=True)):
        with transaction.atomic():
            project = Project.objects.select_for_update().get(pk=key)
            try:
                update(Case(project))
            except InputError as error:
                faults += [Problem(str(problem), project.reference) for problem in error.problems]
    return faults


def refresh_visible(user: User) -> bool:
    """Whether everything that this person can list is now up to date."""
    if not (stale := index_rows.stale()).exists():
        return True
    keys = list((access.visible(user) & stale).values_list("pk", flat=True)[: _BEFORE_A_LIST + 1])
    return not refresh(Project.objects.filter(pk__in=keys[:_BEFORE_A_LIST])) and len(keys) <= _BEFORE_A_LIST


def refresh_rows(projects: list[Project]) -> None:
    """The rows about to be shown, when too many were stale for `refresh_visible`."""
    refresh(index_rows.stale().filter(pk__in=[project.pk for project in projects]))
    for project in projects:
        project.refresh_from_db()
