"""Zip archives, workbooks included, within the limits."""

import io
import zipfile
import zlib

from bascarbone.support import limits
from bascarbone.support.errors import InputError
from bascarbone.support.reading import check_size

_DAMAGED = "le fichier est endommagé ou incomplet ; enregistrez-le de nouveau"
_FAULTS = (zipfile.BadZipFile, zlib.error, EOFError, OSError, ValueError, NotImplementedError, KeyError)


def open_zip(content: bytes, name: str) -> zipfile.ZipFile:
    """Checks the declared sizes, which `read_member` never reads past."""
    check_size(len(content), name)
    try:
        archive = zipfile.ZipFile(io.BytesIO(content))
    except _FAULTS:
        raise InputError.of(_DAMAGED, name) from None
    entries = archive.infolist()
    if len(entries) > limits.ZIP_ENTRIES:
        raise InputError.of(f"l'archive contient plus de {limits.ZIP_ENTRIES} fichiers", name)
    if sum(entry.file_size for entry in entries) > limits.UNZIPPED_BYTES:
        megabytes = limits.UNZIPPED_BYTES // limits.MEGABYTE
        raise InputError.of(f"une fois décompressé, le fichier dépasse les {megabytes} Mo admis", name)
    if any(entry.flag_bits & 1 for entry in entries):
        raise InputError.of("l'archive est protégée par un mot de passe ; retirez-le", name)
    if any(entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for entry in entries):
        raise InputError.of("mode de compression non pris en charge ; refaites un zip ordinaire", name)
    return archive


def read_member(archive: zipfile.ZipFile, member: str, name: str) -> bytes:
    try:
        with archive.open(member) as stream:
            return stream.read(archive.getinfo(member).file_size + 1)
    except _FAULTS:
        raise InputError.of(_DAMAGED, name) from None
