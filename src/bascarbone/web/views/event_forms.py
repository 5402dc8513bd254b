"""An event's form. The service fills in what a decision fixes, and offers its target as a choice."""

from dataclasses import replace

from bascarbone.assessment import Assessment
from bascarbone.assessment.audits.docket import CORRECTION, SETTING_ASIDE
from bascarbone.documents.reports.refusals import rejection_grounds, requested_items
from bascarbone.dossier.form_schema import FieldSpec
from bascarbone.dossier.kinds import one_of
from bascarbone.service.credits.movements import NUMBERS
from bascarbone.service.decisions import figures
from bascarbone.store.assessed_project import Case
from bascarbone.store.decided_figures import AUDIT, CREDITS, DECISION, sealed_keys
from bascarbone.store.journal_state import Values
from bascarbone.store.policy import policy
from bascarbone.support.errors import InputError
from bascarbone.support.french import NBSP, long_date, lower_first, number
from bascarbone.web import album, plot_counts
from bascarbone.web.forms.bound import Form
from bascarbone.web.forms.specs import event_spec, units
from bascarbone.web.requests import Shown, Visit

_IN_THE_LETTER = "Obligatoire. Ce texte figure dans le courrier."


def _decision_choices(result: Assessment) -> dict[str, str]:
    """By the decision's date, then its audit's: two decisions may share a day."""
    choices = {}
    for first, in_force in figures.correctable(result):
        days = [first.date, *([result.audits[first.audit_rank - 1].date] if first.audit_rank else [])]
        audit = f", audit du {long_date(days[1])}" if days[1:] else ""
        figure = "" if in_force.credits is None else f" : {number(in_force.credits)}{NBSP}tCO₂"
        choices["_".join(map(str, days))] = f"{first.label} du {long_date(first.date)}{audit}{figure}"
    return choices


def _audit_choices(result: Assessment) -> dict[str, str]:
    return {
        audit.date.isoformat(): f"Audit du {long_date(audit.date)} ({lower_first(audit.status_label)})"
        for audit in result.audits
        if not (audit.verified_on or audit.set_aside)
    }


def _targets(result: Assessment, code: str) -> dict[str, FieldSpec]:
    if code == CORRECTION:
        key, title, choices = DECISION, "Décision à rectifier", _decision_choices(result)
    elif code == SETTING_ASIDE:
        key, title, choices = AUDIT, "Audit à écarter", _audit_choices(result)
    else:
        return {}
    return {key: FieldSpec(key, title, "choice", scalar=one_of(choices))}


def spec(case: Case, code: str, *, is_new: bool) -> FieldSpec:
    whole = event_spec(case, code, dated=not (is_new and policy().of(code).dated_today))
    fields = _targets(case.result, code) if is_new else {}
    if is_new and code == CORRECTION:
        fields[CREDITS] = replace(
            whole.fields[CREDITS], title="Nouveau chiffre", help="En tonnes entières. Il remplace l'ancien."
        )
    fields |= {
        key: field
        for key, field in whole.fields.items()
        if key not in (*sealed_keys(code), NUMBERS, album.KEY)
    }
    if code in (CORRECTION, SETTING_ASIDE):
        fields["motif"] = replace(fields["motif"], help=_IN_THE_LETTER)
    return replace(whole, fields=fields)


def bound(visit: Visit, code: str, values: Values, *, is_new: bool) -> Form:
    form = Form.of(visit, spec(visit.case, code, is_new=is_new), values)
    form.choose_sheets([title for _, title in units(visit.case.schema, visit.case.record.data)])
    if code == policy().audit:
        plot_counts.take(form)
    return form


def explain(form: Form, error: InputError) -> list[Shown]:
    return [album.explained(one) or form.explain(InputError([one]))[0] for one in error.problems]


def initial(case: Case, code: str, target: str = "") -> Values:
    """`target` is the audit or the decision that a link named."""
    values: Values = {"date": case.on.isoformat()}
    kind, rules = case.method.workflow.events[code], policy().of(code)
    for key, field in _targets(case.result, code).items():
        values[key] = next(iter(field.choices)) if len(field.choices) == 1 else target or None
    if rules.needs_reason and rules.letter and kind.target:
        # A letter that closes the project states the faults; one that keeps it open asks to mend them.
        closes = case.method.workflow.states[kind.target].closed
        items = rejection_grounds(case.result) if closes else requested_items(case.result)
        values["motif"] = "\n".join(f"– {item}" for item in items)
    return values


def as_event(values: Values) -> Values:
    if not values.get(DECISION):
        return values
    decision, _, audit = values[DECISION].partition("_")
    return values | {DECISION: decision, AUDIT: audit or None}
