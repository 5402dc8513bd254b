"""Keeping a project's row, deadlines and parcels equal to what its journal gives today."""

import datetime as dt
from collections.abc import Iterator, Mapping
from dataclasses import asdict, dataclass
from typing import Any

from django.db.models import Q, QuerySet

from bascarbone.assessment import Assessment, assess
from bascarbone.dossier.references.communes import by_code, departments
from bascarbone.store import access, catalogue, clock, ground_index, review_index
from bascarbone.store.assessed_project import Case
from bascarbone.store.models import Due, Parcel, Project
from bascarbone.store.models.projects import IDLE, PAUSED, UNDATED
from bascarbone.store.policy import policy
from bascarbone.support.text import fold

_DAY, _HORIZON = dt.timedelta(1), dt.timedelta(366)
_ORDERED = 60


@dataclass(frozen=True)
class Task:
    """`place` is where it is done: saisie, pieces, constats, evenement, examen, audit, rapports or acces."""

    text: str
    place: str = ""
    key: str = ""
    limit: dt.date | None = None


def write(case: Case, tasks: Mapping[str, list[Task]]) -> None:
    """`tasks` are each role's, most pressing first. The caller holds the project's lock."""
    project = case.project
    dues = list(_dues(case))
    columns = _columns(case, tasks) | _next_due(dues, case.on)
    for name, value in columns.items():
        setattr(project, name, value)
    project.save(update_fields=list(columns))
    project.dues.all().delete()
    Due.objects.bulk_create(dues)
    ground_index.write(project, case.dossier)
    project.parcels.all().delete()
    Parcel.objects.bulk_create(
        Parcel(project=project, code=key[:200]) for key in set(case.dossier.parcel_keys)
    )


def _columns(case: Case, tasks: Mapping[str, list[Task]]) -> dict[str, Any]:
    result, data, project = case.result, case.dossier.data, case.project
    holder = (data.porteur and data.porteur.nom) or ""
    place = _place(case)
    words = (
        project.reference,
        result.name,
        holder,
        *place.values(),
        (data.localisation and data.localisation.nom_commune) or "",
        result.region or "",
        project.collective.name if project.collective else "",
        *case.dossier.parcel_keys,
    )
    return {
        "name": result.name,
        "holder": holder,
        "method": case.method.id,
        "region": result.region or "",
        **place,
        "area_ha": None if result.area_ha is None else float(result.area_ha),
        "name_order": fold(result.name)[:_ORDERED],
        "holder_name_order": fold(holder)[:_ORDERED],
        "place_order": fold(f"{place['department_name']} {place['commune_name']}").strip()[:_ORDERED],
        "state": result.state,
        "state_label": result.state_label,
        "verdict": result.verdict,
        "credits": None if result.credits.net is None else float(result.credits.net),
        "labelled_credits": result.credits.labelled,
        "verified_credits": int(result.credits.verified or 0),
        "promised_credits": result.ledger.promised,
        "assigned_credits": result.ledger.assigned,
        "available_credits": result.ledger.available,
        "has_moved": any(decision.moved for decision in result.decisions),
        "has_ledger": bool(result.ledger.movements or result.ledger.available),
        "words": fold(" ".join(words)),
        "desk": _desk(case),
        "live": _is_live(case),
        "closed": case.method.workflow.states[result.state].closed,
        "tasks": {role: _stored(found[0]) for role, found in tasks.items() if found},
        "holder_due": min((task.limit for task in tasks[access.HOLDER] if task.limit), default=None),
        "holder_order": min(
            filter(None, (_place_in_list(task, case.on) for task in tasks[access.HOLDER])), default=None
        ),
        "rules_digest": case.method.digest,
        "indexed_on": case.on,
        "stale_on": _next_change(result),
        **_urgency(result),
        **review_index.columns(case),
    }


def _is_live(case: Case) -> bool:
    return case.is_notified and not case.method.workflow.states[case.state].closed


def _desk(case: Case) -> str:
    """One prefect decides for a whole collective, wherever its members lie."""
    project = case.project
    shared = project.collective.desk if project.collective else ""
    return (shared or case.result.region or project.desk) if case.is_notified else ""


def _place(case: Case) -> dict[str, str]:
    where = case.dossier.data.localisation
    department, commune = (where and where.departement) or "", (where and where.commune) or ""
    known = next((one.name or one.today.name for one in by_code(commune)), "")
    return {
        "department": department,
        "department_name": departments().get(department, ""),
        "commune": commune,
        "commune_name": known or (where and where.nom_commune) or "",
    }


def _next_due(dues: list[Due], today: dt.date) -> dict[str, Any]:
    """A window that stays open for ever must not hide a limit."""
    dated = (due for due in dues if due.day)
    due = min(dated, key=lambda d: (not d.limit and (d.day or today) <= today, d.day), default=Due(title=""))
    return {
        "next_due": due.day,
        "next_due_opens": bool(due.day and not due.limit),
        "next_due_title": due.title,
    }


def _place_in_list(task: Task, today: dt.date) -> dt.date | None:
    return task.limit or (today + dt.timedelta(policy().days_near) if task.place else None)


def _stored(task: Task) -> dict[str, Any]:
    return asdict(task) | {"limit": task.limit and task.limit.isoformat()}


def _urgency(result: Assessment) -> dict[str, Any]:
    own = [d for d in result.deadlines.values() if d.owner == access.AUTHORITY and d.pending and d.limit]
    if running := min((d for d in own if not d.paused), key=lambda d: d.limit or dt.date.max, default=None):
        return {
            "task": running.title,
            "due_on": running.limit,
            "urgency": (running.limit or result.on).toordinal(),
        }
    since = result.history.accepted[-1].date.toordinal() if result.history.accepted else 0
    if own:
        return {"task": "Délai suspendu", "due_on": None, "urgency": PAUSED + since}
    if any(step.owner == access.AUTHORITY for step in result.next_steps):
        return {"task": "Décision attendue", "due_on": None, "urgency": UNDATED + since}
    return {"task": "", "due_on": None, "urgency": IDLE}


def _dues(case: Case) -> Iterator[Due]:
    events = case.method.workflow.events
    for deadline in case.result.deadlines.values():
        rule = deadline.rule
        running = deadline.pending and deadline.since_date and rule.met_by and not deadline.paused
        if running and (_is_live(case) or deadline.item):
            yield Due(
                project=case.project,
                desk=_desk(case),
                code=deadline.code,
                title=deadline.title,
                owner=deadline.owner,
                roles=sorted(
                    {deadline.owner, *(role for code in rule.met_by for role in events[code].roles)}
                ),
                warnings=list(rule.reminders),
                opens=deadline.opens if rule.opens else None,
                limit=deadline.limit,
                day=deadline.limit or deadline.opens,
                audit_year=review_index.audit_year(case, deadline),
            )


def _outline(result: Assessment) -> tuple[Any, ...]:
    lacking = [code for code, document in result.documents.items() if not document.in_order]
    failing = [finding.rule for finding in result.findings if finding.blocks]
    return result.state, result.verdict, result.credits, lacking, failing


def _next_change(result: Assessment) -> dt.date:
    """The first day on which the row would be wrong though nobody acted.

    Deadlines give theirs. Bisection finds those in rules that read the date, as in a document's age.
    """
    days = [event.date for event in result.dossier.data.events]
    for deadline in result.deadlines.values():
        if not deadline.paused:
            days += filter(None, (deadline.opens, deadline.limit and deadline.limit + _DAY, deadline.lapses))
    right, wrong = result.on, min([result.on + _HORIZON, *(day for day in days if day > result.on)])
    probe = wrong - _DAY
    while wrong - right > _DAY:
        if _outline(assess(result.dossier, probe)) == _outline(result):
            right = probe
        else:
            wrong = probe
        probe = right + (wrong - right) // 2
    return wrong


def stale() -> QuerySet[Project]:
    """Rows that time has overtaken, or that other rules than the installed ones computed."""
    installed = {method.digest for method in catalogue.methods().values()}
    # Through the digests in use, so that the usual case reads two indexes and no row.
    others = set(Project.objects.values_list("rules_digest", flat=True).distinct()) - installed
    outdated = Q(rules_digest__in=others, method__in=catalogue.library().names)
    return Project.objects.filter(Q(stale_on__lte=clock.today()) | outdated)


def not_seen_today() -> QuerySet[Project]:
    """For the daily run, which also catches up with a change in the software."""
    return Project.objects.exclude(indexed_on=clock.today())
