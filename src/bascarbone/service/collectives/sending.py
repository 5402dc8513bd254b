"""One notification and one filing for all the members, or for none."""

from django.db import transaction

from bascarbone.assessment.groups.collective import has_withdrawn
from bascarbone.service import acting
from bascarbone.service.acting import Actor, Change
from bascarbone.service.collectives import judging, members
from bascarbone.service.collectives.judging import FILING, NOTIFICATION
from bascarbone.service.collectives.standing import Standing
from bascarbone.service.decisions import events
from bascarbone.service.drafting import commitments, editing
from bascarbone.store import access, clock, journal
from bascarbone.store.assessed_project import Case
from bascarbone.store.errors import refuse_if
from bascarbone.store.models import Project, User
from bascarbone.store.models.organisations import Collective
from bascarbone.support.errors import InputError
from bascarbone.support.french import counted, listed, lower_first
from bascarbone.support.text import quoted

RENEWAL = "renouvellement"
ACTIONS = {
    NOTIFICATION: "Notifier le projet collectif",
    FILING: "Déposer le projet collectif",
    RENEWAL: "Notifier de nouveau tous les membres",
}


def _event(action: str) -> str:
    return FILING if action == FILING else NOTIFICATION


def _allows(case: Case, code: str) -> bool:
    return case.state in case.method.workflow.events[code].sources


def concerned(seen: Standing, action: str) -> list[Case]:
    """A member already notified keeps its date, from which its actions count, unless all are renewed."""
    cases = [case for case in seen.cases if not has_withdrawn(case.result)]
    if action == NOTIFICATION:
        unnotified = (c for c in cases if not c.is_notified or editing.notification_is_void(c))
        return [case for case in unnotified if _allows(case, NOTIFICATION)]
    return cases if action == RENEWAL else [case for case in cases if _allows(case, FILING)]


def offered(seen: Standing) -> list[str]:
    if not (seen.leads and seen.result):
        return []
    waiting = seen.collective.notified_on is None or concerned(seen, NOTIFICATION)
    actions = [NOTIFICATION] if waiting else [FILING] if concerned(seen, FILING) else []
    everyone = concerned(seen, RENEWAL)
    if any(case.is_notified for case in everyone) and all(_allows(case, NOTIFICATION) for case in everyone):
        actions.append(RENEWAL)
    return actions


def obstacles(seen: Standing, action: str) -> list[str]:
    if seen.lost:
        return [f"Vous n'avez plus accès au projet {lost} : retirez-le du collectif." for lost in seen.lost]
    if action not in offered(seen):
        return [f"« {ACTIONS[action]} » n'est pas possible à ce stade."]
    reasons = [
        f"{quoted(case.project.name)} est abandonné : retirez-le du collectif."
        for case in seen.cases
        if has_withdrawn(case.result)
    ]
    with judging.together():
        for case in concerned(seen, action):
            own = events.obstacles(case, seen.user, access.HOLDER, _event(action))
            own += commitments.obstacles(case) if _event(action) == commitments.FILING else []
            reasons += [f"{quoted(case.project.name)} : {lower_first(reason)}" for reason in own]
    # A notification changes the dates that the collective's rules read, so they are judged after it.
    return reasons + (list(judging.failures(seen.result).values()) if action == FILING else [])


def _blocking(case: Case) -> dict[str, str]:
    return {finding.rule: finding.message for finding in case.result.findings if finding.blocks}


def _record(seen: Standing, case: Case, code: str) -> None:
    name, before = quoted(case.project.name), _blocking(case)
    try:
        with judging.together():
            events.record(Actor(seen.user, case.project, case.version), code, {})
    except InputError as error:
        raise type(error).of(f"{name} : {lower_first(error.problems[0].cause)}") from None
    if code == NOTIFICATION and case.is_notified:
        # Works begun since the first notification would no longer count.
        after = _blocking(Case(Project.objects.get(pk=case.project.pk)))
        refuse_if([f"{name} y perdrait : {lower_first(after[r])}" for r in after if r not in before])


@transaction.atomic
def send(user: User, collective: Collective, action: str, version: int) -> int:
    """Returns for how many members the event was recorded."""
    Standing(user, collective).require_lead()
    if action not in ACTIONS:
        raise InputError.of(f"L'envoi doit être {listed(ACTIONS, 'ou')}.", key="type")
    seen = members.locked(user, collective, version)
    refuse_if(obstacles(seen, action))
    collective, cases = seen.collective, concerned(seen, action)
    is_whole = action == RENEWAL or (action == NOTIFICATION and collective.notified_on is None)
    if is_whole:
        collective.desk = (seen.result and seen.result.region) or ""
        collective.notified = [case.project.reference for case in seen.cases]
        collective.notified_on, collective.filed_on = clock.today(), None
    elif action == FILING:
        collective.filed_on = clock.today()
    what = "Dépôt" if action == FILING else "Notification"
    members.note(collective, user, f"{what} pour {counted(len(seen.cases if is_whole else cases), 'membre')}")
    for case in seen.cases:
        if case in cases:
            _record(seen, case, _event(action))
        elif is_whole:
            # It keeps its own date, and moves to the collective's prefect.
            project = Project.objects.select_for_update().get(pk=case.project.pk)
            change = Change(journal.ACCESS, f"Notification du projet collectif {quoted(collective.name)}")
            acting.write(project, change, str(user), access.HOLDER)
    if action != FILING:
        refuse_if(list(judging.failures(Standing(user, collective).result).values()))
    return len(cases)
