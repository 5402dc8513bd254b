import pytest

from bascarbone.documents.signing import make_trial_certificate
from bascarbone.service.acting import Actor
from bascarbone.service.decisions import events
from bascarbone.service.drafting import editing
from bascarbone.service.exchange import transfer
from bascarbone.service.papers import printing, signing
from bascarbone.store import blobs, signed_reports, uploads
from bascarbone.store.errors import Forbidden
from bascarbone.support.errors import InputError
from tests.service import staging
from tests.service import world as kit
from tests.service.world import PASSPHRASE, case, certificate, other_land, script


def paper(project, key):
    return printing.papers(case(project))[key]


def test_verification_waits_for_two_reports_really_signed_for_this_project(world, settings, tmp_path):
    project, twin = world.imported("rapport_suivi"), world.imported("audit", **other_land("ZA"))
    audit = world.play(project, script()[-1])
    holder, auditor, authority = (Actor(u, project) for u in (world.holder, world.auditor, world.authority))
    with pytest.raises(InputError, match=r"rapport de suivi signé(.|\n)*rapport de vérification signé"):
        events.record(authority, "verification", {})

    unsigned = paper(project, "suivi").render(final=True)
    pdf = kit.signed(unsigned)
    refused = [
        (holder, "suivi", b"pas un PDF", "PDF"),
        (holder, "suivi", unsigned, "n'est pas signé"),
        (holder, "suivi", pdf.replace(b"%PDF-1.7", b"%PDF-1.6", 1), "modifié après"),
        (auditor, "verification", pdf, "pas le document attendu"),
        (Actor(world.holder, twin), "suivi", pdf, "un autre projet"),
        (auditor, "suivi", pdf, "il faut ici « Porteur »"),
    ]
    for actor, key, content, cause in refused:
        with pytest.raises(InputError, match=cause):
            signing.receive(actor, key, content, "rapport.pdf")
    assert case(project).record.reports == []

    signing.receive(holder, "suivi", pdf, "rapport.pdf")
    with pytest.raises(InputError, match="phrase"):
        signing.sign(auditor, "verification", certificate().p12, "fausse", "moi.p12")
    with pytest.raises(InputError, match="titulaire du compte"):
        signing.sign(auditor, "verification", certificate().p12, PASSPHRASE, "moi.p12")
    own = certificate(world.auditor.name)
    signing.sign(auditor, "verification", own.p12, PASSPHRASE, "moi.p12")
    assert not blobs.path_of(blobs.digest_of(own.p12)).exists()
    assert all(
        PASSPHRASE.encode() not in content for content in transfer.export(case(project).project).values()
    )

    # A new document leaves the signatures standing; other field results undo the auditor's.
    editing.set_document(
        holder, "photos_boisement", uploads.keep(b"photo", "p.jpg", "pieces"), "", "Plus nette"
    )
    values = audit.content["evenement"]
    events.correct(
        auditor, str(audit.number), values | {"densites": {"A1": 1080, "A2": 900, "B1": 1310}}, "Recompté"
    )
    assert [bool(signed_reports.current(case(project), kind)) for kind in ("suivi", "verification")] == [
        True,
        False,
    ]
    events.correct(auditor, str(audit.number), values, "Le premier compte était bon")

    staging.review_all(world, project)
    settings.TRUST_FILES = [tmp_path / "autorites.pem"]
    settings.TRUST_FILES[0].write_bytes(make_trial_certificate("Autre", "x").authority_pem)
    with pytest.raises(InputError, match="Signataire non reconnu"):
        events.record(authority, "verification", {})
    settings.TRUST_FILES[0].write_bytes(certificate().authority_pem + own.authority_pem)
    events.record(authority, "verification", {})
    done = case(project)
    assert (done.project.state, done.project.verified_credits) == ("verifie", done.result.audits[0].credits)
    assert [
        letter.refusals for letter in printing.papers(done).values() if letter.kind == "reconnaissance"
    ] == [[]]
    with pytest.raises(Forbidden):
        events.correct(auditor, str(audit.number), None, "Trop tard")


def test_a_letter_speaks_as_of_its_decision_and_only_the_authority_signs_it(world):
    project = world.played("depot")
    world.examine(project, "1", accepted=False, reason="Illisible")
    key = f"courrier-{world.play(project, {'type': 'rejet', 'date': '2020-12-01', 'motif': 'Motif'}).number}"
    editing.edit(Actor(world.holder, project), {"nom": "Renommé depuis"})
    letter = paper(project, key)
    assert (letter.kind, letter.case.result.name) == ("rejet", "Boisement des Trois Fontaines (fictif)")
    with pytest.raises(Forbidden):
        signing.sign(Actor(world.holder, project), key, certificate().p12, PASSPHRASE, "moi.p12")
    with pytest.raises(InputError, match="brouillon"):
        signing.receive(Actor(world.authority, project), key, kit.signed(letter.render()), "lettre.pdf")
    signing.sign(Actor(world.authority, project), key, certificate().p12, PASSPHRASE, "moi.p12")
    assert printing.signed_copy(case(project), letter).content["signataires"][0]["test"]
