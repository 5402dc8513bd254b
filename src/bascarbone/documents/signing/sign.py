"""Adding a PAdES signature as an incremental update, which leaves earlier signatures valid."""

import datetime as dt
import io
from typing import Any

from pyhanko.pdf_utils import layout
from pyhanko.pdf_utils.content import PdfContent
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign import fields, signers
from pyhanko.sign.general import SigningError
from pyhanko.stamp import StaticStampStyle

from bascarbone.documents.pdf import html_to_pdf, render_html
from bascarbone.documents.signing import frames
from bascarbone.documents.signing.check import check_opened
from bascarbone.documents.signing.identity import Identity
from bascarbone.documents.signing.network import Timestamper
from bascarbone.documents.signing.pdffile import damage_reported, open_pdf
from bascarbone.documents.signing.revocation import with_revocation_data
from bascarbone.documents.signing.seal import signer_of
from bascarbone.documents.signing.trust import Trust
from bascarbone.support.errors import InputError
from bascarbone.support.french import number

# In bytes. PDF/A allows no longer string.
_SIGNATURE_ROOM, _TIMESTAMP_ROOM, _LONGEST_STRING = 4_000, 24_000, 32_767
_LONGEST_REASON = 1_000


def sign_pdf(
    pdf: bytes,
    identity: Identity,
    *,
    reason: str = "",
    timestamp_url: str | None = None,
    name: str = "document",
    trust: Trust | None = None,
) -> bytes:
    """Sign or countersign, in the next free frame; with none left, the signature has no visible block.

    A timestamp brings revocation data with it, from the addresses that the certificates give. A server
    that signs for others passes `trust`, so as to call only the addresses that its roots vouch for.
    """
    if len(reason) > _LONGEST_REASON:
        raise InputError.of(f"le motif de la signature dépasse {number(_LONGEST_REASON)} caractères")
    reader = open_pdf(pdf, name)
    with damage_reported(name):
        frame = frames.free_frame(reader)
        taken = {field for field, _, _ in fields.enumerate_sig_fields(reader)}
    if not all(one.intact and not one.modified for one in check_opened(pdf, reader, Trust(), name)):
        raise InputError.of("ce PDF a été altéré depuis sa signature ; il ne peut pas être contresigné", name)
    field = next(free for rank in range(1, len(taken) + 2) if (free := f"Signature{rank}") not in taken)
    signer = signers.PdfSigner(
        signers.PdfSignatureMetadata(
            field_name=field,
            md_algorithm="sha256",
            subfilter=fields.SigSeedSubFilter.PADES,
            reason=reason or None,
        ),
        identity.signer,
        timestamper=Timestamper(timestamp_url) if timestamp_url else None,
        stamp_style=_block(identity, reason, bool(timestamp_url)) if frame else None,
        new_field_spec=_field(field, frame),
    )
    output = io.BytesIO()
    with damage_reported(name):
        try:
            signer.sign_pdf(
                IncrementalPdfFileWriter(io.BytesIO(pdf), strict=False),
                output=output,
                bytes_reserved=_room(identity, bool(timestamp_url)),
            )
        except SigningError as error:
            cause = (
                "signature impossible : ce PDF interdit toute nouvelle signature, ou la clé ne convient pas"
            )
            raise InputError.of(cause, name) from error
    signed = output.getvalue()
    if not timestamp_url:
        # Revocation data would soon be too old to prove anything.
        return signed
    reader = open_pdf(signed, name)
    if not check_opened(signed, reader, Trust(), name)[-1].intact:
        raise InputError.of("le serveur d'horodatage a rendu un jeton invalide ; rien n'a été signé")
    return with_revocation_data(signed, reader.embedded_regular_signatures[-1], trust)


def _room(identity: Identity, timestamped: bool) -> int:
    """In hexadecimal digits. Letting pyHanko measure it would sign and timestamp twice."""
    certificates = [identity.signer.signing_cert, *identity.signer.cert_registry]
    needed = _SIGNATURE_ROOM + sum(len(one.dump()) for one in certificates if one)
    return 2 * min(needed + (_TIMESTAMP_ROOM if timestamped else 0), _LONGEST_STRING)


def _field(name: str, frame: frames.Box | None) -> fields.SigFieldSpec:
    if frame is None:
        return fields.SigFieldSpec(name)
    box: Any = tuple(round(side, 2) for side in (frame.left, frame.bottom, frame.right, frame.top))
    return fields.SigFieldSpec(
        name, on_page=frame.page, box=box, readable_field_name="Signature électronique"
    )


def _block(identity: Identity, reason: str, timestamped: bool) -> StaticStampStyle:
    """Printed like any page, since PDF/A forbids the unembedded font of pyHanko's own text block."""
    subject = signer_of(identity.signer.signing_cert, reason)
    context = {"subject": subject, "reason": reason, "timestamped": timestamped}
    html = render_html("signature-block.html", {**context, "now": dt.datetime.now(dt.UTC)})
    centred = layout.SimpleBoxLayoutRule(layout.AxisAlignment.ALIGN_MID, layout.AxisAlignment.ALIGN_MID)
    return StaticStampStyle(
        border_width=0, background=_PrintedPage(html_to_pdf(html, tagged=False)), background_layout=centred
    )


class _PrintedPage(PdfContent):
    def __init__(self, pdf: bytes) -> None:
        super().__init__(box=layout.BoxConstraints(frames.WIDTH, frames.HEIGHT))
        self._pdf = pdf

    def render(self) -> bytes:
        page = self._ensure_writer.import_page_as_xobject(PdfFileReader(io.BytesIO(self._pdf)))
        self.resources.xobject["/Block"] = page
        return b"/Block Do"
