"""Every running deadline of a person's projects."""

import datetime as dt
from collections import Counter
from dataclasses import dataclass

from dateutil.relativedelta import relativedelta
from django.db.models import Count, F, Q, QuerySet

from bascarbone.service.portfolio import table
from bascarbone.store import access, clock
from bascarbone.store.models import Due, User
from bascarbone.support.errors import InputError

LATE = "retard"
_MONTHS_SHOWN = 12


def dues(user: User, text: str = "", owner: str = "") -> QuerySet[Due]:
    """A holder sees them all, the Authority's included; an auditor only those that an audit meets."""
    held, audited = (
        table.matching(own, text).values("pk") for own in (access.held(user), table.audited(user))
    )
    own = Q(project__in=held)
    if audited.exists():
        own |= Q(project__in=audited, roles__icontains=access.AUDITOR)
    found = Due.objects.filter(own)
    if owner := table.choice("responsable", owner, access.ROLES):
        found = found.filter(owner=owner)
    return found.order_by(F("day").asc(nulls_last=True), "pk")


def within(found: QuerySet[Due], period: str) -> QuerySet[Due]:
    """`period` is a month, a year, the past, or nothing."""
    if not period:
        return found
    if period == LATE:
        return found.filter(limit__lt=clock.today())
    is_year = len(period) == 4
    try:
        start = dt.date.fromisoformat(f"{period}-01-01" if is_year else f"{period}-01")
        end = start + (relativedelta(years=1) if is_year else relativedelta(months=1))
    except ValueError:
        raise InputError.of(f"La période s'écrit 2030, 2030-04 ou {LATE}.", key="periode") from None
    return found.filter(day__gte=start, day__lt=end)


@dataclass(frozen=True)
class Outlook:
    """How many limits have passed, and how many dates fall in each of the next months and in each year."""

    late: int
    months: dict[dt.date, int]
    years: dict[int, int]


def outlook(found: QuerySet[Due]) -> Outlook:
    today = clock.today()
    months = {today.replace(day=1) + relativedelta(months=ahead): 0 for ahead in range(_MONTHS_SHOWN)}
    late, years = 0, Counter[int]()
    days = found.exclude(day=None).order_by().values_list("day").annotate(Count("pk"), Count("limit"))
    for day, count, limits in days:
        late += limits if day < today else 0
        years[day.year] += count
        if (month := day.replace(day=1)) in months:
            months[month] += count
    return Outlook(late, months, {year: years[year] for year in sorted(years) if year >= today.year})
