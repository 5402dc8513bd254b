"""Adding a PAdES signature as an incremental update, which leaves earlier signatures valid."""

import datetime as dt
import io
from typing import Any
from urllib.parse import urlsplit

from pyhanko.pdf_utils import layout
from pyhanko.pdf_utils.content import PdfContent
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign import fields, signers, timestamps
from pyhanko.sign.general import SigningError
from pyhanko.stamp import StaticStampStyle

from bascarbone.documents.pdf import html_to_pdf, render_html
from bascarbone.documents.signing import frames
from bascarbone.documents.signing.check import check_signatures
from bascarbone.documents.signing.identity import Identity
from bascarbone.documents.signing.pdffile import damage_reported, open_pdf
from bascarbone.support.errors import InputError

_TIMESTAMP_SECONDS = 15
# Ample for two certificate chains; letting pyHanko measure it would sign and timestamp twice.
_SIGNATURE_ROOM = 64 * 1024


def sign_pdf(
    pdf: bytes,
    identity: Identity,
    *,
    reason: str = "",
    timestamp_url: str | None = None,
    name: str = "document",
) -> bytes:
    """Sign or countersign, in the next free frame; with none left, the signature has no visible block."""
    reader = open_pdf(pdf, name)
    with damage_reported(name):
        frame = frames.free_frame(reader)
        taken = {field for field, _, _ in fields.enumerate_sig_fields(reader)}
        already_signed = bool(reader.embedded_signatures)
    if already_signed and not all(
        one.intact and not one.modified for one in check_signatures(pdf, name=name)
    ):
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
        timestamper=_Timestamper(timestamp_url) if timestamp_url else None,
        stamp_style=_block(identity, reason, bool(timestamp_url)) if frame else None,
        new_field_spec=_field(field, frame),
    )
    output = io.BytesIO()
    with damage_reported(name):
        try:
            signer.sign_pdf(
                IncrementalPdfFileWriter(io.BytesIO(pdf), strict=False),
                output=output,
                bytes_reserved=_SIGNATURE_ROOM,
            )
        except SigningError as error:
            cause = (
                "signature impossible : ce PDF interdit toute nouvelle signature, ou la clé ne convient pas"
            )
            raise InputError.of(cause, name) from error
    signed = output.getvalue()
    if timestamp_url and not check_signatures(signed, name=name)[-1].intact:
        raise InputError.of("le serveur d'horodatage a rendu un jeton invalide ; rien n'a été signé")
    return signed


def _field(name: str, frame: frames.Box | None) -> fields.SigFieldSpec:
    if frame is None:
        return fields.SigFieldSpec(name)
    box: Any = tuple(round(side, 2) for side in (frame.left, frame.bottom, frame.right, frame.top))
    return fields.SigFieldSpec(
        name, on_page=frame.page, box=box, readable_field_name="Signature électronique"
    )


def _block(identity: Identity, reason: str, timestamped: bool) -> StaticStampStyle:
    """Printed like any page, since PDF/A forbids the unembedded font of pyHanko's own text block."""
    context = {"subject": identity.subject, "reason": reason, "timestamped": timestamped}
    html = render_html("signature-block.html", {**context, "now": dt.datetime.now(dt.UTC)})
    centred = layout.SimpleBoxLayoutRule(layout.AxisAlignment.ALIGN_MID, layout.AxisAlignment.ALIGN_MID)
    return StaticStampStyle(
        border_width=0, background=_PrintedPage(html_to_pdf(html)), background_layout=centred
    )


class _PrintedPage(PdfContent):
    def __init__(self, pdf: bytes) -> None:
        super().__init__(box=layout.BoxConstraints(frames.WIDTH, frames.HEIGHT))
        self._pdf = pdf

    def render(self) -> bytes:
        page = self._ensure_writer.import_page_as_xobject(PdfFileReader(io.BytesIO(self._pdf)))
        self.resources.xobject["/Block"] = page
        return b"/Block Do"


class _Timestamper(timestamps.HTTPTimeStamper):
    def __init__(self, url: str) -> None:
        try:
            address = urlsplit(url)
            self._host = address.hostname if address.scheme in ("http", "https") else None
        except ValueError:
            self._host = None
        if not self._host:
            raise InputError.of("l'adresse du serveur d'horodatage doit commencer par http:// ou https://")
        super().__init__(url, timeout=_TIMESTAMP_SECONDS)

    async def async_timestamp(self, message_digest: bytes, md_algorithm: str) -> Any:
        try:
            return await super().async_timestamp(message_digest, md_algorithm)
        except (OSError, ValueError, TypeError, KeyError):
            # The host alone is named: the address may hold a password.
            cause = f"le serveur d'horodatage {self._host} est injoignable ou a refusé ; rien n'a été signé"
            raise InputError.of(cause) from None
