"""The Authority's figures, summed from the index alone."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from statistics import median
from typing import Any

from django.db.models import Count, Q, QuerySet, Sum

from bascarbone.dossier.references.communes import departments
from bascarbone.store import access, catalogue, clock
from bascarbone.store.models import Due, Project, User


@dataclass(frozen=True)
class Scope:
    region: str = ""
    method: str = ""
    live: bool = False


@dataclass
class Total:
    """`estimated` is the calculation for live projects not yet labelled; the other tonnes are decisions'.

    `no_area` and `no_estimate` count the projects that are missing from those two sums.
    """

    code: str
    label: str
    projects: int = 0
    hectares: float = 0
    estimated: float = 0
    labelled: int = 0
    verified: int = 0
    no_area: int = 0
    no_estimate: int = 0

    def add(self, row: Mapping[str, Any], *, closed: bool) -> None:
        self.projects += row["projects"]
        self.hectares += row["hectares"] or 0
        self.labelled += row["labelled"] or 0
        self.verified += row["verified"]
        self.no_area += row["projects"] - row["measured"]
        if not closed:
            self.estimated += row["estimated"] or 0
            self.no_estimate += row["no_estimate"]


@dataclass
class Times:
    """The days from a filing to its decision, less suspensions, for the decisions of one `year` or of all."""

    year: int | None
    days: list[int] = field(default_factory=list)
    late: int = 0

    @property
    def median(self) -> float | None:
        return median(self.days) if self.days else None


@dataclass(frozen=True)
class Audits:
    year: int
    due: int
    late: int


@dataclass(frozen=True)
class Dashboard:
    total: Total
    states: list[Total]
    methods: list[Total]
    departments: list[Total]
    times: Times
    yearly_times: list[Times]
    audits: list[Audits]


def of(user: User, scope: Scope) -> Dashboard:
    desks = [region for region in user.regions if scope.region in ("", region)]
    projects = access.visible(user).filter(desk__in=desks)
    dues = Due.objects.filter(desk__in=desks)
    if scope.method:
        projects = projects.filter(method=scope.method)
        dues = dues.filter(project__in=projects.values("pk"))
    counted = projects.exclude(state__in=_closed_states()) if scope.live else projects
    # Review times keep the closed projects, without which no rejection would count.
    return Dashboard(*_totals(counted), *_times(projects), _audits(dues))


def _closed_states() -> set[str]:
    states = (state for method in catalogue.methods().values() for state in method.workflow.states.values())
    return {state.code for state in states if state.closed}


def _totals(projects: QuerySet[Project]) -> tuple[Total, list[Total], list[Total], list[Total]]:
    undecided = Q(labelled_credits__isnull=True)
    # Grouped in the order of the index, which is then read once and never sorted.
    rows: Iterable[Mapping[str, Any]] = projects.values("desk", "state", "method", "department").annotate(
        projects=Count("pk"),
        hectares=Sum("area_ha"),
        measured=Count("area_ha"),
        estimated=Sum("credits", filter=undecided),
        no_estimate=Count("pk", filter=undecided & Q(credits__isnull=True)),
        labelled=Sum("labelled_credits"),
        verified=Sum("verified_credits"),
    )
    names = {
        "state": catalogue.state_labels(),
        "method": catalogue.method_titles(),
        "department": _departments(),
    }
    groups = {key: {code: Total(code, label) for code, label in own.items()} for key, own in names.items()}
    total, closed = Total("", "Total"), _closed_states()
    for row in rows:
        total.add(row, closed=row["state"] in closed)
        for key, group in groups.items():
            if (code := row[key]) not in group:
                group[code] = Total(code, code or "Non renseigné")
            group[code].add(row, closed=row["state"] in closed)
    states, methods, places = ([one for one in g.values() if one.projects] for g in groups.values())
    return total, states, methods, sorted(places, key=lambda one: (-one.projects, one.code))


def _departments() -> dict[str, str]:
    return {code: f"{name} ({code})" for code, name in departments().items()}


def _times(projects: QuerySet[Project]) -> tuple[Times, list[Times]]:
    decided = projects.filter(review_year__isnull=False).values_list(
        "review_year", "review_days", "review_late"
    )
    overall, years = Times(None), dict[int | None, Times]()
    for year, days, late, count in decided.annotate(count=Count("pk")).order_by("review_year"):
        for times in (overall, years.setdefault(year, Times(year))):
            times.days += [days or 0] * count
            times.late += late * count
    return overall, list(years.values())


def _audits(dues: QuerySet[Due]) -> list[Audits]:
    """Every year from the first to the last, so that a chart shows the empty ones."""
    counted = dues.filter(audit_year__isnull=False).values_list("audit_year")
    rows = counted.annotate(due=Count("pk"), late=Count("pk", filter=Q(limit__lt=clock.today())))
    found = {year: Audits(year, due, late) for year, due, late in rows if year}
    years = range(min(found), max(found) + 1) if found else ()
    return [found.get(year) or Audits(year, 0, 0) for year in years]
