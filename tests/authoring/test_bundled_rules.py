"""The YAML tests beside the bundled rules, one file to a test; then all that `rules check` asks."""

from functools import cache

import pytest

from bascarbone.assessment import Library
from bascarbone.authoring import suite
from bascarbone.authoring.checks import static_problems, untested_rules
from bascarbone.authoring.diagram import workflows_page
from bascarbone.authoring.runner import run_case, run_tests
from bascarbone.support.resources import bundled

LIBRARY = Library.of()
FILES = [
    (name, path)
    for name in LIBRARY.names
    if not LIBRARY.method(name).is_declared
    for folder in LIBRARY.generations(name)[-1]
    for path in suite.test_files(folder)
    if not path.name.startswith("_")
]


@cache
def results_of(name, path):
    return [run_case(case, LIBRARY.method(name), LIBRARY) for case in suite.read_cases(path)]


@pytest.mark.parametrize(("name", "path"), FILES, ids=[f"{n}:{p.parts[-3]}/{p.name}" for n, p in FILES])
def test_rule_file(name, path):
    failures = [str(result) for result in results_of(name, path) if result.failures]
    assert not failures, "\n".join(failures)


def test_the_fallback_method_passes_its_own_tests_and_the_common_ones():
    results, method = run_tests(LIBRARY, "autre"), LIBRARY.method("autre")
    assert [str(result) for result in results if result.faults] == []
    assert [str(p) for p in (*static_problems(method), *untested_rules(method, results))] == []


@pytest.mark.parametrize("name", dict(FILES))
def test_no_defect_and_no_untested_rule(name):
    results = [result for own, path in FILES if own == name for result in results_of(name, path)]
    method = LIBRARY.method(name)
    assert [str(p) for p in (*static_problems(method), *untested_rules(method, results))] == []


def test_the_diagrams_in_the_docs_are_current():
    written = (bundled("rules").parent / "docs" / "workflows.md").read_text(encoding="utf-8")
    current = workflows_page(map(LIBRARY.method, LIBRARY.names))
    assert written.strip() == current.strip(), "run: bascarbone rules diagram > docs/workflows.md"
