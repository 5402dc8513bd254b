"""The review as a sequence: each document, then each point, with the files to have before one's eyes."""

from dataclasses import dataclass

from bascarbone.service.review import examination
from bascarbone.service.review.examination import Examined, Point
from bascarbone.store.assessed_project import Case
from bascarbone.support.french import lower_first


@dataclass(frozen=True)
class Step:
    """It is about a `document` or a `point`. One that is neither `pending` nor judged is past reviewing."""

    key: str
    title: str
    pending: bool
    exhibits: list[Examined]
    document: Examined | None = None
    point: Point | None = None


def steps(case: Case) -> list[Step]:
    supplied = {one.status.code: one for one in examination.documents(case) if one.digest}
    settled = examination.settled(case)
    # A document of a later stage waits for the decision that needs it.
    now = {
        code
        for code, one in supplied.items()
        if (one.status.stage == examination.FILING_STAGE) != bool(settled)
    }
    found = [
        Step(f"piece-{code}", one.status.name, one.awaited and code in now, [one], document=one)
        for code, one in supplied.items()
    ]
    undecided = (audit for audit in case.result.audits if audit.standing and not audit.verified_on)
    audited = {id(finding) for audit in undecided for finding in audit.findings}
    for point in examination.points(case):
        finding = point.finding
        title = f"{finding.title} ({lower_first(finding.subject)})" if finding.subject else finding.title
        pending = not point.judged and (not settled or id(finding) in audited)
        exhibits = [supplied[code] for code in examination.rests_on(case, finding.rule) if code in supplied]
        found.append(Step(f"point-{point.key}", title, pending, exhibits, point=point))
    return found


def following(sequence: list[Step], key: str = "") -> Step | None:
    """The first that is pending after `key`. It never goes back, so that what was passed over stays so."""
    start = next((rank for rank, step in enumerate(sequence, 1) if step.key == key), 0)
    return next((step for step in sequence[start:] if step.pending), None)
