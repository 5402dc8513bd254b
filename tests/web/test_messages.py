"""The thread in pages and API, and the secrecy of the Authority's notes."""

import io
import re
import zipfile

import pytest
from django.core import mail
from django.test import Client
from django.urls import get_resolver, reverse

from bascarbone.service.accounts import credentials
from bascarbone.service.acting import Actor
from bascarbone.service.exchange import transfer
from bascarbone.service.papers import monitoring, printing
from bascarbone.service.review import assignment, conversation
from bascarbone.store import backup, blobs
from bascarbone.store.models import Project
from tests.service import staging
from tests.service.world import REGIONS, case, empty_database, upload
from tests.web.browsing import client_of, fields, submit, text
from tests.web.test_access import OPERATIONS, QUERIES, routes

JSON = "application/json"
SECRET = b"%PDF- avis du service juridique"


def api_of(user):
    return Client(headers={"Authorization": f"Bearer {credentials.issue_token(user, 'essai')}"})


def test_a_message_makes_no_form_stale_and_travels_with_the_project(world):
    project = world.imported("depot")
    staff, holder = client_of(world.authority), api_of(world.holder)
    base = f"/projets/{project.reference}"
    form = fields(staff.get(f"{base}/evenements/demande_complements/"), "motif")
    for _ in range(2):
        sent = holder.post(
            f"/api/v1{base}/messages", {"texte": "<b>Voici</b>"}, JSON, headers={"Idempotency-Key": "a"}
        )
        assert sent.status_code == 200
    holder.post(f"/api/v1{base}/messages", {"fichiers": [upload("a.pdf", b"%PDF- a"), upload("b.txt", b"b")]})
    assert "Nouveau message" in text(staff.get("/file/?nouveau=1"))
    assert (
        staff.post(f"{base}/evenements/demande_complements/", form | {"motif": "Le plan"}).status_code == 302
    )
    submit(staff, f"{base}/evenements/demande_complements/", "motif", motif="La carte")

    screen = text(staff.get(f"{base}/instruction/"))
    assert all(said in screen for said in ("<b>Voici</b>", "a.pdf", "Le plan", "La carte", "ouvertes sur 2"))
    assert "Nouveau message" not in text(staff.get("/file/"))
    thread = api_of(world.auditor).get(f"/api/v1{base}/messages").json()
    assert [one["type"] for one in thread[2:]] == ["message"] * 2 + ["demande_complements"] * 2
    assert holder.get(f"/api/v1{base}/fichiers/{thread[3]['fichiers'][1]['empreinte']}").content == b"b"

    exported, posts = transfer.export(case(project).project), conversation.thread(case(project), "porteur")
    with staging.another_service():
        moved = conversation.thread(case(transfer.import_dossier(world.authority, exported)), "porteur")
        assert [(one.text, one.files) for one in moved] == [(one.text, one.files) for one in posts]


def test_a_doubtful_message_is_refused_and_never_published(world):
    project = world.imported("depot")
    path, staff = f"/api/v1/projets/{project.reference}/messages", api_of(world.authority)
    for body in (
        {"texte": "x", "privé": True},
        {"texte": "x", "prive": None},
        {"texte": " "},
        {"texte": 3},
        [],
    ):
        assert staff.post(path, body, JSON).status_code == 422
    for form in ({"texte": "x", "private": "1"}, {"texte": "x", "prive": ""}, {"fichiers": upload("v", b"")}):
        assert staff.post(path, form).status_code == 422
    assert staff.post(path, "{", JSON).status_code == 400
    assert staff.post(path, {"texte": "x\x00"}, JSON).status_code == 422
    assert api_of(world.holder).post(path, {"texte": "x", "prive": True}, JSON).status_code == 403
    assert len(staff.get(path).json()) == 2

    page = f"/projets/{project.reference}/messages/"
    refused = client_of(world.authority).post(
        page, {"texte": "Mon avis", "prive": 1, "fichiers": upload("v", b"")}
    )
    assert fields(refused, "prive")["texte"].strip() == "Mon avis"
    assert refused.text.count("Mon avis") == 1


def _comparable(response):
    content = response.content
    if content.startswith(b"PK"):
        archive = zipfile.ZipFile(io.BytesIO(content))
        return {name: archive.read(name) for name in archive.namelist() if name != "docProps/core.xml"}
    content = re.sub(
        rb'name="(csrfmiddlewaretoken|envoi)" value="[^"]*"|"jeton": "\w+"|DTSTAMP:\w+', b"", content
    )
    return response.status_code, content


def everything_read_by(user, clients, project, digest):
    values = {
        "reference": project.reference, "digest": digest, "empreinte": digest, "code": "travaux", "number": 1,
        "name": "gfsc-v1", "key": "projet", "cle": "projet", "content": "dossier", "extension": "xlsx",
        "secret": user.calendar_key,
    }  # fmt: skip
    found = {}
    for name, arguments in routes(get_resolver().url_patterns):
        if name != "rule_book":
            path = reverse(name, kwargs={argument: values.get(argument, 1) for argument in arguments})
            found[path] = _comparable(clients[0].get(path))
    for operation in (operation for operation in OPERATIONS if operation.startswith("get ")):
        path = "/api/v1" + re.sub(r"\{(\w+)}", lambda key: str(values.get(key[1], 1)), operation[4:])
        found[path] = _comparable(clients[1].get(path, query_params=QUERIES.get(operation)))
    return found


@pytest.mark.parametrize("who", ["holder", "auditor"])
def test_a_private_note_changes_nothing_that_others_can_read(
    world, who, monkeypatch, django_capture_on_commit_callbacks
):
    monkeypatch.setattr(printing.Paper, "render", lambda paper, final: staging.wording(paper).encode())
    monkeypatch.setattr(monitoring, "render_report", lambda dossier, *_: str(dossier.mapping()).encode())
    project, user, digest = world.imported("depot"), getattr(world, who), blobs.digest_of(SECRET)
    clients, staff = (client_of(user), api_of(user)), api_of(world.authority)
    base, colleague = f"/projets/{project.reference}", world.person("seconde", REGIONS)
    before = everything_read_by(user, clients, project, digest)

    with django_capture_on_commit_callbacks(execute=True):
        note = {"texte": "Réservé", "prive": "true", "fichiers": upload("avis.pdf", SECRET)}
        assert staff.post(f"/api/v1{base}/messages", note).status_code == 200
        submit(client_of(world.authority), f"{base}/instruction/", "prive", texte="Réservé aussi")
    assignment.assign(world.authority, project, colleague.email)

    after = everything_read_by(user, clients, project, digest)
    assert [path for path in before if before[path] != after[path]] == []
    assert isinstance(after[f"{base}/export.zip"], dict)
    assert (after[f"{base}/messages/"][0], after[f"{base}/fichiers/{digest}/"][0], mail.outbox) == (
        200,
        404,
        [],
    )
    assert [one["prive"] for one in staff.get(f"/api/v1{base}/messages").json()] == [False, False, True, True]
    assert client_of(colleague).get(f"{base}/notes/{digest}/").content == SECRET


@pytest.mark.django_db(transaction=True)
def test_notes_and_assignments_survive_a_backup(world, settings, tmp_path):
    project = world.imported("depot")
    conversation.post(Actor(world.authority, project), "Réservé", [(SECRET, "avis.pdf")], private=True)
    assignment.assign(world.authority, project, world.authority.email)
    backup.back_up(tmp_path / "sauvegarde.zip")
    empty_database()
    settings.DATA_DIR = tmp_path / "ailleurs"
    settings.DATA_DIR.mkdir()
    backup.restore(tmp_path / "sauvegarde.zip")
    restored = Project.objects.get()
    assert conversation.thread(case(restored), "autorite")[-1].text == "Réservé"
    assert conversation.note_file(restored, blobs.digest_of(SECRET)) == (SECRET, "avis.pdf")
    assert assignment.assignee(restored).email == world.authority.email
