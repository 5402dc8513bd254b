"""A dossier's folder inside a zip archive, read without unpacking it."""

import hashlib
import stat
import unicodedata
import zipfile
from collections.abc import Mapping
from dataclasses import dataclass

from bascarbone.dossier.files import safe_name
from bascarbone.dossier.tables.formats.archive import read_member
from bascarbone.support.errors import InputError
from bascarbone.support.reading import SYSTEM_NAMES, check_size
from bascarbone.support.text import quoted

_UTF8_NAMES = 0x800


@dataclass(frozen=True)
class ZipFiles:
    archive: zipfile.ZipFile
    members: Mapping[str, zipfile.ZipInfo]
    prefix: str

    def exists(self, name: str) -> bool:
        member = self.members.get(unicodedata.normalize("NFC", name))
        return member is not None and member.file_size > 0

    def read(self, name: str) -> bytes:
        check_size(self.members[unicodedata.normalize("NFC", name)].file_size, self.prefix + name)
        return self._content(name)

    def digest(self, name: str) -> str:
        return hashlib.sha256(self._content(name)).hexdigest()

    def below(self, folder: str) -> "ZipFiles":
        """`folder` is empty, or ends with a slash."""
        members = {
            n.removeprefix(folder): member for n, member in self.members.items() if n.startswith(folder)
        }
        return ZipFiles(self.archive, members, self.prefix + folder)

    def _content(self, name: str) -> bytes:
        member = self.members[unicodedata.normalize("NFC", name)]
        return read_member(self.archive, member.filename, self.prefix + name)


def zip_files(archive: zipfile.ZipFile, name: str) -> ZipFiles:
    members: dict[str, zipfile.ZipInfo] = {}
    for member in archive.infolist():
        written = _name_of(member)
        if written.endswith(("/", "\\")) or stat.S_ISLNK(member.external_attr >> 16):
            continue
        try:
            path = safe_name(written)
        except ValueError as error:
            raise InputError.of(str(error), name) from None
        if any(part.startswith(SYSTEM_NAMES) for part in path.split("/")):
            continue
        if members.setdefault(path, member) is not member:
            raise InputError.of(f"l'archive contient deux fois {quoted(path)}", name)
    return ZipFiles(archive, members, f"{name}/")


def _name_of(member: zipfile.ZipInfo) -> str:
    """Without saying so, macOS writes names in UTF-8, and a French Windows in code page 850."""
    name = member.filename
    if not member.flag_bits & _UTF8_NAMES and not name.isascii():
        try:
            raw = name.encode("cp437")
            name = raw.decode("utf-8")
        except UnicodeDecodeError:
            name = raw.decode("cp850")
        except UnicodeEncodeError:
            pass  # zipfile found the Unicode name in an extra field.
    return unicodedata.normalize("NFC", name)
