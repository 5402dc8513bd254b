"""What a release made of the fictitious histories: its rules, its results and the words of its documents."""

import datetime as dt
import html
import json
import lzma
import re

from bascarbone.assessment import Library, assess, build_dossier
from bascarbone.documents.reports import ReportOptions, kinds_for, report_refusals
from bascarbone.documents.reports.record import record_of
from bascarbone.documents.reports.render import report_html
from bascarbone.dossier.files import MemoryFiles
from bascarbone.support.errors import InputError
from tests.assessment.test_decisions import CORRECTED
from tests.assessment.test_ledger import after, assigned, retired
from tests.documents.reports.histories import varied
from tests.documents.reports.reading import FOREST, PLANTING

OUTCOMES = "outcomes.json.xz"
_HISTORIES = 40


def words_of(page):
    """A document's text, less its charts, without the time that laying it out takes."""
    inline = re.sub(r"<svg.*?</svg>|<title>.*?</title>|</?span\b[^>]*>|</?b>", "", page, flags=re.DOTALL)
    return re.sub(r"[^\S\u202f]+", " ", html.unescape(re.sub(r"<[^>]+>", " ", inline)))


def traded(*later):
    """Decisions with their figures, then an assignment and a retirement."""
    return after(assigned(300), retired(50), *later)


def outcome_of(name, mapping, files, on, worded=lambda kind: True):
    result = assess(build_dossier(mapping, MemoryFiles(files)), on)
    options = ReportOptions(final=True, message="Motif fictif.")
    issued = [
        kind.code for kind in kinds_for(result.method) if not report_refusals(result, kind.code, options)
    ]
    record = record_of(result, issued[0], options)
    outcome = result.to_json()
    outcome["constats"] = [
        {key: f[key] for key in ("regle", "statut", "gravite")} for f in outcome["constats"]
    ]
    return {
        "name": name,
        "dossier": record.dossier,
        "files": {name: content.decode("latin-1") for name, content in record.data_files.items()},
        "documents": record.provenance.documents,
        "outcome": {key: value for key, value in outcome.items() if key not in ("a_faire", "hypotheses")},
        "issued": issued,
        "words": {
            kind: words_of(report_html(result, kind, options, record.provenance))
            for kind in filter(worded, issued)
        },
    }


def write_outcomes(file, cases=None):
    library = Library.of()
    rules = {name: library.method(name).sources.content() for name in library.names}
    cases = cases or [case for name in (PLANTING, FOREST) for case in _cases(name)] + list(_decided_cases())
    file.write_bytes(lzma.compress(json.dumps({"rules": rules, "cases": cases}).encode()))


def _cases(method):
    kinds = [kind.code for kind in kinds_for(Library.of().method(method))]
    for seed in range(_HISTORIES):
        # Two kinds for each history keep the test quick.
        turn = {kinds[(seed + step) % len(kinds)] for step in (0, 4)}
        try:
            yield outcome_of(f"{method}-{seed}", *varied(method, seed), turn.__contains__)
        except InputError as error:
            print(f"{method}-{seed} is left out: {error}")


def _decided_cases():
    for name, result in {"traded": traded(), "corrected": traded(CORRECTED)}.items():
        dossier = result.dossier
        files = {name: dossier.files.read(name) for name, there in dossier.documents.items() if there}
        yield outcome_of(name, dossier.mapping(), files | dict(dossier.data_files), result.on)


def read_outcomes(file):
    frozen = json.loads(lzma.decompress(file.read_bytes()))
    for case in frozen["cases"]:
        case["files"] = {name: text.encode("latin-1") for name, text in case["files"].items()}
        case["on"] = dt.date.fromisoformat(case["outcome"]["date"])
    return frozen
