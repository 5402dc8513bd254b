"""A project read from its journal and assessed, exactly as a dossier folder would be."""

import datetime as dt
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from bascarbone.assessment import Assessment, Dossier, assess, build_dossier
from bascarbone.assessment.method import Method
from bascarbone.dossier.common import Event
from bascarbone.dossier.form_schema import FieldSpec
from bascarbone.store import blobs, catalogue, clock
from bascarbone.store.journal_state import Record, RecordedEvent, Values, fold
from bascarbone.store.models import Entry, Project
from bascarbone.store.policy import policy


@dataclass(frozen=True)
class StoredFiles:
    digests: Mapping[str, str]

    def exists(self, name: str) -> bool:
        return self.digests.get(name, blobs.EMPTY) != blobs.EMPTY

    def read(self, name: str) -> bytes:
        return blobs.get(self.digests[name], name)

    def digest(self, name: str) -> str:
        return self.digests[name]


class Case:
    """By default as of today and of the last entry; `version` and `on` give it as it once stood."""

    def __init__(self, project: Project, version: int | None = None, on: dt.date | None = None) -> None:
        self.project = project
        self.version = version or project.version
        self.on = on or clock.today()

    @cached_property
    def entries(self) -> list[Entry]:
        return list(self.project.entries.filter(number__lte=self.version))

    @cached_property
    def record(self) -> Record:
        return fold(self.entries)

    def record_at(self, version: int) -> Record:
        return fold(self.entries[:version])

    def with_entry(self, entry: Entry) -> "Case":
        """As it would stand after an entry that is not written yet."""
        trial = Case(self.project, self.version + 1, self.on)
        trial.entries = [*self.entries, entry]
        return trial

    @cached_property
    def method(self) -> Method:
        return catalogue.library().method(self.record.data["methode"])

    @property
    def schema(self) -> FieldSpec:
        return self.method.schema

    @cached_property
    def dossier(self) -> Dossier:
        return self.build(self.record.mapping())

    @cached_property
    def result(self) -> Assessment:
        return assess(self.dossier, self.on)

    def build(self, mapping: Values, new_files: Mapping[str, str] | None = None) -> Dossier:
        files = StoredFiles({**self.record.files, **(new_files or {})})
        return build_dossier(mapping, files, catalogue.library())

    def with_data(self, data: Values, new_files: Mapping[str, str] | None = None) -> Dossier:
        return self.build(data | {"evenements": self.record.mapping().get("evenements")}, new_files)

    def normalised(self, data: Values, new_files: Mapping[str, str] | None = None) -> Values:
        return without_events(self.with_data(data, new_files).mapping())

    @property
    def state(self) -> str:
        return self.result.state

    @property
    def state_label(self) -> str:
        return self.result.state_label

    @property
    def is_notified(self) -> bool:
        """Not the same as having left the first state: a draft can be abandoned."""
        return bool(self.result.history.of(policy().notification.event))

    @property
    def is_open(self) -> bool:
        """Whether the holder may edit the data."""
        return self.state in policy().open_states

    @property
    def is_closed(self) -> bool:
        return self.method.workflow.states[self.state].closed and not self.is_open

    def recorded(self, event: Event) -> RecordedEvent:
        """The journal's side of one of the dossier's events."""
        pairs = zip(self.dossier.data.events, self.record.events.values(), strict=True)
        return next(recorded for own, recorded in pairs if own is event)

    def document_title(self, code: str) -> str:
        return (self.result.documents.get(code) or self.method.documents[code]).title


def without_events(mapping: Values) -> Values:
    return {key: value for key, value in mapping.items() if key != "evenements"}
