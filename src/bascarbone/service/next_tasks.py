"""Each role's answer to « what must I do next, and by when? »."""

import datetime as dt

from bascarbone.assessment.output.next_steps import NextStep
from bascarbone.lifecycle.deadlines import MISSED, OPEN, Deadline
from bascarbone.service.drafting import made_documents
from bascarbone.service.review import changes
from bascarbone.store import access, review_index, signed_reports
from bascarbone.store.assessed_project import Case
from bascarbone.store.index_rows import Task
from bascarbone.store.policy import policy
from bascarbone.support.french import counted, listed, long_date, lower_first


def tasks(case: Case, role: str) -> list[Task]:
    if role == access.AUDITOR:
        return _findings_to_complete(case) + _signatures(case, role) + _audits(case)
    steps = [step for step in case.result.next_steps if step.owner == role]
    running = [d for d in case.result.deadlines.values() if d.owner == role and _is_running(d)]
    filings = (d for d in running if any(policy().of(code).is_filing for code in d.rule.met_by))
    limit = min((deadline.limit for deadline in filings if deadline.limit), default=None)
    found = [Task(step.text, "constats", limit=limit) for step in steps if step.kind == "correction"]
    auditors = _missing_from_audit(case)
    if inputs := [step.key for step in steps if step.kind == "donnee" and step.key not in auditors]:
        # No count: one answer can raise several questions.
        sections = (case.schema.fields.get(path.partition(".")[0]) for path in inputs)
        titles = dict.fromkeys(lower_first(section.title) for section in sections if section)
        text = f"Compléter le dossier : {listed(titles)}." if titles else "Compléter le dossier."
        found.append(Task(text, "saisie", inputs[0], limit))
    made = made_documents.left_to_the_service(case) if case.is_open else set()
    if pieces := [step.text for step in steps if step.kind == "piece" and step.key not in made]:
        text = pieces[0] if len(pieces) == 1 else f"Fournir {counted(len(pieces), 'pièce')}."
        found.append(Task(text, "pieces", limit=limit))
    found += _signatures(case, role) + (_letters(case) if role == access.AUTHORITY else [])
    found += _unsent(case) if role == access.HOLDER else []
    timed = [_timed(case, role, step) for step in steps if step.kind == "echeance"]
    moves = [_move(case, role, step) for step in steps if step.kind == "procedure"]
    # A deadline says the same as the procedure's next move, with its date.
    return found + [move for move in moves if not move.key or all(t.key != move.key for t in timed)] + timed


def _unsent(case: Case) -> list[Task]:
    """A document replaced during the review holds it up until it is sent."""
    allowed = case.method.workflow.allowed(case.state, access.HOLDER)
    again = [kind.code for kind in allowed if policy().of(kind.code).is_filing and kind.target == case.state]
    text = "Envoyer à l'Autorité ce que vous avez modifié depuis le dépôt."
    return [Task(text, "evenement", again[0])] if again and changes.unsent(case) else []


def _is_running(deadline: Deadline) -> bool:
    return deadline.status in (OPEN, MISSED) and bool(deadline.rule.met_by) and not deadline.paused


def _move(case: Case, role: str, step: NextStep) -> Task:
    if role == access.AUTHORITY:
        return Task(step.text, "examen")
    workflow = case.method.workflow
    onward = (
        event.code
        for event in workflow.allowed(case.state, role)
        if event.target not in ("", case.state) and not workflow.states[event.target].closed
    )
    code = max(onward, key=lambda code: policy().of(code).is_filing, default="")
    return Task(step.text, "evenement" if code else "", code)


def _timed(case: Case, role: str, step: NextStep) -> Task:
    deadline = case.result.deadlines[step.key]
    if not _is_running(deadline):
        return Task(step.text, limit=None if deadline.paused else step.limit)
    if deadline.item:
        return Task(f"{deadline.title} : {lower_first(deadline.rule.action)}", "credits", limit=step.limit)
    if role == access.AUTHORITY:
        return Task(deadline.rule.action, "examen", limit=step.limit)
    if policy().audit in deadline.rule.met_by:
        return _before_audit(case, deadline, step)
    return Task(deadline.rule.action, "evenement", deadline.rule.met_by[0], step.limit)


def _before_audit(case: Case, deadline: Deadline, step: NextStep) -> Task:
    for report in policy().reports.values():
        recorded = case.result.history.of(report.event)
        audits = [audit for audit in case.result.audits if audit.standing]
        if report.role == access.HOLDER and not (
            recorded and (not audits or recorded[-1].date > audits[-1].date)
        ):
            return Task(deadline.rule.action, "evenement", report.event, step.limit)
    if access.people(case.project, access.AUDITOR).exists():
        return Task(f"{deadline.title} : l'auditeur doit saisir ses relevés.", limit=step.limit)
    return Task(f"{deadline.title} : inviter un auditeur indépendant.", "acces", limit=step.limit)


def _missing_from_audit(case: Case) -> set[str]:
    """The inputs that an audit's own form asks for: the holder cannot give them."""
    events = enumerate(case.dossier.data.events)
    own = tuple(f"evenements.{rank}." for rank, event in events if event.type == policy().audit)
    return {missing.path for missing in case.result.missing_inputs if missing.path.startswith(own)}


def _findings_to_complete(case: Case) -> list[Task]:
    missing = _missing_from_audit(case)
    if not (missing and signed_reports.undecided(case)) or case.is_closed:
        return []
    return [Task(f"Compléter vos relevés : {counted(len(missing), 'information')} à renseigner.", "audit")]


def _letters(case: Case) -> list[Task]:
    labels = review_index.unsigned_letters(case).values()
    return [Task(f"Signer le courrier : {lower_first(label)}.", "rapports") for label in labels]


def _signatures(case: Case, role: str) -> list[Task]:
    found = []
    for kind, report in policy().reports.items():
        days: list[dt.date | None] = [None]
        if report.event == policy().audit:
            days = [audit.date for audit in signed_reports.undecided(case) if audit.admissible]
        if report.role == role and any(signed_reports.is_awaited(case, kind, day) for day in days):
            found.append(Task(f"Signer le {lower_first(report.title)}.", "rapports"))
    return found


def _audits(case: Case) -> list[Task]:
    for deadline in case.result.deadlines.values():
        if (
            deadline.pending
            and deadline.opens
            and policy().audit in deadline.rule.met_by
            and not case.is_closed
        ):
            if _is_running(deadline):
                return [Task(f"{deadline.title} : saisir vos relevés.", "audit", limit=deadline.limit)]
            return [
                Task(f"{deadline.title} : à partir du {long_date(deadline.opens)}.", limit=deadline.limit)
            ]
    return []
