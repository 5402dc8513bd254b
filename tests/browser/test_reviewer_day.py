"""A reviewer's day: a filing, its review by keyboard, a request, the reply, the decision and its letter."""

from bascarbone.service.acting import Actor
from bascarbone.service.drafting import editing
from bascarbone.service.papers import sealing
from bascarbone.service.review import checklist
from bascarbone.store import uploads
from tests.service.world import PASSWORD, case


def look(reviewer):
    """The headless shell has no PDF viewer to fetch the document that the page embeds."""
    for shown in reviewer.page.locator("object").all():
        assert reviewer.page.request.get(shown.get_attribute("data")).ok


def strike(reviewer, key):
    reviewer.page.locator(".listening").wait_for()
    look(reviewer)
    with reviewer.page.expect_navigation():
        reviewer.page.keyboard.press(key)


def test_a_reviewers_day(world, person):
    sealing.create("Service fictif", ["autorite"])
    project, reviewer = world.played("depot"), person()
    for step in checklist.steps(case(project))[2:]:
        if step.pending and step.document:
            world.examine(project, step.document.status.code)
    name, count = case(project).result.name, sum(step.pending for step in checklist.steps(case(project)))
    reviewer.log_in(world.authority)
    reviewer.sees("Nouveau dépôt")
    reviewer.follow(name)
    reviewer.page.get_by_label("Dossier suivi par").select_option(world.authority.email)
    reviewer.press("Confier")

    reviewer.follow(f"Examiner {count}")
    reviewer.check_page()
    reviewer.page.keyboard.press("r")
    reviewer.page.keyboard.type("La page 2 manque")
    strike(reviewer, "Enter")
    for _ in range(count - 1):
        strike(reviewer, "a")
    reviewer.sees("Il ne reste rien à examiner")
    reviewer.follow("Demander des compléments")
    reviewer.press("Demander des compléments")

    holder = Actor(world.holder, project)
    editing.set_document(holder, "1", uploads.keep(b"%PDF- complet", "acte.pdf", "pieces"), "2020-06-01")
    world.play(project, {"type": "complements", "date": case(project).on.isoformat()})
    reviewer.go("/file/?mes_dossiers=1")
    reviewer.sees("Réponse reçue")
    reviewer.follow(name)
    reviewer.sees("La page 2 manque", "#demandes")
    reviewer.page.get_by_text("Ajouter une note interne").click()
    reviewer.type("Note interne", "Acte vérifié auprès du notaire")
    reviewer.press("Enregistrer la note")
    reviewer.sees("Acte vérifié", ".post.note")
    reviewer.check_page()
    reviewer.follow("Examiner 1 élément")
    strike(reviewer, "a")
    reviewer.sees("Close", "#demandes")
    reviewer.follow("Labelliser le projet")
    reviewer.press("Labelliser le projet")

    reviewer.go("/a-signer/?mes_dossiers=1")
    reviewer.page.get_by_role("button", name="Tout cocher").click()
    reviewer.type("Votre mot de passe", PASSWORD)
    reviewer.press("Signer les courriers cochés")
    reviewer.sees("courrier signé et versé au dossier")
    reviewer.go("/tableau-de-bord/")
    reviewer.sees("Labellisé")
    reviewer.check_page()
