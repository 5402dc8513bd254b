"""An organisation's staff share its projects, until they leave."""

import pytest
from django.core import mail
from django.test import Client

from bascarbone.service.accounts import credentials, invitations, organisations
from bascarbone.service.acting import Actor
from bascarbone.service.audit import independence
from bascarbone.service.drafting import creation
from bascarbone.service.notices import reminders
from bascarbone.service.review import assignment
from bascarbone.store import access
from bascarbone.store.errors import Forbidden
from bascarbone.store.models import Invitation
from bascarbone.support.errors import InputError
from tests.service.world import PLANTING, REGIONS, case, last_link
from tests.web.browsing import client_of, fields, submit, text


@pytest.fixture
def project(world):
    """Its owner and its auditor have memberships; the cooperative holds it too."""
    project = world.imported("reception_travaux")
    world.cooperative()
    invitations.join(project, world.manager, access.HOLDER)
    organisations.entrust(Actor(world.manager, project))
    return case(project).project


def test_staff_share_projects_and_an_owner_sees_only_their_own(world, project):
    new = creation.create(world.colleague, PLANTING, "Autre propriétaire")
    assert set(access.visible(world.manager)) == set(access.visible(world.colleague)) == {project, new}
    assert list(access.visible(world.holder)) == [project]
    assert set(access.people(project, access.HOLDER)) == {world.holder, world.manager, world.colleague}
    organisations.dismiss(world.colleague, world.colleague.email)
    assert not access.visible(world.colleague).exists()


def test_a_departure_ends_pages_reminders_feed_tokens_and_invitations(world, project):
    leaver, home = world.colleague, f"/projets/{project.reference}/"
    api = Client(headers={"Authorization": f"Bearer {credentials.issue_token(leaver, 'essai')}"})
    feed, browser = f"/calendrier/{leaver.calendar_key}.ics", client_of(leaver)
    invitations.invite(Actor(leaver, project), "ami@example.org", access.HOLDER)

    def reminded(day):
        world.on(day)
        mail.outbox.clear()
        reminders.remind()
        return {sent.to[0] for sent in mail.outbox} & {leaver.email, world.manager.email}

    limit = project.next_due
    assert reminded(limit) == {leaver.email, world.manager.email}
    assert "BEGIN:VEVENT" in Client().get(feed).text
    assert api.get("/api/v1/portefeuille").json()["total"] == 1
    manager = client_of(world.manager)
    asked = manager.post("/organisation/", {"depart": leaver.email})
    assert browser.get(home).status_code == 200
    assert manager.post("/organisation/", fields(asked, "depart") | {"confirme": 1}).status_code == 302
    assert [browser.get(home).status_code, Client().get(feed).status_code] == [404, 404]
    assert api.get("/api/v1/portefeuille").status_code == 401
    assert not Invitation.objects.exists()
    assert reminded(limit.replace(year=limit.year + 1)) == {world.manager.email}


@pytest.mark.parametrize("parting", ["departure", "mandate ended"])
def test_who_held_through_an_organisation_never_audits(world, project, parting):
    idle = world.colleague
    if parting == "departure":
        organisations.dismiss(world.manager, idle.email)
    else:
        organisations.take_back(Actor(world.holder, project))
    assert access.role_of(idle, case(project).project) is None
    with pytest.raises(InputError, match="a porté ce projet"):
        invitations.invite(Actor(world.holder, project), idle.email, access.AUDITOR)
    assert "Vous avez porté" in independence.obstacles(case(project), idle)[0]
    declaration = {"nom": "Autre", "organisme": "Coopérative fictive"}
    assert "porte ou a porté" in independence.ties.namesakes(case(project), "Autre", declaration)[0]


def test_an_auditor_or_the_authority_cannot_be_staff(world, project):
    with pytest.raises(InputError, match="audite un projet"):
        invitations.invite_staff(world.manager, world.auditor.email, organisations.COLLEAGUE)
    with pytest.raises(InputError, match="autre compte"):
        credentials.appoint(world.colleague.email, "", "", ["Bretagne"])
    invitations.invite_staff(world.manager, world.authority.email, organisations.COLLEAGUE)
    assert client_of(world.authority).post(last_link()).status_code == 403
    other = world.draft()
    invitations.join(other, world.colleague, access.AUDITOR)
    invitations.join(other, world.manager, access.HOLDER)
    with pytest.raises(InputError, match="son organisation ne peut pas le porter"):
        organisations.entrust(Actor(world.manager, other))


def test_only_a_manager_changes_the_staff_and_one_remains(world, project):
    with pytest.raises(Forbidden):
        organisations.dismiss(world.colleague, world.manager.email)
    with pytest.raises(Forbidden):
        organisations.take_back(Actor(world.colleague, project))
    with pytest.raises(InputError, match="au moins un responsable"):
        organisations.dismiss(world.manager, world.manager.email)
    organisations.set_rank(world.manager, world.colleague.email, organisations.MANAGER)
    organisations.dismiss(world.manager, world.manager.email)
    assert set(access.people(project, access.HOLDER)) == {world.holder, world.colleague}


def test_removing_ones_own_access_is_confirmed_first(world, project):
    client, path = client_of(world.holder), f"/projets/{project.reference}/acces/"
    asked = submit(client, path, "courriel", retirer=world.holder.email.upper())
    assert "Retirer votre accès" in text(asked)
    assert client.get(path).status_code == 200
    assert client.post(path, fields(asked, "retirer") | {"confirme": 1}).url == "/"
    assert client.get(path).status_code == 404


def test_of_the_authority_only_the_assignee_is_reminded(world):
    project, other = case(world.imported("depot")).project, world.person("collegue", REGIONS)
    assignment.assign(other, project, other.email)
    world.on(project.due_on)
    reminders.remind()
    assert [sent.to for sent in mail.outbox] == [[other.email]]
