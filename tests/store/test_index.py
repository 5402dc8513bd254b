import datetime as dt

import pytest

from bascarbone.service import demo, indexing
from bascarbone.service.acting import Actor
from bascarbone.service.decisions import events
from bascarbone.service.review import queue
from bascarbone.store import access, integrity
from bascarbone.store.models import Project, User
from bascarbone.support.errors import InputError
from tests.service.world import FOREST, METHODS, PLANTING, case, example, other_land


def listed(user, **filters):
    indexing.refresh_visible(user)
    return [project.name for project in queue.search(user, queue.Filters(**filters))]


def test_the_queue_is_ordered_by_time_left_and_kept_to_ones_regions(world):
    world.draft(nom="Brouillon")
    world.imported("labellisation", nom="Rien à faire")
    paused = world.imported("depot", nom="Suspendu")
    events.record(Actor(world.authority, paused), "demande_complements", {"motif": "Préciser"})
    world.imported("depot", FOREST, nom="Récent")
    world.imported("audit", nom="Audité", **other_land("ZA"))
    world.imported("depot", nom="Ancien")
    world.on("2026-07-01")
    assert listed(world.authority) == ["Ancien", "Récent", "Audité", "Suspendu", "Rien à faire"]
    assert listed(world.authority, to_do=True) == ["Ancien", "Récent", "Audité"]
    assert listed(world.authority, text="RECENT belleme") == ["Récent"]
    assert listed(world.authority, text="ZZ 0140", state="labellise") == ["Rien à faire"]
    assert listed(world.authority, region="Normandie", method=PLANTING) == []
    assert queue.counts(world.authority) == {
        "to_do": 3,
        "late": 2,
        "overdue": 0,
        "mine": 0,
        "to_sign": 1,
        "unread": 0,
    }
    assert listed(world.elsewhere) == []


@pytest.mark.parametrize(
    ("last", "eve", "changed"),
    [
        ("reception_travaux", "2022-03-29", ("labellise", "non_conforme")),
        # No deadline falls then: the photographs turn a year old.
        ("notification", "2021-10-11", ("notifie", "incomplet")),
        ("document_gestion", "2051-03-29", ("termine", "conforme")),
    ],
)
def test_a_row_changes_on_the_very_day_though_nobody_acts(world, last, eve, changed):
    project = world.imported(last)
    eve, seen = dt.date.fromisoformat(eve), []
    for day in (eve, eve + dt.timedelta(1)):
        world.on(day)
        indexing.refresh_visible(world.authority)
        now = case(project)
        assert (now.project.state, now.project.verdict) == (now.state, now.result.verdict)
        seen.append((now.project.state, now.project.verdict))
    assert seen[0] != seen[1] == changed


def test_overdue_commitments_need_no_refresh(world):
    project = world.imported("reception_travaux")
    world.on("2022-03-29")
    assert list(queue.overdue(world.authority)) == []
    world.on("2022-03-30")
    assert [due.code for due in queue.overdue(world.authority)] == ["document_gestion"]
    assert list(queue.overdue(world.elsewhere)) == []
    events.record(Actor(world.holder, project), "document_gestion", {})
    assert list(queue.overdue(world.authority)) == []


def test_a_parcel_is_contested_only_by_a_live_project(world):
    first = world.imported("depot")
    blocks = example()["ilots"][1:]
    blocks[0]["parcelles"] = ["zz 140"]
    second = world.draft(ilots=blocks)
    assert queue.shared_parcels(first) == []
    events.record(Actor(world.holder, second), "notification", {})
    assert [(one.code, one.project) for one in queue.shared_parcels(first)] == [("23096 000 ZZ 0140", second)]
    assert queue.contested(list(Project.objects.all())) == {first.pk, second.pk}
    events.record(Actor(world.holder, second), "abandon", {"motif": "Doublon"})
    assert queue.shared_parcels(first) == []


def test_the_demonstration_has_every_state_of_every_method(db, settings, tmp_path):
    settings.DATA_DIR = tmp_path
    first = demo.load_demo()
    rows = set(Project.objects.values_list("method", "state"))
    states = case(Project.objects.first()).method.workflow.states
    assert rows == {(method, state) for method in METHODS for state in states} | {("autre", "audite")}
    assert all("ficti" in name for name in Project.objects.values_list("name", flat=True))
    assert all(access.visible(user).exists() for user in User.objects.all())
    assert integrity.check().faults == []
    count = Project.objects.count()
    assert demo.load_demo() != first
    assert Project.objects.count() == count


def test_the_demonstration_keeps_out_of_a_real_service(world):
    with pytest.raises(InputError, match="vrais comptes"):
        demo.load_demo()
