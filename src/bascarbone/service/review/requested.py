"""What the Authority has asked for, item by item, and whether each is still open."""

import datetime as dt
import re
from dataclasses import dataclass

from bascarbone.assessment import Assessment
from bascarbone.service.acting import Act, Change, clean_text, journalled
from bascarbone.store import access, journal
from bascarbone.store.assessed_project import Case
from bascarbone.store.blobs import digest_of
from bascarbone.store.journal_state import RecordedEvent, Values
from bascarbone.store.models import Entry
from bascarbone.store.policy import policy
from bascarbone.support.errors import InputError
from bascarbone.support.text import fold

_DOCUMENTS = "pieces_demandees"
_BULLET = re.compile(r"[-–—•*]+\s*|\d{1,2}[.)]\s+")
_SUMMARY_CHARACTERS = 120


@dataclass
class Item:
    """Asked for again in the same words, it is the same item, and opens again.

    `closed_by` is the entry that closed it; `final` says that a decision did, or the project's end.
    """

    key: str
    text: str
    asked: list[dt.date]
    request: RecordedEvent
    document: str = ""
    closed_by: Entry | None = None
    final: bool = False

    @property
    def is_open(self) -> bool:
        return self.closed_by is None


def lines_of(text: str) -> list[str]:
    """One item a line. A line that ends with a colon or a comma introduces; one in lower case continues."""
    found: list[str] = []
    continues = False
    for line in map(str.strip, text.splitlines()):
        if bullet := _BULLET.match(line):
            found.append(line[bullet.end() :])
        elif continues and line[:1].islower():
            found[-1] += f" {line}"
        elif line and not line.endswith((":", ",")):
            found.append(line)
        else:
            continues = False
            continue
        continues = True
    return [line for line in found or [" ".join(text.split())] if fold(line)]


def _key(text: str) -> str:
    return digest_of(fold(text))[:12]


def documents_named(result: Assessment, text: str) -> Values:
    """For a request's entry: the document that each proposed line, if it was kept, asks for."""
    lacking = {step.text: step.key for step in result.next_steps if step.kind == "piece"}
    named = {
        _key(line): code
        for line in lines_of(text)
        for proposed, code in lacking.items()
        if line.startswith(proposed.splitlines()[0])
    }
    return {_DOCUMENTS: named} if named else {}


def items(case: Case) -> list[Item]:
    """In the order they were first asked for."""
    found: dict[str, Item] = {}
    workflow = case.method.workflow
    for event in case.record.chronology():
        rules, target = policy().of(event.code), workflow.events[event.code].target
        if rules.is_request:
            for text in lines_of(event.values.get("motif", "")):
                earlier = found.get(key := _key(text))
                asked = list(dict.fromkeys([*(earlier.asked if earlier else []), event.date]))
                document = event.entry.content.get(_DOCUMENTS, {}).get(key, "")
                item = found[key] = Item(
                    key, text, asked, event, document or (earlier.document if earlier else "")
                )
                item.closed_by = _closing(case, item)
        elif rules.needs_review or (target and workflow.states[target].closed):
            for item in found.values():
                item.closed_by, item.final = item.closed_by or event.entry, True
    return list(found.values())


def _closing(case: Case, item: Item) -> Entry | None:
    """The Authority's last word on it: in so many words, or through its opinion on the document."""
    for entry in reversed(case.entries[item.request.entry.number :]):
        if entry.kind == journal.REQUESTED_ITEM and entry.content["demande"] == item.key:
            return entry if entry.content["close"] else None
        if entry.kind == journal.REVIEW and entry.content["piece"] == item.document:
            return entry if entry.content["acceptee"] else None
    return None


def still_open(case: Case) -> list[Item]:
    return [item for item in items(case) if item.is_open]


@journalled
def settle(act: Act, key: str, closed: bool, comment: str = "") -> Change | None:
    act.require(access.AUTHORITY)
    item = next((item for item in items(act.case) if item.key == key), None)
    if item is None:
        raise InputError.of("Cette demande n'existe pas, ou son texte a été rectifié.", key="demande")
    if closed != item.is_open:
        return None
    if item.final:
        raise InputError.of("L'instruction est terminée : cette demande ne se rouvre plus.", key="demande")
    short = item.text if len(item.text) <= _SUMMARY_CHARACTERS else f"{item.text[:_SUMMARY_CHARACTERS]}…"
    summary = f"Demande {'close' if closed else 'rouverte'} : {short}"
    return Change(journal.REQUESTED_ITEM, summary, {"demande": key, "close": closed}, clean_text(comment))
