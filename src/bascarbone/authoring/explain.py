"""How one finding, document, deadline or figure of a result was reached."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import partial
from typing import Any

from bascarbone.assessment import Assessment
from bascarbone.assessment.findings import Finding, subject_of
from bascarbone.assessment.groups.collective import CollectiveAssessment
from bascarbone.authoring.phrases import delay_text
from bascarbone.engine.definitions import Value
from bascarbone.engine.entries import Entry
from bascarbone.engine.explanation import Explainer, Step
from bascarbone.engine.nodes import Node
from bascarbone.engine.values import ROOT, Scope, Unknown
from bascarbone.support.errors import InputError
from bascarbone.support.french import counted, long_date
from bascarbone.support.text import quoted, suggestion

Explain = Callable[[], Iterable[Step]]

# The paths of `check --json` that are not a value's own name.
_JSON_NAMES = {
    "credits": "credits_generables",
    "credits.generables": "credits_generables",
    "credits.verifies": "credits_verifies",
    "credits.avant_rabais": "credits_avant_rabais",
    **{f"credits.avant_rabais.{part}": f"credits_{part}" for part in ("foret", "produits", "substitution")},
}


def explain(result: Assessment | CollectiveAssessment, name: str) -> list[Step]:
    """One tree for each thing that bears that name, in full (`echeances.X`) or by its last part (`X`)."""
    families = _collective(result) if isinstance(result, CollectiveAssessment) else _catalogue(result)
    known = {key: how for family in families.values() for key, how in family.items()}
    wanted = _JSON_NAMES.get(name, name).replace("rabais_", "rabais.", name not in known)
    if wanted.count(".") > 1:
        wanted = wanted.rpartition(".")[0]
    found = [family[wanted] for family in families.values() if wanted in family]
    found = found or [how for key, how in known.items() if key.partition(".")[2] == wanted]
    if not found:
        hint = suggestion(name, known) or "."
        lines = [f"{title} : {', '.join(family)}" for title, family in families.items() if family]
        raise InputError.of("\n".join([f"nom inconnu : {quoted(name)}{hint}", *lines]), "--explain")
    return [step for how in found for step in how()] or [
        _note(name, "aucun élément du dossier n'est concerné")
    ]


def names_in(result: Assessment) -> list[str]:
    return [name for family in _catalogue(result).values() for name in family]


def _note(title: str, shown: str, *steps: Step, section: str = "", value: Any = None) -> Step:
    return Step("note", "", title, shown if value is None else value, shown, section, steps=steps)


def _by_rule(findings: list[Finding], result: Assessment) -> dict[str, Explain]:
    def steps(rule: str) -> list[Step]:
        return [_finding(finding, result) for finding in findings if finding.rule == rule]

    return {finding.rule: partial(steps, finding.rule) for finding in findings}


def _collective(result: CollectiveAssessment) -> dict[str, dict[str, Explain]]:
    def verdict() -> list[Step]:
        members = (_note(member.name, member.verdict_label) for member in result.members)
        return [_note("Verdict", result.verdict_label, *_obstacles(result.findings), *members)]

    return {"Ensemble": {"verdict": verdict}, "Règles": _by_rule(result.findings, result.members[0])}


def _catalogue(result: Assessment) -> dict[str, dict[str, Explain]]:
    method, names = result.method, result.method.rules.names
    unused: dict[str, Explain] = {
        id_: list for id_, r in method.rules.rules.items() if r.group != "collectif"
    }
    discounts = {f"rabais_{code}": f"rabais.{code}" for code in method.discounts}
    values = {discounts.get(id_, id_): partial(_value, result, value) for id_, value in names.values.items()}
    return {
        "Ensemble": {"verdict": partial(_verdict, result), "etat": partial(_state, result)},
        "Règles": unused | _by_rule(result.findings, result),
        "Pièces": {f"pieces.{code}": partial(_document, result, code) for code in result.documents},
        "Échéances": {
            f"echeances.{c}": partial(_deadline, result, c)
            for c in {**method.workflow.deadlines, **result.deadlines}
        },
        "Rabais": {name: values.pop(name) for name in discounts.values()},
        "Co-bénéfices": {f"cobenefices.{s.code}": partial(_score, result, s.code) for s in result.cobenefits},
        "Valeurs": dict(values),
        "Paramètres": {id_: partial(_parameter, result, id_) for id_ in names.parameters},
    }


def _conditions(scope: Scope, *titled: tuple[str, Node | None]) -> Iterator[Step]:
    explainer = Explainer()
    for title, node in titled:
        if node is not None:
            step = explainer.explain(node, scope)
            yield replace(step, title=f"{title}, « {step.title} »" if step.title else title)


def _reading(result: Assessment, entry: Entry) -> Iterator[Step]:
    if reading := result.method.rules.readings.get(entry.text("lecture", "")):
        yield _note(f"Lecture retenue{'' if reading.confirmed else ', non confirmée'}", reading.text)


def _finding(finding: Finding, result: Assessment) -> Step:
    steps = [_note("Constat", f"{finding.message} {finding.remedy}".strip())]
    outcome = finding.outcome
    if outcome and outcome.scope:
        requires = None if outcome.status == "sans_objet" else outcome.rule.requires
        steps += _conditions(outcome.scope, ("S'applique", outcome.rule.applies), ("Exigence", requires))
        steps += _reading(result, outcome.rule.entry)
    elif (code := finding.rule.removeprefix("echeance_")) in result.deadlines:
        steps += _deadline(result, code)
    steps += [
        s
        for c in result.documents
        if finding.rule == f"piece_{c.replace(' ', '_')}"
        for s in _document(result, c)
    ]
    title = f"{finding.title} ({finding.subject})" if finding.subject else finding.title
    shown = f"{finding.status_label.lower()} ({finding.severity_label.lower()})"
    return Step("rule", finding.rule, title, finding.status, shown, finding.section, steps=tuple(steps))


def _obstacles(findings: list[Finding]) -> Iterator[Step]:
    for found in findings:
        if found.blocks or found.awaits_input:
            shown = f"{found.status_label.lower()}. {found.message}"
            yield Step("rule", found.rule, found.title, found.status, shown, found.section)


def _verdict(result: Assessment) -> Iterator[Step]:
    steps = list(_obstacles(result.findings))
    steps += [
        Step("document", f"pieces.{d.code}", d.name, d.status, d.status_label.lower(), d.section)
        for d in result.documents.values()
        if not d.in_order
    ]
    clear = _note(
        "Motif", "aucune règle bloquante n'est enfreinte ni indéterminée, aucune pièce due ne manque"
    )
    yield _note("Verdict", result.verdict_label.lower(), *(steps or [clear]), value=result.verdict)


def _state(result: Assessment) -> Iterator[Step]:
    workflow = result.method.workflow
    steps = [
        _note(
            f"{step.label}, le {long_date(step.date)}",
            f"sans effet, car {step.fault}" if step.fault else workflow.states[step.state].label.lower(),
            section=step.event.section,
        )
        for step in result.history.steps
    ]
    last = result.history.steps[-1].state if steps else workflow.initial
    passages = [(p.label, p.condition) for p in workflow.passages.values() if last in p.sources]
    steps += _conditions(result.evaluation.scope, *passages)
    yield _note("État", result.state_label.lower(), *steps, value=result.state)


def _document(result: Assessment, code: str) -> Iterator[Step]:
    document, rule = result.documents[code], result.method.documents[code]
    titled = [("Exigée", rule.applies), ("Déjà due", rule.due), ("Tenue par un événement", rule.stood_for_by)]
    titled += [("Dans la période exigée", rule.in_period)] if document.file else []
    steps = [_note("Fichier", document.file or "aucun"), *_conditions(result.evaluation.scope, *titled)]
    steps += [_note("Motif", document.reason)] if document.reason else []
    steps += _reading(result, rule.entry)
    shown = document.status_label.lower()
    yield Step(
        "document", f"pieces.{code}", document.name, document.status, shown, rule.section, "", (*steps,)
    )


def _deadline(result: Assessment, code: str) -> Iterator[Step]:
    workflow, scope = result.method.workflow, result.evaluation.scope
    found = result.deadlines.get(code)
    rule = found.rule if found else workflow.deadlines[code]
    steps = list(_conditions(scope, ("S'applique", None if rule.items else rule.applies)))
    if result.history.closed_on:
        steps.append(_note("Projet clos le", long_date(result.history.closed_on)))
    if found:
        start = long_date(found.since_date) if found.since_date else "n'a pas encore eu lieu"
        steps += [_note("Responsable", found.owner_label), _note(f"Départ, « {found.since_label} »", start)]
        moved = [_note("La limite tombe la veille", "oui")] if rule.ends_on_eve else []
        moved += [_note("Suspension", counted(found.paused_days, "jour"))] if found.paused_days else []
        for title, delay, day, more in (
            ("Ouverture", rule.opens, found.opens, []),
            ("Limite", rule.limit, found.limit, moved),
            ("Péremption", rule.lapses, found.lapses, []),
        ):
            if delay:
                named = (n for n in (delay.years, delay.months, delay.days) if n and n.op != "constant")
                length = _note("Délai", delay_text(delay), *(Explainer().explain(n, scope) for n in named))
                steps.append(_note(title, long_date(day) if day else "à venir", length, *more, value=day))
        for event in (workflow.events[event] for event in rule.met_by):
            if found.met_on and any(step.date == found.met_on for step in result.history.of(event.code)):
                steps.append(_note(f"Tenue par « {event.label} »", long_date(found.met_on)))
        steps.append(_note("Date de l'évaluation", long_date(result.on)))
    status, shown = (found.status, found.status_label.lower()) if found else ("sans_objet", "sans objet")
    steps += _reading(result, rule.entry)
    yield Step("deadline", f"echeances.{code}", rule.title, status, shown, rule.section, steps=tuple(steps))


def _score(result: Assessment, code: str) -> Iterator[Step]:
    score = next(score for score in result.cobenefits if score.code == code)
    claims = (_note(f"{c.title} ({c.level})", counted(c.points, "point")) for c in score.claims)
    absent = "sans objet" if score.applies is False else "inconnu"
    shown = absent if score.points is None else f"{score.points} sur {score.maximum}"
    yield _note(score.title, shown, *claims, section=score.section, value=score.points)


def _value(result: Assessment, value: Value) -> Iterator[Step]:
    explainer = Explainer()
    for scope in result.evaluation.scopes(value.items):
        if isinstance(scope, Unknown):
            yield _note(value.title, f"inconnu ; il manque {', '.join(scope.paths)}", value=scope)
            continue
        step = explainer.explain_value(value, scope[value.items.name if value.items else ROOT])
        subject = subject_of(value.items, scope)
        title = f"{value.title} ({subject})" if subject else value.title
        steps = (*step.steps, *_reading(result, value.entry))
        yield Step(step.kind, step.expression, title, step.value, step.shown, step.section, steps=steps)


def _parameter(result: Assessment, id_: str) -> Iterator[Step]:
    yield Explainer().explain(result.method.rules.names.compile(id_), result.evaluation.scope)
