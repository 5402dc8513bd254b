"""Running a rule set's tests."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from pathlib import Path
from typing import Any

from bascarbone.assessment import Assessment, Library
from bascarbone.assessment.method import Method
from bascarbone.authoring.literals import read_literal
from bascarbone.authoring.suite import Case, cases_of
from bascarbone.authoring.targets import RULE, Observation, Target, find_target
from bascarbone.engine.nodes import ExpressionError
from bascarbone.engine.values import Unknown
from bascarbone.support.errors import InputError
from bascarbone.support.text import quoted


@dataclass
class CaseResult:
    """`faults` are by target, and `proved` holds each (rule, outcome) that was expected and obtained.

    An inherited case never fails: where it no longer holds, it shows what the revision has changed.
    """

    case: Case
    faults: dict[str, list[str]] = field(default_factory=dict)
    proved: set[tuple[str, str]] = field(default_factory=set)
    set_aside: bool = False

    @property
    def differences(self) -> list[str]:
        return [f"{name} : {fault}" for name, faults in self.faults.items() for fault in faults]

    @property
    def failures(self) -> list[str]:
        return [] if self.case.inherited else self.differences

    def __str__(self) -> str:
        title = f" ({self.case.title})" if self.case.title else ""
        return "\n".join([f"{self.case.place}{title}", *(f"  {line}" for line in self.differences)])


def changed_targets(results: Iterable[CaseResult]) -> list[str]:
    """Those whose inherited tests no longer hold."""
    return list(dict.fromkeys(name for result in results if result.case.inherited for name in result.faults))


def run_tests(library: Library, name: str, only: str = "") -> list[CaseResult]:
    """`only` keeps the cases where a target, or the file name, holds that text."""
    method = library.method(name)
    cases = [
        case
        for case in cases_of(library, name)
        if any(only in text for text in (*case.expected, Path(case.entry.file.file).name))
    ]
    return [run_case(case, method, library) for case in cases]


def run_case(case: Case, method: Method, library: Library) -> CaseResult:
    outcome = CaseResult(case)
    targets = {}
    for name in case.expected:
        try:
            targets[name] = find_target(method, name)
        except ExpressionError as error:
            # What a revision has removed takes its older tests with it.
            if not case.inherited:
                outcome.faults[name] = [str(error)]
    if case.target not in targets:
        outcome.set_aside = case.inherited
        return outcome
    try:
        results = _results(case, targets[case.target], method, library)
    except InputError as error:
        outcome.faults[case.target] = list(map(str, error.problems))
        return outcome
    for name, target in targets.items():
        observed = target.observe(results)
        faults = list(_compare(case.expected[name], observed, target, case.tolerance))
        if name == case.target and observed:
            faults += _details(case, observed)
        if faults:
            outcome.faults[name] = faults
        elif target.kind == RULE:
            outcome.proved |= {(name, each.value) for each in observed}
    return outcome


def _results(case: Case, target: Target, method: Method, library: Library) -> list[Assessment]:
    members = case.entry.children("membres")
    if bool(members) != target.collective:
        raise InputError.of(
            "« membres » est exigé pour une règle du groupe collectif, et réservé à celles-ci"
        )
    scenarios = [case.scenario.changed(member) for member in members] or [case.scenario]
    return [(each.within(method) if case.inherited else each).assess(method, library) for each in scenarios]


def _compare(
    written: Any, observed: Sequence[Observation], target: Target, tolerance: Decimal
) -> Iterator[str]:
    """One value is expected of every item; a list gives one for each, in order."""
    if not observed:
        yield "aucun résultat, car la liste que ce nom parcourt est vide"
        return
    each = written if isinstance(written, list) and not target.type.item else [written] * len(observed)
    if len(each) != len(observed):
        yield f"attendu {_shown(written)}, obtenu {_shown([got.value for got in observed])}"
        return
    for wanted, got in zip(each, observed, strict=True):
        try:
            if not _same(read_literal(wanted, target.type), got.value, tolerance):
                subject = f" ({got.subject})" if got.subject else ""
                missing = f" ; il manque {', '.join(got.missing)}" if got.missing else ""
                yield f"attendu {_shown(wanted)}, obtenu {_shown(got.value)}{subject}{missing}"
        except ValueError as error:
            yield str(error)


def _same(wanted: Any, got: Any, tolerance: Decimal) -> bool:
    if type(wanted) is not type(got):
        return False
    if isinstance(wanted, list):
        return len(wanted) == len(got) and all(map(_same, wanted, got, [tolerance] * len(got)))
    if isinstance(wanted, Decimal):
        return bool(abs(wanted - got) <= tolerance)
    return isinstance(wanted, Unknown) or bool(wanted == got)


def _shown(value: Any) -> str:
    if isinstance(value, list):
        return f"[{', '.join(map(_shown, value))}]"
    if isinstance(value, bool):
        return "oui" if value else "non"
    if isinstance(value, Decimal):
        return f"{value.normalize():f}"
    return "inconnu" if isinstance(value, Unknown) else str(value)


def _details(case: Case, observed: Sequence[Observation]) -> Iterator[str]:
    # Wording every outcome also shows that each message can be written.
    told = " ".join(" ".join(each.text() for each in observed).split())
    for part in case.entry.texts("message"):
        if " ".join(part.split()) not in told:
            yield f"{quoted(part)} ne figure pas dans {quoted(told, 400)}"
    missing = {path for each in observed for path in each.missing}
    if "manque" in case.entry.data and set(case.entry.texts("manque")) != missing:
        wanted = list(case.entry.texts("manque"))
        yield f"il devait manquer {_shown(wanted)}, il manque {_shown(sorted(missing))}"
    severities = sorted({each.severity for each in observed})
    if "gravite" in case.entry.data and severities != [case.entry.data["gravite"]]:
        yield f"gravité attendue {case.entry.data['gravite']}, obtenue {', '.join(severities) or 'aucune'}"
