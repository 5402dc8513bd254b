"""Which signed report stands for which event, and what it must have been computed from."""

import datetime as dt
import json
from collections.abc import Mapping

from bascarbone.assessment import Dossier
from bascarbone.assessment.result import Audit
from bascarbone.store.assessed_project import Case
from bascarbone.store.blobs import digest_of
from bascarbone.store.journal_state import RecordedEvent, Values
from bascarbone.store.models import Entry
from bascarbone.store.policy import policy


def subject(dossier: Dossier, kind: str, day: dt.date | None = None) -> Values | None:
    """The event that a report of this kind is about: the last one, or the last up to `day`."""
    own = (e for e in dossier.mapping().get("evenements", []) if e["type"] == policy().reports[kind].event)
    until = (day or dt.date.max).isoformat()
    return max(reversed([e for e in own if e["date"] <= until]), key=lambda e: e["date"], default=None)


def basis(dossier: Dossier, kind: str, day: dt.date | None = None) -> str | None:
    """A digest of the data, the tables, and the event that such a report is about with its photographs.

    Supporting documents and other events are left out: adding one does not undo a signature.
    """
    if (event := subject(dossier, kind, day)) is None:
        return None
    data = {key: value for key, value in dossier.mapping().items() if key != "pieces"} | {"evenements": event}
    tables = {
        name: digest_of(dossier.data_files[name]) for name in _texts(data) if name in dossier.data_files
    }
    shown = (one["fichier"] for one in event.get("photographies", ()))
    tables |= {name: dossier.files.digest(name) for name in shown if dossier.documents.get(name)}
    return digest_of(json.dumps([data, tables], sort_keys=True))


def _texts(value: object) -> list[str]:
    if isinstance(value, Mapping | list):
        return [
            text
            for item in (value.values() if isinstance(value, Mapping) else value)
            for text in _texts(item)
        ]
    return [value] if isinstance(value, str) else []


def audit_reported(case: Case, kind: str, day: dt.date | None = None) -> Audit | None:
    """The audit of that day, or the last, if a report of this kind is about one."""
    audits = case.result.audits if policy().reports[kind].event == policy().audit else []
    return next((audit for audit in reversed(audits) if day in (None, audit.date)), None)


def current(case: Case, kind: str, day: dt.date | None = None) -> Entry | None:
    """The signed report that still matches the project, and the tonnes that its audit would be granted."""
    received = [entry for entry in case.record.reports if entry.content["rapport"] == kind]
    if not received:
        return None
    wanted, audit = basis(case.dossier, kind, day), audit_reported(case, kind, day)
    if audit and not audit.verified_on:
        received = [e for e in received if e.content.get("credits", audit.credits) == audit.credits]
    return next((entry for entry in reversed(received) if entry.content["base"] == wanted), None)


def day_for(case: Case, kind: str, audit: Audit | None) -> dt.date | None:
    """Which report of this kind the decision on `audit` rests on; None for the latest."""
    if audit is None or audit is case.result.audits[-1]:
        return None
    if policy().reports[kind].event == policy().audit:
        return audit.date
    # The holder's latest report covers the earlier periods too.
    return audit.date if not current(case, kind) and current(case, kind, audit.date) else None


def undecided(case: Case) -> list[Audit]:
    return [audit for audit in case.result.audits if audit.standing and not audit.verified_on]


def letter_key(event: RecordedEvent) -> str:
    """A corrected event has a new letter."""
    return f"courrier-{event.latest.number}"


def letter(case: Case, key: str) -> Entry | None:
    return next((entry for entry in reversed(case.record.reports) if entry.content["rapport"] == key), None)


def is_awaited(case: Case, kind: str, day: dt.date | None = None) -> bool:
    """Whether its event is recorded, and the decision that needs it is still to come."""
    steps = case.result.history.accepted
    own = [rank for rank, step in enumerate(steps) if step.code == policy().reports[kind].event]
    if not own or case.is_closed or current(case, kind, day):
        return False
    if audit := audit_reported(case, kind, day):
        return audit.standing and not audit.verified_on
    return bool(undecided(case)) or not any(kind in policy().of(s.code).reports for s in steps[own[-1] :])
