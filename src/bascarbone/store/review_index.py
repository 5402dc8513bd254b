"""What the index keeps for the Authority's dashboard and its letters to sign."""

from typing import Any

from bascarbone.assessment import Assessment
from bascarbone.lifecycle.deadlines import MET_LATE, Deadline
from bascarbone.store import access, journal, signed_reports
from bascarbone.store.assessed_project import Case
from bascarbone.store.policy import policy


def review_deadline(result: Assessment) -> Deadline | None:
    """The time that the Authority has to decide on the last filing."""
    started = (deadline for deadline in result.deadlines.values() if deadline.since_date)
    return next((d for d in started if any(policy().of(code).needs_review for code in d.rule.met_by)), None)


def unsigned_letters(case: Case) -> dict[str, str]:
    """Each step's label, by its letter's key. Once someone else has moved the project on, it is too late."""
    kinds, found = case.method.workflow.events, []
    for event in reversed(case.record.chronology()):
        own = (event.entry.kind, event.entry.role) == (journal.EVENT, access.AUTHORITY)
        rules, key = policy().of(event.code), signed_reports.letter_key(event)
        if own and rules.letter and not signed_reports.letter(case, key):
            found.append((key, kinds[event.code].label))
        if kinds[event.code].target and not (own and rules.sets_credits):
            break
    return dict(reversed(found))


def columns(case: Case) -> dict[str, Any]:
    unsigned = unsigned_letters(case)
    found = {"letters": unsigned, "has_letters": bool(unsigned)}
    review = review_deadline(case.result)
    if not (review and review.met_on and review.since_date):
        return found | {"review_year": None, "review_days": None, "review_late": False}
    return found | {
        "review_year": review.met_on.year,
        "review_days": (review.met_on - review.since_date).days - review.paused_days,
        "review_late": review.status == MET_LATE,
    }


def audit_year(case: Case, deadline: Deadline) -> int | None:
    """That of its limit or, where the method sets none, of its opening. Only a labelled project owes one."""
    labelled = any(policy().of(step.code).needs_review for step in case.result.history.accepted)
    day = deadline.limit or deadline.opens
    return day.year if day and labelled and policy().audit in deadline.rule.met_by else None
