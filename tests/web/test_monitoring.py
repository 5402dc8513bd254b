"""The guided rapport de suivi, and readings that arrive late."""

import pytest
from django.test import Client

from bascarbone.service.accounts import credentials
from bascarbone.service.acting import Actor
from bascarbone.service.audit import independence
from bascarbone.service.decisions import events
from bascarbone.service.papers import printing, sealing
from bascarbone.store import blobs, signed_reports
from bascarbone.support.errors import InputError
from tests.documents.pictures import SECRET, shot
from tests.service.test_sealing import seal
from tests.service.world import FOREST, METHODS, PASSWORD, case, script, upload
from tests.web.browsing import client_of, fields, page, submit, text


def api_of(user, project):
    client = Client(headers={"Authorization": f"Bearer {credentials.issue_token(user, 'essai')}"})
    root = f"/api/v1/projets/{project.reference}"
    return client, root, lambda path, **body: client.post(root + path, body, content_type="application/json")


def test_an_empty_report_is_refused_but_an_old_one_can_be_corrected(world):
    history = [*script(last="rapport_suivi")[:-1], {"type": "rapport_suivi", "date": "2026-05-11"}]
    project = world.imported("rapport_suivi", evenements=history)
    for values in ({}, {"actions": " - "}, {"commentaire": "Rien"}):
        with pytest.raises(InputError, match="actions menées"):
            events.record(Actor(world.holder, project), "rapport_suivi", values)
    old = case(project).record.last("rapport_suivi")
    events.correct(Actor(world.authority, project), old.id, {"date": "2026-05-10"}, "Date du courrier")
    new = events.record(Actor(world.holder, project), "rapport_suivi", {"actions": "Regarnis"})
    with pytest.raises(InputError, match="actions menées"):
        events.correct(Actor(world.holder, project), str(new.number), {}, "Tout effacer")


def test_a_draft_is_saved_resumed_handed_in_once_and_sealed(world):
    project, holder = world.imported("rapport_suivi"), client_of(world.holder)
    path, version = f"/projets/{project.reference}/suivi/", case(project).version
    assert holder.get(f"/projets/{project.reference}/evenements/rapport_suivi/").url == path
    first = fields(holder.get(path), "revision")
    assert "Premier dégagement des plants" in first["actions"]

    photographs = {
        "photo.a.image": upload("vue.jpg", shot()), "photo.a.legende": "", "photo.a.date": "2026-05-04",
        "photo.b.image": upload("note.jpg", b"texte"), "photo.b.legende": "Note",
    }  # fmt: skip
    answer = holder.post(path, first | photographs | {"constats.plants_vivants.A1": "beaucoup"})
    assert (
        "brouillon est enregistré" in text(answer)
        and "note.jpg : ce n'est pas une image" in text(answer).lower()
    )
    assert holder.post(path, first | {"actions": "Une autre version"}).status_code == 409
    refused = text(submit(holder, path, "revision", suite="remettre"))
    assert all(words in refused for words in ("manque sa légende", "beaucoup", "dites où il en est"))
    assert case(project).version == version
    assert SECRET not in holder.get(page(holder.get(path)).find(".//li/img").get("src")).content

    world.on("2026-05-30")
    form = fields(holder.get(path), "revision") | {"suite": "remettre", "photo.1.legende": "Lisière"}
    form |= {name: "Fait" for name in form if name.startswith("constats.cobenefice")}
    form["constats.plants_vivants.A1"] = "1100"
    events.record(Actor(world.holder, project), "travaux", {})
    assert [holder.post(path, form).status_code for _ in range(2)] == [302, 302]
    now = case(project)
    values = now.record.last("rapport_suivi").values
    assert (now.version, values["date"]) == (version + 2, "2026-05-30")
    assert values["indicateurs_suivis"][-1]["valeur"].split() == ["1", "100", "plants/ha"]
    assert fields(holder.get(path), "revision")["revision"] == ""
    assert not any(SECRET in file.read_bytes() for file in blobs.folder().glob("*/*"))

    sealing.install(seal(), "cachet.p12", ["porteur"])
    _, _, post = api_of(world.holder, project)
    assert post("/documents/suivi/cachet", mot_de_passe=PASSWORD).status_code == 200
    assert signed_reports.current(case(project), "suivi")
    mending = f"/projets/{project.reference}/rectifier/{now.record.last('rapport_suivi').id}/"
    changes = {"motif_rectification": "Floue", "photo.1.retirer": "on"}
    assert submit(holder, mending, "motif_rectification", **changes).status_code == 302
    assert "photographies" not in case(project).record.last("rapport_suivi").values
    assert not printing.signed_copy(case(project), printing.report(case(project), "suivi"))


@pytest.mark.parametrize("method", METHODS)
def test_the_draft_through_the_api(world, method):
    project = world.imported("rapport_suivi", method)
    client, root, post = api_of(world.holder, project)
    guided = client.get(f"{root}/suivi").json()
    assert {one["unite"] for one in guided["questions"]} == {"", "m³/ha" if method == FOREST else "plants/ha"}
    name = client.post(f"{root}/photographies", {"fichier": upload("vue.png", shot(kind="PNG"))}).json()[
        "fichier"
    ]
    draft = guided["brouillon"] | {
        "constats": {one["cle"]: "120" for one in guided["questions"]},
        "photographies": [{"fichier": name, "date": "2099-01-01", "legende": "Vue"}],
    }
    draft = post("/suivi", **draft).json()["brouillon"]
    assert (
        post("/suivi/remise", revision=draft["revision"]).json()["erreurs"][0]["cle"]
        == "photographies.0.date"
    )
    draft["photographies"][0]["date"] = "2026-05-04"
    saved = post("/suivi", **draft).json()
    assert post("/suivi/remise", revision=draft["revision"]).status_code == 409
    assert post("/suivi/remise", revision=saved["brouillon"]["revision"]).status_code == 200
    assert len(case(project).record.last("rapport_suivi").values["indicateurs_suivis"]) == len(
        guided["questions"]
    )


def test_late_readings_are_taken_once_and_none_is_dropped(world):
    project, audit, auditor = world.imported("rapport_suivi"), script()[-1], client_of(world.auditor)
    world.on("2026-06-12")
    independence.declare(Actor(world.auditor, project), audit["auditeur"])
    client, _, post = api_of(world.auditor, project)
    assert [one["reference"] for one in client.get("/api/v1/visites").json()] == [project.reference]
    assert "Aucune visite" in text(client_of(world.holder).get("/visites/"))
    path = f"/projets/{project.reference}/audit/envoi/"
    form = {"releves": "1", "date": audit["date"], "densites.A1": "1000", "densites.A2": "900"}
    for changes, cause in (
        ({"densites.A11": "800"}, "ne figure plus"),
        ({"date": ""}, "date de la visite"),
        ({"placette.1.0": "B1", "placette.1.1": "=A1"}, "ni un nom"),
        ({"photo.1.legende": "Vue"}, "manque l'image"),
    ):
        assert cause in auditor.post(path, form | changes).json()["refus"][0]["texte"]
    assert "deja" not in auditor.post(path, form).json()
    version = case(project).version
    assert auditor.post(path, form | {"date": "2026-06-10"}).json()["deja"]
    assert post("/releves", envoi="1", evenement=audit).json()["version"] == version
    assert post("/releves", envoi="2", evenement=audit).status_code == 422
