"""The Authority's lists. They read the index alone."""

from dataclasses import dataclass

from django.db.models import Count, Exists, OuterRef, Q, QuerySet

from bascarbone.store import access, clock
from bascarbone.store.models import Due, Parcel, Project, User
from bascarbone.store.models.projects import PAUSED
from bascarbone.support.text import fold

_MOST_WORDS = 8


@dataclass(frozen=True)
class Filters:
    text: str = ""
    state: str = ""
    method: str = ""
    region: str = ""
    verdict: str = ""
    to_do: bool = False


def search(user: User, filters: Filters) -> QuerySet[Project]:
    exact = {
        "state": filters.state,
        "method": filters.method,
        "region": filters.region,
        "verdict": filters.verdict,
    }
    projects = access.visible(user).filter(**{column: value for column, value in exact.items() if value})
    for word in fold(filters.text[:200]).split()[:_MOST_WORDS]:
        projects = projects.filter(words__contains=word)
    return (projects.filter(urgency__lt=PAUSED) if filters.to_do else projects).order_by("urgency", "id")


def counts(user: User) -> dict[str, int]:
    waiting = access.visible(user).filter(urgency__lt=PAUSED)
    late = Count("pk", filter=Q(urgency__lt=clock.today().toordinal()))
    return waiting.aggregate(to_do=Count("pk"), late=late) | {"overdue": overdue(user).count()}


def overdue(user: User) -> QuerySet[Due]:
    """Commitments that holders and auditors have let pass, the oldest first."""
    missed = Due.objects.filter(limit__lt=clock.today(), project__live=True, project__desk__in=user.regions)
    return (
        missed.filter(owner__in=(access.HOLDER, access.AUDITOR))
        .select_related("project")
        .order_by("limit", "pk")
    )


def shared_parcels(project: Project) -> list[Parcel]:
    """This project's parcels as other live projects claim them."""
    claims = Parcel.objects.filter(code__in=project.parcels.values("code"), project__live=True)
    return list(claims.exclude(project=project).select_related("project").order_by("code", "project")[:50])


def contested(projects: list[Project]) -> set[int]:
    rival = Parcel.objects.filter(code=OuterRef("code"), project__live=True).exclude(
        project=OuterRef("project")
    )
    claims = Parcel.objects.filter(
        Exists(rival), project__in=[project.pk for project in projects if project.live]
    )
    return set(claims.values_list("project", flat=True))
