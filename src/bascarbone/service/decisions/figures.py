"""The tonnes that a decision records. Only a corrective decision takes them from its author."""

from bascarbone.assessment import Assessment
from bascarbone.assessment.audits.docket import CORRECTION, LABELLING, VERIFICATION
from bascarbone.assessment.result import Decision
from bascarbone.service.audit import authorship
from bascarbone.store.assessed_project import Case
from bascarbone.store.decided_figures import AUDIT, CREDITS, RULES
from bascarbone.store.errors import refuse_if
from bascarbone.store.journal_state import Values
from bascarbone.support.errors import InputError


def proposed(result: Assessment, code: str) -> Values:
    """What the service would write into this decision today."""
    own: Values = {RULES: result.method.digest}
    if code == LABELLING:
        return own | {CREDITS: result.to_label}
    if code == VERIFICATION and (audit := result.awaited_audit):
        return own | {CREDITS: audit.credits, AUDIT: audit.date.isoformat()}
    return own


def stamped(result: Assessment, event: Values) -> Values:
    own = proposed(result, event["type"])
    for key, value in own.items():
        if value is None:
            raise InputError.of("Les crédits ne peuvent pas être calculés : le dossier est incomplet.")
        if event.get(key, value) != value:
            raise InputError.of(f"cette valeur est fixée par le service, qui trouve {value}", key=key)
    return event | own


def correctable(result: Assessment) -> list[tuple[Decision, Decision]]:
    """Each labelling and verification, with the decision that gives its figure today."""
    in_force = {decision.audit_rank: decision for decision in result.decisions if decision.in_force}
    return [(one, in_force[one.audit_rank]) for one in result.decisions if one.code != CORRECTION]


def with_its_audit(after: Assessment, event: Values) -> Values:
    """A corrective decision names the audit even where the date alone is clear today."""
    rank = after.decisions[-1].audit_rank
    return event | {AUDIT: after.audits[rank - 1].date.isoformat()} if rank else event


def grants_more(case: Case, after: Assessment) -> bool:
    """Whether the new decision adds tonnes. If they come from an audit, its author must be above doubt."""
    old, new = case.result.credits, after.credits
    if (new.verified or 0) <= (old.verified or 0):
        return (new.labelled or 0) > (old.labelled or 0)
    rank = after.decisions[-1].audit_rank
    refuse_if(authorship.doubts(case, case.result.audits[rank - 1]) if rank else [])
    return True
