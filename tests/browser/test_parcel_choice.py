"""Choosing parcels with the mouse, then with the keyboard alone."""

import gzip

import pytest

from tests.dossier.outlines.kit import blocks, geojson, parcel
from tests.service.world import case

pytestmark = pytest.mark.django_db(transaction=True)


def test_a_holder_clicks_and_types_parcels(world, person):
    project, holder = world.draft(ilots=blocks([], area=2)), person()
    holder.log_in(world.holder)
    holder.go(f"/projets/{project.reference}/carte/")
    holder.attach("Fichier", "commune.json.gz", gzip.compress(geojson([parcel(n) for n in range(1, 13)])))
    holder.press("Envoyer")
    page = holder.page
    page.locator("[data-parcel$='0011']").click()
    holder.sees("1 parcelle cochée")

    page.get_by_role("group", name="Plan de la section").press("+")
    assert page.locator("[data-scale] text").text_content() == "100\xa0m"
    page.get_by_label("Chercher un numéro").press_sequentially("12")
    page.keyboard.press("Enter")
    page.keyboard.press("Space")
    holder.sees("2 parcelles cochées")
    assert page.locator("path.chosen").count() == 2
    holder.check_page()
    holder.press("Enregistrer les parcelles")
    assert case(project).dossier.data.ilots[0].parcelles == ["23096 000 ZZ 0011", "23096 000 ZZ 0012"]
