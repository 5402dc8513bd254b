import io
import re

import pytest
from openpyxl import load_workbook

from bascarbone.service.acting import Actor
from bascarbone.service.decisions import events
from bascarbone.service.drafting import editing
from bascarbone.web.forms.specs import steps
from tests.service.world import FOREST, METHODS, PLANTING, case, contents, example, script, upload
from tests.web.browsing import client_of, fields, page, submit, text

MARKUP = '<img src=x onerror="alert(1)">'


def address(project, path=""):
    return f"/projets/{project.reference}/{path}"


@pytest.mark.parametrize("method", METHODS)
def test_saving_each_step_untouched_changes_nothing(world, method):
    awkward = example(method) | {"description": "Deux lignes\n« & <b> »"}
    unit = awkward["ilots"][0]["peuplements"][0] if method == PLANTING else awkward["strates"][0]
    unit |= {"surface_ha": "51,2500" if method == FOREST else "1,1250"}
    unit["produits"] = {"sciage": "12,3450 %", "panneaux": 0.00125, "papier": 0}
    (unit.get("table") or unit["regeneration"]["table"]).update(essences={"A.B": "Hêtre"}, ligne_entete=None)
    project = world.draft(
        method, **{key: value for key, value in awkward.items() if key not in ("evenements", "methode")}
    )
    client = client_of(world.holder)
    for step in steps(case(project).schema):
        assert submit(client, address(project, f"saisie/{step.key}/"), "version").status_code == 302
    assert case(project).version == 1


def test_a_faulty_step_comes_back_with_all_that_was_typed_and_sent(world):
    project, client = world.draft(), client_of(world.holder)
    path, stand = address(project, "saisie/ilots/"), "ilots.1.peuplements.0"
    table = upload("Ma table.csv", contents()["tables/chene-fictif.csv"] + b"\n")
    typed = {
        f"{stand}.surface_ha": "1,250",
        f"{stand}.revolution_ans": "120",
        f"{stand}.table.fichier:fichier": table,
    }
    refused = submit(client, path, "version", **typed)
    assert refused.status_code == 422
    assert "Îlot 2 › Peuplement 1 › Surface : « 1,250 » est ambigu" in text(refused)
    assert page(refused).get_element_by_id(f"champ-{stand}.surface_ha").get("aria-invalid") == "true"

    client.post(path, fields(refused, "version") | {f"{stand}.surface_ha": "1,25"})
    saved = case(project).record.data["ilots"][1]["peuplements"][0]
    assert (saved["surface_ha"], saved["revolution_ans"]) == (1.25, 120)
    assert re.fullmatch(r"donnees/ma-table\.\w{10}\.csv", saved["table"]["fichier"])


def test_removing_a_row_keeps_the_others_values(world):
    project, client = world.draft(), client_of(world.holder)
    path = address(project, "saisie/ilots/")
    shorter = submit(client, path, "version", retirer="ilots.0.peuplements.0")
    assert case(project).version == 1
    client.post(path, fields(shorter, "version"))
    assert case(project).record.data["ilots"][0]["peuplements"] == example()["ilots"][0]["peuplements"][1:]


def test_the_preview_assesses_without_saving(world):
    project, client = world.draft(), client_of(world.holder)
    path = address(project, "saisie/financement/")
    typed = fields(client.get(path), "version") | {
        "financement.aides_publiques_eur": "40 000",
        "financement.financement_carbone_eur": "",
    }
    answer = client.post(f"{path}?apercu", typed).json()
    assert "Non conforme" in answer["html"]
    assert (answer["needed"], case(project).version) == (["financement.financement_carbone_eur"], 1)


def test_a_clash_shows_the_other_value_and_loses_neither_edit(world):
    project, client = world.draft(), client_of(world.holder)
    path = address(project, "saisie/projet/")
    opened = fields(client.get(path), "version")
    editing.edit(Actor(world.holder, project), {"nom": "Le leur", "description": "La leur"})
    clash = client.post(path, opened | {"nom": "Le mien"})
    assert (clash.status_code, "a saisi « Le leur »" in text(clash)) == (409, True)
    client.post(path, fields(clash, "version"))
    assert [case(project).record.data[key] for key in ("nom", "description")] == ["Le mien", "La leur"]


def test_a_form_sent_twice_acts_once_and_a_stale_one_not_at_all(world):
    project, client = world.imported("labellisation"), client_of(world.holder)
    path = address(project, "evenements/travaux/")
    form = fields(client.get(path), "version")
    assert [client.post(path, form).status_code for _ in range(2)] == [302, 302]
    assert client.post(path, form | {"actions": "Autre chose"}).status_code == 409
    assert len(case(project).result.history.of("travaux")) == 1


def test_a_request_for_documents_is_drafted_from_the_findings(world):
    project = world.imported("depot")
    world.examine(project, "3", accepted=False, reason="Non signée")
    form = fields(
        client_of(world.authority).get(address(project, "evenements/demande_complements/")), "motif"
    )
    assert re.search("pièce 3.*Non signée", form["motif"])


def test_a_rejection_is_drafted_from_the_faults_and_not_their_remedies(world):
    project = world.imported("depot")
    world.examine(project, "3", accepted=False, reason="Non signée")
    form = fields(client_of(world.authority).get(address(project, "evenements/rejet/")), "motif")
    assert "Non signée" in form["motif"]
    assert "À fournir" not in form["motif"]


def test_correcting_an_audits_form_keeps_what_it_does_not_show(world):
    project = world.imported("rapport_suivi", FOREST)
    entry = world.play(project, script(FOREST)[-1])
    changes = {"volumes_recoltables_m3_ha.S1": "100", "motif_rectification": "Erreur de report"}
    submit(client_of(world.auditor), address(project, f"rectifier/{entry.number}/"), "version", **changes)
    expected = entry.content["evenement"] | {"volumes_recoltables_m3_ha": {"S1": 100, "S2": 395}}
    assert case(project).record.last("audit").values == expected


@pytest.mark.parametrize(
    ("name", "content", "kind", "disposition"),
    [
        ("page.html", b"<script>alert(1)</script>", "application/octet-stream", "attachment"),
        ("faux.pdf", b"<svg onload='alert(1)'/>", "application/octet-stream", "attachment"),
        ("vrai.html", b"%PDF-1.7 <script>", "application/pdf", "inline"),
    ],
)
def test_an_upload_is_never_served_as_a_page(world, name, content, kind, disposition):
    project, client = world.draft(), client_of(world.holder)
    submit(client, address(project, "pieces/"), "piece", fichier=upload(name, content))
    served = client.get(
        address(project, f"fichiers/{case(project).entries[-1].content['fichiers'].popitem()[1]}/")
    )
    assert (served.content, served["Content-Type"], served["X-Content-Type-Options"]) == (
        content,
        kind,
        "nosniff",
    )
    assert served["Content-Disposition"].startswith(disposition)


@pytest.mark.parametrize(("size", "status"), [(0, 422), (2000, 422), (9000, 413)])
def test_an_upload_has_a_size_limit(world, settings, size, status):
    project = world.draft()
    settings.UPLOAD_BYTES, settings.REQUEST_BYTES = 1000, 5000
    sent = submit(
        client_of(world.holder), address(project, "pieces/"), "piece", fichier=upload("a.pdf", b"x" * size)
    )
    assert (sent.status_code, case(project).version) == (status, 1)


def test_users_text_stays_text_in_pages_and_in_the_spreadsheet(world):
    blocks = example()["ilots"]
    blocks[1]["id"] = MARKUP
    project = world.imported(
        "depot", nom=f"={MARKUP}", ilots=blocks, porteur=example()["porteur"] | {"nom": MARKUP}
    )
    world.examine(project, "1", accepted=False, reason=MARKUP)
    entry = events.record(Actor(world.authority, project), "demande_complements", {"motif": MARKUP})
    client = client_of(world.authority)
    paths = (
        "",
        "dossier/",
        "saisie/ilots/",
        "pieces/",
        "constats/",
        "instruction/",
        "journal/",
        f"journal/{entry.number}/",
    )
    for path in ("/file/", *(address(project, path) for path in paths)):
        response = client.get(path)
        assert (MARKUP in text(response), page(response).xpath("//*[@onerror]")) == (True, [])
    cell = load_workbook(io.BytesIO(client.get("/file.xlsx?etat=complements_demandes").content)).active["B2"]
    assert (cell.value, cell.data_type) == (f"={MARKUP}", "s")


@pytest.mark.parametrize("method", METHODS)
def test_an_empty_draft_shows_every_page(world, method):
    client = client_of(world.holder)
    home = client.post("/nouveau/", {"nom": "Vide", "methode": method}).url.removesuffix("saisie/projet/")
    links = {
        link.partition("#")[0]
        for start in (home, f"{home}saisie/projet/")
        for link in page(client.get(start)).xpath("//main//a/@href")
    }
    assert len(links) > 20
    assert {link: status for link in links if (status := client.get(link).status_code) != 200} == {}


def test_each_finding_links_to_its_rule(world):
    project, client = world.imported("reception_travaux"), client_of(world.holder)
    world.on("2023-01-01")
    links = page(client.get(address(project, "constats/"))).xpath(
        "//main//a[contains(@href, '/methodes/')]/@href"
    )
    anchors = set(page(client.get("/methodes/boisement-v2/")).xpath("//@id"))
    assert len(links) > 30
    assert {link.partition("#")[2] for link in links} - anchors == set()


def test_the_tree_calculator_is_public(client):
    asked = {"essence": "pin maritime", "hauteur": "25", "circonference": "110"}
    assert "1,184 tCO₂" in text(client.get("/arbre/", asked))
    assert client.get("/arbre/", asked | {"hauteur": "haut"}).status_code == 422
