"""What a name such as `surface_minimale`, `pieces.4` or `echeances.audit_5_ans.limite` reads in a result."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from operator import attrgetter
from typing import Any

from bascarbone.assessment import Assessment, documents, refusals
from bascarbone.assessment.findings import Finding, subject_of
from bascarbone.assessment.groups.collective import collective_findings
from bascarbone.assessment.method import Method
from bascarbone.assessment.stages import COLLECTIVE
from bascarbone.engine.definitions import MET, OUTCOMES, ItemList
from bascarbone.engine.models import to_fact
from bascarbone.engine.nodes import ExpressionError, Node
from bascarbone.engine.types import BOOLEAN, DATE, NUMBER, TEXT, Type, choice_of
from bascarbone.engine.values import UNDETERMINED, Unknown
from bascarbone.lifecycle import deadlines
from bascarbone.support.text import quoted, suggestion

RULE, OTHER = "regle", "autre"
ORDER_OF_EVENTS = "ordre_des_evenements"
_OUTCOME = choice_of(OUTCOMES)
_DECISION = choice_of({"accepte": "Accepté", "refuse": "Refusé"})
_DOCUMENT = {"statut": ("status", choice_of(documents.STATUSES))}
_DEADLINE = {
    "statut": ("status", choice_of({**deadlines.STATUSES, "sans_objet": "Sans objet"})),
    "ouverture": ("opens", DATE),
    "limite": ("limit", DATE),
    "peremption": ("lapses", DATE),
    "tenue_le": ("met_on", DATE),
    "depuis": ("since", TEXT),
    "responsable": ("owner", TEXT),
}
_SCORE = {"points": ("points", NUMBER), "maximum": ("maximum", NUMBER)}


@dataclass(frozen=True)
class Observation:
    """What a target gave for the project, or for the list item `subject`. `text` is what users are told."""

    value: Any
    subject: str = ""
    text: Callable[[], str] = str
    missing: tuple[str, ...] = ()
    severity: str = ""


@dataclass(frozen=True)
class Target:
    """`observe` takes the one result of a test, or those of a collective's members."""

    name: str
    kind: str
    type: Type
    observe: Callable[[Sequence[Assessment]], list[Observation]]
    collective: bool = False


def find_target(method: Method, name: str) -> Target:
    """Raises ExpressionError. A rule comes before a value of the same name, which is then `valeurs.NAME`."""
    if name in method.rules.rules:
        return _rule(method, name)
    if name in _built_in_findings(method):
        return _single(name, _OUTCOME, lambda result: _built_in(result, name))
    if name == "verdict":
        return _expression(method, name, "bilan.verdict")
    head, _, rest = name.partition(".")
    if head == "valeurs":
        return _expression(method, name, rest)
    if head == "rabais":
        return _expression(method, name, f"rabais_{_among(rest, method.discounts)}")
    if head in _FAMILIES and rest:
        return _FAMILIES[head](method, rest)
    if name.isidentifier():
        names = method.rules.names
        _among(name, [*method.rules.rules, *names.values, *names.parameters, *names.facts.fields])
    return _expression(method, name, name)


def _among(name: str, known: Any) -> str:
    if name not in known:
        raise ExpressionError(f"nom inconnu : {quoted(name)}{suggestion(name, known)}")
    return name


def _single(name: str, type_: Type, observe: Callable[[Assessment], Observation]) -> Target:
    return Target(name, OTHER, type_, lambda results: [observe(results[0])])


def _of_finding(finding: Finding) -> Observation:
    return Observation(
        finding.status,
        finding.subject,
        lambda: f"{finding.message} {finding.remedy}",
        finding.missing,
        finding.severity,
    )


def _rule(method: Method, name: str) -> Target:
    collective = method.rules.rules[name].group == COLLECTIVE

    def observe(results: Sequence[Assessment]) -> list[Observation]:
        findings = collective_findings(results) if collective else results[0].findings
        return [_of_finding(finding) for finding in findings if finding.rule == name]

    return Target(name, RULE, _OUTCOME, observe, collective)


def _built_in_findings(method: Method) -> list[str]:
    return [ORDER_OF_EVENTS, *(f"echeance_{code}" for code in method.workflow.deadlines)]


def _built_in(result: Assessment, name: str) -> Observation:
    """These findings exist only when something is wrong."""
    return next((_of_finding(f) for f in result.findings if f.rule == name), Observation(MET))


def list_named_by(method: Method, text: str) -> tuple[ItemList | None, Node]:
    """An expression that names a list's item, as `ilot.surface_ha` does, has one result per item."""
    names = method.rules.names
    try:
        return None, names.compile(text)
    except ExpressionError as error:
        fault = error
    for items in names.lists.values():
        if f"{items.name}." in text:
            try:
                return items, names.compile(text, items)
            except ExpressionError as error:
                fault = error
    raise fault


def _expression(method: Method, name: str, text: str) -> Target:
    items, node = list_named_by(method, text)
    if (node.type.item or node.type).kind in ("objet", "liste"):
        raise ExpressionError(f"{quoted(name)} réunit plusieurs données ; nommez-en une")

    def observe(results: Sequence[Assessment]) -> list[Observation]:
        observed = []
        for scope in results[0].evaluation.scopes(items):
            value = scope if isinstance(scope, Unknown) else node.run(scope)
            subject = "" if isinstance(scope, Unknown) else subject_of(items, scope)
            observed.append(Observation(value, subject, missing=getattr(value, "paths", ())))
        return observed

    return Target(name, OTHER, node.type, observe)


def _field(rest: str, codes: Any, fields: dict[str, tuple[str, Type]]) -> tuple[str, str, Type]:
    code, key = (rest, next(iter(fields))) if rest in codes or "." not in rest else rest.rsplit(".", 1)
    return _among(code, codes), *fields[_among(key, fields)]


def _document(method: Method, rest: str) -> Target:
    code, _, type_ = _field(rest, method.documents, _DOCUMENT)

    def observe(result: Assessment) -> Observation:
        if (found := result.documents.get(code)) is None:
            return Observation("sans_objet")
        return Observation(found.status, "", lambda: f"{found.expected} {found.reason}", found.missing)

    return _single(f"pieces.{code}", type_, observe)


def _deadline(method: Method, rest: str) -> Target:
    code, attribute, type_ = _field(rest, method.workflow.deadlines, _DEADLINE)

    def observe(result: Assessment) -> Observation:
        # Of a deadline that each item of a list has, the first.
        found = next((d for d in result.deadlines.values() if d.rule.entry.id == code), None)
        if found is None:
            return Observation("sans_objet" if attribute == "status" else UNDETERMINED)
        return Observation(to_fact(attrgetter(attribute)(found)))

    return _single(f"echeances.{code}" if attribute == "status" else f"echeances.{rest}", type_, observe)


def _score(method: Method, rest: str) -> Target:
    code, attribute, type_ = _field(rest, method.cobenefits.categories, _SCORE)

    def observe(result: Assessment) -> Observation:
        return Observation(to_fact(getattr(next(s for s in result.cobenefits if s.code == code), attribute)))

    return _single(f"cobenefices.{code}.{attribute}", type_, observe)


def _reading(method: Method, code: str) -> Target:
    reading = method.rules.readings[_among(code, method.rules.readings)]
    return _single(f"lectures.{code}", BOOLEAN, lambda result: Observation(reading in result.readings))


def _event(method: Method, rest: str) -> Target:
    code, _, role = rest.partition(".")
    event = method.workflow.events[_among(code, method.workflow.events)]
    role = _among(role or event.roles[0], method.workflow.roles)

    def observe(result: Assessment) -> Observation:
        reasons = refusals(result.dossier, {"type": code, "date": result.on}, role)
        return Observation("refuse" if reasons else "accepte", "", lambda: " ".join(reasons))

    return _single(f"evenements.{rest}", _DECISION, observe)


_FAMILIES = {
    "pieces": _document,
    "echeances": _deadline,
    "cobenefices": _score,
    "lectures": _reading,
    "evenements": _event,
}
