"""What a journal says once all its entries are read in order."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any

from bascarbone.store import journal
from bascarbone.store.models import Entry

Values = dict[str, Any]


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
                self.events = {}
                for rank, values in enumerate(content["evenements"], 1):
                    self._add(f"{entry.number}-{rank}", values, entry)
            case journal.EVENT:
                self._add(str(entry.number), content["evenement"], entry)
            case journal.CORRECTION if "cible" in content:
                target = self.events[content["cible"]]
                if content["evenement"]:
                    self.events[target.id] = replace(target, values=content["evenement"], latest=entry)
                else:
                    del self.events[target.id]
            case journal.REVIEW:
                self.reviews[content["piece"]] = entry
            case journal.JUDGEMENT:
                self.judgements[content["point"]] = entry
            case journal.DECLARATION:
                self.declarations[content["courriel"]] = entry
            case journal.REPORT:
                self.reports.append(entry)

    def _add(self, key: str, values: Values, entry: Entry) -> None:
        self.events[key] = RecordedEvent(key, values, entry, entry)


def fold(entries: Iterable[Entry]) -> Record:
    record = Record()
    for entry in entries:
        record.apply(entry)
    return record
