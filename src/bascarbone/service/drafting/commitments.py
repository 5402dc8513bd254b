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


def obstacles(case: Case, code: str) -> list[str]:
    """A dossier filed before the service asked for a commitment can still be completed without it."""
    filed = None if code == FILING else case.record.last(FILING)
    earlier = case.record_at(filed.entry.number).data if filed else None
    return [
        f"Il manque un engagement, qui se prend sur la page de dépôt ou par la clé {quoted(one.path)} : "
        f"«{NBSP}{one.text.rstrip('.')}{NBSP}» ({clause(one.section)})."
        for one in of(case)
        if one.required
        and not is_given(case.record.data, one)
        and (earlier is None or is_given(earlier, one))
    ]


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
