import base64
import datetime as dt
import json

import pytest
from django.test import Client

from bascarbone.assessment import assess
from bascarbone.dossier.yaml_text import yaml_text
from bascarbone.service.accounts import credentials
from bascarbone.service.exchange import folders
from bascarbone.store.models import Membership, Project
from tests.assessment import examples
from tests.service.world import FOREST, contents, example, upload


class Caller:
    def __init__(self, user):
        self.client = Client(headers={"Authorization": f"Bearer {credentials.issue_token(user, 'essai')}"})

    def get(self, path):
        return self.client.get(f"/api/v1{path}")

    def post(self, path, body, status=200, **headers):
        kind = {} if "fichier" in body else {"content_type": "application/json"}
        response = self.client.post(f"/api/v1{path}", body, headers=headers, **kind)
        assert response.status_code == status, response.content.decode()
        return response.json()


def test_a_project_goes_from_creation_to_labelling(world):
    holder, staff, data, files = Caller(world.holder), Caller(world.authority), example(), contents()
    world.on("2020-11-16")
    one = "/projets/" + holder.post("/projets", {"methode": data["methode"], "nom": "Par l'API"})["reference"]
    for stand in (stand for block in data["ilots"] for stand in block["peuplements"]):
        sent = holder.post(
            f"{one}/fichiers", {"fichier": upload("table.csv", files[stand["table"]["fichier"]])}
        )
        stand["table"]["fichier"] = sent["fichier"]
    sections = {
        key: value for key, value in data.items() if key not in ("format", "methode", "pieces", "evenements")
    }
    version = holder.post(f"{one}/donnees", {"version": 1, "donnees": sections})["version"]
    version = holder.post(f"{one}/evenements", {"version": version, "evenement": {"type": "notification"}})[
        "version"
    ]
    refused = holder.post(f"{one}/evenements", {"version": version, "evenement": {"type": "depot"}}, 422)
    assert "Des pièces manquent" in str(refused["erreurs"])
    for code, piece in data["pieces"].items():
        form = {"fichier": upload("piece.pdf", files[piece["fichier"]]), "date": piece.get("date", "")}
        version = holder.post(f"{one}/pieces/{code}", form | {"version": version})["version"]
    holder.post(f"{one}/evenements", {"version": 1, "evenement": {"type": "depot"}}, 409)
    holder.post(f"{one}/evenements", {"version": version, "evenement": {"type": "depot"}})

    assert [
        row["echeance_autorite"] for row in staff.get("/projets?etat=en_instruction").json()["projets"]
    ] == ["2021-01-16"]
    state = staff.get(f"{one}/instruction").json()
    for piece in (piece for piece in state["pieces"] if piece["a_examiner"]):
        staff.get(f"{one}/fichiers/{piece['empreinte']}")
        staff.post(f"{one}/pieces/{piece['code']}/examen", {"version": state["version"], "acceptee": True})
    for point in state["points"]:
        last = staff.post(
            f"{one}/appreciations", {"version": state["version"], "point": point["point"], "satisfait": True}
        )
    decision = {"version": last["version"], "evenement": {"type": "labellisation"}}
    first, again = (staff.post(f"{one}/evenements", decision, **{"Idempotency-Key": "k"}) for _ in range(2))
    assert (first, first["etat"]) == (again, "labellise")
    journal = holder.get(f"{one}/journal").json()
    assert (len(journal), journal[-1]["precedente"]) == (first["version"], journal[-2]["empreinte"])


def test_the_stateless_check_gives_the_command_lines_result(db, client):
    expected = json.loads(json.dumps(assess(examples.example(FOREST), dt.date(2031, 1, 1)).to_json()))
    files = {name: base64.b64encode(content).decode() for name, content in contents(FOREST).items()}
    body = {"dossier": example(FOREST), "fichiers": files, "date": "01/01/2031"}
    assert client.post("/api/v1/evaluation", body, content_type="application/json").json() == expected
    archive = upload("dossier.zip", folders.zipped(contents(FOREST)))
    assert (
        client.post("/api/v1/evaluation/archive", {"archive": archive, "date": "2031-01-01"}).json()
        == expected
    )


@pytest.mark.parametrize(
    ("body", "status", "fault"),
    [
        ("{", 400, {"cause": "Le corps de la demande n'est pas du JSON en UTF-8."}),
        ({}, 422, {"cause": "cette valeur est obligatoire", "cle": "dossier"}),
        (
            {"dossier": {}, "fichiers": {"a": "é"}},
            422,
            {"cause": "ce contenu n'est pas en base64", "fichier": "a"},
        ),
        (
            {"dossier": {"methode": "gfsc-v1", "nom": []}},
            422,
            {"cause": "une seule valeur est attendue ici", "cle": "nom"},
        ),
    ],
)
def test_bad_input_gets_a_french_reason(db, client, body, status, fault):
    response = client.post("/api/v1/evaluation", body, content_type="application/json")
    assert (response.status_code, response.json()) == (status, {"erreurs": [fault]})


@pytest.mark.parametrize(
    "odd",
    ["\x00", "\ud800", "x" * 20_000, ["a"], {"a": None}, float("nan"), 10**30],
    ids=lambda odd: ascii(odd)[:9],
)
def test_no_odd_value_breaks_an_action(world, odd):
    project, staff = world.imported("depot"), Caller(world.authority)
    bodies = [
        ("donnees", {"version": 3, "donnees": {"nom": odd, "ilots": odd}, "motif": "m"}),
        ("donnees", {"version": odd, "donnees": {"nom": "N"}, "motif": odd}),
        ("evenements", {"version": 3, "evenement": {"type": odd}}),
        ("evenements", {"version": 3, "evenement": {"type": "rejet", "date": odd, "motif": "m"}}),
        ("evenements/1-2/rectification", {"version": 3, "evenement": {"date": odd}, "motif": "m"}),
        ("appreciations", {"version": 3, "point": odd, "satisfait": True}),
        ("invitations", {"courriel": odd}),
    ]
    for path, body in bodies:
        response = staff.client.post(
            f"/api/v1/projets/{project.reference}/{path}", body, content_type="application/json"
        )
        assert (response.status_code in (409, 422), bool(response.json()["erreurs"])) == (True, True)


def test_the_description_is_public(client):
    description = client.get("/api/v1/openapi.json").json()
    assert description["components"]["securitySchemes"] == {"Bearer": {"type": "http", "scheme": "bearer"}}


def test_a_mistyped_filter_or_method_is_said_in_french(world):
    holder = Caller(world.holder)
    world.draft()
    assert holder.get("/projets?etat=Brouillon").json()["total"] == 1
    for key in ("etat", "methode", "region", "verdict"):
        refused = holder.get(f"/projets?{key}=zz")
        assert (refused.status_code, refused.json()["erreurs"][0]["cle"]) == (422, key)
    refused = holder.client.put("/api/v1/retards")
    assert (refused.status_code, refused["Allow"]) == (405, "GET")
    assert "elle attend GET" in refused.json()["erreurs"][0]["cause"]


def test_an_archive_is_imported_then_loses_a_document_and_a_member(world):
    holder = Caller(world.holder)
    draft = {key: value for key, value in example().items() if key != "evenements"}
    archive = folders.zipped({**contents(), "dossier.yaml": yaml_text(draft).encode()})
    imported = holder.client.post("/api/v1/imports", {"archive": upload("dossier.zip", archive)}).json()
    one = f"/projets/{imported['reference']}"

    def ownership():
        return holder.get(one).json()["evaluation"]["pieces"]["1"]["statut"]

    assert ownership() == "fournie"
    holder.post(f"{one}/pieces/1/retrait", {"version": imported["version"]})
    assert ownership() == "manquante"

    project = Project.objects.get(reference=imported["reference"])
    Membership.objects.create(project=project, user=world.auditor, role="auditeur")
    auditor = Caller(world.auditor)
    assert auditor.get(one).status_code == 200
    assert holder.client.delete(f"/api/v1{one}/acces/{world.auditor.email}").status_code == 200
    assert auditor.get(one).status_code == 404
