import datetime as dt

from icalendar import Calendar

from bascarbone.documents.ical import calendar
from tests.assessment.examples import assessed, copied


def entries(content):
    return Calendar.from_ical(content).walk("VEVENT")


def test_pending_deadlines_come_with_their_alarms(bascarbone, tmp_path):
    file = tmp_path / "echeances.ics"
    ran = bascarbone("deadlines", copied("gfsc-v1", tmp_path / "d"), "--on", "2026-12-20", "--ics", file)
    found = entries(file.read_bytes())
    assert (ran.status, len(found)) == (0, 9)
    assert [event.start for event in found[:2]] == [dt.date(2030, 6, 2), dt.date(2031, 6, 1)]
    assert [alarm.TRIGGER.days for alarm in found[0].walk("VALARM")] == [-90, -30, -7]
    assert (
        "Responsable : Porteur de projet.\nDépart : notification du 2\u00a0juin 2025."
        in found[0]["description"]
    )


def test_a_later_export_keeps_the_same_identifiers():
    first, second = (
        entries(calendar([("p", assessed("gfsc-v1", on=dt.date(year, 1, 1)))])) for year in (2027, 2028)
    )
    assert [event["uid"] for event in first] == [event["uid"] for event in second]
    assert len({event["uid"] for event in first}) == len(first)


def test_a_name_cannot_add_an_entry():
    name = "A;B\r\nEND:VEVENT\r\nBEGIN:VEVENT\r\nSUMMARY:pirate"
    (event,) = entries(calendar([("p", assessed("boisement-v2", {"nom": name}))]))
    assert event["summary"].endswith("A;B  END:VEVENT  BEGIN:VEVENT  SUMMARY:pirate")
