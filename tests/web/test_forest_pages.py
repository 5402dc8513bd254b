"""Mixtures, places, damage and land withdrawn, entered through the pages."""

from decimal import Decimal

from tests.service.world import FOREST, case
from tests.web.browsing import client_of, fields, submit, text

TENTH = Decimal("0.1")


def test_a_stratum_elsewhere_is_asked_for_its_fire_class(world):
    project, client = world.draft(FOREST), client_of(world.holder)
    home = f"/projets/{project.reference}/"
    submit(client, f"{home}saisie/strates/", "version", **{"strates.1.parcelles": "24520 000 ZZ 0047"})
    assert "(risque d'incendie de la strate, strate S2)" in text(client.get(f"{home}constats/"))
    submit(client, f"{home}saisie/strates/", "version", **{"strates.1.incendie.classe": "eleve"})
    risks = [stratum["risque_incendie"] for stratum in case(project).result.figures.lists["strates"]]
    assert risks == [Decimal("0.025"), Decimal("0.15")]


def test_a_withdrawal_shows_what_is_at_stake(world):
    project, client = world.imported("labellisation", FOREST), client_of(world.holder)
    home = f"/projets/{project.reference}/"
    answer = submit(client, f"{home}evenements/retrait_surface/", "commentaire", **{"surfaces_ha.S2": "2,5"})
    assert answer.status_code == 302
    assert "porte sur 2,5 ha, et met en jeu" in text(client.get(f"{home}constats/"))


def test_a_mixed_planting_in_two_places(world):
    project, client = world.draft(), client_of(world.holder)
    first, second = "ilots.0.peuplements.0.", "ilots.0.peuplements.1."
    unlisted = {"nom": "Alnus subcordata", "groupe": "feuillu", "infradensite": "0,415", "source": "Fictive"}
    changes = {
        f"{first}melange": "Versant",
        f"{second}melange": "Versant",
        f"{second}classe_fertilite": "moyenne",
        f"{second}essence": "",
        **{f"{second}essence_hors_catalogue.{key}": value for key, value in unlisted.items()},
        "ilots.1.parcelles": "24520 000 ZZ 0047",
        "ilots.1.incendie.classe": "moyen",
    }
    path = f"/projets/{project.reference}/saisie/ilots/"
    assert changes.keys() <= fields(client.get(path), "version").keys()
    submit(client, path, "version", **changes)
    near, far = case(project).result.figures.lists["ilots"]
    alder = near.lists["peuplements"][1]
    assert (alder.data.melange, alder["infradensite"]) == ("Versant", Decimal("0.415"))
    assert (alder["taux_fertilite"], near["taux_incendie"], far["taux_incendie"]) == (TENTH, 0, TENTH)


def test_damage_to_a_planting_shows_what_is_at_stake(world):
    project, client = world.imported("reception_travaux"), client_of(world.holder)
    home = f"/projets/{project.reference}/"
    damage = {"nature_sinistre": "incendie", "surfaces_ha.A1": "1,5"}
    assert submit(client, f"{home}evenements/sinistre/", "commentaire", **damage).status_code == 302
    assert "touche 1,5 ha, qui portent" in text(client.get(f"{home}constats/"))
