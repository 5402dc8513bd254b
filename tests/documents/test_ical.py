import datetime as dt
from itertools import pairwise

from icalendar import Calendar

from bascarbone.documents.ical import calendar
from bascarbone.dossier.yaml_text import yaml_text
from tests.assessment.examples import assessed, copied, example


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


def exported(bascarbone, tmp_path, changes, file="a.ics"):
    dossier = assessed("boisement-v2", changes).dossier
    folder = copied("boisement-v2", tmp_path / f"d{len(list(tmp_path.iterdir()))}")
    (folder / "dossier.yaml").write_text(yaml_text(dossier.mapping()))
    assert bascarbone("deadlines", folder, "--on", "2021-06-01", "--ics", tmp_path / file).status == 0
    return {event.uid: (event.start, event.sequence) for event in entries((tmp_path / file).read_bytes())}


def test_a_new_name_or_order_of_parcels_changes_no_entry(bascarbone, tmp_path):
    parcels = example("boisement-v2").mapping()["ilots"][0]["parcelles"]
    first = exported(bascarbone, tmp_path, {})
    assert (
        exported(bascarbone, tmp_path, {"nom": "Autre", "ilots.0.parcelles": parcels[::-1]}, "b.ics") == first
    )
    assert first.keys().isdisjoint(exported(bascarbone, tmp_path, {"ilots.0.parcelles": parcels[:1]}))


def test_a_deadline_that_moves_either_way_is_a_later_version(bascarbone, tmp_path):
    events = example("boisement-v2").mapping()["evenements"]
    rank = next(rank for rank, event in enumerate(events) if event["type"] == "reception_travaux")
    days = ("2021-04-10", "2021-04-20", "2021-04-01")
    exports = [exported(bascarbone, tmp_path, {f"evenements.{rank}.date": day}) for day in days]
    for before, after in pairwise(exports):
        assert before
        assert all(after[uid][0] != day and after[uid][1] > seen for uid, (day, seen) in before.items())


def test_a_calendar_without_a_deadline_still_has_a_component():
    assert [part.name for part in Calendar.from_ical(calendar([])).subcomponents] == ["VTIMEZONE"]


def test_two_dossiers_on_the_same_land_keep_their_own_entries(bascarbone, tmp_path):
    twins = [copied("gfsc-v1", tmp_path / name) for name in "ab"]
    bascarbone("deadlines", *twins, "--on", "2026-12-20", "--jobs", 1, "--ics", tmp_path / "a.ics")
    assert len({event.uid for event in entries((tmp_path / "a.ics").read_bytes())}) == 18
