"""The whole verification of one PDF."""

from bascarbone.assessment import Dossier, Library
from bascarbone.documents.signing import Trust
from bascarbone.documents.signing.check import check_opened
from bascarbone.documents.signing.pdffile import damage_reported, open_pdf
from bascarbone.documents.verification.embedded import read_record
from bascarbone.documents.verification.outcome import Verification
from bascarbone.documents.verification.recompute import Recomputation, dossier_differences, recompute
from bascarbone.support.errors import InputError


def verify_pdf(
    pdf: bytes,
    trust: Trust | None = None,
    dossier: Dossier | None = None,
    library: Library | None = None,
    *,
    name: str = "document",
) -> Verification:
    """Raises InputError only for a file that cannot be read as a PDF."""
    trust = trust or Trust()
    reader = open_pdf(pdf, name)
    signatures = check_opened(pdf, reader, trust, name)
    try:
        with damage_reported(name):
            record = read_record(reader)
    except InputError as error:
        return Verification(signatures, None, Recomputation([str(error)]), online=trust.online)
    recomputation = recompute(reader, record, library or Library.of(), name)
    files = dossier_differences(record, dossier) if dossier else None
    return Verification(signatures, record, recomputation, files, trust.online)
