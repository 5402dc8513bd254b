"""Taking in a user's file under a name that is safe, and that no other content can take."""

import posixpath
import re
from dataclasses import dataclass

from django.conf import settings

from bascarbone.store import blobs
from bascarbone.support.errors import InputError
from bascarbone.support.reading import check_size
from bascarbone.support.text import fold, printable


@dataclass(frozen=True)
class Upload:
    name: str
    digest: str


def check(content: bytes, filename: str) -> None:
    check_size(len(content), printable(filename), settings.UPLOAD_BYTES)
    if not content:
        raise InputError.of("ce fichier est vide", printable(filename))


def keep(content: bytes, filename: str, folder: str) -> Upload:
    check(content, filename)
    stem, extension = posixpath.splitext(posixpath.basename(filename.replace("\\", "/")))
    digest = blobs.put(content)
    suffix = f".{_plain(extension)[:10]}".rstrip(".")
    return Upload(f"{folder}/{_plain(stem)[:60] or 'fichier'}.{digest[:10]}{suffix}", digest)


def keep_photograph(content: bytes, filename: str) -> Upload:
    """Only its printable copy: where it was taken, and with what, never reaches the disk."""
    from bascarbone.documents.photographs import printable_copy

    check(content, filename)
    copy = printable_copy(content, printable(filename))
    return keep(copy, f"{posixpath.splitext(filename)[0]}.jpg", "photographies")


def _plain(text: str) -> str:
    return "-".join(fold(text).encode("ascii", "ignore").decode().split())


def label(name: str) -> str:
    """A stored name without its folder and the part of its digest."""
    return re.sub(r"\.[0-9a-f]{10}(?=\.|$)", "", posixpath.basename(name))
