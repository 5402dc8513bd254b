"""Which signed report stands for which event, and what it must have been computed from."""

import json
from collections.abc import Mapping

from bascarbone.assessment import Dossier
from bascarbone.store.assessed_project import Case
from bascarbone.store.blobs import digest_of
from bascarbone.store.journal_state import RecordedEvent
from bascarbone.store.models import Entry
from bascarbone.store.policy import policy


def basis(dossier: Dossier, kind: str) -> str | None:
    """A digest of the data, the tables and the event that a report of this kind is about.

    Supporting documents and other events are left out: adding one does not undo a signature.
    """
    mapping = dossier.mapping()
    own = [event for event in mapping.get("evenements", []) if event["type"] == policy().reports[kind].event]
    if not own:
        return None
    subject = {key: value for key, value in mapping.items() if key not in ("pieces", "evenements")}
    subject["evenements"] = max(reversed(own), key=lambda event: event["date"])
    tables = {
        name: digest_of(dossier.data_files[name]) for name in _texts(subject) if name in dossier.data_files
    }
    return digest_of(json.dumps([subject, tables], sort_keys=True))


def _texts(value: object) -> list[str]:
    if isinstance(value, Mapping | list):
        return [
            text
            for item in (value.values() if isinstance(value, Mapping) else value)
            for text in _texts(item)
        ]
    return [value] if isinstance(value, str) else []


def current(case: Case, kind: str) -> Entry | None:
    """The signed report that still matches the project, if there is one."""
    received = [entry for entry in case.record.reports if entry.content["rapport"] == kind]
    wanted = basis(case.dossier, kind) if received else None
    return next((entry for entry in reversed(received) if entry.content["base"] == wanted), None)


def letter_key(event: RecordedEvent) -> str:
    """A corrected event has a new letter."""
    return f"courrier-{event.latest.number}"


def letter(case: Case, key: str) -> Entry | None:
    return next((entry for entry in reversed(case.record.reports) if entry.content["rapport"] == key), None)


def is_awaited(case: Case, kind: str) -> bool:
    """Whether its event is recorded, and the decision that needs it is still to come."""
    steps = case.result.history.accepted
    own = [rank for rank, step in enumerate(steps) if step.code == policy().reports[kind].event]
    if not own or case.is_closed or any(kind in policy().of(step.code).reports for step in steps[own[-1] :]):
        return False
    return current(case, kind) is None
