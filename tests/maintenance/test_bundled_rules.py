"""The YAML tests beside the bundled rules, one file to a test."""

import pytest

from bascarbone.assessment import Library
from bascarbone.maintenance import suite
from bascarbone.maintenance.runner import run_case

LIBRARY = Library.of()
FILES = [
    pytest.param(name, path, id=f"{name}:{folder.name}/{path.name}")
    for name in LIBRARY.names
    for folder in LIBRARY.generations(name)[-1]
    for path in suite.test_files(folder)
    if not path.name.startswith("_")
]


@pytest.mark.parametrize(("name", "path"), FILES)
def test_rule_file(name, path):
    results = [run_case(case, LIBRARY.method(name), LIBRARY) for case in suite.read_cases(path)]
    failures = [str(result) for result in results if result.failures]
    assert results
    assert not failures, "\n".join(failures)
