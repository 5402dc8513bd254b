"""Whom the person checking has chosen to trust. The system's own roots are never used."""

import datetime as dt
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from asn1crypto import core, ocsp
from pyhanko.keys import load_certs_from_pemder_data
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.ades.report import AdESIndeterminate
from pyhanko.sign.validation.dss import DocumentSecurityStore
from pyhanko_certvalidator import ValidationContext
from pyhanko_certvalidator.fetchers import OwnedFetcherBackend
from pyhanko_certvalidator.revinfo.archival import OCSPContainer

from bascarbone.documents.signing.identity import Subject, purpose_fault, usage_fault, validity_fault
from bascarbone.documents.signing.network import fetcher_backend
from bascarbone.support.errors import InputError
from bascarbone.support.reading import decode
from bascarbone.support.text import quoted

_REVOKED = (AdESIndeterminate.REVOKED_NO_POE, AdESIndeterminate.REVOKED_CA_NO_POE)
_WEAK = (AdESIndeterminate.CRYPTO_CONSTRAINTS_FAILURE, AdESIndeterminate.CRYPTO_CONSTRAINTS_FAILURE_NO_POE)
_UNCHECKED = (AdESIndeterminate.TRY_LATER, AdESIndeterminate.REVOCATION_OUT_OF_BOUNDS_NO_POE)
ONLINE, EMBEDDED = "en_ligne", "preuves_jointes"


@dataclass(frozen=True, slots=True)
class Trust:
    """`online` fetches the revocation data that certificates point to, and fails if it cannot.

    `timestamp_roots` vouch for timestamps and for no signer. Without any, `roots` vouch for both.
    """

    roots: Sequence[Any] = ()
    online: bool = False
    timestamp_roots: Sequence[Any] = ()

    def for_timestamps(self) -> "Trust":
        return Trust(self.timestamp_roots or self.roots, self.online)

    def judge(
        self, reader: PdfFileReader, moment: dt.datetime, validate: Callable[[ValidationContext], Any]
    ) -> tuple[Any, str]:
        """The status that `validate` gives, and where the revocation data came from, if any was checked."""
        first = None
        for source, context in self._contexts(reader, moment):
            status = validate(context)
            if status.trusted or _is_revoked(status):
                return status, source
            first = first or status
        return first, ""

    def context(self, reader: PdfFileReader, moment: dt.datetime) -> ValidationContext:
        return next(self._contexts(reader, moment))[1]

    def _contexts(
        self, reader: PdfFileReader, moment: dt.datetime
    ) -> Iterator[tuple[str, ValidationContext]]:
        """Embedded data outlives the servers. Gone stale, it must not fail what would pass without it."""
        store = DocumentSecurityStore.read_dss(reader) if "/DSS" in reader.root else None
        # Revocation data issued after the signature still tells whether the certificate was good then.
        plain: dict[str, Any] = {"trust_roots": [*self.roots], "moment": moment, "retroactive_revinfo": True}
        strict = {**plain, "revocation_mode": "hard-fail"}
        held: dict[str, Any] = {"other_certs": list(store.load_certs()) if store else []}
        if self.online:
            backend = OwnedFetcherBackend(fetcher_backend())
            fetching: dict[str, Any] = {**held, **strict, "allow_fetching": True, "fetcher_backend": backend}
            yield ONLINE, _as_of(moment, ValidationContext(**fetching))
        if store and (store.ocsps or store.crls):
            yield EMBEDDED, _as_of(moment, store.as_validation_context(strict))
            if not self.online:
                yield "", _as_of(moment, store.as_validation_context(plain))
        if not self.online:
            yield "", ValidationContext(**held | plain)

    def doubt(self, status: Any, moment: dt.datetime) -> str:
        """Why a signer is not to be trusted; empty if they are."""
        certificate, indication = status.signing_cert, status.trust_problem_indic
        if status.trusted:
            authorities = status.validation_path.iter_certs(include_root=False)
            return usage_fault(certificate) or next(filter(None, map(purpose_fault, authorities)), "")
        if not (status.intact and status.valid):
            return "la signature est invalide"
        if indication in _WEAK:
            return "la signature ou son certificat repose sur un algorithme trop faible"
        if not self.roots:
            return "aucune autorité de confiance n'a été indiquée"
        if _is_revoked(status):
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


def _is_revoked(status: Any) -> bool:
    return status.trust_problem_indic in _REVOKED or bool(status.revoked)


@dataclass(frozen=True)
class _EarlierAnswer(OCSPContainer):
    """An OCSP answer read for an earlier moment. Its signature is still checked on the bytes received."""

    moment: dt.datetime | None = None

    def extract_single_response(self) -> Any:
        answer = super().extract_single_response()
        status = answer["cert_status"] if answer else None
        if (
            answer
            and status
            and status.name == "revoked"
            and status.chosen["revocation_time"].native > self.moment
        ):
            answer = answer.copy()
            answer["cert_status"] = ocsp.CertStatus(name="good", value=core.Null())
        return answer


def _as_of(moment: dt.datetime, context: ValidationContext) -> ValidationContext:
    """pyHanko overlooks a later revocation in a list, but takes it from a responder as no answer at all."""
    manager: Any = context.revinfo_manager
    retrieve = manager.async_retrieve_ocsps

    async def retrieve_earlier(*arguments: Any) -> list[OCSPContainer]:
        return [
            _EarlierAnswer(one.ocsp_response_data, one.index, moment) for one in await retrieve(*arguments)
        ]

    manager.async_retrieve_ocsps = retrieve_earlier
    return context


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
