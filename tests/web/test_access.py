"""Every route, as every role, as outsiders to the project and as a visitor."""

import re
from importlib import import_module
from pathlib import Path

import pytest
from django.test import Client
from django.urls import URLResolver, get_resolver, reverse

from bascarbone.documents.reports import render
from bascarbone.service.accounts import credentials, organisations
from bascarbone.service.drafting import creation
from bascarbone.service.papers import printing
from bascarbone.store.models import Entry, Project, User
from bascarbone.store.models.organisations import Collective
from bascarbone.web.api import api
from tests.service.world import case, upload
from tests.web.browsing import client_of
from tests.web.routes.people import ALIKE, EVERYONE, IN_COLLECTIVE, INSIDERS

_ACTIVITIES = [
    import_module(f"tests.web.routes.{path.stem}") for path in Path(__file__).parent.glob("routes/*.py")
]


def gathered(name):
    return {key: value for module in _ACTIVITIES for key, value in getattr(module, name, {}).items()}


# Who may open each page; who may call each operation, and a well-formed body or query; the pages that the
# walk opens with a key that does not exist.
PAGES, OPERATIONS, QUERIES, UNKNOWN_KEYS = map(gathered, ("PAGES", "OPERATIONS", "QUERIES", "UNKNOWN_KEYS"))
COLLECTIVE, LOCKS_OUT = "C-ESSAI", "delete /projets/{reference}/organisation"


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
    monkeypatch.setattr(render, "render_collective", lambda result: result.members[0].name.encode())
    return case(world.imported("rapport_suivi", nom="Nom confidentiel"))


def person(world, project, who):
    """The account that plays `who`, once an organisation holds the project and leads its collective."""
    row, organisation = project.project, world.cooperative()
    row.organisation = organisation
    row.collective = Collective.objects.create(
        reference=COLLECTIVE, name="Fictif", method=row.method, organisation=organisation, desk=row.desk
    )
    row.save()
    if who == "colleague":
        return world.manager
    if who == "former_colleague":
        organisations.dismiss(world.manager, world.colleague.email)
        return User.objects.get(pk=world.colleague.pk)
    if who == "fellow_member":
        own = creation.create(world.stranger, row.method, "Projet voisin")
        Project.objects.filter(pk=own.pk).update(collective=row.collective)
        return world.stranger
    return getattr(world, who, None)


def among(who, people):
    return who in people or ALIKE.get(who) in people


def check_denied(response, who, arguments, signed_out):
    """What a person may not know of does not exist for them."""
    knowing = (
        INSIDERS if "reference" in arguments else IN_COLLECTIVE if "collectif" in arguments else EVERYONE
    )
    assert response.status_code == (signed_out if who == "visitor" else 403 if among(who, knowing) else 404)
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
        "collectif": COLLECTIVE,
    }  # fmt: skip
    client, written = client_of(person(world, project, who)), Entry.objects.count()
    for name, arguments in sorted(found.items(), key=lambda route: route[0] == "logout"):
        path = reverse(name, kwargs={argument: values[argument] for argument in arguments})
        for response in (client.get(path), client.post(path, {"version": 1})):
            print(response.request["REQUEST_METHOD"], path)
            assert response.status_code < 500
            assert "default-src 'none'" in response["Content-Security-Policy"]
            assert "no-store" in response["Cache-Control"]
            assert among(who, INSIDERS) or b"confidentiel" not in response.content
            if not among(who, allowed[name]):
                check_denied(response, who, arguments, 302)
            elif response.request["REQUEST_METHOD"] == "GET" and name not in UNKNOWN_KEYS:
                assert response.status_code in (200, 302, 405)
                assert name == "home" or not response.get("Location", "").startswith("/connexion/")
    assert Entry.objects.count() == written


@pytest.mark.parametrize("who", sorted({*EVERYONE, *ALIKE}))
def test_every_api_operation(world, project, who):
    assert get_resolver().url_patterns
    described = api.get_openapi_schema(path_prefix="/")["paths"]
    assert {f"{verb} {path}" for path, verbs in described.items() for verb in verbs} == OPERATIONS.keys()
    user = person(world, project, who)
    client = Client(
        headers={"Authorization": f"Bearer {credentials.issue_token(user, 'essai')}"} if user else {}
    )
    values = {
        "reference": project.project.reference, "empreinte": project.record.files["pieces/calcul.pdf"],
        "cle": "suivi", "code": "1", "identifiant": "1-4", "courriel": "a@example.org", "region": "Normandie",
        "collectif": COLLECTIVE, "projet": "AUCUN",
    }  # fmt: skip
    for operation, (people, body) in sorted(OPERATIONS.items(), key=lambda one: one[0] == LOCKS_OUT):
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
        assert among(who, INSIDERS) or b"confidentiel" not in response.content
        if among(who, people):
            assert response.status_code in ((200,) if verb == "get" else (200, 422))
        else:
            check_denied(response, who, re.findall(r"{(\w+)}", operation), 401)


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
