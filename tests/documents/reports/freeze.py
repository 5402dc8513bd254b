"""Records a release: registers its rules' editions, and freezes what every later release must verify.

    python -m tests.documents.reports.freeze VERSION

Never replace a folder of frozen/ that was published. Everything in it is fictitious. The signer's certificate
expires after a minute, so these reports are trusted only through their timestamp.
"""

import json
import lzma
import sys
from pathlib import Path

from asn1crypto import pem

from bascarbone.assessment import Library
from bascarbone.documents.reports.record import rules_digest
from bascarbone.documents.signing import sign_pdf
from bascarbone.documents.verification.editions import released
from tests.documents.reports.outcomes import OUTCOMES, traded, write_outcomes
from tests.documents.reports.reading import audited, pdf_of
from tests.documents.signing import kit

FROZEN = Path(__file__).parent / "frozen"


def register(version, rules):
    """Unless an earlier release had the same rules."""
    if released.released_as(rules):
        return
    (method,), digest = rules["methode"], rules_digest(rules)
    released.ARCHIVE.write_bytes(
        lzma.compress(json.dumps({**released.archived_rules(), digest: rules}).encode())
    )
    with released.REGISTER.open("a", encoding="utf-8") as file:
        file.write(f'  - methode: {method}\n    version: "{version}"\n    empreinte: {digest}\n')
    forget_editions()


def forget_editions():
    released.archived_rules.cache_clear()
    released.released_editions.cache_clear()


def freeze(version):
    folder, library = FROZEN / version, Library.of()
    folder.mkdir(parents=True)
    write_outcomes(folder / OUTCOMES)
    reports = {method: pdf_of(audited(method), "verification", final=True) for method in library.names}
    reports["cession"] = pdf_of(traded(), "cession", final=True)
    authority = kit.Authority()
    signer = authority.identity(period=(kit.days_ago(1), kit.days_ago(-1 / 24 / 60)))
    (folder / "ca.pem").write_bytes(pem.armor("CERTIFICATE", authority.root.dump()))
    with kit.timestamp_server(authority.timestamper()) as (url, _):
        for name, pdf in reports.items():
            (folder / f"{name}.pdf").write_bytes(sign_pdf(pdf, signer, timestamp_url=url))
    for method in library.names:
        register(version, library.method(method).sources.content())


if __name__ == "__main__":
    freeze(sys.argv[1])
