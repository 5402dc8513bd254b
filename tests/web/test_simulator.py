import re
from urllib.parse import urlencode

from django.core import mail

from bascarbone.store.assessed_project import Case
from bascarbone.store.models import Project
from bascarbone.support.french import number
from tests.service.world import PASSWORD
from tests.web.browsing import client_of, page, text

PASTURE = {"commune": "Ahun", "essence": "Douglas", "surface": "6", "terrain": "prairie"}
DRAFT = f"/simulateur/brouillon/?{urlencode(PASTURE | {'deja_boise': 'non'})}"


def central(client):
    return client.get("/api/v1/estimation", PASTURE).json()["credits"]["central"]


def test_a_visitor_gets_the_figure_of_the_api_from_the_home_page(world):
    visitor = client_of(None)
    form = page(visitor.get("/")).forms[0]
    assert list(form.inputs.keys()) == list(PASTURE)
    shown = text(visitor.get(form.action, PASTURE))
    assert " ".join(f"Environ {number(central(visitor), 0)} crédits".split()) in shown
    assert "version 3" in shown and "Marschall" in shown


def test_namesakes_are_offered_as_links_that_work(world):
    visitor = client_of(None)
    refused = visitor.get("/simulateur/", PASTURE | {"commune": "Saint-Denis"})
    (link,) = page(refused).xpath("//a[text()='Saint-Denis (30247)']/@href")
    assert refused.status_code == 422 and "Gard" in text(visitor.get(link))
    assert "Ahun (23001)" in visitor.get("/communes.json", {"q": "ahu"}).json()


def test_a_slip_in_an_assumption_keeps_the_result_and_the_text(world):
    answer = client_of(None).get("/simulateur/", PASTURE | {"prix": "<b>trente"})
    assert "Environ" in text(answer) and "« <b>trente » n'est pas un nombre" in text(answer)
    assert page(answer).get_element_by_id("champ-prix").value == "<b>trente"


def test_one_click_opens_one_draft_with_the_central_figure(world):
    holder, before = client_of(world.holder), Project.objects.count()
    for _ in range(2):
        holder.post(DRAFT, {"envoi": "x"})
    case = Case(Project.objects.latest("pk"))
    assert Project.objects.count() == before + 1 and float(case.result.credits.net) == central(holder)
    assert case.record.data["ilots"][0]["boise_depuis_moins_de_10_ans"] is False
    assert list(case.record.files) == list(case.dossier.data_files)
    assert client_of(world.authority).post(DRAFT).status_code == 403


def test_the_estimate_waits_through_sign_up(world):
    visitor = client_of(None)
    visitor.post(visitor.post(DRAFT).url, {"courriel": "nouveau@example.org"})
    link = re.search(r"/invitation/\S+", mail.outbox[-1].body)[0]
    landed = visitor.post(link, {"nom": "Personne fictive", "mot_de_passe": PASSWORD}, follow=True)
    (project,) = Project.objects.filter(memberships__user__email="nouveau@example.org")
    assert project.reference in landed.request["PATH_INFO"] and project.name == "Boisement, Ahun"
    assert visitor.get("/").status_code == 200
