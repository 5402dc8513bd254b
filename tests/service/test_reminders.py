"""Against a real SMTP server on loopback."""

import email.policy
import socket
from email import message_from_bytes

import pytest
from aiosmtpd.controller import Controller
from icalendar import Calendar

from bascarbone.cli.hosting import remind as command
from bascarbone.service.acting import Actor
from bascarbone.service.decisions import events
from bascarbone.service.drafting import editing
from bascarbone.service.notices import calendar_feed, reminders
from tests.service.world import case, other_land


class Inbox(list):
    refusing = False

    async def handle_DATA(self, server, session, envelope):
        if self.refusing:
            return "451 Try again later"
        self.append(message_from_bytes(envelope.content, policy=email.policy.default))
        return "250 OK"


@pytest.fixture
def inbox(settings):
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    received = Inbox()
    server = Controller(received, hostname="127.0.0.1", port=port)
    server.start()
    settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
    settings.EMAIL_HOST, settings.EMAIL_PORT = "127.0.0.1", port
    yield received
    server.stop()


def mails_on(world, inbox, day):
    world.on(day)
    inbox.clear()
    reminders.remind()
    reminders.remind()
    return [(message["To"], message.get_content()) for message in inbox]


def test_each_stage_is_mailed_once_before_and_after_the_deadline(world, inbox):
    world.imported("reception_travaux")
    days = ("2021-12-28", "2021-12-29", "2021-12-30", "2022-02-27", "2022-03-22", "2022-03-29", "2022-03-30")
    assert [len(mails_on(world, inbox, day)) for day in days] == [0, 1, 0, 1, 1, 0, 1]
    assert inbox[0]["To"] == "porteur@example.org"
    assert "l'échéance du 29\xa0mars 2022 est dépassée" in inbox[0].get_content()


def test_after_downtime_one_mail_covers_every_project(world, inbox):
    references = [world.imported("reception_travaux", **other_land(land)).reference for land in ("ZA", "ZB")]
    ((_, body),) = mails_on(world, inbox, "2022-03-25")
    assert [body.count(f"/projets/{reference}/") for reference in references] == [1, 1]
    assert mails_on(world, inbox, "2022-03-26") == []


def test_the_authority_is_reminded_only_while_its_clock_runs(world, inbox):
    project = world.imported("depot")
    assert [to for to, _ in mails_on(world, inbox, "2021-01-02")] == ["autorite@example.org"]
    events.record(Actor(world.authority, project), "demande_complements", {"motif": "Préciser"})
    assert mails_on(world, inbox, "2021-01-20") == []


def test_the_opening_of_an_audit_reaches_the_auditor_too(world, inbox):
    world.imported("document_gestion")
    assert sorted(to for to, _ in mails_on(world, inbox, "2026-03-29")) == [
        "auditeur@example.org",
        "porteur@example.org",
    ]


def test_the_command_reports_a_refused_mail_and_sends_it_next_time(world, inbox, bascarbone, monkeypatch):
    monkeypatch.setattr(command, "open_service", lambda data: None)
    project = world.imported("reception_travaux")
    editing.edit(Actor(world.authority, project), {"nom": "Bois\nBcc: tiers@example.org"}, reason="Essai")
    world.on("2022-03-25")
    inbox.refusing = True
    failed = bascarbone("remind")
    assert (failed.status, "n'est pas parti" in failed.err) == (1, True)
    inbox.refusing = False
    assert bascarbone("remind").out == "1\xa0rappel, en 1\xa0courriel.\n"
    assert inbox[0]["Bcc"] is None


def test_a_calendar_holds_its_owners_deadlines(world):
    world.imported("depot")
    world.imported("reception_travaux")

    def days(user):
        return sorted(
            str(event["dtstart"].dt) for event in Calendar.from_ical(calendar_feed.feed(user)).walk("VEVENT")
        )

    assert days(world.holder) == ["2021-01-16", "2022-03-29", "2026-03-29", "2051-03-29"]
    assert (days(world.authority), days(world.auditor), days(world.stranger)) == (
        ["2021-01-16"],
        ["2026-03-29"],
        [],
    )


def test_a_deadline_brought_forward_is_a_later_version_of_its_entry(world):
    project = world.imported("reception_travaux")
    reception = case(project).record.last("reception_travaux")
    before = Calendar.from_ical(calendar_feed.feed(world.auditor)).events[0]
    events.correct(
        Actor(world.authority, project), reception.id, reception.values | {"date": "2021-03-25"}, "Erreur"
    )
    after = Calendar.from_ical(calendar_feed.feed(world.auditor)).events[0]
    assert (after.uid, after.start < before.start, after.sequence > before.sequence) == (
        before.uid,
        True,
        True,
    )
