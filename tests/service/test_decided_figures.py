"""What the Authority decided moves only by another decision."""

import pytest

from bascarbone.service import indexing
from bascarbone.service.acting import Actor
from bascarbone.service.decisions import events
from bascarbone.service.decisions.survey import survey
from bascarbone.support.errors import InputError
from tests.service import staging
from tests.service.world import FOREST, case, other_land


def figures(project):
    return [(one.credits, one.recomputed) for one in case(project).result.decisions]


def rectify(world, project, day, credits, motif="Surfaces arpentées"):
    return staging.decide(
        world, project, "decision_rectificative", decision=day, credits=credits, motif=motif
    )


def test_a_decision_records_its_tonnes_and_rules_and_takes_them_from_nobody(world):
    project = world.imported("depot")
    world.complete_review(project)
    before = case(project)
    with pytest.raises(InputError, match="fixée par le service"):
        staging.decide(world, project, "labellisation", credits=9000)
    event = staging.decide(world, project, "labellisation").content["evenement"]
    assert (event["credits"], event["empreinte_regles"]) == (before.result.to_label, before.method.digest)


def test_corrected_areas_move_the_calculation_and_only_a_decision_moves_the_credits(world, pen):
    project = staging.verified(world)
    (labelled, _), (verified, _) = figures(project)
    staging.rescale(world.authority, project, 0.5)
    (_, halved), (_, audited) = moved = figures(project)
    assert [decided for decided, _ in moved] == [labelled, verified]
    assert (halved, audited) == pytest.approx((labelled / 2, verified / 2), abs=1)
    row = case(project).project
    assert (row.labelled_credits, row.verified_credits, row.has_moved) == (labelled, verified, True)

    decision = case(project).record.last("verification")
    with pytest.raises(InputError, match="prenez une décision rectificative"):
        events.correct(
            Actor(world.authority, project), decision.id, decision.values | {"credits": 1}, "Erreur"
        )
    for day, tonnes, motif, cause in (
        (decision.values["date"], audited, None, "indiquez le motif"),
        (decision.values["date"], labelled + 1, "M", "dépasseraient"),
        ("2021-01-08", halved, "M", "dépasseraient"),
        ("2021-01-09", halved, "M", "aucune décision du 9"),
    ):
        with pytest.raises(InputError, match=cause):
            rectify(world, project, day, tonnes, motif)
    rectify(world, project, decision.values["date"], audited)
    rectify(world, project, "2021-01-08", halved)
    row = case(project).project
    assert (row.labelled_credits, row.verified_credits) == (halved, audited)


def test_other_rules_leave_the_list_and_an_unsigned_letter_at_the_decided_figure(world, monkeypatch):
    project = world.played("labellisation")
    ((labelled, _),) = figures(project)
    staging.restart(monkeypatch, staging.corrected_rules())
    assert indexing.refresh_visible(world.authority)
    row = case(project).project
    assert (row.labelled_credits, row.has_moved, row.credits < labelled) == (labelled, True, True)
    (letter,) = staging.letters(project, "labellisation")
    assert staging.tonnes(labelled) in staging.wording(letter)


def test_the_survey_names_the_filings_and_decisions_that_moved(world, monkeypatch):
    world.draft(nom="Sans décision")
    filed, labelled = world.imported("depot", **other_land("ZA")), world.imported("labellisation")
    assert (survey().moved, survey().faults) == ({}, [])
    ((decided, _),) = figures(labelled)
    world.on("2021-02-01")
    staging.restart(monkeypatch, staging.corrected_rules())
    moved = survey().moved
    assert moved.keys() == {labelled.reference, filed.reference}
    assert staging.tonnes(decided) in staging.plain(moved[labelled.reference][0])


def test_a_signed_report_lapses_when_other_rules_give_its_audit_other_tonnes(world, pen, monkeypatch):
    project = staging.ready_to_verify(world, FOREST)
    staging.restart(monkeypatch, staging.corrected_rules())
    with pytest.raises(InputError, match="manque le rapport de vérification signé"):
        staging.decide(world, project, "verification")
    staging.sign_reports(world, project)
    entry = staging.decide(world, project, "verification")
    assert entry.content["evenement"]["credits"] == case(project).result.audits[0].credits


def test_no_corrected_date_frees_a_period_that_has_had_its_credits(world, pen):
    project = staging.verified(world, FOREST)
    world.on(opens := case(project).result.deadlines["audit_10_ans"].opens)
    events.record(Actor(world.holder, project), "rapport_suivi", {"actions": "Une coupe"})
    second = staging.audit(world.auditor, project)
    staging.sign_reports(world, project)
    staging.review_all(world, project)
    staging.decide(world, project, "verification")
    earlier = second.content["evenement"] | {"date": str(opens.replace(year=opens.year - 1))}
    with pytest.raises(InputError, match="sortir de sa période"):
        events.correct(Actor(world.authority, project), str(second.number), earlier, "Erreur de date")


def test_a_contracts_credits_are_the_holders_to_state_and_to_correct(world):
    project = world.imported("labellisation")
    values = {"beneficiaire": "Financeur (fictif)", "credits": 100, "deficit_a_la_charge": "porteur"}
    for user in (world.authority, world.auditor):
        with pytest.raises(InputError, match="il faut ici « Porteur »"):
            events.record(Actor(user, project), "financement", values)
    entry = events.record(holder := Actor(world.holder, project), "financement", values)
    events.correct(holder, str(entry.number), values | {"credits": 120}, "Erreur de saisie")
    assert case(project).record.last("financement").values["credits"] == 120
