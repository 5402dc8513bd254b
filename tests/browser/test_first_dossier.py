"""A farmer with six hectares of pasture, a phone, and no yield table."""

import pytest

from bascarbone.service.drafting import seeding
from bascarbone.store.models import Project
from bascarbone.support.french import number
from tests.service.world import PASSWORD, case, last_link

pytestmark = pytest.mark.django_db(transaction=True)
MOST_FIELDS = 35
# Every control in sight that holds no answer yet, whether or not the farmer goes on to fill it.
BLANK = """() => [...document.querySelectorAll("main :is(input, select, textarea)")]
  .filter(one => one.checkVisibility() && one.type != "hidden")
  .filter(one => one.type == "checkbox" ? !one.checked
    : !(one.type == "radio" ? one.form[one.name] : one).value)
  .map(one => one.type == "radio" ? one.name : one.id || one.value)"""


class Farmer:
    def __init__(self, person):
        self.person, self.page, self.asked = person, person.page, set()

    def answer(self, answers, within="main"):
        for label, value in answers.items():
            place = self.page.locator(within)
            if value in ("Oui", "Non"):
                place.get_by_role("group", name=label).get_by_label(value, exact=True).wait_for()
                self.look()
                place.get_by_role("group", name=label).get_by_label(value, exact=True).check()
            elif isinstance(value, dict):
                self.look()
                place.get_by_label(label).select_option(**value)
            else:
                self.look()
                self.person.type(label, value, within)

    def look(self):
        self.asked.update(self.page.evaluate(BLANK))

    def step(self, title, answers, check=False):
        self.person.sees(title, ".steps [aria-current]")
        self.answer(answers)
        if check:
            self.person.check_page()
        self.look()
        self.person.press("Enregistrer et continuer")


def test_from_the_home_page_to_a_filed_planting(world, person):
    world.on("2026-03-02")
    phone = person(phone=True)
    farmer = Farmer(phone)
    phone.go("/")
    phone.check_page()
    start = {"Commune": "Ahun", "Arbre à planter": "douglas", "Surface": "6 ha"}
    farmer.answer(start | {"Le terrain aujourd'hui": {"label": "Prairie ou pâture"}})
    phone.press("Estimer mes crédits")
    answers = {"commune": "Ahun", "essence": "Douglas", "surface": "6", "terrain": "prairie"}
    central = seeding.estimated(answers).result.credits.net
    phone.sees(number(int(central)))
    phone.check_page()
    phone.press("Commencer mon dossier")
    farmer.answer({"Adresse de courriel": "ferme@example.org"})
    phone.press("Recevoir le lien")
    phone.go(last_link())
    farmer.answer({"Prénom et nom": "Éleveuse (fictive)", "Nouveau mot de passe": PASSWORD})
    phone.press("Créer mon compte")

    holder = {"Nom du porteur": "Éleveuse (fictive)", "Type de propriété": {"value": "privee"}}
    noes = ("Représenté par un mandataire", "Structure de regroupement", "Déjà propriétaire forestier")
    farmer.step("Le projet", holder | dict.fromkeys(noes, "Non"), check=True)
    noes = ("Boisement compensateur", "Boisement interdit", "Étude d'impact exigée")
    farmer.step(
        "Réglementation", dict.fromkeys(noes, "Non") | {"Part financée": "0", "Toutes les essences": "Oui"}
    )
    farmer.step(
        "Financement",
        {"Coût total": "30 000 €", "Aides publiques possibles": "0", "Financement attendu": "24 000"},
    )
    farmer.step("Îlots", {"Parcelles cadastrales": "ZK 42", "Boisé au cours": "Non"}, check=True)

    farmer.look()
    phone.check_page()
    dates = {"4": "2012-06-01", "4-ter": "2026-02-20"}
    for code in ("1", "4", "4-bis", "4-ter", "5", "6"):
        phone.attach("Fichier", f"piece-{code}.pdf", f"%PDF fictif {code}".encode(), f"#piece-{code}")
        if code in dates:
            phone.type("Date", dates[code], f"#piece-{code}")
        phone.press("Envoyer", f"#piece-{code}")
    phone.follow("Vérifier et déposer")
    phone.press("Notifier le projet")
    farmer.look()
    phone.check_page()
    for commitment in phone.page.get_by_label("Je m'engage").all():
        commitment.check()
    phone.press("Déposer le dossier")
    phone.sees("En instruction", ".heading")

    filed = case(Project.objects.get())
    assert (filed.result.verdict, filed.result.credits.net) == ("conforme", central)
    assert filed.dossier.parcel_keys == ["23001 000 ZK 0042"]
    assert len(farmer.asked) <= MOST_FIELDS, sorted(farmer.asked)
