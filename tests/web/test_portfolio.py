"""A holder's table, its workbooks and its calendar."""

import io

import pytest
from django.test import Client
from python_calamine import CalamineWorkbook

from bascarbone.service.accounts import credentials
from bascarbone.service.acting import Actor
from bascarbone.service.decisions import events
from bascarbone.service.drafting import creation
from bascarbone.service.review import unread
from bascarbone.store.models import Project
from tests.service.world import FOREST, PLANTING, case
from tests.web.browsing import client_of, text


@pytest.fixture
def planted(world):
    """Labelled, in the Creuse, beside an empty draft and an abandoned one."""
    project = world.imported("reception_travaux")
    promise = {"beneficiaire": "Mécène fictif", "credits": 120, "deficit_a_la_charge": "porteur"}
    events.record(Actor(world.holder, project), "financement", promise)
    creation.create(world.holder, FOREST, "=Âpre forêt")
    given_up = creation.create(world.holder, PLANTING, "Abandon")
    events.record(Actor(world.holder, given_up), "abandon", {"motif": "Vente"})
    return case(project).result


def reader(user):
    client = Client(headers={"Authorization": f"Bearer {credentials.issue_token(user, 'essai')}"})
    return lambda path, **query: client.get(f"/api/v1/{path}", query)


def sheet(response, name):
    return CalamineWorkbook.from_filelike(io.BytesIO(response.content)).get_sheet_by_name(name).to_python()


def test_the_table_is_searched_sorted_summed_and_exported(world, planted):
    get = reader(world.holder)

    def names(**query):
        return [row["nom"] for row in get("portefeuille", **query).json()["projets"]]

    assert names()[-1] == "Abandon"
    assert names(tri="nom") == ["=Âpre forêt", planted.name, "Abandon"]
    assert names(tri="-nom") == names(tri="-surface") == [planted.name, "=Âpre forêt", "Abandon"]
    assert names(q="creuse") == names(departement="Creuse") == names(etat="labellise") == [planted.name]
    assert (names(suivi="clos"), names(page=2)) == (["Abandon"], [])
    assert [get("portefeuille", **{key: "x"}).status_code for key in ("tri", "departement")] == [422, 422]
    totals = get("portefeuille").json()["totaux"]
    assert (totals["surface_ha"], totals["surfaces_inconnues"]) == (float(planted.area_ha), 2)
    assert (totals["credits_labellises"], totals["credits_promis"]) == (planted.credits.labelled, 120)
    unread.flag(Project.objects.get(name=planted.name), "porteur", unread.MESSAGE)
    assert f"{planted.name} {unread.MESSAGE}" in text(client_of(world.holder).get("/?q=Creuse"))
    _, first, *_, total = sheet(get("portefeuille/tableur", tri="nom"), "Portefeuille")[3:]
    assert (first[1], first[9]) == ("=Âpre forêt", "inconnu")
    assert total[9:13] == [float(planted.area_ha), planted.credits.labelled, 0, 120]
    assert sheet(get("portefeuille/declarations"), "Financements")[4][3] == "Mécène fictif"
    assert reader(world.auditor)("portefeuille").json()["total"] == 0


def test_the_calendar_gives_each_their_deadlines(world, planted):
    get = reader(world.holder)
    dues = get("echeances").json()["echeances"]
    assert [(due["ouverture"], due["limite"]) for due in dues] == [(None, "2022-03-29"), ("2026-03-29", None)]
    assert get("echeances", periode="2026-03").json()["echeances"] == dues[1:]
    assert get("echeances", periode="retard").json()["total"] == 0
    assert [get("echeances", periode=bad).status_code for bad in ("2030-13", "9999", "x")] == [422] * 3
    audits = reader(world.auditor)("echeances").json()["echeances"]
    assert 0 < len(audits) < len(dues)
    assert dues[0]["titre"] in text(client_of(world.holder).get("/echeances/"))
    world.on("2027-01-01")
    assert get("echeances", periode="retard").json()["echeances"] == dues[:1]
    assert get("portefeuille", suivi="en_retard").json()["projets"][0]["prochaine_echeance"] == "2022-03-29"
