"""Pages lead each person to a step that they can take, and say what it commits them to."""

import io

import pytest

from bascarbone.service import next_tasks
from bascarbone.service.acting import Actor
from bascarbone.service.audit import independence
from bascarbone.service.decisions import events
from bascarbone.service.drafting import editing
from bascarbone.service.papers import printing, signing
from bascarbone.support.errors import InputError
from bascarbone.support.french import number
from tests.documents.reports.test_fieldwork import remeasured
from tests.service import staging
from tests.service.world import FOREST, METHODS, PASSPHRASE, case, certificate, script, upload
from tests.web.browsing import client_of, page, submit, text
from tests.web.test_pages import address


def to_do(project, role):
    return [task.text.replace("\xa0", " ") for task in next_tasks.tasks(case(project), role)]


def ready_for_audit(world, method=METHODS[0]):
    project, audit = world.imported("rapport_suivi", method), script(method)[-1]
    world.on(audit["date"])
    independence.declare(Actor(world.auditor, project), audit["auditeur"])
    return project


def sign(user, project, key):
    signing.sign(Actor(user, project), key, certificate(user.name).p12, PASSPHRASE, "essai.p12")


@pytest.mark.parametrize("method", METHODS)
def test_a_blank_audit_is_not_recorded(world, method):
    project = ready_for_audit(world, method)
    refused = submit(client_of(world.auditor), address(project, "evenements/audit/"), "version")
    assert "Aucun relevé n'est saisi" in text(refused)
    assert (refused.status_code, case(project).state) == (422, "labellise")


def test_an_unfinished_audit_is_the_auditors_to_complete(world):
    project, client = ready_for_audit(world), client_of(world.auditor)
    submit(client, address(project, "evenements/audit/"), "version", **{"densites.A1": "1 200"})
    assert to_do(project, "auditeur") == ["Compléter vos relevés : 2 informations à renseigner."]
    assert [task for task in to_do(project, "porteur") if "Compléter" in task] == []
    shown = client.get(address(project, "audit/"))
    assert "Signer le rapport" not in text(shown)

    (form,) = page(shown).xpath("//a[. = 'Compléter mes relevés']/@href")
    rest = {"densites.A2": "1200", "densites.B1": "1200", "motif_rectification": "Suite de la visite"}
    assert submit(client, form, "version", **rest).url == address(project, "audit/")
    assert to_do(project, "auditeur") == ["Signer le rapport de vérification."]


def test_the_field_workbook_is_read_for_each_stratum_without_naming_its_sheet(world):
    project, filled = ready_for_audit(world, FOREST), io.BytesIO()
    remeasured(None).save(filled)
    files = {
        f"inventaires.{s}.fichier:fichier": upload("terrain.xlsx", filled.getvalue()) for s in ("S1", "S2")
    }
    submit(client_of(world.auditor), address(project, "evenements/audit/"), "version", **files)
    read = case(project).record.last("audit").values["inventaires"]
    assert {stratum: read[stratum]["feuille"] for stratum in read} == {"S1": "Strate S1", "S2": "Strate S2"}


def test_the_authority_sees_the_credits_that_it_recognises(world):
    project, client = ready_for_audit(world), client_of(world.authority)
    world.play(project, script()[-1])
    sign(world.holder, project, "suivi")
    sign(world.auditor, project, "verification")
    staging.review_all(world, project)
    credits = " ".join(number(case(project).result.audits[-1].credits).split())
    for path in ("instruction/", "evenements/verification/"):
        assert f"{credits} tCO₂crédits à vérifier" in text(client.get(address(project, path)))
    first_document = page(client.get(address(project, "instruction/"))).get_element_by_id("piece-1")
    assert "Fournie" in first_document.text_content()


def test_a_decisions_letter_is_to_do_until_it_is_signed(world):
    project = world.played("labellisation")
    assert to_do(project, "autorite") == ["Signer le courrier : labellisation."]
    letters = {key: paper for key, paper in printing.papers(case(project)).items() if paper.is_letter}
    assert [paper.answers for paper in letters.values()] == ["", "Dépôt du dossier", "Notification"]
    sign(world.authority, project, next(iter(letters)))
    assert to_do(project, "autorite") == []


def test_a_document_is_not_dated_in_the_future(world):
    project = world.draft()
    holder = Actor(world.holder, project)
    world.on("2021-01-10")
    with pytest.raises(InputError, match="dans le futur"):
        editing.set_document(holder, "1", None, "11/01/2021")
    editing.set_document(holder, "1", None, "10/01/2021")
    assert case(project).record.pieces["1"]["date"] == "2021-01-10"


def test_the_holder_is_warned_before_sending_back_an_unmended_dossier(world):
    project, client = world.imported("depot"), client_of(world.holder)
    events.record(Actor(world.authority, project), "demande_complements", {"motif": "Précisez."})
    path = address(project, "evenements/complements/")
    assert "pas en règle" not in text(client.get(path))
    world.examine(project, "1", accepted=False, reason="Illisible")
    assert "pas en règle" in text(client.get(path))


def test_the_holder_is_warned_before_notifying_twice(world):
    project, client = world.draft(), client_of(world.holder)
    path = address(project, "evenements/notification/")
    assert "déjà notifié" not in text(client.get(path))
    submit(client, path, "version")
    assert "déjà notifié" in text(client.get(path))


def test_a_refusal_spells_a_files_name_as_it_is(world):
    path = address(world.draft(), "pieces/")
    refused = submit(client_of(world.holder), path, "piece", fichier=upload("vide.pdf", b""))
    assert "« vide.pdf » : ce fichier est vide" in text(refused)


def test_the_late_reviews_have_their_own_list(world):
    late, timely = (world.imported("depot", method) for method in METHODS)
    client = client_of(world.authority)
    (link,) = page(client.get("/file/")).xpath("//a[contains(., 'hors délai')]/@href")
    shown = text(client.get(f"/file/{link}"))
    assert (late.reference in shown, timely.reference in shown) == (True, False)


def test_nobody_is_told_to_wait_for_a_mail_that_cannot_leave(world, client, settings):
    settings.EMAIL_BACKEND = "bascarbone.web.outbox.Outbox"
    for path, email in (("/inscription/", "neuf@example.org"), ("/mot-de-passe/", world.holder.email)):
        assert "n'envoie pas de courriel" in text(client.post(path, {"courriel": email}, follow=True))
    assert len(list((settings.DATA_DIR / "courriels").iterdir())) == 2
