"""People and projects for the service's tests, made from the bundled examples."""

import datetime as dt
import re
from contextlib import ExitStack
from functools import cache

import pytest
from django.core import mail
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import call_command
from django.db import connection

from bascarbone.assessment.loading import read_stored
from bascarbone.dossier.sources import open_dossier
from bascarbone.dossier.yaml_text import yaml_text
from bascarbone.service.accounts import credentials, invitations, organisations
from bascarbone.service.acting import Actor
from bascarbone.service.audit import independence
from bascarbone.service.decisions import events
from bascarbone.service.demo.stories import day_of, until, varied
from bascarbone.service.exchange import folders, transfer
from bascarbone.service.review import examination
from bascarbone.store import clock
from bascarbone.store.assessed_project import Case
from bascarbone.store.models import Project
from bascarbone.support.resources import bundled

PLANTING, FOREST = "boisement-v2", "gfsc-v1"
METHODS = (PLANTING, FOREST)
PASSWORD, PASSPHRASE = "un chêne et deux hêtres", "phrase du certificat"
REGIONS = ["Nouvelle-Aquitaine", "Normandie"]


@cache
def _example(method):
    """Without its outlines, so that areas and parcels may vary."""
    stored = open_dossier(bundled("examples") / method)
    stored.located.data.pop("geometrie", None)
    return read_stored(stored)


def example(method=PLANTING):
    return _example(method).mapping()


def script(method=PLANTING, last=None):
    steps = example(method)["evenements"]
    return until(steps, last) if last else steps


def contents(method=PLANTING, **changes):
    files = folders.read(bundled("examples") / method)
    files["dossier.yaml"] = re.sub(rb"(?m)^geometrie:.*\n", b"", files["dossier.yaml"])
    return files | {"dossier.yaml": yaml_text(example(method) | changes).encode()} if changes else files


def other_land(section, method=PLANTING):
    """The sections of the example that name parcels, moved to another cadastral section."""
    data = example(method)
    return {key: new for key, new in varied(data, 0, section, 1).items() if new != data[key]}


def certificate(name="Signataire fictif"):
    return _certificate(name)


@cache
def _certificate(name):
    from bascarbone.documents.signing import make_trial_certificate

    return make_trial_certificate(name, PASSPHRASE)


def signed(pdf, name="Signataire fictif"):
    from bascarbone.documents.signing import load_identity, sign_pdf

    return sign_pdf(pdf, load_identity(certificate(name).p12, PASSPHRASE))


def case(project):
    return Case(Project.objects.get(pk=project.pk))


def upload(name, content):
    return SimpleUploadedFile(name, content)


def last_link():
    """The path of the link in the last mail."""
    return re.search(r"https?://[^/]+(/\S+)", mail.outbox[-1].body)[1]


class World:
    def __init__(self, stack):
        self._stack = stack
        self.holder, self.auditor, self.stranger = map(self.person, ("porteur", "auditeur", "tiers"))
        self.authority = self.person("autorite", REGIONS)
        self.elsewhere = self.person("ailleurs", ["Bretagne"])
        self.on("2020-09-01")

    def person(self, name, regions=()):
        return credentials.create_user(f"{name}@example.org", f"{name.title()} (fictif)", PASSWORD, regions)

    def cooperative(self):
        """An organisation, with its manager and a colleague."""
        self.manager, self.colleague = self.person("responsable"), self.person("collegue")
        organisation = organisations.found(self.manager, "Coopérative fictive")
        organisations.enrol(organisation, self.colleague)
        return organisation

    def on(self, day):
        self._stack.enter_context(clock.pretend(dt.date.fromisoformat(str(day))))

    def draft(self, method=PLANTING, **changes):
        self.on(day_of(script(method)[0]))
        return transfer.import_dossier(self.holder, contents(method, evenements=[], **changes))

    def imported(self, last, method=PLANTING, **changes):
        """A project that joined the service just after its `last` event."""
        history = script(method, last)
        self.on(day_of(history[-1]))
        project = transfer.import_dossier(
            self.authority, contents(method, **{"evenements": history} | changes)
        )
        invitations.join(project, self.holder, "porteur")
        invitations.join(project, self.auditor, "auditeur")
        return project

    def played(self, last, method=PLANTING):
        """A project whose every event up to `last` was recorded here."""
        project = self.draft(method)
        for event in script(method, last):
            self.play(project, event)
        return project

    def play(self, project, event):
        self.on(event["date"])
        role = case(project).method.workflow.events[event["type"]].roles[0]
        user = {"porteur": self.holder, "autorite": self.authority, "auditeur": self.auditor}[role]
        if event["type"] == "labellisation":
            self.complete_review(project)
        if event["type"] == "audit":
            independence.declare(Actor(user, project), event["auditeur"] | {"nom": user.name})
        return events.record(Actor(user, project), event["type"], event)

    def examine(self, project, code, accepted=True, reason=""):
        record = case(project).record
        examination.note_opened(project, self.authority, record.files[record.pieces[code]["fichier"]])
        return examination.examine(Actor(self.authority, project), code, accepted, reason)

    def complete_review(self, project):
        for document in examination.documents(case(project)):
            if document.awaited and document.status.stage == "depot":
                self.examine(project, document.status.code)
        for point in examination.points(case(project)):
            examination.judge(Actor(self.authority, project), point.key, True)


@pytest.fixture
def world(db, settings, tmp_path):
    settings.DATA_DIR = tmp_path / "service"
    settings.DATA_DIR.mkdir()
    with ExitStack() as stack:
        yield World(stack)
    if not connection.in_atomic_block:
        empty_database()


def empty_database():
    """SQLite empties a table with DELETE, which the journal's trigger refuses."""
    sqlite = connection.vendor == "sqlite"
    with connection.cursor() as cursor:
        if sqlite:
            cursor.execute("SELECT sql FROM sqlite_master WHERE name = 'journal_no_delete'")
            (trigger,) = cursor.fetchone()
            cursor.execute("DROP TRIGGER journal_no_delete")
        call_command("flush", interactive=False, verbosity=0)
        if sqlite:
            cursor.execute(trigger)
