"""Real threads on real connections: run on SQLite, and on PostgreSQL with scripts/with-postgres."""

import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.core import mail
from django.db import connection

from bascarbone.service import indexing
from bascarbone.service.acting import Actor
from bascarbone.service.decisions import events
from bascarbone.service.drafting import creation, editing
from bascarbone.service.notices import reminders
from bascarbone.store import integrity
from bascarbone.store.errors import Conflict
from bascarbone.store.models import Project
from bascarbone.support.errors import InputError
from tests.service import staging
from tests.service.world import PLANTING, case, example

pytestmark = pytest.mark.django_db(transaction=True)


def at_once(*actions):
    """Each action's result, or its refusal."""
    barrier = threading.Barrier(len(actions))

    def run(action):
        barrier.wait()
        try:
            return action()
        except InputError as error:
            return error
        finally:
            connection.close()

    with ThreadPoolExecutor(len(actions)) as pool:
        return list(pool.map(run, actions))


def test_of_two_decisions_one_wins(world):
    project = world.imported("depot")
    version = case(project).version

    def decide(code):
        return lambda: events.record(Actor(world.authority, project, version), code, {"motif": "Motif"})

    outcomes = at_once(decide("rejet"), decide("demande_complements"))
    assert sum(isinstance(outcome, Conflict) for outcome in outcomes) == 1
    assert case(project).version == version + 1


@pytest.mark.parametrize("latest", [True, False])
def test_of_two_assignments_of_the_last_tonnes_one_wins(world, pen, latest):
    project = staging.verified(world)
    now = case(project)
    actor = Actor(world.holder, project, now.version if latest else None)
    everything = {"credits": now.result.ledger.available}
    outcomes = at_once(
        *(lambda n=n: events.record(actor, "cession", everything | {"beneficiaire": n}) for n in "AB")
    )
    assert sum(isinstance(outcome, InputError) for outcome in outcomes) == 1
    assert (case(project).version, case(project).result.ledger.available) == (now.version + 1, 0)


def test_edits_of_different_fields_are_all_kept(world):
    project, holder = world.draft(), example()["porteur"]
    edits = [
        {"nom": "Nouveau"},
        {"porteur": holder | {"adresse": "Ici"}},
        {"porteur": holder | {"mandataire": "M"}},
    ]
    at_once(*(lambda edit=edit: editing.edit(Actor(world.holder, project, 1), edit) for edit in edits))
    data = case(project).record.data
    assert (data["nom"], data["porteur"]["adresse"], data["porteur"]["mandataire"]) == ("Nouveau", "Ici", "M")
    assert integrity.check().faults == []


def test_of_two_edits_of_one_field_the_loser_is_told(world):
    project = world.draft()
    outcomes = at_once(*(lambda n=n: editing.edit(Actor(world.holder, project, 1), {"nom": n}) for n in "AB"))
    (lost,) = (outcome for outcome in outcomes if isinstance(outcome, Conflict))
    assert f"« {case(project).record.data['nom']} »" in str(lost)


def test_a_repeated_submit_acts_once(world):
    project = world.imported("labellisation")
    version = case(project).version
    actor = Actor(world.holder, project, version, "same request")
    entries = at_once(*[lambda: events.record(actor, "travaux", {})] * 3)
    assert {entry.number for entry in entries} == {version + 1}
    created = at_once(*[lambda: creation.create(world.holder, PLANTING, "Neuf", "same creation")] * 3)
    assert len({one.reference for one in created}) == 1
    assert Project.objects.count() == 2


def test_a_failure_halfway_leaves_no_trace(world, monkeypatch):
    project = world.draft()
    monkeypatch.setattr(indexing, "update", lambda case: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        events.record(Actor(world.holder, project), "notification", {})
    assert (case(project).version, project.entries.count()) == (1, 1)


def test_two_reminder_runs_at_once_send_one_mail(world):
    world.imported("reception_travaux")
    world.on("2022-03-25")
    at_once(reminders.remind, reminders.remind)
    assert [message.to for message in mail.outbox] == [["porteur@example.org"]]
