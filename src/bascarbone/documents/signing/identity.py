"""A signer's key and certificate, read from a PKCS#12 file and kept in memory only."""

import datetime as dt
from dataclasses import dataclass, field
from typing import Any

from asn1crypto import core, pkcs12
from cryptography.hazmat.primitives.serialization.pkcs12 import load_key_and_certificates
from pyhanko.keys import internal
from pyhanko.sign.signers import SimpleSigner
from pyhanko_certvalidator.registry import SimpleCertificateStore

from bascarbone.support import french
from bascarbone.support.errors import InputError
from bascarbone.support.text import printable

TRIAL_ORGANISATION = "CERTIFICAT DE TEST, sans valeur juridique"
SIGNING_USAGES = frozenset({"non_repudiation", "digital_signature"})
_SIGNING_PURPOSES = frozenset(
    (
        "2.5.29.37.0",  # any purpose
        "1.3.6.1.5.5.7.3.36",  # document signing, RFC 9336
        "1.3.6.1.4.1.311.10.3.12",  # Microsoft's document signing
        "1.2.840.113583.1.1.5",  # Adobe's authentic documents
        "1.3.6.1.5.5.7.3.4",  # e-mail protection, which most personal certificates carry instead
    )
)


@dataclass(frozen=True, slots=True)
class Requester:
    """The account at whose request a service says that it sealed a document."""

    name: str
    email: str


@dataclass(frozen=True, slots=True)
class Subject:
    """Whom a certificate names. With a `requester`, that is a service, and the signature is its seal."""

    name: str
    organisation: str
    issuer: str
    requester: Requester | None = None

    @classmethod
    def of(cls, certificate: Any) -> "Subject":
        organisation = _attribute(certificate.subject, "organization_name")
        return cls(_common_name(certificate.subject), organisation, _common_name(certificate.issuer))

    @property
    def person(self) -> str:
        """Whose act the signature is."""
        return self.requester.name if self.requester else self.name

    @property
    def trial(self) -> bool:
        return self.organisation == TRIAL_ORGANISATION


@dataclass(frozen=True, slots=True)
class Identity:
    subject: Subject
    signer: SimpleSigner = field(repr=False)


def load_identity(p12: bytes, passphrase: str, name: str = "certificat") -> Identity:
    """Raises InputError unless the file holds a key that may sign today."""
    try:
        if "\x00" in passphrase:
            raise ValueError("cryptography panics on a null byte")
        secret = passphrase.encode(errors="surrogateescape") or None
        key, certificate, chain = load_key_and_certificates(p12, secret)
    except (ValueError, TypeError):
        cause = (
            "la phrase secrète est incorrecte"
            if _is_pkcs12(p12)
            else "ce n'est pas un fichier PKCS#12 (.p12)"
        )
        raise InputError.of(cause, name) from None
    if key is None or certificate is None:
        raise InputError.of("ce fichier ne contient pas à la fois une clé privée et son certificat", name)
    own = internal.translate_pyca_cryptography_cert_to_asn1(certificate)
    if fault := validity_fault(own, dt.datetime.now(dt.UTC)) or usage_fault(own):
        raise InputError.of(fault, name)
    others = SimpleCertificateStore()  # type: ignore[no-untyped-call]
    others.register_multiple(map(internal.translate_pyca_cryptography_cert_to_asn1, chain))
    # No digest covers the certificates in a signature, and a root's copy there would never be checked either.
    signer = SimpleSigner(
        own, internal.translate_pyca_cryptography_key_to_asn1(key), others, embed_roots=False
    )
    return Identity(Subject.of(own), signer)


def validity_fault(certificate: Any, moment: dt.datetime) -> str | None:
    if moment > certificate.not_valid_after:
        return f"le certificat a expiré le {french.long_date(certificate.not_valid_after.date())}"
    if moment < certificate.not_valid_before:
        start = french.long_date(certificate.not_valid_before.date())
        return f"le certificat n'est valable qu'à partir du {start}"
    return None


def usage_fault(certificate: Any) -> str | None:
    usages = certificate.key_usage_value
    if usages is not None and not SIGNING_USAGES & usages.native:
        return "le certificat n'est pas destiné à la signature"
    return purpose_fault(certificate)


def purpose_fault(certificate: Any) -> str | None:
    """A certificate that lists its purposes (extended key usage) serves no other, nor do those it issues."""
    purposes = certificate.extended_key_usage_value
    if purposes is not None and _SIGNING_PURPOSES.isdisjoint(one.dotted for one in purposes):
        return (
            "le certificat n'est pas destiné à la signature de documents : son émetteur le réserve à un "
            "autre usage, tel qu'un serveur web ou l'horodatage"
        )
    return None


def _is_pkcs12(content: bytes) -> bool:
    try:
        return isinstance(pkcs12.Pfx.load(content, strict=True)["version"], core.Integer)
    except (ValueError, TypeError):
        return False


def _attribute(name: Any, key: str) -> str:
    value = name.native.get(key, "")
    return printable(", ".join(value) if isinstance(value, list) else value)


def _common_name(name: Any) -> str:
    return _attribute(name, "common_name") or printable(name.human_friendly)
