"""Decisions and the project's own facts, through the pages and the API."""

import pytest

from bascarbone.service.papers import letterheads
from tests.service import staging
from tests.service.world import FOREST, METHODS, PLANTING, REGIONS, case
from tests.web.browsing import client_of, fields, page, submit, text
from tests.web.test_api import Caller


def form_of(project, code):
    return f"/projets/{project.reference}/evenements/{code}/"


def test_a_corrective_decision_from_its_form_to_every_page(world, pen):
    project, client = staging.verified(world), client_of(world.authority)
    own, verified = f"/projets/{project.reference}/", case(project).project.verified_credits
    assert "change le calcul, et non les crédits décidés" in text(client.get(f"{own}saisie/ilots/"))
    staging.rescale(world.authority, project, 0.5)
    today = case(project).result.audits[0].credits
    assert f"{staging.tonnes(verified)} ; le calcul donne {staging.tonnes(today)}" in text(client.get(own))
    (row,) = Caller(world.authority).get("/projets?ecart=true").json()["projets"]
    assert (row["credits_verifies"], row["ecart_de_calcul"]) == (verified, True)

    path, values = form_of(project, "decision_rectificative"), {"credits": str(today), "motif": "Arpentage"}
    assert "il y manque la date de la décision" in text(submit(client, path, "version", **values))
    choice = page(client.get(path)).forms[-1].inputs["decision"].value_options[-1]
    assert submit(client, path, "version", decision=choice, **values).url == f"{own}rapports/"
    assert f"a remplacé ce chiffre par {staging.tonnes(today)}" in text(client.get(f"{own}rapports/"))
    assert f"{staging.tonnes(today)}crédits vérifiés" in text(client_of(world.holder).get(f"{own}audit/"))


def test_the_decision_form_names_the_other_project_and_asks_for_a_reason(world):
    project, client = world.imported("depot", nom="Second"), client_of(world.authority)
    world.imported("labellisation", nom="Premier")
    world.complete_review(project)
    path = form_of(project, "labellisation")
    assert "ZZ 0101 : Premier (labellisé)" in text(client.get(path))
    assert "Pour passer outre" in text(submit(client, path, "chevauchement"))
    submit(client, path, "chevauchement", chevauchement="Parties distinctes")
    assert "Motif : Parties distinctes" in text(client.get(f"/projets/{project.reference}/"))


def test_an_audit_is_set_aside_from_its_page_or_by_the_api(world):
    project, client = staging.audited(world), client_of(world.authority)
    audits = f"/projets/{project.reference}/audit/"
    (path,) = page(client.get(audits)).xpath("//a[contains(., 'Écarter cet audit')]/@href")
    assert "indiquez le motif" in text(submit(client, path, "version")).lower()
    assert submit(client, path, "version", motif="Placettes choisies").status_code == 302
    assert "Placettes choisies" in text(client_of(world.auditor).get(audits))

    world.on("2026-07-01")
    staging.audit(world.auditor, project)
    event = {"type": "audit_ecarte", "audit": "2026-07-01", "motif": "Hors protocole"}
    path, body = f"/projets/{project.reference}/evenements", {"evenement": event}
    body["version"] = case(project).version
    Caller(world.holder).post(path, body, 403)
    assert Caller(world.authority).post(path, body)["etat"] == "labellise"
    assert len(staging.letters(project, "audit_ecarte")) == 2


def test_a_cancelled_decisions_letter_stays_on_the_page(world):
    project, client = world.imported("labellisation"), client_of(world.authority)
    own, entry = f"/projets/{project.reference}/", staging.decide(world, project, "abrogation", motif="Rompu")
    submit(client, f"{own}rectifier/{entry.number}/", "version", annuler="1", motif_rectification="Erreur")
    withdrawn = page(client_of(world.holder).get(f"{own}rapports/")).get_element_by_id("retires")
    assert "Motif : Erreur" in staging.plain(withdrawn.text_content())
    documents = Caller(world.holder).get(own.rstrip("/")).json()["documents"]
    assert "Erreur" in documents[f"courrier-{entry.number}"]["retire"]


def test_a_region_sets_its_letterhead_once(world):
    project, client = world.imported("labellisation"), client_of(world.authority)
    submit(client, f"/courriers/?region={REGIONS[0]}", "recours", recours="Deux mois", coordonnees="Ici")
    assert (letterheads.of(REGIONS[0]).contact, letterheads.of(REGIONS[1]).contact) == ("Ici", "")
    assert fields(client.get(form_of(project, "abrogation")), "recours")["recours"].strip() == "Deux mois"
    own = {"region": REGIONS[0], "recours": "Deux mois", "coordonnees": "Ici"}
    assert own in Caller(world.authority).get("/courriers").json()


DAMAGE = {
    PLANTING: {"surfaces_ha.A1": "1,5"},
    FOREST: {"part_volume_objectif": "10", "part_volume_total": "5"},
}


@pytest.mark.parametrize("method", METHODS)
def test_damage_withdrawn_land_and_a_sale_are_recorded_from_the_overview(world, method):
    project, client = world.imported("document_gestion", method), client_of(world.holder)
    area = f"surfaces_ha.{'S1' if method == FOREST else 'A1'}"
    typed = {
        "sinistre": DAMAGE[method],
        "retrait_surface": {area: "0,5"},
        "changement_proprietaire": {"nouveau_proprietaire": "Acheteur (fictif)", area: "1"},
    }
    links = page(client.get(f"/projets/{project.reference}/")).xpath("//a/@href")
    for code, values in typed.items():
        assert form_of(project, code) in links
        assert values.keys() <= set(page(client.get(form_of(project, code))).forms[-1].inputs.keys())
        assert submit(client, form_of(project, code), "version", **values).status_code == 302
    assert list(case(project).record.last("retrait_surface").values["surfaces_ha"].values()) == [0.5]


def test_the_forms_of_decisions_and_contracts_open_for_their_own_role_alone(world, pen):
    project = staging.verified(world)
    people = {"porteur": world.holder, "autorite": world.authority, "auditeur": world.auditor}
    kinds = case(project).method.workflow.events
    for role, client in ((role, client_of(user)) for role, user in people.items()):
        for code in ("audit_ecarte", "decision_rectificative", "financement", "cession", "retrait"):
            if role not in kinds[code].roles:
                assert client.get(form_of(project, code)).status_code == 403
    holder, values = client_of(world.holder), {"beneficiaire": "Acheteur (fictif)", "credits": "10"}
    for code in ("financement", "cession", "retrait"):
        assert "credits" in fields(holder.get(form_of(project, code)), "version")
        assert submit(holder, form_of(project, code), "version", **values).status_code in (302, 422)
    assert holder.get(f"/projets/{project.reference}/").status_code == 200
