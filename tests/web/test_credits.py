"""The ledger in the service, and what a funder's link shows."""

import io

import pypdf
import pytest
from django.core import mail

from bascarbone.service.acting import Actor
from bascarbone.service.credits import sharing
from bascarbone.service.decisions import events
from bascarbone.service.notices import calendar_feed, reminders
from bascarbone.service.papers import printing, signing
from bascarbone.support.errors import InputError
from tests.service import staging
from tests.service.staging import pen  # noqa: F401 (a fixture)
from tests.service.world import case, signed
from tests.web.browsing import client_of, submit, text

ALPHA, BETA = "Alpha <b>(fictive)</b>", "Bêta (fictive)"
SECRET = {"anonyme": True, "prix_unitaire_eur": "47,13", "part_porteur_eur": "31,07"}


@pytest.fixture
def project(world, pen):  # noqa: F811
    project = staging.verified(world)
    world.on("2026-07-01")
    return project


def move(world, project, code="cession", **values):
    return str(events.record(Actor(world.holder, project), code, {"beneficiaire": ALPHA} | values).number)


def test_a_holder_assigns_from_the_form_and_cannot_give_more(world, project):
    client, root = client_of(world.holder), f"/projets/{project.reference}/"
    form = f"{root}evenements/cession/"
    done = submit(client, form, "beneficiaire", beneficiaire=ALPHA, credits="1500")
    assert done.url == f"{root}credits/"
    assert f"« {ALPHA} » · n° 1 à 1 500" in text(client.get(done.url))
    refused = submit(client, form, "beneficiaire", beneficiaire=BETA, credits="100")
    assert (refused.status_code, "en détient alors 54" in text(refused)) == (422, True)
    row = case(project).project
    assert (row.assigned_credits, row.available_credits) == (1500, 54)


def test_a_contract_recorded_late_shifts_no_number(world, project):
    move(world, project, credits=300)
    move(world, project, "retrait", credits=100, annee=2026)
    move(world, project, credits=50, beneficiaire=BETA, date="2026-06-20")
    assert [m.serials.bounds for m in case(project).result.ledger.movements] == [
        [[301, 350]],
        [[1, 300]],
        [[1, 100]],
    ]
    with pytest.raises(InputError, match="reste sans effet"):
        move(world, project, credits=1300, beneficiaire=BETA, date="2026-06-21")


def test_nothing_undoes_what_has_been_retired_or_assigned_since(world, project):
    assignment = move(world, project, credits=300)
    retirement = move(world, project, "retrait", credits=100, annee=2026)
    verification = case(project).record.last("verification").id
    for user, target, reason in (
        (world.holder, retirement, "Seule l'Autorité"),
        (world.holder, assignment, "Le retrait de 100"),
        (world.authority, verification, "La cession de 300"),
    ):
        with pytest.raises(InputError, match=reason):
            events.correct(Actor(user, project), target, None, "Erreur")
    fewer = case(project).record.events[assignment].values | {"credits": 120}
    events.correct(Actor(world.holder, project), assignment, fewer, "Erreur")
    assert case(project).record.events[assignment].values["numeros"] == "1-120"


def test_the_declaration_is_reminded_even_of_a_closed_project_until_it_is_noted(world, project):
    assignment = move(world, project, credits=300)
    staging.decide(world, project, "abrogation", motif="Essai")
    world.on("2026-09-28")
    mail.outbox.clear()
    reminders.remind()
    assert "Déclaration de la cession de 300" in mail.outbox[0].body
    assert b"20261001" in calendar_feed.feed(world.holder)
    client, page = client_of(world.holder), f"/projets/{project.reference}/credits/"
    submit(client, page, "declaree_le", cession=assignment, declaree_le="2026-09-27")
    assert "Déclarée le 27/09/2026" in text(client.get(page))
    assert not project.dues.exists()


def test_both_parties_sign_an_attestation_which_a_correction_outdates(world, project, monkeypatch):
    move(world, project, credits=10, beneficiaire=BETA, **SECRET)
    assignment = move(world, project, credits=300)
    monkeypatch.undo()

    def copy():
        return printing.signed_copy(now := case(project), printing.papers(now)[f"cession-{assignment}"])

    pdf = signed(signed(printing.papers(case(project))[f"cession-{assignment}"].render(final=True)), "Alpha")
    with pytest.raises(InputError, match="données modifiées"):
        signing.receive(Actor(world.holder, project), f"cession-{int(assignment) - 1}", pdf, "a.pdf")
    signing.receive(Actor(world.holder, project), f"cession-{assignment}", pdf, "a.pdf")
    assert len(copy().content["signataires"]) == 2
    fewer = case(project).record.events[assignment].values | {"credits": 120}
    events.correct(Actor(world.holder, project), assignment, fewer, "Erreur")
    assert copy() is None


def test_a_letter_is_signed_without_the_prices_of_its_dossier(world, project):
    move(world, project, credits=10, **SECRET)
    decided = case(project).record.last("verification").values["date"]
    staging.decide(world, project, "decision_rectificative", decision=decided, credits=900, motif="Essai")
    (letter,) = staging.letters(project, "rectification")
    embedded = printing.discreet(letter.case.dossier)
    assert "47" not in str(embedded.mapping()["evenements"][-2])
    assert letter.basis(embedded) == letter.basis(letter.case.dossier)


def test_a_funder_sees_no_price_document_or_hidden_name_until_the_link_is_revoked(world, project):
    move(world, project, credits=10, beneficiaire=BETA, commentaire="Contrat discret", **SECRET)
    move(world, project, credits=300, prix_unitaire_eur="52,57")
    for rank in range(6):
        move(world, project, credits=1, beneficiaire=f"Société fictive {rank} " + "au nom très long " * 9)
    link, visitor = sharing.share(world.holder, project, "Alpha"), client_of(None)
    assert sharing.share(world.holder, project, "Alpha") == link
    page, pdf = (visitor.get(f"/financeur/{link.key}{end}") for end in ("/", ".pdf"))
    reader = pypdf.PdfReader(io.BytesIO(pdf.content))
    assert (len(reader.pages), list(reader.attachments)) == (2, [])
    for shown in (text(page), staging.plain(" ".join(one.extract_text() for one in reader.pages))):
        assert all(part in shown for part in (ALPHA, "l'usage définitif des crédits", "1 554 tCO₂"))
        assert [word for word in ("Bêta", "47,13", "52,57", "€", "discret", ".pdf") if word in shown] == []
    submit(client_of(world.holder), f"/projets/{project.reference}/credits/", "libelle", revoquer=link.key)
    assert visitor.get(f"/financeur/{link.key}/").status_code == 404
