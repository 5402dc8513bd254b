"""A service's seal: its own certificate, and a signed reason that names the account which asked for it."""

import datetime as dt
import re
from dataclasses import replace
from typing import Any

from cryptography import x509
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import pkcs12
from cryptography.x509.oid import NameOID

from bascarbone.documents.signing.identity import TRIAL_ORGANISATION, Requester, Subject
from bascarbone.documents.signing.trial import issue
from bascarbone.support.errors import InputError

UNIT = "Cachet de service"
# Sealed documents are read with this very wording: a new one is added beside it.
_REASON = "Cachet du service, apposé à la demande de {name} <{email}>, qui a confirmé par son mot de passe."
_CLAIM = re.compile(_REASON.replace(".", r"\.").format(name="(.+)", email=r"(\S+)"))
_NAME_BYTES, _LIFETIME = 64, dt.timedelta(days=7305)


def reason_for(requester: Requester) -> str:
    return _REASON.format(name=requester.name, email=requester.email)


def names_a_service(certificate: Any) -> bool:
    """Else anyone with a certificate of their own could vouch for another's name."""
    subject = certificate.subject.native
    units = subject.get("organizational_unit_name", [])
    is_body = "organization_identifier" in subject or UNIT in (units if isinstance(units, list) else [units])
    return is_body and {"given_name", "surname", "pseudonym"}.isdisjoint(subject)


def signer_of(certificate: Any, reason: str) -> Subject:
    claim = _CLAIM.fullmatch(reason) if names_a_service(certificate) else None
    return replace(Subject.of(certificate), requester=Requester(*claim.groups()) if claim else None)


def make_seal(name: str, passphrase: str = "", *, trial: bool = False) -> bytes:
    """A PKCS#12 file. Its issuer's key is dropped: one trusts this certificate itself, or not at all."""
    if not name.strip() or not name.isprintable() or len(name.encode()) > _NAME_BYTES:
        raise InputError.of(f"le nom du service doit tenir sur une ligne, en 1 à {_NAME_BYTES} octets")
    label = [x509.NameAttribute(NameOID.ORGANIZATION_NAME, TRIAL_ORGANISATION)] if trial else []
    common = x509.NameAttribute(NameOID.COMMON_NAME, name)
    own = x509.Name([*label, x509.NameAttribute(NameOID.ORGANIZATIONAL_UNIT_NAME, UNIT), common])
    start = dt.datetime.now(dt.UTC) - dt.timedelta(minutes=5)
    key, issuer_key = rsa.generate_private_key(65537, 3072), ec.generate_private_key(ec.SECP256R1())
    certificate = issue(own, key, x509.Name([*label, common]), issuer_key, (start, start + _LIFETIME))
    secret = passphrase.encode(errors="surrogateescape")
    encryption = serialization.BestAvailableEncryption(secret) if secret else serialization.NoEncryption()
    return pkcs12.serialize_key_and_certificates(b"cachet", key, certificate, None, encryption)
