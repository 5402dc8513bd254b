"""The projects that a person holds: filtered, sorted and summed."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from django.db.models import Count, F, Q, QuerySet, Sum

from bascarbone.assessment.fact_types import VERDICTS
from bascarbone.dossier.kinds import match_choice
from bascarbone.dossier.references.communes import departments
from bascarbone.store import access, catalogue, clock
from bascarbone.store.models import Project, User
from bascarbone.support.errors import InputError
from bascarbone.support.text import fold

SCOPES = {"en_cours": "En cours", "en_retard": "Avec une échéance dépassée", "clos": "Clos"}
# Each order's title and column. With a leading minus, its key gives the reverse.
ORDERS = {
    "urgence": ("Urgence", "holder_order"),
    "nom": ("Projet", "name_order"),
    "porteur": ("Propriétaire", "holder_name_order"),
    "lieu": ("Lieu", "place_order"),
    "surface": ("Surface", "area_ha"),
    "labellises": ("Labellisés", "labelled_credits"),
    "verifies": ("Vérifiés", "verified_credits"),
    "promis": ("Promis", "promised_credits"),
    "cedes": ("Cédés", "assigned_credits"),
    "disponibles": ("Disponibles", "available_credits"),
    "verdict": ("Verdict", "verdict"),
    "echeance": ("Prochaine échéance", "next_due"),
}
SUMMED = ("surface", "labellises", "verifies", "promis", "cedes", "disponibles")
DEFAULT_ORDER = "urgence"


def choice(key: str, value: str, choices: Mapping[str, str]) -> str:
    """A mistyped filter must not pass for an empty portfolio."""
    try:
        return value and match_choice(value, choices)
    except ValueError as error:
        raise InputError.of(str(error), key=key) from None


@dataclass(frozen=True)
class Selection:
    text: str = ""
    scope: str = ""
    state: str = ""
    method: str = ""
    department: str = ""
    verdict: str = ""
    order: str = DEFAULT_ORDER
    descending: bool = False

    @classmethod
    def read(cls, query: Mapping[str, Any]) -> "Selection":
        def chosen(key: str, choices: Mapping[str, str]) -> str:
            return choice(key, query.get(key, ""), choices)

        order = query.get("tri", "")
        return cls(
            query.get("q", ""),
            chosen("suivi", SCOPES),
            chosen("etat", catalogue.state_labels(drafts=True)),
            chosen("methode", catalogue.method_titles()),
            chosen("departement", departments()),
            chosen("verdict", VERDICTS),
            choice("tri", order.removeprefix("-"), {key: key for key in ORDERS}) or DEFAULT_ORDER,
            order.startswith("-"),
        )

    @property
    def narrows(self) -> bool:
        """Otherwise than by its text."""
        return any((self.scope, self.state, self.method, self.department, self.verdict))


def matching(projects: QuerySet[Project], text: str) -> QuerySet[Project]:
    return projects.filter(*(Q(words__contains=word) for word in fold(text[:200]).split()[:8]))


def _late() -> Q:
    return Q(next_due__lt=clock.today(), next_due_opens=False)


def rows(user: User, selection: Selection) -> QuerySet[Project]:
    """Closed projects come last, whatever the order."""
    exact = {
        "state": selection.state,
        "method": selection.method,
        "department": selection.department,
        "verdict": selection.verdict,
    }
    scopes = {"en_cours": Q(closed=False), "clos": Q(closed=True), "en_retard": _late()}
    found = matching(access.held(user), selection.text).filter(
        scopes.get(selection.scope, Q()), **{column: value for column, value in exact.items() if value}
    )
    column = F(ORDERS[selection.order][1])
    direction = column.desc if selection.descending else column.asc
    return found.order_by("closed", direction(nulls_last=True), "-pk")


def totals(projects: QuerySet[Project]) -> dict[str, Any]:
    """Sums leave out what is unknown, and count it."""
    found = projects.aggregate(
        projets=Count("pk"),
        clos=Count("pk", filter=Q(closed=True)),
        en_retard=Count("pk", filter=_late()),
        surfaces_inconnues=Count("pk", filter=Q(area_ha=None)),
        disponibles_inconnus=Count("pk", filter=Q(available_credits=None)),
        **{key: Sum(ORDERS[key][1], default=0) for key in SUMMED},
    )
    return found | {"surface": round(found["surface"], 4)}


def places(user: User) -> dict[str, str]:
    codes = set(access.held(user).values_list("department", flat=True).distinct())
    return {code: f"{name} ({code})" for code, name in departments().items() if code in codes}


def audited(user: User) -> QuerySet[Project]:
    own = Project.objects.filter(memberships__user=user, memberships__role=access.AUDITOR)
    return own.order_by("closed", F("next_due").asc(nulls_last=True), "-pk")
