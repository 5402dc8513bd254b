"""A stratum's own place, and land withdrawn, entered through the pages."""

from decimal import Decimal

from tests.service.world import FOREST, case
from tests.web.browsing import client_of, submit, text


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
