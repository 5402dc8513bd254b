"""Checking each signature of a PDF, whatever software made it."""

import datetime as dt
from dataclasses import dataclass
from functools import partial
from typing import Any

from asn1crypto import parser
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.diff_analysis import ModificationLevel
from pyhanko.sign.validation import (
    EmbeddedPdfSignature,
    SignatureCoverageLevel,
    validate_pdf_signature,
    validate_pdf_timestamp,
)
from pyhanko.sign.validation.generic_cms import extract_tst_data_iter
from pyhanko.sign.validation.settings import KeyUsageConstraints
from pyhanko_certvalidator import ValidationContext

from bascarbone.documents.signing.identity import Subject
from bascarbone.documents.signing.pdffile import damage_reported, entry, open_pdf
from bascarbone.documents.signing.seal import signer_of
from bascarbone.documents.signing.trust import Trust
from bascarbone.support.text import printable

# pyHanko's default demands non-repudiation, which many valid signing certificates lack; see `usage_fault`.
_ANY_USAGE = KeyUsageConstraints(key_usage=())


@dataclass(frozen=True, slots=True)
class SignatureCheck:
    """`doubt` says why the signer is not trusted, and is empty if they are.

    `revocation` says where the revocation data came from, and is empty if none was checked.
    """

    subject: Subject
    fingerprint: str
    reason: str
    claimed_time: dt.datetime | None
    timestamp: dt.datetime | None
    timestamp_trusted: bool
    intact: bool
    modified: bool
    covers_whole_file: bool
    doubt: str
    revocation: str = ""

    @property
    def trusted(self) -> bool:
        return not self.doubt


def check_signatures(
    pdf: bytes, trust: Trust | None = None, *, name: str = "document"
) -> list[SignatureCheck]:
    """One result for each signer, oldest first; none for an unsigned PDF."""
    return check_opened(pdf, open_pdf(pdf, name), trust or Trust(), name)


def check_opened(pdf: bytes, reader: PdfFileReader, trust: Trust, name: str) -> list[SignatureCheck]:
    """For a caller that reads the PDF too: pyHanko parses each signature's room a byte at a time."""
    with damage_reported(name):
        signatures = reader.embedded_regular_signatures
        return [_check(pdf, reader, one, trust, last=one is signatures[-1]) for one in signatures]


def _check(
    pdf: bytes, reader: PdfFileReader, signature: EmbeddedPdfSignature, trust: Trust, last: bool
) -> SignatureCheck:
    def validate(signer: Any, timestamp: Any, skip_diff: bool = False) -> Any:
        nobody = ValidationContext(trust_roots=[])
        return validate_pdf_signature(
            signature,
            signer or nobody,
            timestamp or nobody,
            key_usage_settings=_ANY_USAGE,
            skip_diff=skip_diff,
        )

    now, clocks, stamps = dt.datetime.now(dt.UTC), trust.for_timestamps(), []
    if stamped := _token_time(next(extract_tst_data_iter(signature.signer_info, signed=False), None)):
        stamps.append(
            clocks.judge(reader, stamped, lambda one: validate(None, one, True).timestamp_validity)[0]
        )
    for later in reader.embedded_timestamp_signatures:
        if later.signed_revision > signature.signed_revision:
            validate_later = partial(validate_pdf_timestamp, later, skip_diff=True)
            stamps.append(clocks.judge(reader, _token_time(later.signed_data) or now, validate_later)[0])
    proof = next((stamp for stamp in stamps if stamp.trusted and _may_timestamp(stamp.signing_cert)), None)
    # Only a trusted timestamp moves the check back in time: the signer's own clock proves nothing.
    moment = proof.timestamp if proof else now
    status, revocation = trust.judge(reader, moment, lambda one: validate(one, None))
    shown = proof or next(iter(stamps), None)
    reason = printable(str(entry(signature.sig_object, "/Reason", "")))
    return SignatureCheck(
        subject=signer_of(status.signing_cert, reason),
        fingerprint=status.signing_cert.sha256.hex(),
        reason=reason,
        claimed_time=status.signer_reported_dt,
        timestamp=shown.timestamp if shown else None,
        timestamp_trusted=proof is not None,
        intact=all(one.intact and one.valid for one in (status, *stamps)) and _blank_padding(signature),
        modified=_modified(pdf, reader, signature, status, last),
        covers_whole_file=status.coverage == SignatureCoverageLevel.ENTIRE_FILE,
        doubt=trust.doubt(status, moment),
        revocation=revocation,
    )


def _token_time(token: Any) -> dt.datetime | None:
    return token["encap_content_info"]["content"].parsed["gen_time"].native if token else None


def _may_timestamp(certificate: Any) -> bool:
    """pyHanko lets a certificate that is itself trusted do anything, such as date its own signatures."""
    purposes = certificate.extended_key_usage_value
    return purposes is not None and "time_stamping" in purposes.native


def _blank_padding(signature: EmbeddedPdfSignature) -> bool:
    """The room left after the signature is the one part of the file that no digest covers."""
    used = parser.peek(bytes(signature.pkcs7_content))
    return not any(signature.pkcs7_content[used:])


def _modified(
    pdf: bytes, reader: PdfFileReader, signature: EmbeddedPdfSignature, status: Any, last: bool
) -> bool:
    """Later signatures are no change, nor are the timestamps and revocation data of long-term archiving."""
    if status.coverage == SignatureCoverageLevel.ENTIRE_FILE:
        return False
    allowed = ModificationLevel.LTA_UPDATES if last else ModificationLevel.FORM_FILLING
    if not status.docmdp_ok or status.modification_level > allowed:
        return True
    if not last:
        return False
    archived = "/DSS" in reader.root or bool(reader.embedded_timestamp_signatures)
    updated = reader.xrefs.total_revisions > signature.signed_revision + 1
    return not (archived and updated and pdf.rstrip().endswith(b"%%EOF"))
