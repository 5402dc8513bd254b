"""Purposes of certificates, the two kinds of trust, revocation and proxies, against local servers."""

import datetime as dt
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from functools import cache

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.x509 import ocsp
from cryptography.x509.oid import AuthorityInformationAccessOID, ExtendedKeyUsageOID

from bascarbone.documents.pdf import html_to_pdf
from bascarbone.documents.signing import Trust, check_signatures, sign_pdf
from bascarbone.documents.signing.check import check_opened
from bascarbone.documents.signing.identity import usage_fault
from bascarbone.documents.signing.pdffile import open_pdf
from tests.documents.signing import kit

SIGNED_ON = kit.days_ago(100)


@pytest.fixture(autouse=True)
def no_proxy(monkeypatch):
    for name in ("http_proxy", "https_proxy", "no_proxy"):
        monkeypatch.delenv(name, raising=False)
        monkeypatch.delenv(name.upper(), raising=False)


@pytest.fixture(scope="module")
def unsigned():
    return html_to_pdf("<p>a</p>")


@pytest.fixture(scope="module")
def clock():
    """Another authority, and the address of its timestamp server."""
    authority = kit.Authority()
    with kit.timestamp_server(authority.timestamper(SIGNED_ON)) as (url, _):
        yield authority, url


class Issuer(kit.Authority):
    """It answers as it would have on `answered`, for a day."""

    revoked = None
    answered = kit.days_ago(0.5)

    def signer(self, protocol, url):
        address = x509.UniformResourceIdentifier(url)
        responder = x509.AccessDescription(AuthorityInformationAccessOID.OCSP, address)
        self.holder = self.identity(
            x509.AuthorityInformationAccess([responder])
            if protocol == "ocsp"
            else x509.CRLDistributionPoints([x509.DistributionPoint([address], None, None, None)])
        )
        self.holder.signer.cert_registry.register(self.root)
        return self.holder

    def ocsp(self, _request):
        own, root = (
            x509.load_der_x509_certificate(c.dump()) for c in (self.holder.signer.signing_cert, self.root)
        )
        status = ocsp.OCSPCertStatus.REVOKED if self.revoked else ocsp.OCSPCertStatus.GOOD
        period = (self.answered, self.answered + dt.timedelta(1))
        answer = ocsp.OCSPResponseBuilder().add_response(
            own, root, hashes.SHA1(), status, *period, self.revoked, None
        )
        answer = answer.responder_id(ocsp.OCSPResponderEncoding.HASH, root)
        return answer.sign(self.key, hashes.SHA256()).public_bytes(serialization.Encoding.DER)

    def crl(self, _request):
        builder = x509.CertificateRevocationListBuilder(
            self.name, self.answered, self.answered + dt.timedelta(1)
        )
        if self.revoked:
            serial = self.holder.signer.signing_cert.serial_number
            builder = builder.add_revoked_certificate(
                x509.RevokedCertificateBuilder(serial, self.revoked).build()
            )
        return builder.sign(self.key, hashes.SHA256()).public_bytes(serialization.Encoding.DER)

    def server(self, protocol):
        media_type = "application/ocsp-response" if protocol == "ocsp" else "application/pkix-crl"
        return kit.local_server(getattr(self, protocol), media_type)


@contextmanager
def issuing(protocol):
    issuer = Issuer()
    with issuer.server(protocol) as (url, requests):
        yield issuer, issuer.signer(protocol, url), requests


@cache
def opened(pdf):
    return open_pdf(pdf, "")


def checked(pdf, trust):
    return check_opened(pdf, opened(pdf), trust, "")[0]


@pytest.mark.parametrize(
    ("purposes", "accepted"),
    [
        ([ExtendedKeyUsageOID.SERVER_AUTH, ExtendedKeyUsageOID.CLIENT_AUTH], False),
        ([ExtendedKeyUsageOID.TIME_STAMPING], False),
        ([ExtendedKeyUsageOID.CLIENT_AUTH, ExtendedKeyUsageOID.EMAIL_PROTECTION], True),
        ([x509.ObjectIdentifier("1.3.6.1.5.5.7.3.36")], True),
    ],
)
def test_a_certificate_signs_only_if_its_purposes_allow_it(unsigned, purposes, accepted):
    authority = kit.Authority()
    signer = authority.identity(x509.ExtendedKeyUsage(purposes))
    check = checked(sign_pdf(unsigned, signer), Trust([authority.root]))
    assert (check.trusted, usage_fault(signer.signer.signing_cert) is None) == (accepted, accepted)
    assert accepted or "autre usage" in check.doubt


def test_trust_in_timestamps_is_no_trust_in_signers(unsigned, clock):
    (authority, url), other = clock, kit.Authority()
    pdf = sign_pdf(unsigned, authority.identity(), timestamp_url=url)
    check = checked(pdf, Trust([other.root], timestamp_roots=[authority.root]))
    assert (check.trusted, check.timestamp_trusted) == (False, True)
    check = checked(pdf, Trust([authority.root], timestamp_roots=[other.root]))
    assert (check.trusted, check.timestamp_trusted) == (True, False)


@pytest.mark.parametrize("protocol", ["crl", "ocsp"])
def test_a_revocation_counts_only_before_a_trusted_timestamp(unsigned, clock, protocol):
    with issuing(protocol) as (issuer, signer, _):
        pdf = sign_pdf(unsigned, signer, timestamp_url=clock[1])
        trust = Trust([issuer.root], True, [clock[0].root])
        issuer.revoked = kit.days_ago(50)
        check = checked(pdf, trust)
        assert (check.doubt, check.revocation) == ("", "en_ligne")
        assert "révoqué" in checked(pdf, replace(trust, timestamp_roots=())).doubt
        issuer.revoked = kit.days_ago(150)
        assert "révoqué" in checked(pdf, trust).doubt


@pytest.mark.parametrize("protocol", ["crl", "ocsp"])
def test_embedded_revocation_data_outlives_its_server(unsigned, clock, protocol):
    with issuing(protocol) as (issuer, signer, _):
        issuer.answered = SIGNED_ON
        pdf = sign_pdf(unsigned, signer, timestamp_url=clock[1])
        issuer.revoked = kit.days_ago(150)
        revoked = sign_pdf(unsigned, signer, timestamp_url=clock[1])
    trust = Trust([issuer.root], timestamp_roots=[clock[0].root])
    for online in (False, True):
        check = checked(pdf, replace(trust, online=online))
        assert (check.doubt, check.modified, check.revocation) == ("", False, "preuves_jointes")
    assert "révoqué" in checked(revoked, trust).doubt
    # Without trust in the timestamp the data is stale: it proves nothing, and fails nothing offline.
    stale = checked(pdf, Trust([issuer.root]))
    assert (stale.doubt, stale.revocation) == ("", "")
    assert "n'a pas pu être contrôlée" in checked(pdf, Trust([issuer.root], online=True)).doubt
    assert [one.modified for one in check_signatures(sign_pdf(pdf, kit.identity()))] == [False, False]
    assert checked(kit.updated(pdf, kit.paint_over), trust).modified


def test_a_revocation_server_that_answers_nonsense_does_not_stop_the_signing(unsigned, clock):
    issuer = Issuer()
    with kit.local_server(lambda _: b"no", "application/pkix-crl") as (url, requests):
        pdf = sign_pdf(unsigned, issuer.signer("crl", url), timestamp_url=clock[1])
    assert requests
    assert "/DSS" not in open_pdf(pdf, "").root
    assert checked(pdf, Trust([issuer.root])).trusted


def test_a_service_calls_only_the_addresses_that_its_roots_vouch_for(unsigned, clock):
    with issuing("ocsp") as (issuer, signer, requests):
        for trust in (Trust(), kit.trust()):
            sign_pdf(unsigned, signer, timestamp_url=clock[1], trust=trust)
        assert not requests
        pdf = sign_pdf(unsigned, signer, timestamp_url=clock[1], trust=Trust([issuer.root]))
    assert "/OCSPs" in open_pdf(pdf, "").root["/DSS"]


def test_requests_go_through_the_proxy_of_the_environment(unsigned, clock, monkeypatch):
    issuer = Issuer()
    with ExitStack() as servers:
        # Each proxy answers in place of the server that it is asked for.
        timestamps, asked = servers.enter_context(kit.timestamp_server(clock[0].timestamper()))
        lists, fetched = servers.enter_context(issuer.server("crl"))
        direct, reached = servers.enter_context(issuer.server("crl"))
        monkeypatch.setenv("HTTP_PROXY", timestamps)
        pdf = sign_pdf(unsigned, issuer.signer("crl", direct), timestamp_url=clock[1], trust=Trust())
        monkeypatch.setenv("HTTP_PROXY", lists)
        assert checked(pdf, Trust([issuer.root], online=True)).trusted
        assert (asked, fetched, reached) == ([clock[1]], [direct], [])
        monkeypatch.setenv("NO_PROXY", "127.0.0.1")
        assert checked(pdf, Trust([issuer.root], online=True)).trusted
        assert (fetched, reached) == ([direct], ["/"])
