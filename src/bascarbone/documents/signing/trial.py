"""A clearly labelled test certificate, with the throwaway authority that issued it."""

import datetime as dt
from dataclasses import dataclass, field

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import pkcs12
from cryptography.x509.oid import NameOID

from bascarbone.documents.signing.identity import TRIAL_ORGANISATION
from bascarbone.support.errors import InputError

_SUFFIX = " (TEST)"
_COMMON_NAME_BYTES = 64
_USAGES = (
    "digital_signature content_commitment key_encipherment data_encipherment key_agreement "
    "key_cert_sign crl_sign encipher_only decipher_only"
)


@dataclass(frozen=True, slots=True)
class TrialCertificate:
    p12: bytes = field(repr=False)
    authority_pem: bytes


def make_trial_certificate(
    holder: str, passphrase: str, *, days: int = 365, start: dt.datetime | None = None
) -> TrialCertificate:
    """The authority's key is dropped, so trusting the authority trusts this one certificate."""
    longest = _COMMON_NAME_BYTES - len(_SUFFIX)
    if not holder.strip() or not holder.isprintable() or len(holder.encode()) > longest:
        raise InputError.of(f"le nom du titulaire doit tenir sur une ligne, en 1 à {longest} octets")
    if not passphrase or "\x00" in passphrase:
        raise InputError.of("la phrase secrète ne peut être vide ni contenir de caractère nul")
    start = start or dt.datetime.now(dt.UTC) - dt.timedelta(minutes=5)
    period = (start, start + dt.timedelta(days=days))
    # RSA for the signer, because some signing software fails with elliptic curves.
    authority_key, key = ec.generate_private_key(ec.SECP256R1()), rsa.generate_private_key(65537, 2048)
    issuer = trial_name(f"Autorité de test {x509.random_serial_number() % 16**8:08x}")
    authority = issue(issuer, authority_key, issuer, authority_key, period)
    certificate = issue(trial_name(holder + _SUFFIX), key, issuer, authority_key, period)
    encryption = serialization.BestAvailableEncryption(passphrase.encode(errors="surrogateescape"))
    p12 = pkcs12.serialize_key_and_certificates(b"test", key, certificate, [authority], encryption)
    return TrialCertificate(p12, authority.public_bytes(serialization.Encoding.PEM))


def trial_name(common_name: str) -> x509.Name:
    organisation = x509.NameAttribute(NameOID.ORGANIZATION_NAME, TRIAL_ORGANISATION)
    return x509.Name([organisation, x509.NameAttribute(NameOID.COMMON_NAME, common_name)])


def issue(
    subject: x509.Name,
    key: ec.EllipticCurvePrivateKey | rsa.RSAPrivateKey,
    issuer: x509.Name,
    issuer_key: ec.EllipticCurvePrivateKey,
    period: tuple[dt.datetime, dt.datetime],
    *extensions: x509.ExtensionType,
) -> x509.Certificate:
    is_authority = subject == issuer
    granted = ("key_cert_sign", "crl_sign") if is_authority else ("digital_signature", "content_commitment")
    builder = (
        x509.CertificateBuilder(issuer, subject, key.public_key(), x509.random_serial_number(), *period)
        .add_extension(x509.BasicConstraints(is_authority, 0 if is_authority else None), critical=True)
        .add_extension(x509.KeyUsage(**{usage: usage in granted for usage in _USAGES.split()}), critical=True)
        .add_extension(x509.SubjectKeyIdentifier.from_public_key(key.public_key()), critical=False)
        .add_extension(
            x509.AuthorityKeyIdentifier.from_issuer_public_key(issuer_key.public_key()), critical=False
        )
    )
    for extension in extensions:
        builder = builder.add_extension(extension, critical=isinstance(extension, x509.ExtendedKeyUsage))
    return builder.sign(issuer_key, hashes.SHA256())
