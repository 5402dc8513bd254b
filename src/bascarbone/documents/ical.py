"""Deadlines as an iCalendar file, with alarms."""

import datetime as dt
import hashlib
from collections.abc import Iterable, Iterator

from icalendar import Alarm, Calendar, Event

from bascarbone.assessment import Assessment
from bascarbone.lifecycle.deadlines import Deadline
from bascarbone.support.french import clause, long_date
from bascarbone.support.text import printable


def calendar(projects: Iterable[tuple[str, Assessment]], name: str = "Échéances Label Bas-Carbone") -> bytes:
    """Each project comes with a key that never changes, so that a new export updates the old entries."""
    feed = Calendar()
    feed.add("prodid", "-//bascarbone//FR")
    feed.add("version", "2.0")
    feed.add("x-wr-calname", printable(name))
    for key, result in projects:
        for deadline in result.deadlines.values():
            if deadline.pending:
                for event in _events(key, result, deadline):
                    feed.add_component(event)
    return bytes(feed.to_ical())


def _events(key: str, result: Assessment, deadline: Deadline) -> Iterator[Event]:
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
