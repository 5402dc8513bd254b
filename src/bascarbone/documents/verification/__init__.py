"""Checking a report from the PDF alone: its signatures, its data and what its pages show."""

from bascarbone.documents.verification.outcome import Verification
from bascarbone.documents.verification.verify import verify_pdf

__all__ = ["Verification", "verify_pdf"]
