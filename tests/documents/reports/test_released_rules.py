"""The rules of each release, run on today's Python, still give what that release gave and printed."""

from functools import cache

import pytest

from bascarbone.assessment import Library, assess, build_dossier
from bascarbone.documents.reports import ReportOptions, report_refusals
from bascarbone.documents.reports.record import record_of
from bascarbone.documents.reports.render import report_html
from bascarbone.documents.verification.embedded import EmbeddedFiles
from bascarbone.documents.verification.results import outcome_differences
from bascarbone.documents.verification.statements import false_statements
from bascarbone.documents.verification.wording import Wording
from tests.documents.reports.freeze import FROZEN
from tests.documents.reports.outcomes import OUTCOMES, read_outcomes, words_of

RELEASES = {file.parent.name: read_outcomes(file) for file in sorted(FROZEN.glob(f"*/{OUTCOMES}"))}
CASES = {
    f"{release}/{case['name']}": case for release, frozen in RELEASES.items() for case in frozen["cases"]
}
OPTIONS = ReportOptions(final=True, message="Motif fictif.")


@cache
def library_of(release):
    library = Library.of()
    for rules in RELEASES[release]["rules"].values():
        library = library.restored(rules)
    return library


@pytest.mark.parametrize("name", CASES)
def test_released_rules_give_the_released_outcome(name):
    case, library = CASES[name], library_of(name.partition("/")[0])
    files = EmbeddedFiles(case["files"], case["documents"])
    result = assess(build_dossier(case["dossier"], files, library), case["on"])
    assert [str(one) for one in outcome_differences(case["outcome"], result.to_json())] == []
    assert [reason for kind in case["issued"] for reason in report_refusals(result, kind, OPTIONS)] == []
    for kind, words in case["words"].items():
        record = record_of(result, kind, OPTIONS)
        today = Wording.of_texts(words_of(report_html(result, kind, OPTIONS, record.provenance)))
        assert [str(one) for one in false_statements(Wording.of_texts(words), today, result, record)] == [], (
            kind
        )
