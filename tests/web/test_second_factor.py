"""A password alone opens nothing once a second factor is active, or required."""

import datetime as dt

import pyotp
import pytest
from django.test import Client
from django.utils import timezone

from bascarbone.service.accounts import credentials
from tests.service.world import PASSWORD
from tests.web.browsing import client_of, page

SETUP, CODE = "/compte/double-authentification/", "/connexion/code/"


def enrol(client):
    generator = pyotp.TOTP(page(client.get(SETUP)).findtext(".//code").replace(" ", ""))
    assert client.post(SETUP, {"code": "abcdef", "actuel": PASSWORD}).status_code == 422
    shown = client.post(SETUP, {"code": (used := generator.now()), "actuel": PASSWORD})
    return generator, used, [one.text for one in page(shown).iter("code")]


def signed_in(user):
    client = Client()
    client.post("/connexion/", {"courriel": user.email, "mot_de_passe": PASSWORD})
    return client


def call(token):
    return Client(headers={"Authorization": f"Bearer {token}"}).get("/api/v1/projets").status_code


def test_a_code_serves_once_and_so_does_a_recovery_code(world):
    earlier = client_of(world.authority)
    generator, used, recovery = enrol(client_of(world.authority))
    following = generator.at(timezone.now() + dt.timedelta(seconds=30))
    assert earlier.get("/file/").url.startswith(CODE)
    for code, accepted in ((used, 0), (following, 1), (following, 0), (recovery[0], 1), (recovery[0], 0)):
        client = signed_in(world.authority)
        assert client.post(SETUP, {"retirer": 1}).url.startswith(CODE)
        client.post(CODE, {"code": code})
        assert client.get("/file/").status_code == (200 if accepted else 302)


def test_guessing_is_throttled(world):
    enrol(client_of(world.holder))
    client = signed_in(world.holder)
    assert [client.post(CODE, {"code": "é"}).status_code for _ in range(6)] == [422] * 5 + [429]


@pytest.mark.parametrize("who", ["authority", "holder"])
def test_the_operator_requires_it_of_the_authority_alone(world, settings, who):
    user, project = getattr(world, who), world.imported("depot")
    token, client = credentials.issue_token(user, "ancien"), signed_in(user)
    settings.SECOND_FACTOR_REQUIRED, own = True, f"/projets/{project.reference}/"
    assert (client.get(own).status_code, call(token)) == ((302, 401) if who == "authority" else (200, 200))
    enrol(client)
    assert (client.get(own).status_code, call(token)) == (200, 401)
    assert call(credentials.issue_token(user, "nouveau")) == 200
