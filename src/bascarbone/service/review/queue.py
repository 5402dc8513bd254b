"""The Authority's lists. They read the index alone."""

from dataclasses import dataclass
from typing import Any, TypeVar

from django.core.paginator import Page, Paginator
from django.db.models import Count, Exists, Model, OuterRef, Q, QuerySet

from bascarbone.store import access, clock, ground_index
from bascarbone.store.models import Due, Parcel, Project, User
from bascarbone.store.models.projects import PAUSED
from bascarbone.store.models.review import Assignment, Unread
from bascarbone.support.text import fold

Row = TypeVar("Row", bound=Model)
_MOST_WORDS = 8
# Credits once verified outlive their project.
CLAIMED = Q(project__live=True) | Q(project__verified_credits__gt=0)


@dataclass(frozen=True)
class Filters:
    text: str = ""
    state: str = ""
    method: str = ""
    region: str = ""
    verdict: str = ""
    to_do: bool = False
    late: bool = False
    moved: bool = False
    mine: bool = False
    unread: bool = False
    to_sign: bool = False


def search(user: User, filters: Filters) -> QuerySet[Project]:
    exact = {
        "state": filters.state,
        "method": filters.method,
        "desk": filters.region,
        "verdict": filters.verdict,
    }
    projects = access.visible(user).filter(**{column: value for column, value in exact.items() if value})
    if words := fold(filters.text[:200]).split()[:_MOST_WORDS]:
        # As a subquery the table is read once in order, instead of row by row from the index.
        matching = Project.objects.filter(*(Q(words__contains=word) for word in words))
        projects = projects.filter(pk__in=matching.values("pk"))
    if filters.moved:
        projects = projects.filter(has_moved=True)
    if filters.mine:
        projects = projects.filter(pk__in=Assignment.objects.filter(user=user).values("project"))
    if filters.unread:
        projects = projects.filter(pk__in=Unread.objects.filter(role=access.AUTHORITY).values("project"))
    if filters.to_sign:
        projects = projects.filter(pk__in=Project.objects.filter(has_letters=True).values("pk"))
    if filters.late:
        projects = projects.filter(urgency__lt=clock.today().toordinal())
    return (projects.filter(urgency__lt=PAUSED) if filters.to_do else projects).order_by("urgency", "id")


def page(rows: QuerySet[Row], number: str | int | None, size: int) -> Page[Row]:
    """Keys are sorted and skipped in the index; only the page's own rows are read."""
    found: Page[Any] = Paginator(rows.values_list("pk", flat=True), size).get_page(number)
    keys = list(found.object_list)
    by_key = rows.model._default_manager.in_bulk(keys)
    found.object_list = [by_key[key] for key in keys if key in by_key]
    return found


def counts(user: User) -> dict[str, int]:
    waiting = access.visible(user).filter(urgency__lt=PAUSED)
    late = Count("pk", filter=Q(urgency__lt=clock.today().toordinal()))
    return waiting.aggregate(to_do=Count("pk"), late=late) | {
        "overdue": overdue(user).count(),
        "mine": search(user, Filters(mine=True)).count(),
        "unread": search(user, Filters(unread=True)).count(),
        "to_sign": search(user, Filters(to_sign=True)).count(),
    }


def overdue(user: User) -> QuerySet[Due]:
    """Commitments that holders and auditors have let pass, the oldest first."""
    missed = Due.objects.filter(limit__lt=clock.today(), desk__in=user.regions)
    return (
        missed.filter(owner__in=(access.HOLDER, access.AUDITOR))
        .select_related("project")
        .order_by("limit", "pk")
    )


def shared_parcels(project: Project) -> list[Parcel | ground_index.Overlap]:
    """This project's parcels as other projects claim them, then its ground. For the Authority alone."""
    claims = Parcel.objects.filter(CLAIMED, code__in=project.parcels.values("code"))
    parcels = claims.exclude(project=project).select_related("project").order_by("code", "project")[:50]
    ground = ground_index.overlaps(ground_index.indexed([project]), CLAIMED)[:50]
    return [*parcels, *(overlap for _, overlap in ground)]


def contested(projects: list[Project]) -> set[int]:
    rival = Parcel.objects.filter(CLAIMED, code=OuterRef("code")).exclude(project=OuterRef("project"))
    claims = Parcel.objects.filter(
        Exists(rival), project__in=[project.pk for project in projects if project.live]
    )
    ground = ground_index.overlaps(ground_index.indexed([p for p in projects if p.live]), CLAIMED)
    return {*claims.values_list("project", flat=True), *(key for key, _ in ground)}
