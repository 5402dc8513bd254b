"""Whom the person checking has chosen to trust. The system's own roots are never used."""

import datetime as dt
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from pyhanko.keys import load_certs_from_pemder_data
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.ades.report import AdESIndeterminate
from pyhanko.sign.validation.dss import DocumentSecurityStore
from pyhanko_certvalidator import ValidationContext

from bascarbone.documents.signing.identity import Subject, usage_fault, validity_fault
from bascarbone.support.errors import InputError
from bascarbone.support.reading import decode
from bascarbone.support.text import quoted

_REVOKED = (AdESIndeterminate.REVOKED_NO_POE, AdESIndeterminate.REVOKED_CA_NO_POE)
_WEAK = (AdESIndeterminate.CRYPTO_CONSTRAINTS_FAILURE, AdESIndeterminate.CRYPTO_CONSTRAINTS_FAILURE_NO_POE)
_UNCHECKED = (AdESIndeterminate.TRY_LATER, AdESIndeterminate.REVOCATION_OUT_OF_BOUNDS_NO_POE)


@dataclass(frozen=True, slots=True)
class Trust:
    """`online` fetches the revocation data that certificates point to, and fails if it cannot."""

    roots: Sequence[Any] = ()
    online: bool = False

    def context(self, reader: PdfFileReader, moment: dt.datetime) -> ValidationContext:
        settings: dict[str, Any] = {"trust_roots": list(self.roots), "moment": moment}
        if self.online:
            settings |= {"allow_fetching": True, "revocation_mode": "hard-fail"}
        # Revocation data issued after the signature still tells whether the certificate was good then.
        settings["retroactive_revinfo"] = True
        if "/DSS" in reader.root:
            context: ValidationContext = DocumentSecurityStore.read_dss(reader).as_validation_context(
                settings
            )
            return context
        return ValidationContext(**settings)

    def doubt(self, status: Any, moment: dt.datetime) -> str:
        """Why pyHanko did not trust a signer."""
        certificate, indication = status.signing_cert, status.trust_problem_indic
        if not (status.intact and status.valid):
            return "la signature est invalide"
        if indication in _WEAK:
            return "la signature ou son certificat repose sur un algorithme trop faible"
        if not self.roots:
            return "aucune autorité de confiance n'a été indiquée"
        if indication in _REVOKED or status.revoked:
            return "le certificat a été révoqué"
        if fault := validity_fault(certificate, moment):
            return f"{fault}, et aucun horodatage de confiance ne situe la signature dans sa validité"
        if indication in _UNCHECKED or (self.online and status.validation_path):
            return "la révocation du certificat n'a pas pu être contrôlée"
        issuer = quoted(Subject.of(certificate).issuer)
        return (
            usage_fault(certificate)
            or f"le certificat, émis par {issuer}, ne remonte à aucune autorité de confiance"
        )


def read_certificates(content: bytes, name: str) -> list[Any]:
    """One certificate in DER, or any number in PEM."""
    try:
        # DER starts with a sequence; anything else is text, in whatever encoding an editor saved it.
        data = content if content.startswith(b"\x30\x82") else decode(content, name).encode()
        certificates = list(load_certs_from_pemder_data(data))
        if certificates and all(certificate.native for certificate in certificates):
            return certificates
    except (ValueError, TypeError, KeyError, InputError):
        pass
    raise InputError.of("ce fichier ne contient aucun certificat lisible (PEM ou DER)", name)
