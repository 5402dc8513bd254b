"""Reading a user's file within the size limits, and decoding its text."""

import codecs
import io
import os
import re
import stat
from pathlib import Path

from bascarbone.support import limits
from bascarbone.support.errors import InputError
from bascarbone.support.output import os_cause

# What systems and office suites leave beside users' files starts like this.
SYSTEM_NAMES = (".", "~$", "__MACOSX", "Thumbs.db", "desktop.ini")

_READ_ONLY = os.O_RDONLY | getattr(os, "O_BINARY", 0)
# Read as Windows-1252, é would silently become Ã©.
_UTF8_ACCENT = re.compile(rb"\xc3[\xa0-\xbf]")
_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def check_size(size: int, name: str, limit: int = limits.FILE_BYTES) -> None:
    if size > limit:
        raise InputError.of(f"le fichier dépasse la taille admise de {limit // limits.MEGABYTE} Mo", name)


def read_bytes(path: Path | str, limit: int = limits.FILE_BYTES) -> bytes:
    try:
        status = os.stat(path)  # noqa: PTH116 (a Path costs more than the call)
        check_size(status.st_size, str(path), limit)
        if not stat.S_ISREG(status.st_mode):
            raise InputError.of("ce n'est pas un fichier", str(path))
        return _whole(path, status.st_size)
    except OSError as error:
        raise InputError.of(f"lecture impossible : {os_cause(error)}", str(path)) from None


def _whole(path: Path | str, size: int) -> bytes:
    """`size` is a hint, which spares the calls that a file object makes to find it."""
    descriptor = os.open(path, _READ_ONLY)
    try:
        content = os.read(descriptor, size + 1)
        return content if len(content) == size else content + io.FileIO(descriptor, closefd=False).readall()
    finally:
        os.close(descriptor)


def decode(content: bytes, name: str) -> str:
    """UTF-8, UTF-16 or Windows-1252, which is what French spreadsheets and editors write."""
    for encoding in _candidates(content):
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError as error:
            if encoding.startswith("utf-8") and _UTF8_ACCENT.search(content):
                line = content.count(b"\n", 0, error.start) + 1
                cause = "le fichier mêle deux encodages ; ressaisissez les accents de cette ligne"
                raise InputError.of(cause, name, f"ligne {line}") from None
            continue
        if "\x00" not in text:
            return text
    raise InputError.of("ce n'est pas un texte lisible ; enregistrez le fichier en UTF-8", name)


def _candidates(content: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return (encoding,)
    head = content[:200]
    if head.count(0) * 3 > len(head):
        return ("utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be",)
    return ("utf-8", "cp1252")
