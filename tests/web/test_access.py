"""Every route, as every role, as outsiders to the project and as a visitor."""

import re
from importlib import import_module
from pathlib import Path

import pytest
from django.test import Client
from django.urls import URLResolver, get_resolver, reverse

from bascarbone.service.accounts import credentials
from bascarbone.service.papers import printing
from bascarbone.store.models import Entry
from bascarbone.web.api import api
from tests.service.world import case, upload
from tests.web.browsing import client_of
from tests.web.routes.people import ALIKE, EVERYONE, INSIDERS

_ACTIVITIES = [
    import_module(f"tests.web.routes.{path.stem}") for path in Path(__file__).parent.glob("routes/*.py")
]


def gathered(name):
    return {key: value for module in _ACTIVITIES for key, value in getattr(module, name, {}).items()}


# Who may open each page; who may call each operation, and a well-formed body or query; the pages that the
# walk opens with a key that does not exist.
PAGES, OPERATIONS, QUERIES, UNKNOWN_KEYS = map(gathered, ("PAGES", "OPERATIONS", "QUERIES", "UNKNOWN_KEYS"))


def routes(patterns, arguments=()):
    for pattern in patterns:
        own = (*arguments, *pattern.pattern.regex.groupindex)
        if not isinstance(pattern, URLResolver):
            yield pattern.name, own
        elif pattern.namespace != "api":
            yield from routes(pattern.url_patterns, own)


@pytest.fixture
def project(world, monkeypatch):
    monkeypatch.setattr(
        printing.Paper, "render", lambda paper, final: b"%PDF- " + paper.case.result.name.encode()
    )
    return case(world.imported("rapport_suivi", nom="Nom confidentiel"))


def person(world, project, who):
    """The account that plays `who`, and the name under which the tables of routes give its rights."""
    if who not in ALIKE:
        return getattr(world, who, None), who
    return world.related(project.project, who), ALIKE[who]


def check_denied(response, who, about_project, signed_out):
    outsider = about_project and who not in INSIDERS
    assert response.status_code == (signed_out if who == "visitor" else 404 if outsider else 403)
    assert response.status_code != 302 or response.url.startswith("/connexion/")


@pytest.mark.parametrize("who", sorted({*EVERYONE, *ALIKE}))
def test_every_page(world, project, who):
    allowed = {name: people for names, people in PAGES.items() for name in names.split()}
    found = dict(routes(get_resolver().url_patterns))
    assert found.keys() == allowed.keys()
    values = {
        "reference": project.project.reference, "digest": project.record.files["pieces/calcul.pdf"],
        "code": "travaux", "event_id": "1-4", "number": 1, "extension": "xlsx", "user_id": world.holder.pk,
        "secret": "x", "token_id": 1, "name": "gfsc-v1", "key": "projet", "content": "calcul",
    }  # fmt: skip
    user, who = person(world, project, who)
    client, written = client_of(user), Entry.objects.count()
    for name, arguments in sorted(found.items(), key=lambda route: route[0] == "logout"):
        path = reverse(name, kwargs={argument: values[argument] for argument in arguments})
        for response in (client.get(path), client.post(path, {"version": 1})):
            print(response.request["REQUEST_METHOD"], path)
            assert response.status_code < 500
            assert "default-src 'none'" in response["Content-Security-Policy"]
            assert "no-store" in response["Cache-Control"]
            assert who in INSIDERS or b"confidentiel" not in response.content
            if who not in allowed[name]:
                check_denied(response, who, "reference" in arguments, 302)
            elif response.request["REQUEST_METHOD"] == "GET" and name not in UNKNOWN_KEYS:
                assert response.status_code in (200, 302, 405)
                assert name == "home" or not response.get("Location", "").startswith("/connexion/")
    assert Entry.objects.count() == written


@pytest.mark.parametrize("who", sorted({*EVERYONE, *ALIKE}))
def test_every_api_operation(world, project, who):
    assert get_resolver().url_patterns
    described = api.get_openapi_schema(path_prefix="/")["paths"]
    assert {f"{verb} {path}" for path, verbs in described.items() for verb in verbs} == OPERATIONS.keys()
    user, who = person(world, project, who)
    client = Client(
        headers={"Authorization": f"Bearer {credentials.issue_token(user, 'essai')}"} if user else {}
    )
    values = {
        "reference": project.project.reference, "empreinte": project.record.files["pieces/calcul.pdf"],
        "cle": "suivi", "code": "1", "identifiant": "1-4", "courriel": "a@example.org", "region": "Normandie",
    }  # fmt: skip
    for operation, (people, body) in OPERATIONS.items():
        print(operation)
        verb, path = operation.split()
        send, path = getattr(client, verb), "/api/v1" + path.format(**values)
        if isinstance(body, str):
            response = send(path, {body: upload("x.bin", b"x"), "version": 3})
        elif body:
            latest = {"version": case(project.project).version} if "version" in body else {}
            response = send(path, body | latest, content_type="application/json")
        else:
            response = send(path, query_params=QUERIES.get(operation))
        assert who in INSIDERS or b"confidentiel" not in response.content
        if who in people:
            assert response.status_code in ((200,) if verb == "get" else (200, 422))
        else:
            check_denied(response, who, "{reference}" in operation, 401)


def test_a_draft_is_hidden_from_the_authority(world):
    assert client_of(world.authority).get(f"/projets/{world.draft().reference}/").status_code == 404


def test_a_digest_opens_a_file_only_in_a_project_that_holds_it(world, project):
    client = client_of(world.stranger)
    own = client.post("/nouveau/", {"nom": "Le mien", "methode": "gfsc-v1"}).url.split("/")[2]
    assert (
        client.get(f"/projets/{own}/fichiers/{project.record.files['pieces/calcul.pdf']}/").status_code == 404
    )


def test_a_form_needs_its_csrf_token_and_the_api_ignores_cookies(world):
    client = Client(enforce_csrf_checks=True)
    client.force_login(world.holder)
    form = {"nom": "Projet", "methode": "gfsc-v1"}
    assert client.post("/nouveau/", form).status_code == 403
    assert client.post("/api/v1/projets", form, content_type="application/json").status_code == 401
    token = re.search(r'name="csrfmiddlewaretoken" value="(\w+)"', client.get("/nouveau/").text)[1]
    assert client.post("/nouveau/", form | {"csrfmiddlewaretoken": token}).status_code == 302
