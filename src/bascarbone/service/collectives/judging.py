"""A collective assessed as on the command line, and what that forbids to its members."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from bascarbone.assessment.groups import collective as groups
from bascarbone.store.assessed_project import Case
from bascarbone.store.models import Project
from bascarbone.store.models.organisations import Collective
from bascarbone.store.policy import policy
from bascarbone.support.french import clause, lower_first
from bascarbone.support.text import quoted

NOTIFICATION, FILING = "notification", "depot"
_together = ContextVar("together", default=False)


def cases_of(members: Iterable[Project]) -> list[Case]:
    return [Case(project) for project in sorted(members, key=lambda p: (p.name_order, p.pk))]


def assessed(collective: Collective, cases: list[Case]) -> groups.CollectiveAssessment | None:
    if not cases:
        return None
    whole = groups.Collective(
        collective.name,
        collective.representative,
        tuple(case.dossier for case in cases),
        keys=tuple(case.project.reference for case in cases),
        notified=frozenset(collective.notified),
    )
    return groups.gathered(whole, [case.result for case in cases])


def failures(result: groups.CollectiveAssessment | None) -> dict[str, str]:
    """The collective's own blocking rules that fail, each with what to tell."""
    blocking = (finding for finding in result.findings if finding.blocks) if result else ()
    return {f.rule: f"{f.message.rstrip('.')} ({clause(f.section)}). {f.remedy}".strip() for f in blocking}


@contextmanager
def together() -> Iterator[None]:
    """While the mandataire records one event for every member."""
    token = _together.set(True)
    try:
        yield
    finally:
        _together.reset(token)


def obstacles(case: Case, code: str) -> list[str]:
    """Why a member cannot record this event by itself."""
    collective = case.project.collective
    if collective is None or _together.get():
        return []
    if code in (NOTIFICATION, FILING):
        return [
            f"Ce projet fait partie du projet collectif {quoted(collective.name)} : "
            "son mandataire le notifie et le dépose avec les autres, depuis la page du collectif."
        ]
    if policy().of(code).needs_review:
        result = assessed(collective, cases_of(collective.members.exclude(desk="")))
        return [f"Projet collectif : {lower_first(text)}" for text in failures(result).values()]
    return []
