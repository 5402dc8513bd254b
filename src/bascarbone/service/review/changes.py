"""What changed in a dossier since it was filed."""

from dataclasses import dataclass

from bascarbone.service.drafting import wording
from bascarbone.service.drafting.merging import differences
from bascarbone.store import access, journal, uploads
from bascarbone.store.assessed_project import Case
from bascarbone.store.journal_state import Record, Values
from bascarbone.store.models import Entry
from bascarbone.store.policy import policy


@dataclass(frozen=True)
class Difference:
    path: str
    label: str
    before: str
    after: str


def filings(case: Case) -> list[Entry]:
    return [
        entry
        for entry in case.record.frozen
        if "evenement" not in entry.content or policy().of(entry.content["evenement"]["type"]).is_filing
    ]


def last_compared(case: Case) -> Entry | None:
    """The last filing, or the one before it while the last is what the Authority is reading."""
    sent = filings(case)
    if len(sent) > 1 and not since(case, sent[-1]):
        return sent[-2]
    return sent[-1] if sent else None


def unsent(case: Case) -> list[Difference]:
    """What the holder has changed since the last sending, which no decision may rest on."""
    sendings = [e.entry for e in case.record.events.values() if policy().of(e.code).is_filing]
    imports = [entry for entry in case.record.frozen if entry.kind == journal.IMPORT]
    if (sent := max((*sendings, *imports), key=lambda entry: entry.number, default=None)) is None:
        return []
    edited: set[str] = set()
    for entry in case.entries[sent.number :]:
        # A document replaced under review comes with its reason, and is examined anew.
        counts = "donnees" in entry.content and (case.is_open or "piece" not in entry.content)
        if entry.role == access.HOLDER and counts:
            edited |= {difference.path for difference in made_by(case, entry)}
    return [difference for difference in since(case, sent) if difference.path in edited]


def since(case: Case, entry: Entry) -> list[Difference]:
    return between(case, case.record_at(entry.number).data, case.record.data)


def between(case: Case, before: Values, after: Values) -> list[Difference]:
    found = []
    for path, old, new in differences(before, after):
        label, spec = wording.describe(case.schema, path)
        if spec.key == "refus":
            continue
        shown = [wording.shown(spec, value) for value in (old, new)]
        if spec.kind == "file":
            shown = [uploads.label(name) for name in shown]
            shown[1] += " (nouveau fichier)" if shown[0] == shown[1] else ""
        found.append(Difference(".".join(map(str, path)), label, *shown))
    return found


def made_by(case: Case, entry: Entry) -> list[Difference]:
    """What one entry changed, in the data and in the events."""
    before, after = case.record_at(entry.number - 1), case.record_at(entry.number)
    keys = list(before.events | after.events)

    def whole(record: Record) -> Values:
        events = [record.events[key].values if key in record.events else None for key in keys]
        return record.data | {"evenements": events if any(events) else None}

    return between(case, whole(before), whole(after))
