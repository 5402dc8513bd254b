"""What a journal says once all its entries are read in order."""

import datetime as dt
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any

from bascarbone.store import decided_figures, journal
from bascarbone.store.models import Entry
from bascarbone.store.policy import policy

Values = dict[str, Any]
TIED = "lien_avec_porteur"


@dataclass(frozen=True)
class RecordedEvent:
    """`id` stays the same through corrections; `entry` first recorded the event, `latest` last changed it."""

    id: str
    values: Values
    entry: Entry
    latest: Entry

    @property
    def code(self) -> str:
        return str(self.values["type"])

    @property
    def date(self) -> dt.date:
        return dt.date.fromisoformat(self.values["date"])


@dataclass(frozen=True)
class Withdrawal:
    """An event as it stood until the entry `by` cancelled or corrected it."""

    event: RecordedEvent
    by: Entry

    @property
    def is_cancellation(self) -> bool:
        return not self.by.content["evenement"]


@dataclass
class Record:
    """`data` is the dossier without its events; `files` gives each file name's digest."""

    data: Values = field(default_factory=dict)
    files: dict[str, str] = field(default_factory=dict)
    events: dict[str, RecordedEvent] = field(default_factory=dict)
    reviews: dict[str, Entry] = field(default_factory=dict)
    judgements: dict[str, Entry] = field(default_factory=dict)
    declarations: dict[str, Entry] = field(default_factory=dict)
    reports: list[Entry] = field(default_factory=list)
    frozen: list[Entry] = field(default_factory=list)
    withdrawals: list[Withdrawal] = field(default_factory=list)

    def mapping(self) -> Values:
        events = [event.values for event in self.events.values()]
        return {**self.data, "evenements": events} if events else dict(self.data)

    @property
    def pieces(self) -> dict[str, Values]:
        return dict(self.data.get("pieces") or {})

    def chronology(self) -> list[RecordedEvent]:
        return sorted(self.events.values(), key=lambda event: event.values["date"])

    def last(self, code: str) -> RecordedEvent | None:
        return next((event for event in reversed(self.chronology()) if event.code == code), None)

    def apply(self, entry: Entry) -> None:
        content = entry.content
        self.data = content.get("donnees", self.data)
        self.files.update(content.get("fichiers", {}))
        if "gel" in content:
            self.frozen.append(entry)
        match entry.kind:
            case journal.IMPORT if "evenements" in content:
                self._import(entry)
            case journal.EVENT:
                values = decided_figures.from_frozen_state(content["evenement"], entry)
                self.events[str(entry.number)] = RecordedEvent(str(entry.number), values, entry, entry)
            case journal.CORRECTION if "cible" in content:
                self._correct(self.events[content["cible"]], content["evenement"], entry)
            case journal.REVIEW:
                self.reviews[content["piece"]] = entry
            case journal.JUDGEMENT:
                self.judgements[content["point"]] = entry
            case journal.DECLARATION:
                self.declarations[content["courriel"]] = entry
                if content["declaration"].get(TIED):
                    self._tie(content["courriel"])
            case journal.REPORT:
                self.reports.append(entry)

    def _import(self, entry: Entry) -> None:
        """An event that the journal already held keeps its author, its letter and its figure."""
        earlier, self.events = list(self.events.values()), {}
        for rank, values in enumerate(entry.content["evenements"], 1):
            key, mark = f"{entry.number}-{rank}", (values["type"], values["date"])
            if same := next((e for e in earlier if (e.code, e.values["date"]) == mark), None):
                earlier.remove(same)
                self.events[key] = replace(same, id=key, values=_with_lasting_keys(values, same))
            else:
                twins = sum((e.code, e.values["date"]) == mark for e in self.events.values())
                values = decided_figures.from_frozen_state(values, entry, twins)
                self.events[key] = RecordedEvent(key, values, entry, entry)

    def _correct(self, target: RecordedEvent, values: Values | None, entry: Entry) -> None:
        self.withdrawals.append(Withdrawal(target, entry))
        if not values:
            del self.events[target.id]
            return
        self.events[target.id] = replace(target, values=_with_lasting_keys(values, target), latest=entry)
        # Decisions name an audit, or another decision, by its date: they follow it.
        for event in list(self.events.values()):
            if (key := _key_naming(event, target)) and event.values[key] == target.values["date"]:
                self.events[event.id] = replace(event, values=event.values | {key: values["date"]})

    def _tie(self, email: str) -> None:
        """A tie declared afterwards holds for that auditor's results, in every report and export."""
        key = policy().of(policy().audit).declaration
        for event in list(self.events.values()):
            if event.code == policy().audit and journal.is_by(event.entry, email):
                auditor = event.values.get(key, {}) | {TIED: True}
                self.events[event.id] = replace(event, values=event.values | {key: auditor})


def _with_lasting_keys(values: Values, earlier: RecordedEvent) -> Values:
    """Neither a decision's figure nor an audit's author is open to correction."""
    key = policy().of(earlier.code).declaration
    author = {key: earlier.values[key]} if key in earlier.values else {}
    return values | decided_figures.sealed(earlier.values) | author


def _key_naming(event: RecordedEvent, target: RecordedEvent) -> str:
    """The key under which `event` may name `target`, if any."""
    audit, decision = decided_figures.AUDIT, decided_figures.DECISION
    if target.code == policy().audit:
        return audit if audit in event.values else ""
    is_original = policy().of(target.code).sets_credits and decision not in target.values
    alike = event.values.get(audit) == target.values.get(audit)
    return decision if is_original and alike and decision in event.values else ""


def fold(entries: Iterable[Entry]) -> Record:
    record = Record()
    for entry in entries:
        record.apply(entry)
    return record
