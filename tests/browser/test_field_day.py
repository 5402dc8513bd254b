"""An auditor's day, with the network cut."""

import pytest
from django.contrib.sessions.models import Session
from playwright.sync_api import expect

from bascarbone.service.acting import Actor
from bascarbone.service.audit import independence
from bascarbone.service.decisions import events
from tests.documents.pictures import shot
from tests.service.world import PASSWORD, case, script

pytestmark = pytest.mark.django_db(transaction=True)
KEPT = "async () => [await caches.keys(), await indexedDB.databases(), Object.keys(localStorage)].flat()"


def test_readings_taken_offline_arrive_once(world, person):
    project, audit, auditor = world.imported("rapport_suivi"), script()[-1], person(phone=True)
    page, network = auditor.page, auditor.page.context
    world.on(audit["date"])
    independence.declare(Actor(world.auditor, project), audit["auditeur"])
    auditor.log_in(world.auditor)
    auditor.go("/visites/")
    auditor.follow("Ouvrir le formulaire")
    auditor.sees("fonctionne maintenant sans réseau")

    network.set_offline(True)
    auditor.go("/")
    auditor.sees("Disponible sans réseau")
    auditor.follow("Ouvrir le formulaire")
    for rank, (stand, living) in enumerate((("A1", "11"), ("A1", "10"), ("A2", "8"), ("B1", "13"))):
        page.get_by_role("button", name="Ajouter une placette").click()
        plot = page.locator(".plot").nth(rank)
        plot.get_by_label("Peuplement").select_option(stand)
        plot.get_by_label("Surface").fill("100")
        plot.get_by_label("Plants vivants").fill(living)
    auditor.attach("Ajouter des photographies", "note.jpg", b"texte")
    auditor.sees("n'est pas une image lisible")
    auditor.attach("Ajouter des photographies", "vue.jpg", shot())
    auditor.sees("sa légende", "#avertissements")
    save = page.get_by_role("button", name="Enregistrer les relevés")
    assert page.locator("#avertissements").bounding_box()["y"] < save.bounding_box()["y"]
    save.click()
    auditor.sees("Rien n'est enregistré", "#envoi")
    auditor.type("Légende", "Mélèzes secs", ".prints")
    auditor.check_page()
    page.reload()
    expect(page.get_by_label("Légende")).to_have_value("Mélèzes secs")
    save.click()
    auditor.sees("dès le retour du réseau", "#envoi")

    # Two days later, the login has expired and the project has moved; then the first answer is lost.
    world.on("2026-06-11")
    Session.objects.all().delete()
    events.record(Actor(world.holder, project), "travaux", {})
    network.set_offline(False)
    auditor.follow("reconnectez-vous")
    page.add_init_script("""{
        const real = fetch;
        window.fetch = async (address, options) => {
            const answer = await real(address, options);
            if (options?.method !== "POST" || sessionStorage.lost) return answer;
            sessionStorage.lost = "1";
            throw new TypeError("network");
        };
    }""")
    auditor.type("Adresse de courriel", world.auditor.email)
    auditor.type("Mot de passe", PASSWORD)
    auditor.press("Se connecter")
    page.wait_for_function("() => sessionStorage.lost")
    page.reload()
    auditor.sees("Relevés envoyés")
    now = case(project)
    (recorded,) = now.result.audits
    (photograph,) = recorded.event.photographies
    assert (str(recorded.date), str(photograph.date)) == (audit["date"], "2026-05-04")
    assert [row["densite"] for row in now.result.figures.lists["audits"][0].lists["releves"]] == [
        1050,
        800,
        1300,
    ]

    assert page.evaluate(KEPT)
    auditor.press("Se déconnecter")
    assert page.evaluate(KEPT) == []
