"""After an upgrade: the projects whose calculation has moved, and those that can no longer be assessed."""

from dataclasses import dataclass, field

from django.db import transaction
from django.db.models import Count

from bascarbone.service import indexing
from bascarbone.store import catalogue
from bascarbone.store.assessed_project import Case
from bascarbone.store.models import Entry, Project
from bascarbone.support.errors import InputError, Problem
from bascarbone.support.french import NBSP, listed, long_date, lower_first, number


@dataclass
class Survey:
    """`moved` and `doubles` are for the Authority to look into; `faults` are the operator's to mend."""

    moved: dict[str, list[str]] = field(default_factory=dict)
    doubles: list[str] = field(default_factory=list)
    faults: list[Problem] = field(default_factory=list)


def survey(skipping: frozenset[str] = frozenset()) -> Survey:
    """Assesses every project but those in `skipping`, and brings its row of the index up to date."""
    found = Survey(doubles=_doubles())
    for key, reference in list(Project.objects.order_by("pk").values_list("pk", "reference")):
        if reference in skipping:
            continue
        try:
            with transaction.atomic():
                case = Case(Project.objects.select_for_update().get(pk=key))
                _require_rules(case)
                indexing.update(case)
        except InputError as error:
            found.faults += [Problem(str(problem), reference) for problem in error.problems]
        else:
            if lines := _moves(case):
                found.moved[reference] = lines
    return found


def _require_rules(case: Case) -> None:
    if (name := case.record.data["methode"]) not in catalogue.library().names:
        raise InputError.of(f"le jeu de règles « {name} » manque ; ajoutez son répertoire à BASCARBONE_RULES")


def _tonnes(value: float | None) -> str:
    return "un chiffre inconnu" if value is None else f"{number(value)}{NBSP}tCO₂"


def _moves(case: Case) -> list[str]:
    result = case.result
    if result.decisions:
        return [
            f"{lower_first(decision.label)} du {long_date(decision.date)} : {_tonnes(decision.credits)} ; "
            f"le calcul d'aujourd'hui donne {_tonnes(decision.recomputed)}"
            for decision in result.decisions
            if decision.moved
        ]
    frozen = case.record.frozen[-1] if case.record.frozen else None
    if frozen is None or case.is_closed or case.record_at(frozen.number).data != case.record.data:
        return []
    nets = frozen.content["gel"]["credits"], result.credits.net
    then, now = (None if net is None else round(float(net), 1) for net in nets)
    if then == now:
        return []
    since = f"{lower_first(frozen.summary)} du {long_date(frozen.effective)}"
    return [f"{since} : {_tonnes(then)} ; le calcul d'aujourd'hui donne {_tonnes(now)}"]


def _doubles() -> list[str]:
    """The first release let an export be imported beside its project."""
    firsts = Entry.objects.filter(number=1).order_by()
    shared = firsts.values("digest").annotate(copies=Count("pk")).filter(copies__gt=1)
    groups = (
        firsts.filter(digest=row["digest"]).values_list("project__reference", flat=True) for row in shared
    )
    return [
        f"{listed(sorted(references))} sont un même projet, importé à côté de lui-même : "
        "ses crédits ne doivent compter qu'une fois"
        for references in groups
    ]
