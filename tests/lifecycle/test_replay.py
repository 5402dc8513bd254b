import datetime as dt

import pytest

from tests.assessment.examples import assessed, events

LABELLED = events(notification="2020-09-07", depot="2020-11-16", labellisation="2021-01-08")


def on(day, history, method="boisement-v2"):
    return assessed(method, {"evenements": history}, dt.date.fromisoformat(day))


def test_events_count_in_date_order_however_they_are_listed():
    assert on("2021-02-01", LABELLED[::-1]).state == "labellise"


def test_an_event_out_of_order_is_a_finding_and_has_no_effect():
    result = on("2021-02-01", events(notification="2020-09-07", labellisation="2021-01-08"))
    assert (result.state, result.verdict) == ("notifie", "non_conforme")
    assert [finding.rule for finding in result.findings if finding.blocks] == ["ordre_des_evenements"]


@pytest.mark.parametrize(
    ("day", "limit", "paused"), [("2020-12-11", "2021-01-26", True), ("2021-01-05", "2021-02-05", False)]
)
def test_the_review_clock_stops_while_documents_are_awaited(day, limit, paused):
    history = events(
        notification="2020-09-07",
        depot="2020-11-16",
        demande_complements="2020-12-01",
        complements="2020-12-21",
    )
    review = on(day, history).deadlines["instruction"]
    assert (review.limit.isoformat(), review.paused, review.owner) == (limit, paused, "autorite")


def test_filing_again_after_a_rejection_restarts_the_review():
    history = [*LABELLED[:2], *events(rejet="2020-12-15", depot="2021-03-31")]
    review = on("2021-04-01", history).deadlines["instruction"]
    assert (review.status, review.since_date, review.limit) == (
        "ouverte",
        dt.date(2021, 3, 31),
        dt.date(2021, 5, 31),
    )


def test_an_abandoned_project_owes_nothing_more():
    result = on("2030-01-01", [*LABELLED, *events(reception_travaux="2021-03-29", abandon="2021-06-01")])
    assert (result.state, list(result.deadlines), result.next_steps) == ("abandonne", ["instruction"], [])


@pytest.mark.parametrize(("day", "state"), [("2051-03-29", "labellise"), ("2051-03-30", "termine")])
def test_the_commitment_ends_by_itself(day, state):
    history = [*LABELLED, *events(reception_travaux="2021-03-29", document_gestion="2021-09-01")]
    assert on(day, history).state == state


def test_an_audit_done_again_replaces_the_one_that_was_too_early():
    audit = assessed("boisement-v2").dossier.mapping()["evenements"][-1]
    works = events(reception_travaux="2021-03-29", document_gestion="2021-09-01", rapport_suivi="2026-01-05")
    result = on("2026-12-20", [*LABELLED, *works, {**audit, "date": "2026-03-28"}, audit])
    assert result.verdict == "conforme"
    assert [(a.replaced, a.credits > 0) for a in result.audits] == [(True, False), (False, True)]
