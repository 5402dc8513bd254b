"""What `rules check` finds in a rule set that loads."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from bascarbone.assessment import Library
from bascarbone.assessment.declared.templates import TEMPLATES
from bascarbone.assessment.method import Method
from bascarbone.authoring.runner import CaseResult, changed_targets, run_tests
from bascarbone.authoring.slips import slips
from bascarbone.authoring.table_checks import table_problems
from bascarbone.engine.definitions import MET, NOT_APPLICABLE, UNKNOWN, UNMET, Rule
from bascarbone.engine.entries import Entry
from bascarbone.engine.nodes import Node
from bascarbone.support.errors import InputError, Problem
from bascarbone.support.french import listed


def check_method(library: Library, name: str) -> list[Problem]:
    """Raises InputError where the rule set, or one of its test files, does not load."""
    method = library.method(name)
    results = run_tests(library, name)
    failed = [r.case.entry.problem(f"test en échec : {fault}") for r in results for fault in r.failures]
    return [
        *static_problems(method),
        *failed,
        *untested_rules(method, results),
        *_template_faults(method, library, results),
    ]


def _template_faults(method: Method, library: Library, results: Sequence[CaseResult]) -> list[Problem]:
    """Each template is tried on the dossiers of the method's own tests, rather than on a user's."""
    faults: list[Problem] = []
    untried = dict(method.sources[TEMPLATES])
    for run in results if method.sources[TEMPLATES] else ():
        if run.case.inherited or run.faults:
            continue
        result = run.case.scenario.assess(method, library)
        for part in method.sources[TEMPLATES]:
            try:
                for audit in result.audits if part == "audit" else [None]:
                    untried.pop(part, None)
                    method.family.part("reports").own_part(result, part, audit)
            except InputError as error:
                faults += error.problems
    if any(run.failures for run in results):
        untried.clear()  # Mending those tests may be enough.
    # A revision need not try again the templates that it inherits.
    for part, entry in untried.items():
        if Path(entry.file.file).parent.parent != method.folders[-1]:
            continue
        wanted = "dont les événements comptent un audit" if part == "audit" else "sur un dossier rempli"
        faults.append(Problem(f"aucun test n'essaie ce gabarit ; écrivez-en un {wanted}", entry.file.file))
    return list(dict.fromkeys(faults))


def static_problems(method: Method) -> list[Problem]:
    names = method.rules.names
    tables = [problem for table in names.tables.values() for problem in table_problems(table, names)]
    return [*tables, *_state_problems(method), *_unused(method), *slips(method)]


def required_outcomes(rule: Rule) -> list[str]:
    """A pass and a failure; for a rule that cannot fail, the outcomes that it can reach."""
    if rule.requires is None:
        return [UNKNOWN, NOT_APPLICABLE] if rule.applies and _can_be_false(rule.applies) else [UNKNOWN]
    return [MET, UNMET if _can_be_false(rule.requires) else UNKNOWN]


def _can_be_false(node: Node) -> bool:
    if node.op == "value":
        return _can_be_false(node.target.node)
    if node.op in ("and", "or"):
        return (any if node.op == "and" else all)(map(_can_be_false, node.children))
    if node.op == "if":
        return any(map(_can_be_false, node.children[1:]))
    if node.op == "each":
        return _can_be_false(node.children[1])
    if node.op == "function" and node.target == "tous":
        return _can_be_false(node.children[0])
    if node.op == "constant":
        return node.run({}) is not True
    return not (node.op == "function" and node.target == "renseigne")


def untested_rules(method: Method, results: Sequence[CaseResult]) -> Iterator[Problem]:
    """Once a revision has changed what a rule gives, the older tests prove nothing of that rule."""
    changed = changed_targets(results)
    proved = {pair for r in results for pair in r.proved if not (r.case.inherited and pair[0] in changed)}
    for rule in method.rules.rules.values():
        if not _is_shared(rule.entry, method) and (
            lacking := [
                f"« {status} »" for status in required_outcomes(rule) if (rule.id, status) not in proved
            ]
        ):
            why = " ; la révision change ses résultats, et doit donc la tester" if rule.id in changed else ""
            yield rule.entry.problem(f"aucun test réussi n'attend {listed(lacking, 'ni')}{why}")


def _is_shared(entry: Entry, method: Method) -> bool:
    """A method written as data does not answer for the common entries that it leaves as they are."""
    written = (entry, *(origin for key, origin in entry.origins.items() if key != "section"))
    return method.is_declared and not any(Path(one.file.file).parent in method.folders for one in written)


def _state_problems(method: Method) -> Iterator[Problem]:
    workflow = method.workflow
    moves = [(m.sources, m.target) for m in workflow.events.values() if m.target]
    moves += [(p.sources, p.target) for p in workflow.passages.values()]
    reached = {workflow.initial}
    while new := {target for sources, target in moves if reached.intersection(sources)} - reached:
        reached |= new
    for code, state in workflow.states.items():
        entry = method.sources["etats"][code]
        if code not in reached:
            yield entry.problem("aucune suite d'événements ne mène à cet état")
        elif not state.closed and not any(code in sources and target != code for sources, target in moves):
            yield entry.problem("rien ne fait sortir de cet état ; s'il est final, écrivez « clos: true »")
    for code, event in workflow.events.items():
        if not reached.intersection(event.sources):
            yield method.sources["evenements"][code].problem(
                "cet événement n'est permis dans aucun état accessible"
            )


def _unused(method: Method) -> Iterator[Problem]:
    names = method.rules.names
    nodes = [node for root in names.expressions for node in root.walk()]
    read = {node.target for node in nodes if node.op in ("parameter", "table", "value")}
    declared = {n.target for n in nodes if n.op == "fact" and n.children[0].source.endswith("declarations")}
    advice = "retirez-l{}, au besoin par « supprime: true »"
    for parameter in names.parameters.values():
        if (
            parameter not in read
            and parameter.id not in method.read_by_name
            and not _is_shared(parameter.entry, method)
        ):
            yield parameter.entry.problem(f"rien n'utilise ce paramètre ; {advice.format('e')}")
    for table in names.tables.values():
        if table not in read and not _is_shared(table.entry, method):
            yield table.entry.problem(f"rien n'utilise cette table ; {advice.format('a')}")
    # A value among the common rules is offered to every method, which need not take it.
    for value in (v for v in names.values.values() if Path(v.entry.file.file).parent in method.folders):
        if value not in read and not value.published and value.id not in method.read_by_name:
            yield value.entry.problem(
                f"rien n'utilise cette valeur, qui n'est pas publiée ; {advice.format('a')}"
            )
    for code, entry in method.sources["entrees"].items():
        if code not in declared:
            yield entry.problem(
                f"rien n'utilise cette donnée, que le porteur déclarerait pour rien ; {advice.format('a')}"
            )
