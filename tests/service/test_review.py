"""Requested items, mail and badges, assignment, and what a judgement rests on."""

import datetime as dt

import pytest
from django.core import mail

from bascarbone.documents.reports.refusals import requested_items
from bascarbone.service.acting import Actor
from bascarbone.service.decisions import events
from bascarbone.service.drafting import editing
from bascarbone.service.review import assignment, conversation, examination, queue, requested, unread
from bascarbone.store import catalogue, uploads
from bascarbone.store.errors import Conflict, Forbidden
from bascarbone.store.policy import policy
from bascarbone.support.errors import InputError
from bascarbone.support.french import long_date
from tests.service.staging import plain
from tests.service.world import REGIONS, case, script


def ask(world, project, text):
    return events.record(Actor(world.authority, project), "demande_complements", {"motif": text})


def states(project):
    return {item.text: item.is_open for item in requested.items(case(project))}


def replace(world, project, code):
    upload = uploads.keep(b"%PDF- autre " + code.encode(), "autre.pdf", "pieces")
    date = case(project).record.pieces[code].get("date", "")
    editing.set_document(Actor(world.holder, project), code, upload, date, "Nouvelle version")


@pytest.mark.parametrize(
    ("text", "items"),
    [
        ("– Le plan\r\n\n- L'acte\n3) La carte", ["Le plan", "L'acte", "La carte"]),
        ("Bonjour,\nmerci de fournir :\nle plan\nL'acte", ["le plan", "L'acte"]),
        ("– Le plan, à une échelle\nlisible.\nL'acte", ["Le plan, à une échelle lisible.", "L'acte"]),
        ("2.5 ha manquent", ["2.5 ha manquent"]),
        ("Merci de fournir :", ["Merci de fournir :"]),
        ("–\n---", []),
    ],
)
def test_a_request_is_read_line_by_line(text, items):
    assert requested.lines_of(text) == items


def test_each_requested_item_stays_open_until_the_authority_closes_it(world):
    project = world.imported("depot")
    world.examine(project, "1", False, "Illisible")
    (proposed,) = requested_items(case(project).result)
    ask(world, project, f"– {proposed}\n– Le plan")
    second = ask(world, project, "La carte")
    assert states(project) == {proposed: True, "Le plan": True, "La carte": True}

    plan = requested.items(case(project))[1].key
    with pytest.raises(Forbidden):
        requested.settle(Actor(world.holder, project), plan, True)
    assert requested.settle(Actor(world.authority, project), plan, True)
    assert not requested.settle(Actor(world.authority, project), plan, True)
    replace(world, project, "1")
    events.record(Actor(world.holder, project), "complements", {})
    assert states(project) == {proposed: True, "Le plan": False, "La carte": True}

    world.examine(project, "1")
    events.correct(Actor(world.authority, project), str(second.number), None, "Erreur de dossier")
    ask(world, project, "Le plan.")
    assert states(project) == {proposed: False, "Le plan.": True}

    events.record(Actor(world.authority, project), "rejet", {"motif": "Sans réponse"})
    assert not any(states(project).values())
    with pytest.raises(InputError, match="ne se rouvre plus"):
        requested.settle(Actor(world.authority, project), plan, False)


def test_sendings_are_acknowledged_and_reach_whoever_follows_the_project(
    world, django_capture_on_commit_callbacks
):
    def mailed(action, *arguments):
        mail.outbox.clear()
        with django_capture_on_commit_callbacks(execute=True):
            action(*arguments)
        return {message.to[0].partition("@")[0]: plain(message.body) for message in mail.outbox}

    colleague, project = world.person("seconde", REGIONS), world.draft()
    notification, *_, filing = script(last="depot")
    assert list(sent := mailed(world.play, project, notification)) == ["porteur"]
    assert "notification reçue" in sent["porteur"]
    for event in script(last="depot")[1:-1]:
        world.play(project, event)
    sent = mailed(world.play, project, filing)
    assert sent.keys() == {"porteur", "autorite", "seconde"}
    first = case(project).result.deadlines["instruction"].limit

    assert list(mailed(assignment.assign, world.authority, project, colleague.email)) == ["seconde"]
    assert unread.of(project, "autorite") == ["Nouveau dépôt"]
    ask(world, project, "Le plan")
    world.on(case(project).on + dt.timedelta(10))
    sent = mailed(events.record, Actor(world.holder, project), "complements", {"commentaire": "Secret"})
    assert sent.keys() == {"porteur", "seconde"}
    limit = first + dt.timedelta(10)
    assert all(plain(f"prend fin le {long_date(limit)}") in b and "Secret" not in b for b in sent.values())
    assert [post.limit for post in conversation.thread(case(project), "porteur") if post.limit] == [
        first,
        limit,
    ]

    row = case(project).project
    for reader in (world.authority, colleague):
        assert unread.read(row, reader, "autorite") == ["Réponse reçue"]
    assert not queue.search(colleague, queue.Filters(unread=True))
    assert [len(queue.search(who, queue.Filters(mine=True))) for who in (world.authority, colleague)] == [
        0,
        1,
    ]

    colleague.regions = ["Bretagne"]
    colleague.save()
    assert list(mailed(conversation.post, Actor(world.holder, project), "Bonjour")) == ["autorite"]
    with pytest.raises(InputError, match="n'instruit pas"):
        assignment.assign(world.authority, project, colleague.email)


def test_replacing_a_document_resets_only_the_points_that_rest_on_it(world):
    project = world.imported("depot")
    world.complete_review(project)
    before = case(project).version
    replace(world, project, "10")
    points = examination.points(case(project))
    lapsed = {point.finding.rule for point in points if not point.judged}
    assert "table_adaptee" in lapsed
    assert lapsed == {
        p.finding.rule for p in points if "10" in policy().supports["boisement-v2"][p.finding.rule]
    }
    kept = next(point for point in points if point.judged)
    with pytest.raises(Conflict):
        examination.judge(
            Actor(world.authority, project, before), next(p.key for p in points if p.lapsed), True
        )
    examination.judge(Actor(world.authority, project, before), kept.key, True)

    editing.edit(Actor(world.authority, project), {"description": "Autre"}, reason="Rectifiée")
    assert not any(point.judged for point in examination.points(case(project)))
    assert examination.rests_on(case(project), "regle_nouvelle") == tuple(case(project).result.documents)


def test_points_rest_on_rules_and_documents_that_exist():
    for name, supports in policy().supports.items():
        method = catalogue.library().method(name)
        assert supports.keys() <= method.rules.rules.keys()
        assert {code for codes in supports.values() for code in codes} <= method.documents.keys()
