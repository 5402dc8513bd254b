"""A mandataire's day: the portfolio on a phone, a collective notified, and a colleague's departure."""

from bascarbone.service.accounts import organisations
from bascarbone.store import access
from tests.service.world import case, other_land


def test_a_mandataire_s_day(world, person):
    drafts = [world.draft(nom=f"Bois {section}", **other_land(section)) for section in ("ZA", "ZB")]
    labelled = world.imported("reception_travaux")
    colleague = world.person("collegue")
    organisations.enrol(organisations.found(world.holder, "Coopérative fictive"), colleague)
    mandataire = person(phone=True)
    mandataire.log_in(world.holder)

    mandataire.follow("Choisir ceux à partager")
    mandataire.press("Confier toute cette liste")
    assert access.visible(colleague).count() == 3

    mandataire.tab("Portefeuille")
    mandataire.type("Nom, lieu", "Creuse")
    mandataire.press("Rechercher")
    mandataire.sees("3 projets")
    mandataire.check_page()
    assert mandataire.download("Exporter en tableur").startswith(b"PK")
    mandataire.tab("Échéances")
    mandataire.sees(labelled.name)

    mandataire.tab("Collectifs")
    mandataire.type("Nom du projet collectif", "Collectif fictif")
    for draft in drafts:
        mandataire.page.get_by_label(draft.name).check()
    mandataire.press("Créer le projet collectif")
    mandataire.press("Notifier le projet collectif")
    mandataire.press("Confirmer l'envoi")
    mandataire.check_page()
    assert [case(draft).state for draft in drafts] == ["notifie", "notifie"]

    mandataire.tab("Organisation")
    mandataire.press("Départ")
    mandataire.press("Confirmer le départ")
    mandataire.sees("Départ enregistré")
    assert not access.visible(colleague).exists()
