import datetime as dt

import pytest
from django.core import mail
from django.db.models import F
from django.test import Client

from bascarbone.service.accounts import credentials
from bascarbone.store.models import Attempt, User
from tests.service.world import PASSWORD, last_link
from tests.web.browsing import client_of, page, submit, text

NEW_PASSWORD = "trois mélèzes au vent"


def log_in(email, password=PASSWORD, query="", **extra):
    return Client().post(f"/connexion/{query}", {"courriel": email, "mot_de_passe": password}, **extra)


def test_signing_up_goes_through_the_mailbox(world, client):
    client.post("/inscription/", {"courriel": " Neuf@Example.org "})
    link = last_link()
    weak = client.post(link, {"nom": "Neuf", "mot_de_passe": "court"})
    assert (weak.status_code, "trop court" in text(weak)) == (422, True)
    assert client.post(link, {"nom": "Neuf", "mot_de_passe": NEW_PASSWORD}).url == "/"
    assert "Aucun projet" in text(client.get("/"))
    assert not User.objects.get(email="neuf@example.org").is_authority
    assert Client().get(link).status_code == 404


@pytest.mark.parametrize("path", ["/inscription/", "/mot-de-passe/"])
def test_no_page_tells_whether_an_account_exists(world, path):
    answers = {
        text(Client().post(path, {"courriel": f"{name}@example.org"}, follow=True))
        for name in ("porteur", "x")
    }
    assert len(answers) == 1


def test_a_reset_link_serves_once_and_ends_sessions_and_tokens(world, client):
    before, token = client_of(world.holder), credentials.issue_token(world.holder, "Outil")
    client.post("/mot-de-passe/", {"courriel": "porteur@example.org"})
    link = last_link()
    assert client.post(link, {"mot_de_passe": NEW_PASSWORD}).status_code == 302
    assert client.get(link).status_code == 404
    assert (
        log_in("porteur@example.org").status_code,
        log_in("porteur@example.org", NEW_PASSWORD).status_code,
    ) == (422, 302)
    assert (before.get("/compte/").status_code, credentials.token_owner(token)) == (302, None)


def test_logins_are_throttled_for_a_while(world):
    statuses = [
        log_in("Porteur@example.org", "faux", REMOTE_ADDR=f"192.0.2.{n}").status_code for n in range(6)
    ]
    assert statuses == [422] * 5 + [429]
    assert (log_in("porteur@example.org").status_code, log_in("auditeur@example.org").status_code) == (
        429,
        302,
    )
    Attempt.objects.update(at=F("at") - dt.timedelta(minutes=16))
    assert log_in("porteur@example.org").status_code == 302


@pytest.mark.parametrize(
    ("asked", "reached"), [("/compte/", "/compte/"), ("//example.org/", "/"), ("logout", "/")]
)
def test_a_login_leads_only_to_a_page_of_the_service(world, asked, reached):
    assert log_in("porteur@example.org", query=f"?next={asked}").url == reached


def test_an_invitation_is_for_its_addressee_alone_and_can_be_undone(world):
    project = world.draft()
    home, holder = f"/projets/{project.reference}/", client_of(world.holder)
    submit(holder, f"{home}acces/", "courriel", courriel="auditeur@example.org")
    link, auditor = last_link(), client_of(world.auditor)
    assert auditor.get(home).status_code == 404
    assert Client().post(link, {"nom": "X", "mot_de_passe": NEW_PASSWORD}).url.startswith("/connexion/")
    assert client_of(world.stranger).post(link).status_code == 403
    assert auditor.post(link).url == home
    assert "Vous auditez" in text(auditor.get("/"))
    submit(holder, f"{home}acces/", "courriel", retirer="auditeur@example.org")
    assert auditor.get(home).status_code == 404


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"courriel": "porteur@example.org"}, "déjà un rôle"),
        ({"courriel": "autorite@example.org"}, "instruit pour l'Autorité"),
        ({"courriel": "a@example.org", "role": "autorite"}, "Le rôle doit être"),
        ({"courriel": "a@example.org\nBcc: b@example.org"}, "pas une adresse"),
        ({"retirer": "porteur@example.org"}, "au moins un porteur"),
    ],
)
def test_roles_do_not_mix(world, change, cause):
    refused = submit(
        client_of(world.holder), f"/projets/{world.draft().reference}/acces/", "courriel", **change
    )
    assert (refused.status_code, cause in text(refused), mail.outbox) == (422, True, [])


def test_an_invitation_expires(world, client):
    client.post("/inscription/", {"courriel": "neuf@example.org"})
    world.on("2020-09-16")
    assert client.get(last_link()).status_code == 404


def test_the_authority_invites_colleagues_within_its_own_regions(world, client):
    staff, form = client_of(world.authority), {"courriel": "collegue@example.org"}
    assert staff.post("/equipe/", form | {"regions": "Bretagne"}).status_code == 422
    staff.post("/equipe/", form | {"regions": "Normandie"})
    client.post(last_link(), {"nom": "Collègue", "mot_de_passe": NEW_PASSWORD})
    assert User.objects.get(email="collegue@example.org").regions == ["Normandie"]


def test_a_token_and_a_calendar_address_work_until_revoked(world, client):
    holder = client_of(world.holder)
    shown = page(holder.post("/compte/jetons/", {"libelle": "Outil"}))
    secret, feed = (shown.get_element_by_id(f"champ-{name}").value for name in ("jeton", "calendrier"))

    def statuses():
        return client.get(
            "/api/v1/projets", headers={"Authorization": f"Bearer {secret}"}
        ).status_code, client.get(feed).status_code

    revoke = f"/compte/jetons/{world.holder.tokens.get().pk}/"
    client_of(world.stranger).post(revoke)
    assert (statuses(), secret in holder.get("/compte/").text) == ((200, 200), False)
    holder.post(revoke)
    holder.post("/compte/calendrier/")
    assert statuses() == (401, 404)


def test_changing_a_password_needs_the_current_one(world):
    holder, form = client_of(world.holder), {"mot_de_passe": NEW_PASSWORD}
    assert holder.post("/compte/mot-de-passe/", form | {"actuel": "faux"}).status_code == 422
    assert "Mot de passe changé" in text(
        holder.post("/compte/mot-de-passe/", form | {"actuel": PASSWORD}, follow=True)
    )
