"""Ordinary slips that only a browser shows."""

import pytest
from playwright.sync_api import expect

from bascarbone.service.acting import Actor
from bascarbone.service.audit import independence
from tests.service.world import FOREST, case, script

pytestmark = pytest.mark.django_db(transaction=True)


def test_a_draft_hides_no_needed_field_and_drops_no_chosen_file(world, person):
    project, holder = world.draft(FOREST, strates=None, pieces=None), person()
    holder.log_in(world.holder)
    holder.go(f"/projets/{project.reference}/saisie/strates/")
    holder.press("Ajouter")
    holder.type("Identifiant", "S1")
    expect(holder.page.locator('[data-needed="strates.0.inventaire.fichier"]')).to_be_visible()
    holder.press("Enregistrer")

    holder.tab("Pièces")
    for item in ("#piece-1", "#piece-2"):
        holder.attach("Fichier", "piece.pdf", b"%PDF-1.7", item)
    asked = []
    holder.page.on("dialog", lambda dialog: (asked.append(dialog.message), dialog.dismiss()))
    holder.page.locator("#piece-1").get_by_role("button", name="Envoyer").click()
    assert (["une à une" in message for message in asked], case(project).record.pieces) == ([True], {})


def test_enter_between_two_measurements_does_not_record_the_audit(world, person):
    project, audit, auditor = world.imported("rapport_suivi"), script()[-1], person(phone=True)
    world.on(audit["date"])
    independence.declare(Actor(world.auditor, project), audit["auditeur"])
    auditor.log_in(world.auditor)
    auditor.go(f"/projets/{project.reference}/evenements/audit/")
    for stand in ("A1", "A2", "B1"):
        auditor.type(f"Peuplement {stand}", "1200")
        auditor.page.keyboard.press("Enter")
    auditor.press("Enregistrer les relevés")
    assert case(project).record.last("audit").values["densites"] == {"A1": 1200, "A2": 1200, "B1": 1200}
