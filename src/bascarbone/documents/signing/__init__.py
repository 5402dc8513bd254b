"""PAdES signatures, bytes in and bytes out. Importing this package loads pyHanko."""

import logging
import warnings

# pyHanko logs an English traceback for every status that we report in French, and still imports DSA.
for _library in ("pyhanko", "pyhanko_certvalidator"):
    logging.getLogger(_library).setLevel(logging.CRITICAL)
warnings.filterwarnings("ignore", message="DSA is deprecated")

from bascarbone.documents.signing.check import SignatureCheck, check_signatures  # noqa: E402
from bascarbone.documents.signing.identity import Identity, load_identity  # noqa: E402
from bascarbone.documents.signing.names import same_person  # noqa: E402
from bascarbone.documents.signing.sign import sign_pdf  # noqa: E402
from bascarbone.documents.signing.trial import TrialCertificate, make_trial_certificate  # noqa: E402
from bascarbone.documents.signing.trust import Trust, read_certificates  # noqa: E402

__all__ = [
    "Identity",
    "SignatureCheck",
    "TrialCertificate",
    "Trust",
    "check_signatures",
    "load_identity",
    "make_trial_certificate",
    "read_certificates",
    "same_person",
    "sign_pdf",
]
