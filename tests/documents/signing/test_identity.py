import pytest

from bascarbone.documents.signing import load_identity, make_trial_certificate, read_certificates
from bascarbone.support.errors import InputError
from tests.documents.signing import kit


@pytest.mark.parametrize("passphrase", ["", "mauvaise", "a\x00b", "\udce9"])
def test_a_wrong_passphrase_is_named_but_not_repeated(passphrase):
    with pytest.raises(InputError, match=r"^a\.p12 : la phrase secrète est incorrecte$"):
        load_identity(kit.certificate().p12, passphrase, "a.p12")


def test_another_kind_of_file_is_not_blamed_on_the_passphrase():
    for content in (b"", kit.certificate().authority_pem, kit.certificate().p12[:100]):
        with pytest.raises(InputError, match="PKCS#12"):
            load_identity(content, kit.PASSPHRASE)


@pytest.mark.parametrize(("age", "cause"), [(40, "a expiré le"), (-5, "n'est valable qu'à partir du")])
def test_a_certificate_outside_its_validity_cannot_sign(age, cause):
    trial = make_trial_certificate("Fictif", "x", days=30, start=kit.days_ago(age))
    with pytest.raises(InputError, match=cause):
        load_identity(trial.p12, "x")


@pytest.mark.parametrize(
    ("holder", "passphrase"), [("", "x"), ("é" * 40, "x"), ("a\nb", "x"), ("Fictif", "")]
)
def test_a_test_certificate_needs_a_name_and_a_passphrase(holder, passphrase):
    with pytest.raises(InputError):
        make_trial_certificate(holder, passphrase)


@pytest.mark.parametrize(
    "content", [b"", b"texte", b"-----BEGIN CERTIFICATE-----\nAAAA\n-----END CERTIFICATE-----"]
)
def test_a_trust_file_without_a_certificate_is_refused(content):
    with pytest.raises(InputError, match="aucun certificat"):
        read_certificates(content, "ca.pem")


def test_a_trusted_certificate_is_read_however_it_was_saved():
    (root,) = kit.trust().roots
    pem = kit.certificate().authority_pem.decode().replace("\n", "\r\n")
    for content in (root.dump(), pem.encode("utf-8-sig"), pem.encode("utf-16")):
        assert [one.sha256 for one in read_certificates(content, "ca")] == [root.sha256]
