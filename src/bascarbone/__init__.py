"""Eligibility, deadlines, credits and signed reports for Label Bas-Carbone forest projects.

The names below are the Python API, which docs/python.md describes. Each is imported when first used.
"""

import importlib
import sys
from typing import TYPE_CHECKING, Any

from bascarbone.support.moved import MovedModules

if TYPE_CHECKING:
    from bascarbone.assessment import (
        Assessment,
        Dossier,
        Library,
        assess,
        build_dossier,
        load_dossier,
        refusals,
    )
    from bascarbone.documents.reports import ReportOptions, render_report
    from bascarbone.documents.signing import Trust, load_identity, read_certificates, sign_pdf
    from bascarbone.documents.verification import verify_pdf
    from bascarbone.dossier.files import MemoryFiles
    from bascarbone.support.errors import InputError, Problem

__all__ = [
    "Assessment", "Dossier", "InputError", "Library", "MemoryFiles", "Problem", "ReportOptions", "Trust",
    "assess", "build_dossier", "load_dossier", "load_identity", "read_certificates", "refusals",
    "render_report", "sign_pdf", "verify_pdf",
]  # fmt: skip

_HOMES = {
    "assessment": ("Assessment", "Dossier", "Library", "assess", "build_dossier", "load_dossier", "refusals"),
    "documents.reports": ("ReportOptions", "render_report"),
    "documents.signing": ("Trust", "load_identity", "read_certificates", "sign_pdf"),
    "documents.verification": ("verify_pdf",),
    "dossier.files": ("MemoryFiles",),
    "support.errors": ("InputError", "Problem"),
}

# First, or the usual finder would load a moved package's modules a second time under their old names.
sys.meta_path.insert(0, MovedModules())


def __getattr__(name: str) -> Any:
    for home, names in _HOMES.items():
        if name in names:
            return getattr(importlib.import_module(f"{__name__}.{home}"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
