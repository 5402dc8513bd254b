import pytest

from bascarbone.service.acting import Actor
from bascarbone.service.audit import independence
from bascarbone.service.papers import printing
from tests.service.world import FOREST, PASSWORD, case, script

pytestmark = pytest.mark.django_db(transaction=True)


def check(visitor, *paths):
    for path in paths:
        visitor.go(path)
        visitor.check_page()


def under(project, *paths):
    return [f"/projets/{project.reference}/{path}" for path in paths]


def test_the_public_and_the_holders_pages(world, person):
    draft, holder = world.draft(pieces={}), person()
    check(
        holder,
        "/",
        "/inscription/",
        "/absente/",
        "/methodes/",
        "/arbre/?essence=douglas&hauteur=20&circonference=90",
    )
    holder.log_in(world.holder)
    check(
        holder,
        "/",
        "/nouveau/",
        "/compte/",
        *under(draft, "", "pieces/", "constats/", "acces/", "saisie/ilots/"),
    )
    holder.type("Surface", "beaucoup")
    holder.press("Enregistrer et continuer")
    assert holder.page.evaluate("document.activeElement.getAttribute('role')") == "alert"
    holder.check_page()


def test_the_authoritys_pages(world, person):
    world.imported("reception_travaux")
    project, staff = world.played("depot"), person()
    world.examine(project, "1", accepted=False, reason="Illisible")
    world.on("2022-06-01")
    staff.log_in(world.authority)
    pages = under(
        project, "instruction/", "dossier/", "evenements/rejet/", "rapports/", "journal/", "journal/3/"
    )
    check(staff, "/file/", "/retards/", "/equipe/", "/importer/", "/courriers/", *pages)


def test_the_auditors_pages_on_a_phone(world, person):
    project, auditor, audit = world.imported("rapport_suivi", FOREST), person(phone=True), script(FOREST)[-1]
    world.on(audit["date"])
    auditor.log_in(world.auditor)
    check(auditor, "/", *under(project, "", "audit/"))
    independence.declare(Actor(world.auditor, project), audit["auditeur"])
    check(auditor, *under(project, "evenements/audit/"))
    world.play(project, audit)
    check(auditor, *under(project, "audit/", "rapports/"), "/verifier/")
    with_data = printing.papers(case(project))["completude"].render()
    auditor.attach("Rapport ou courrier", "fiche.pdf", with_data)
    auditor.press("Vérifier")
    auditor.sees("Ce document n'est pas vérifié")
    auditor.check_page()


def test_the_keyboard_alone_signs_in_and_fills_a_step(world, person):
    project, page = world.draft(), person().page

    def tab_to(selector):
        for _ in range(40):
            page.keyboard.press("Tab")
            if page.evaluate("selector => document.activeElement.matches(selector)", selector):
                return
        raise AssertionError(f"Tab never reaches {selector}")

    def enter():
        with page.expect_navigation():
            page.keyboard.press("Enter")

    page.goto(under(project, "saisie/ilots/")[0])
    for name, value in (("courriel", world.holder.email), ("mot_de_passe", PASSWORD)):
        tab_to(f"[name={name}]")
        page.keyboard.type(value)
    enter()
    tab_to("[name='ilots.0.parcelles_attenantes']")
    page.keyboard.press("ArrowRight")
    tab_to("[name='ilots.0.volume_accrus_m3_ha']")
    page.keyboard.type("7,5")
    # Enter in a field saves; it must not press the first « Retirer ».
    enter()
    block = case(project).record.data["ilots"][0]
    assert (block["parcelles_attenantes"], block["volume_accrus_m3_ha"], len(block["peuplements"])) == (
        False,
        7.5,
        2,
    )
