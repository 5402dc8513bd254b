"""What to do next, most pressing first."""

import datetime as dt
from collections.abc import Iterator

from bascarbone.assessment.documents import OUT_OF_PERIOD
from bascarbone.assessment.evaluated import Evaluated
from bascarbone.lifecycle.deadlines import MISSED, OPEN, UPCOMING, Deadline
from bascarbone.support.french import long_date, lower_first
from bascarbone.support.structs import Frozen

HOLDER = "porteur"


class MissingInput(Frozen):
    path: str
    label: str
    section: str


class NextStep(Frozen):
    """`kind` is correction, donnee, piece, echeance or procedure; `key` is its rule, path or code.

    A step that mends a fault also states it, in `fault`.
    """

    kind: str
    key: str
    text: str
    owner: str
    section: str = ""
    limit: dt.date | None = None
    fault: str = ""


def missing_inputs(result: Evaluated) -> list[MissingInput]:
    """In the dossier's order, each with the section of the narrowest finding that asks for it."""
    sections: dict[str, str] = {}
    awaiting = [finding for finding in result.unsettled if finding.awaits_input]
    for finding in sorted(awaiting, key=lambda finding: len(finding.missing)):
        for path in finding.missing:
            sections.setdefault(path, finding.section)
    parts = list(result.method.schema.fields)
    paths = sorted(sections, key=lambda path: parts.index(top) if (top := path.split(".")[0]) in parts else 0)
    return [MissingInput(path, result.evaluation.label(path), sections[path]) for path in paths]


def next_steps(result: Evaluated) -> list[NextStep]:
    state = result.method.workflow.states[result.state]
    if state.closed and not state.next_action:
        return [_deadline_step(d) for d in result.deadlines.values() if d.item and d.pending]
    steps = list(_mends(result))
    pending = sorted(
        (deadline for deadline in result.deadlines.values() if deadline.rule.action and deadline.opens),
        key=lambda deadline: deadline.limit or dt.date.max,
    )
    current = [_deadline_step(d) for d in pending if d.status in (OPEN, MISSED) and d.rule.met_by]
    terms = [_deadline_step(d) for d in pending if d.status == OPEN and not d.rule.met_by]
    if state.next_action and result.evaluation.holds(state.next_if) is True:
        steps.append(NextStep("procedure", state.code, state.next_action, state.next_actor))
    upcoming = [_deadline_step(deadline) for deadline in pending if deadline.status == UPCOMING]
    return steps + current + upcoming[:1] + terms


def _mends(result: Evaluated) -> Iterator[NextStep]:
    missed = {f"echeance_{code}" for code, deadline in result.deadlines.items() if deadline.status == MISSED}
    for finding in result.unsettled:
        if finding.blocks and finding.rule not in missed:
            text = f"{finding.message} {finding.remedy}"
        elif finding.awaits_input and not finding.missing:
            text = finding.message
        else:
            continue
        yield NextStep("correction", finding.rule, text, HOLDER, finding.section, fault=finding.message)
    for missing in missing_inputs(result):
        text, fault = f"Renseigner « {missing.label} ».", f"Donnée manquante : « {missing.label} »."
        yield NextStep("donnee", missing.path, text, HOLDER, missing.section, fault=fault)
    for document in result.documents.values():
        if not document.in_order and not document.missing:
            stale = document.status == OUT_OF_PERIOD
            verb, lack = ("À remplacer", "Hors période") if stale else ("À fournir", "Fait défaut")
            named = f"{lower_first(document.name)}. {document.reason}".strip()
            text, fault = f"{verb} : {named}", f"{lack} : {named}"
            yield NextStep("piece", document.code, text, HOLDER, document.section, fault=fault)


def _deadline_step(deadline: Deadline) -> NextStep:
    assert deadline.opens is not None
    opens, limit = long_date(deadline.opens), deadline.limit and long_date(deadline.limit)
    if deadline.status == MISSED:
        when = f"L'échéance du {limit} est dépassée."
    elif deadline.status == UPCOMING:
        when = f"Entre le {opens} et le {limit}." if limit else f"À partir du {opens}."
    elif not deadline.rule.met_by:
        when = f"Jusqu'au {limit}."
    elif deadline.paused:
        when = "Le délai est suspendu."
    else:
        when = f"Au plus tard le {limit}." if limit else f"C'est possible depuis le {opens}."
    text = f"{deadline.rule.action} {when}"
    return NextStep("echeance", deadline.code, text, deadline.owner, deadline.section, deadline.limit)
