"""Decisions that must not be possible."""

import pytest

from bascarbone.service.acting import Actor
from bascarbone.service.decisions import events
from bascarbone.service.drafting import editing
from bascarbone.store import clock
from bascarbone.support.errors import InputError
from tests.service import staging
from tests.service.world import case, script


def test_parcels_labelled_elsewhere_take_a_recorded_reason(world):
    project = world.imported("depot", nom="Second")
    world.imported("labellisation")
    world.complete_review(project)
    authority = Actor(world.authority, project)
    for blank in ("", " \n"):
        with pytest.raises(InputError, match=r"déjà labellisées dans un autre projet \(23096 000 ZZ 0101"):
            events.record(authority, "labellisation", {}, overlap=blank)
    given = events.record(authority, "labellisation", {}, overlap="Parties distinctes").content[
        "chevauchement"
    ]
    assert given == {"parcelles": sorted(case(project).dossier.parcel_keys), "motif": "Parties distinctes"}


def test_parcels_that_another_project_has_only_filed_take_none(world):
    world.imported("depot", nom="Second")
    assert "chevauchement" not in case(world.played("labellisation")).entries[-1].content


def test_what_the_holder_edited_is_not_labelled_before_it_is_sent(world):
    project = world.imported("depot")
    request = staging.decide(world, project, "demande_complements", motif="Préciser")
    staging.rescale(world.holder, project, 2)
    world.complete_review(project)
    with pytest.raises(InputError, match="doit d'abord envoyer ses compléments"):
        staging.decide(world, project, "labellisation")
    events.correct(Actor(world.authority, project), str(request.number), None, "Demande inutile")
    with pytest.raises(InputError, match="doit d'abord envoyer ses compléments"):
        staging.decide(world, project, "labellisation")
    events.record(Actor(world.holder, project), "complements", {})
    staging.decide(world, project, "labellisation")
    assert case(project).state == "labellise"


def test_no_request_for_documents_gives_a_late_review_its_time_back(world):
    project = world.imported("depot")
    world.on("2021-03-01")
    authority = Actor(world.authority, project)
    with pytest.raises(InputError, match="prend la date du jour"):
        staging.decide(world, project, "demande_complements", date="2020-11-17", motif="Préciser")
    request = staging.decide(world, project, "demande_complements", motif="Préciser")
    with pytest.raises(InputError, match="repousserait le délai"):
        events.correct(authority, str(request.number), {"date": "2020-11-17", "motif": "Préciser"}, "Date")
    world.on("2021-04-01")
    events.record(Actor(world.holder, project), "complements", {})
    review = case(project).result.deadlines["instruction"]
    assert (review.status, review.limit < clock.today()) == ("depassee", True)


def test_no_credit_while_an_amendment_is_overdue(world, pen):
    history = [event for event in script(last="rapport_suivi") if event["type"] != "document_gestion"]
    project = world.imported("rapport_suivi", evenements=history)
    world.on("2026-06-09")
    staging.audit(world.auditor, project)
    staging.review_all(world, project)
    staging.sign_reports(world, project)
    with pytest.raises(InputError, match=r"Aucun crédit ne peut être reconnu.*venant"):
        staging.decide(world, project, "verification")


def test_no_credit_before_the_audits_documents_are_examined(world, pen):
    project = staging.audited(world)
    staging.sign_reports(world, project)
    with pytest.raises(InputError, match=r"Il reste \d+.pièces? à examiner"):
        staging.decide(world, project, "verification")


def test_no_more_credits_for_a_project_that_now_fails_a_blocking_rule(world):
    project = world.imported("labellisation")
    labelled, blocks = case(project).result.credits.labelled, case(project).record.data["ilots"]
    cleared = [block | {"volume_accrus_m3_ha": 200} for block in blocks]
    editing.edit(Actor(world.authority, project), {"ilots": cleared}, reason="Visite")
    values = {"decision": "2021-01-08", "motif": "Visite"}
    with pytest.raises(InputError, match="Aucun crédit de plus"):
        staging.decide(world, project, "decision_rectificative", credits=labelled + 1, **values)
    staging.decide(world, project, "decision_rectificative", credits=0, **values)
    assert case(project).project.labelled_credits == 0
