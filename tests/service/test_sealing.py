"""Signing by password."""

from functools import cache

import pytest
from django.test import Client

from bascarbone.documents.signing import Trust, check_signatures, load_identity, read_certificates
from bascarbone.documents.signing.identity import Requester
from bascarbone.documents.signing.seal import make_seal, reason_for, signer_of
from bascarbone.documents.verification import verify_pdf
from bascarbone.service.accounts import credentials
from bascarbone.service.acting import Actor
from bascarbone.service.audit import independence
from bascarbone.service.decisions import events
from bascarbone.service.papers import sealing, signing
from bascarbone.store import blobs
from bascarbone.store.errors import Forbidden, Throttled
from bascarbone.store.models.seals import Seal
from bascarbone.support.errors import InputError
from tests.service.world import PASSPHRASE, PASSWORD, case, certificate, script
from tests.web.browsing import client_of, submit, text


@cache
def seal(name="Service fictif"):
    return make_seal(name)


def test_the_seal_names_the_service_and_the_account_that_asked(world, settings, tmp_path):
    project, auditor = world.imported("rapport_suivi"), client_of(world.auditor)
    world.play(project, script()[-1])
    path, form = f"/projets/{project.reference}/rapports/", {"mode": "cachet", "phrase": PASSWORD}
    assert "Avec mon mot de passe" not in text(auditor.get(path))
    sealing.install(seal(), "cachet.p12", ["porteur"])
    assert submit(auditor, path, "document", **form).status_code == 403
    sealing.allow(["auditeur"])
    # The service trusts its own seal, whichever authorities it requires of others.
    (authority := tmp_path / "ac.pem").write_bytes(certificate().authority_pem)
    settings.TRUST_FILES = [authority]
    assert submit(auditor, path, "document", **form).status_code == 302
    shown = text(auditor.get(path))
    assert "à la demande de Auditeur (fictif)" in shown
    assert "Signé par" not in shown and "Identité vérifiée" not in shown

    pdf = blobs.get(case(project).record.reports[-1].content["fichier"])
    sealing.install(seal("Autre service"), "renouvele.p12", [])
    found = verify_pdf(pdf, Trust(read_certificates(Client().get("/cachet.pem").content, "cachet.pem")))
    said, (signature,) = "\n".join(found.lines()), found.to_json()["signatures"]
    assert found.ok and found.auditor.signed
    assert "Scellé par le service" in said and "Signé par" not in said
    assert signature["signataire"] == "Service fictif"
    assert signature["cachet_demande_par"] == {"nom": world.auditor.name, "courriel": world.auditor.email}
    assert not check_signatures(pdf, Trust(read_certificates(certificate().authority_pem, "")))[0].trusted

    Seal.objects.all().delete()
    settings.TRUST_FILES = []
    with pytest.raises(InputError, match="un autre service"):
        signing.receive(Actor(world.auditor, project), "verification", pdf, "rapport.pdf")


def test_only_a_service_s_certificate_speaks_for_someone_else():
    claim = reason_for(asker := Requester("Camille <c> Dupont", "camille@example.org"))
    for p12, passphrase, expected in ((certificate().p12, PASSPHRASE, None), (seal(), "", asker)):
        assert signer_of(load_identity(p12, passphrase).signer.signing_cert, claim).requester == expected


def test_the_account_must_be_the_named_auditor(world):
    project, audit = world.imported("rapport_suivi"), script()[-1]
    world.on(audit["date"])
    actor = Actor(world.auditor, project)
    independence.declare(actor, audit["auditeur"] | {"nom": "Service fictif"})
    events.record(actor, "audit", audit)
    sealing.install(seal(), "cachet.p12", ["auditeur", "porteur"])
    with pytest.raises(InputError, match="alors que l'audit nomme"):
        sealing.seal(actor, "verification", sealing.confirm(world.auditor, PASSWORD))
    with pytest.raises(Forbidden):
        sealing.seal(Actor(world.holder, project), "verification", sealing.confirm(world.holder, PASSWORD))


def test_guesses_are_counted_with_those_of_the_login(world):
    sealing.install(seal(), "cachet.p12", ["porteur"])
    for _ in range(credentials.LOGINS_PER_ACCOUNT):
        with pytest.raises(InputError, match="n'est pas celui"):
            sealing.confirm(world.holder, "faux \ud800")
    with pytest.raises(Throttled):
        sealing.confirm(world.holder, PASSWORD)
    with pytest.raises(Throttled):
        credentials.check_login(world.holder.email, PASSWORD, "127.0.0.1")


def test_a_seal_is_no_personal_certificate_and_a_lost_key_is_said(world, settings):
    settings.SEAL_PASSPHRASE = PASSPHRASE
    with pytest.raises(InputError, match="n'est pas un cachet"):
        sealing.install(certificate().p12, "moi.p12", ["porteur"])
    settings.SEAL_PASSPHRASE = ""
    sealing.install(seal(), "cachet.p12", ["porteur"])
    (key,) = (settings.DATA_DIR / "cachet").iterdir()
    assert key.stat().st_mode & 0o777 == 0o600
    key.unlink()
    with pytest.raises(InputError, match="indisponible"):
        sealing.confirm(world.holder, PASSWORD)
