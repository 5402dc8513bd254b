"""Deadlines as an iCalendar file, with alarms."""

import datetime as dt
import hashlib
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping

from icalendar import Alarm, Calendar, Event, Timezone

from bascarbone.assessment import Assessment
from bascarbone.lifecycle.deadlines import Deadline
from bascarbone.support.french import clause, long_date
from bascarbone.support.text import printable

# An entry's SEQUENCE is its day, counted from here, plus a step for each revision of its project: it rises
# when a deadline is put off, and a revision outweighs any move the other way.
_EPOCH, _STEP = dt.date(2000, 1, 1), 20_000


def calendar(
    projects: Iterable[tuple[str, Assessment]],
    name: str = "Échéances Label Bas-Carbone",
    revisions: Mapping[str, int] | None = None,
) -> bytes:
    """Each project comes with a key that never changes, so that a new export updates the old entries."""
    feed = Calendar()
    feed.add("prodid", "-//bascarbone//FR")
    feed.add("version", "2.0")
    feed.add("x-wr-calname", printable(name))
    # A calendar must hold a component, even with no deadline.
    feed.add_component(Timezone.from_tzid("UTC"))
    for key, result in projects:
        for deadline in result.deadlines.values():
            if deadline.pending:
                for event in _events(key, result, deadline, (revisions or {}).get(key, 0)):
                    feed.add_component(event)
    return bytes(feed.to_ical())


def told_apart(content: bytes) -> bytes:
    """Projects that share a key would be merged by a calendar: the later ones get their own UIDs."""
    seen: Counter[bytes] = Counter()

    def own(line: re.Match[bytes]) -> bytes:
        seen[line[0]] += 1
        return line[0] + (b"-%d" % seen[line[0]] if seen[line[0]] > 1 else b"")

    return re.sub(rb"(?m)^UID:\w+", own, content)


def succeeding(earlier: bytes, content: bytes) -> bytes:
    """`content`, with each entry that has moved since `earlier` marked as its later version."""
    try:
        known = {e.uid: (e.sequence, e.start) for e in Calendar.from_ical(earlier).events}
    except (ValueError, AttributeError):
        return content
    feed = Calendar.from_ical(content)
    for event in feed.events:
        sequence, start = known.get(event.uid, (0, event.start))
        event.sequence = max(event.sequence, sequence + (start != event.start))
    return bytes(feed.to_ical())


def _events(key: str, result: Assessment, deadline: Deadline, revision: int) -> Iterator[Event]:
    days = {"Ouverture": deadline.opens if deadline.rule.opens else None, "Date limite": deadline.limit}
    for moment, day in days.items():
        if day is None or deadline.since_date is None:
            continue
        summary = printable(f"{moment} : {deadline.title} – {result.name}")
        lines = (
            deadline.rule.action,
            f"Responsable : {deadline.owner_label}.",
            f"Départ : {deadline.since_label.lower()} du {long_date(deadline.since_date)}.",
            f"{result.method.title}, {clause(deadline.section)}.",
        )
        event = Event()
        event.add(
            "uid", f"{hashlib.sha256(f'{key}/{deadline.code}/{moment}'.encode()).hexdigest()[:32]}@bascarbone"
        )
        event.add("dtstamp", dt.datetime.combine(result.on, dt.time(), dt.UTC))
        event.add("sequence", max(0, (day - _EPOCH).days) + revision * _STEP)
        event.add("dtstart", day)
        event.add("dtend", day + dt.timedelta(1))
        event.add("summary", summary)
        event.add("description", "\n".join(filter(None, lines)))
        event.add("transp", "TRANSPARENT")
        for days_before in deadline.rule.reminders:
            alarm = Alarm()
            alarm.add("action", "DISPLAY")
            alarm.add("description", summary)
            alarm.add("trigger", -dt.timedelta(days_before))
            event.add_component(alarm)
        yield event
