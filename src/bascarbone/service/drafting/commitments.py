"""What a holder commits to by filing."""

from collections.abc import Iterable

from bascarbone.assessment.form_guide import Commitment, form_guide
from bascarbone.dossier.paths import value_at
from bascarbone.store.assessed_project import Case
from bascarbone.store.journal_state import Values
from bascarbone.support.errors import InputError
from bascarbone.support.french import NBSP, clause
from bascarbone.support.text import quoted, suggestion

FILING = "depot"


def of(case: Case) -> list[Commitment]:
    return list(form_guide(case.method).commitments.values())


def is_given(data: Values, commitment: Commitment) -> bool:
    return value_at(data, commitment.path.split(".")) is True


def _lacking(case: Case, owed: Iterable[Commitment]) -> list[str]:
    return [
        f"Il manque un engagement ({clause(one.section)}) : «{NBSP}{one.text.rstrip('.')}{NBSP}»."
        for one in owed
        if one.required and not is_given(case.record.data, one)
    ]


def obstacles(case: Case) -> list[str]:
    """For the pages and the filing call. The API's bare event leaves them to the reviewer."""
    return _lacking(case, of(case))


def taken_back(case: Case, code: str) -> list[str]:
    """What a filing promised cannot vanish from the documents that complete it."""
    if code == FILING or (filed := case.record.last(FILING)) is None:
        return []
    earlier = case.record_at(filed.entry.number).data
    return _lacking(case, (one for one in of(case) if is_given(earlier, one)))


def sections_with(case: Case, paths: Iterable[str]) -> Values:
    """The sections of the dossier that change when these commitments are taken."""
    known = form_guide(case.method).commitments
    sections: Values = {}
    for path in paths:
        if path not in known:
            raise InputError.of(
                f"engagement inconnu {quoted(path)}{suggestion(path, known)}", key="engagements"
            )
        section, key = path.split(".")
        sections.setdefault(section, dict(case.record.data.get(section) or {}))[key] = True
    return sections
