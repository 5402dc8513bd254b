"""An audit's results belong to their author, who alone corrects and signs them."""

from bascarbone.assessment.result import Audit
from bascarbone.service.audit import ties
from bascarbone.store import access, journal, signed_reports
from bascarbone.store.assessed_project import Case
from bascarbone.store.errors import Forbidden
from bascarbone.store.journal_state import RecordedEvent
from bascarbone.store.models import Entry, User
from bascarbone.store.policy import policy
from bascarbone.support.french import long_date


def is_author(case: Case, user: User, event: RecordedEvent) -> bool:
    """An imported audit has no account behind it: it is the work of the auditor whom it names."""
    if event.entry.kind == journal.EVENT:
        return journal.is_by(event.entry, user.email)
    from bascarbone.documents.signing import same_person

    declaration = case.record.declarations.get(user.email)
    declared = declaration.content["declaration"] if declaration else {}
    named = ties.named_in(event.values).get("nom", "")
    return any(same_person(declared.get(key, ""), named) for key in ("nom", "organisme"))


def require_author(case: Case, user: User, event: RecordedEvent) -> None:
    if not is_author(case, user, event):
        raise Forbidden.of("Ces relevés sont ceux d'un autre auditeur : lui seul les corrige et les signe.")


def _hands(case: Case, audit: Audit) -> list[Entry]:
    """The entries by which auditors recorded, corrected and signed it."""
    event = case.recorded(audit.event)
    corrections = (w.by for w in case.record.withdrawals if w.event.entry.number == event.entry.number)
    kinds = (kind for kind, report in policy().reports.items() if report.event == policy().audit)
    signatures = filter(None, (signed_reports.current(case, kind, audit.date) for kind in kinds))
    return [entry for entry in (event.entry, *corrections, *signatures) if entry.role == access.AUDITOR]


def doubts(case: Case, audit: Audit) -> list[str]:
    """Why no credit may rest on this audit, although the dossier alone would allow it."""
    people = {journal.author_email(entry): journal.author_name(entry) for entry in _hands(case, audit)}
    found = ["Plusieurs auditeurs l'ont saisi, corrigé ou signé."] if len(people) > 1 else []
    for email, name in people.items():
        if ties.has_held(case, email):
            found.append(f"{name} porte ou a porté ce projet.")
        elif ties.is_bound(case, email):
            found.append(f"{name} a déclaré un lien avec le porteur.")
    found = found or ties.namesakes(case, "", ties.named_in(case.recorded(audit.event).values))
    return [f"L'audit du {long_date(audit.date)} ne peut fonder aucun crédit. {one}" for one in found]
