"""Forming a collective, and changing its members."""

import secrets

from django.db import transaction
from django.db.models import QuerySet

from bascarbone.service.accounts.credentials import clean_label
from bascarbone.service.acting import Act, Actor, Change, journalled, write
from bascarbone.service.collectives import judging, standing
from bascarbone.service.collectives.standing import Standing
from bascarbone.store import access, catalogue, clock, journal
from bascarbone.store.assessed_project import Case
from bascarbone.store.errors import Conflict, Forbidden, refuse_if
from bascarbone.store.models import Project, User
from bascarbone.store.models.organisations import Collective
from bascarbone.support.errors import InputError
from bascarbone.support.text import quoted

_TOLERANCE = "collectif_membres_stables"


def locked(user: User, collective: Collective, version: int | None = None) -> Standing:
    """Inside a transaction. `version` is the one that the person saw."""
    collective = Collective.objects.select_for_update().get(pk=collective.pk)
    if version not in (None, collective.version):
        raise Conflict.of("Le collectif a changé depuis que vous l'avez ouvert. Relisez, puis recommencez.")
    return Standing(user, collective)


def note(collective: Collective, user: User, summary: str) -> None:
    collective.steps.create(day=clock.today(), author=str(user), summary=summary)
    collective.version += 1
    collective.save()


def _unfiled(method: str) -> tuple[str, ...]:
    return tuple(catalogue.library().method(method).workflow.events[judging.NOTIFICATION].sources)


def candidates(user: User, method: str) -> QuerySet[Project]:
    free = access.held(user).filter(collective=None, method=method, state__in=_unfiled(method))
    return free.order_by("name_order", "pk").only(
        "reference", "name", "holder", "commune_name", "state_label"
    )


def takes_members(collective: Collective) -> bool:
    """Until it is filed, or again once every member has been sent back."""
    filed = collective.members.exclude(state__in=_unfiled(collective.method))
    return collective.filed_on is None or not filed.filter(live=True).exists()


@transaction.atomic
def form(user: User, name: str, references: list[str]) -> Collective:
    User.objects.select_for_update().get(pk=user.pk)
    name = clean_label(name, "nom", 150)
    if standing.led_by(user).filter(name=name).exists():
        raise InputError.of("Un de vos projets collectifs porte déjà ce nom.", key="nom")
    projects = _chosen(user, references)
    collective = Collective.objects.create(
        reference=f"C-{secrets.token_hex(4).upper()}", name=name, method=projects[0].method, person=user
    )
    note(collective, user, "Création du projet collectif")
    add(user, collective, references)
    collective.refresh_from_db()
    return collective


def _chosen(user: User, references: list[str]) -> list[Project]:
    projects = list(access.held(user).filter(reference__in=references).order_by("pk"))
    if not projects or len(projects) != len(set(references)):
        raise InputError.of("Choisissez au moins un projet, parmi ceux que vous portez.", key="projets")
    return projects


@journalled
def _join(act: Act, collective: Collective) -> Change:
    act.require(access.HOLDER)
    project, name = act.case.project, quoted(act.case.project.name)
    if project.collective:
        raise InputError.of(f"{name} fait déjà partie d'un projet collectif.")
    if project.method != collective.method:
        raise InputError.of(f"{name} suit une autre méthode : tous les membres suivent la même.")
    if act.case.state not in _unfiled(project.method):
        raise InputError.of(f"{name} ne peut plus rejoindre un collectif (état : {act.case.state_label}).")
    employer = access.organisation_of(act.user)
    if employer and project.organisation == employer:
        # Otherwise its mandataire could leave with it.
        collective.person, collective.organisation = None, employer
    project.collective = collective
    project.save(update_fields=("collective",))
    return Change(journal.ACCESS, f"Entrée dans le projet collectif {quoted(collective.name)}")


def _require_tolerated(collective: Collective, before: int) -> None:
    """A change that brings the collective closer to its notification is always allowed."""
    result = judging.assessed(collective, judging.cases_of(collective.members.all()))
    if result and result.composition.changed > before and _TOLERANCE in (found := judging.failures(result)):
        refuse_if([found[_TOLERANCE]])


def _changed(collective: Collective) -> int:
    result = judging.assessed(collective, judging.cases_of(collective.members.all()))
    return result.composition.changed if result else 0


@transaction.atomic
def add(user: User, collective: Collective, references: list[str]) -> None:
    """Going past art. 23's tolerance is a finding until the filing: a new notification mends it."""
    seen = locked(user, collective)
    seen.require_lead()
    collective = seen.collective
    if not takes_members(collective):
        raise InputError.of("Le projet collectif est déposé : il n'accueille plus de membre.")
    for project in _chosen(user, references):
        _join(Actor(user, project), collective)
        note(collective, user, f"Entrée du projet {project.reference}")


@transaction.atomic
def remove(user: User, collective: Collective, reference: str) -> None:
    """By the mandataire, or by the member's owner, whom no tolerance can hold back."""
    seen = locked(user, collective)
    collective = seen.collective
    project = collective.members.select_for_update().filter(reference=reference).first()
    holds = project is not None and access.role_of(user, project) == access.HOLDER
    if project is None or not (holds or seen.leads):
        if user.is_authority:
            raise Forbidden.of("Seuls le mandataire et le porteur d'un projet le retirent du collectif.")
        raise InputError.of("Aucun de vos projets n'a cette référence dans ce collectif.", key="projet")
    if Case(project).result.labelling:
        raise InputError.of("Un projet labellisé reste dans le collectif avec lequel il l'a été.")
    # Once filed, nothing would mend the excess, and it would hold up every other member.
    bound = seen.leads and holds and not takes_members(collective)
    before = _changed(collective) if bound else 0
    project.collective = None
    project.save(update_fields=("collective",))
    change = Change(journal.ACCESS, f"Sortie du projet collectif {quoted(collective.name)}")
    write(project, change, str(user), access.HOLDER)
    if bound:
        _require_tolerated(collective, before)
    note(collective, user, f"Sortie du projet {project.reference}")
    if not collective.members.exists() and not collective.notified:
        collective.delete()
