"""One mail to each person about the deadlines that have reached a new stage since the last run."""

import datetime as dt
from collections import defaultdict

from django.db import transaction
from django.db.models import Q

from bascarbone.service.notices import mail, outbox
from bascarbone.service.notices.outbox import Outcome
from bascarbone.service.review import assignment
from bascarbone.store import access, catalogue, clock
from bascarbone.store.models import Due, Membership, Project, Reminder, User
from bascarbone.store.models.organisations import Staff
from bascarbone.store.policy import policy
from bascarbone.support.french import counted, long_date


def stage(due: Due, today: dt.date) -> str | None:
    """Only the latest stage reached counts: after downtime, the missed ones would be noise."""
    reached = [(due.opens, "ouverture")] if due.opens else []
    if due.limit:
        offsets = [*(-days for days in due.warnings), *policy().days_after]
        reached += [(due.limit + dt.timedelta(days), f"{due.limit} {days:+}") for days in offsets]
    latest = max((step for step in reached if step[0] <= today), default=None)
    return f"{due.code} {latest[1]}" if latest else None


def remind() -> Outcome:
    """Also sends whatever earlier runs and the service have left in the outbox."""
    today = clock.today()
    # The first release claimed a reminder, then sent it, and could be killed between the two.
    Reminder.objects.filter(sent=False).delete()
    for user, dues in _by_person(today).items():
        with transaction.atomic():
            if new := _claim(user, dues):
                outbox.queue(user.email, *_message(new, today), reminders=len(new))
    return outbox.deliver()


def _by_person(today: dt.date) -> dict[User, list[tuple[Due, str]]]:
    rules = (rule for method in catalogue.methods().values() for rule in method.workflow.deadlines.values())
    horizon = today + dt.timedelta(max((days for rule in rules for days in rule.reminders), default=0))
    near = Due.objects.filter(Q(limit__lte=horizon) | Q(opens__lte=today))
    people: dict[tuple[str, int | str], list[User]] = defaultdict(list)
    members = Membership.objects.filter(project__in=near.values("project"), user__is_active=True)
    for member in members.select_related("user"):
        people[member.role, member.project_id].append(member.user)
    colleagues = defaultdict(list)
    for staff in Staff.objects.filter(user__is_active=True).select_related("user"):
        colleagues[staff.organisation_id].append(staff.user)
    for key, organisation in set(near.values_list("project", "project__organisation")):
        people[access.HOLDER, key] += colleagues.get(organisation, [])
    for user in User.objects.filter(is_active=True).exclude(regions=[]):
        for region in user.regions:
            people[access.AUTHORITY, region].append(user)
    found = defaultdict(list)
    assignees = assignment.assignees(Project.objects.filter(pk__in=near.values("project")).only("desk"))
    for key, user in assignees.items():
        people[access.AUTHORITY, key].append(user)
    for due in near.select_related("project").order_by("limit", "pk"):
        if reached := stage(due, today):
            for role in due.roles:
                # The whole region, for a project that nobody follows.
                for user in people[role, due.project_id] or people[role, due.desk]:
                    found[user].append((due, reached))
    return found


def _claim(user: User, dues: list[tuple[Due, str]]) -> list[Due]:
    """Under the person's lock, so that two runs cannot both take the same."""
    User.objects.select_for_update().get(pk=user.pk)
    known = set(Reminder.objects.filter(user=user).values_list("project", "stage"))
    new = [(due, step) for due, step in dues if (due.project_id, step) not in known]
    Reminder.objects.bulk_create(
        Reminder(user=user, project=due.project, stage=step, claimed=clock.now(), sent=True)
        for due, step in new
    )
    return [due for due, _ in new]


def _message(dues: list[Due], today: dt.date) -> tuple[str, str]:
    paragraphs = [
        f"{mail.one_line(due.project.name)} ({due.project.reference})\n{due.title} : {_when(due, today)}.\n"
        + mail.link(f"/projets/{due.project.reference}/")
        for due in dues
    ]
    subject = (
        f"{dues[0].title} : {dues[0].project.name}" if len(dues) == 1 else counted(len(dues), "échéance")
    )
    return f"Rappel · {subject}", "\n\n".join(["Bonjour,", *paragraphs])


def _when(due: Due, today: dt.date) -> str:
    if due.limit is None:
        return f"possible depuis le {long_date(due.opens or today)}"
    if due.limit < today:
        return f"l'échéance du {long_date(due.limit)} est dépassée"
    return f"au plus tard le {long_date(due.limit)}"
