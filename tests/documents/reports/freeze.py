"""Signs one report for each method into frozen/RELEASE, where every later release must verify it.

    python -m tests.documents.reports.freeze RELEASE

Add a folder at each release, and never replace one that was published. Everything in it is fictitious. The
signer's certificate expires after a minute, so these reports are trusted only through their timestamp.
"""

import sys
from pathlib import Path

from asn1crypto import pem

from bascarbone.documents.signing import sign_pdf
from tests.documents.reports.reading import FOREST, PLANTING, audited, pdf_of
from tests.documents.signing import kit

FROZEN = Path(__file__).parent / "frozen"


def freeze(folder):
    reports = {method: pdf_of(audited(method), "verification", final=True) for method in (PLANTING, FOREST)}
    authority = kit.Authority()
    signer = authority.identity(period=(kit.days_ago(1), kit.days_ago(-1 / 24 / 60)))
    folder.mkdir(parents=True)
    (folder / "ca.pem").write_bytes(pem.armor("CERTIFICATE", authority.root.dump()))
    with kit.timestamp_server(authority.timestamper()) as (url, _):
        for method, pdf in reports.items():
            (folder / f"{method}.pdf").write_bytes(sign_pdf(pdf, signer, timestamp_url=url))


if __name__ == "__main__":
    freeze(FROZEN / sys.argv[1])
