"""What each person may know of a collective. An owner learns nothing of the other members."""

from dataclasses import dataclass
from functools import cached_property

from django.db.models import Count, Q, QuerySet

from bascarbone.assessment.groups.collective import CollectiveAssessment
from bascarbone.service.collectives import judging
from bascarbone.store import access
from bascarbone.store.assessed_project import Case
from bascarbone.store.errors import Forbidden
from bascarbone.store.models import Project, User
from bascarbone.store.models.organisations import Collective, CollectiveStep


def led_by(user: User) -> QuerySet[Collective]:
    return Collective.objects.filter(Q(person=user) | Q(organisation__staff__user=user)).distinct()


def visible(user: User) -> QuerySet[Collective]:
    if user.is_authority:
        return Collective.objects.filter(desk__in=user.regions)
    joined = access.held(user).exclude(collective=None).values("collective")
    return Collective.objects.filter(Q(pk__in=led_by(user).values("pk")) | Q(pk__in=joined))


def sizes(user: User, collectives: list[Collective]) -> dict[int, int]:
    members = Project.objects.filter(collective__in=collectives)
    members = members.exclude(desk="") if user.is_authority else members
    return dict(members.values_list("collective").annotate(Count("pk")))


@dataclass
class Standing:
    """A person before a collective that is `visible` to them."""

    user: User
    collective: Collective

    @cached_property
    def leads(self) -> bool:
        return led_by(self.user).filter(pk=self.collective.pk).exists()

    @cached_property
    def members(self) -> list[Project]:
        """For the Authority, a draft is not a member yet."""
        members = self.collective.members
        return list(members.exclude(desk="") if self.user.is_authority else members.all())

    @cached_property
    def cases(self) -> list[Case]:
        """Of the members that this person may open."""
        own = access.visible(self.user) if self.user.is_authority else access.held(self.user)
        return judging.cases_of(own.filter(collective=self.collective))

    @property
    def lost(self) -> list[str]:
        """The references of the members whose owner has ended the mandate."""
        seen = {case.project.pk for case in self.cases}
        return [p.reference for p in self.members if p.pk not in seen] if self.leads else []

    @property
    def oversees(self) -> bool:
        return self.leads or self.user.is_authority

    @cached_property
    def result(self) -> CollectiveAssessment | None:
        """Findings name members and totals betray them, so both need the right to open every one."""
        return judging.assessed(self.collective, self.cases) if self.oversees and not self.lost else None

    @property
    def steps(self) -> list[CollectiveStep]:
        return list(self.collective.steps.order_by("-pk")) if self.oversees else []

    def require_lead(self) -> None:
        if not self.leads:
            raise Forbidden.of("Seul le mandataire du projet collectif peut le faire.")

    def summary_pdf(self) -> bytes:
        from bascarbone.documents.reports.render import render_collective

        if self.result is None:
            raise Forbidden.of("La synthèse est réservée à qui peut ouvrir le dossier de chaque membre.")
        return render_collective(self.result)
