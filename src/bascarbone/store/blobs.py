"""Files kept under their SHA-256, and never overwritten."""

import hashlib
import os
import re
from pathlib import Path

from django.conf import settings

from bascarbone.support.errors import InputError
from bascarbone.support.output import write_atomically

DIGEST = re.compile(r"[0-9a-f]{64}")
EMPTY = hashlib.sha256().hexdigest()


def digest_of(content: bytes | str) -> str:
    return hashlib.sha256(content.encode() if isinstance(content, str) else content).hexdigest()


def folder() -> Path:
    return Path(settings.DATA_DIR) / "fichiers"


def path_of(digest: str) -> Path:
    if not DIGEST.fullmatch(digest):
        raise InputError.of("empreinte de fichier mal formée")
    return folder() / digest[:2] / digest


def put(content: bytes) -> str:
    """On disk before it returns, so that a committed entry never cites a missing file."""
    digest = digest_of(content)
    path = path_of(digest)
    if not path.exists():
        write_atomically(path, content)
        # Windows cannot open a directory, and journals its entries itself.
        for directory in (path.parent, folder()) if os.name == "posix" else ():
            descriptor = os.open(directory, os.O_RDONLY)
            try:
                os.fsync(descriptor)
            finally:
                os.close(descriptor)
    return digest


def get(digest: str, name: str = "") -> bytes:
    try:
        content = path_of(digest).read_bytes()
    except OSError:
        raise InputError.of("fichier absent du stockage du service", name or digest) from None
    if digest_of(content) != digest:
        raise InputError.of("fichier altéré dans le stockage du service", name or digest)
    return content
