"""One digest of everything, other than data and rules, that decides how a report comes out."""

import hashlib
import platform
from functools import cache
from importlib.metadata import version
from pathlib import Path

import bascarbone
from bascarbone.documents.pdf.printer import pango_version
from bascarbone.support.resources import bundled

_LIBRARIES = ("weasyprint", "pydyf", "numpy")


@cache
def installed_edition() -> str:
    """Two installations of one edition print the same pages from the same data."""
    digest = hashlib.sha256(repr((*map(version, _LIBRARIES), pango_version(), platform.platform())).encode())
    sources = [*Path(bascarbone.__file__).parent.rglob("*.py"), *bundled("reports").rglob("*")]
    for path in sorted([*sources, *bundled("rules").rglob("*.yaml")]):
        if path.is_file():
            digest.update(path.read_bytes())
    return digest.hexdigest()
