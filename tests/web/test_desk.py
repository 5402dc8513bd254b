"""The review item by item, the letters to sign, and the dashboard."""

import datetime as dt
import io

import pytest
from python_calamine import CalamineWorkbook

from bascarbone.service.acting import Actor
from bascarbone.service.decisions import events
from bascarbone.service.drafting import editing
from bascarbone.service.papers import signing
from bascarbone.store import uploads
from tests.service import staging
from tests.service.staging import decide
from tests.service.world import FOREST, PASSPHRASE, case, certificate, other_land, script, upload
from tests.web.browsing import client_of, page, submit, text
from tests.web.test_messages import api_of


def test_only_a_document_that_was_shown_can_be_accepted(world):
    project, client = world.imported("depot"), client_of(world.authority)
    for code, name, content in (("10", "table.csv", b"age;volume\n5;<i>12</i>\n"), ("11", "a.docx", b"PK..")):
        editing.set_document(
            Actor(world.holder, project), code, uploads.keep(content, name, "pieces"), "", "M"
        )
    path = f"/projets/{project.reference}/instruction/examen/?element=piece-"
    assert "<i>12</i>" in text(client.get(f"{path}10"))
    assert submit(client, f"{path}10", "piece", avis="oui").url.endswith("element=piece-11")
    assert "ne s'affiche pas ici" in text(client.get(f"{path}11"))
    assert "Ouvrez la pièce" in text(submit(client, f"{path}11", "piece", avis="oui"))

    framed = client.get(page(client.get(f"{path}1")).find(".//object").get("data").partition("#")[0])
    assert (framed["Content-Type"], framed["X-Frame-Options"]) == ("application/pdf", "SAMEORIGIN")
    assert submit(client, f"{path}1", "piece", avis="oui").status_code == 302


def test_letters_are_signed_together_and_one_refusal_holds_up_no_other(world, pen, monkeypatch):
    monkeypatch.setattr(signing, "sign", lambda actor, key, *_: staging.sign(actor.user, actor.project, key))
    projects = [world.imported("depot", method) for method in (FOREST, "boisement-v2")]
    world.on(max(script(method, "depot")[-1]["date"] for method in (FOREST, "boisement-v2")))
    for project in projects:
        decide(world, project, "rejet", motif="Hors méthode")
    api, client = api_of(world.authority), client_of(world.authority)
    letters = [
        key for row in api.get("/api/v1/file?a_signer=true").json()["projets"] for key in row["courriers"]
    ]
    assert len(letters) == 2

    def form(chosen, phrase=PASSPHRASE):
        return {"courriers": chosen, "phrase": phrase, "certificat": upload("moi.p12", certificate().p12)}

    assert client.post("/a-signer/", form(letters, "fausse")).status_code == 422
    foreign = api_of(world.elsewhere).post("/api/v1/signatures", form(letters)).json()
    assert [one["signe"] for one in foreign] == [False, False]
    rejection = case(projects[0]).record.last("rejet")
    events.correct(Actor(world.authority, projects[0]), rejection.id, None, "Erreur de dossier")
    for _ in range(2):
        said = text(client.post("/a-signer/", form(letters)))
        assert all(part in said for part in ("1 courrier signé", "est retiré", "Aucun courrier à signer"))
        assert [len(case(project).record.reports) for project in projects] == [0, 1]


def test_the_dashboard_sums_what_each_project_shows(world):
    forest = world.imported("labellisation", FOREST)
    filed, late = (world.imported("depot", **other_land(section)) for section in ("ZA", "ZB"))
    world.draft()
    day = dt.date.fromisoformat(script(last="depot")[-1]["date"])
    for days, user, code in ((10, world.authority, "demande_complements"), (40, world.holder, "complements")):
        world.on(day + dt.timedelta(days))
        events.record(Actor(user, late), code, {"motif": "Le plan"})
    world.on(day + dt.timedelta(100))
    decide(world, late, "rejet", motif="Hors méthode")
    notified = dt.date.fromisoformat(script(FOREST)[0]["date"])
    world.on(notified.replace(year=notified.year + 7))

    api = api_of(world.authority)
    board = api.get("/api/v1/tableau-de-bord").json()
    rows = [case(project) for project in (forest, filed, late)]
    assert board["total"]["projets"] == 3
    assert board["total"]["credits_labellises"] == rows[0].result.credits.labelled
    assert board["total"]["credits_estimes"] == pytest.approx(float(rows[1].result.credits.net))
    for key in ("par_etat", "par_methode", "par_departement"):
        assert sum(row["surface_ha"] for row in board[key]) == pytest.approx(
            sum(r.project.area_ha for r in rows)
        )
    due = [(row["annee"] - notified.year, row["en_retard"]) for row in board["audits"] if row["audits"]]
    assert due == [(6, 1), (11, 0), (16, 0), (21, 0)]
    planted = api.get("/api/v1/tableau-de-bord?methode=boisement-v2").json()
    assert (planted["instruction"]["jours_mediane"], planted["instruction"]["hors_delai"]) == (70, 1)
    assert planted["audits"] == []
    live = api.get("/api/v1/tableau-de-bord?en_cours=true").json()
    assert (live["total"]["projets"], live["instruction"]) == (2, board["instruction"])
    assert api.get("/api/v1/tableau-de-bord?region=Bretagne").status_code == 422
    assert api_of(world.elsewhere).get("/api/v1/tableau-de-bord").json()["total"]["projets"] == 0

    client = client_of(world.authority)
    assert "Creuse (23)" in text(client.get("/tableau-de-bord/"))
    book = CalamineWorkbook.from_filelike(io.BytesIO(client.get("/tableau-de-bord.xlsx").content))
    total = book.get_sheet_by_name("Par état").to_python()[-1]
    assert (total[2], total[5]) == (3, board["total"]["credits_labellises"])
