"""A yield table that is cited by name, as a file: what reports embed, and what a dossier may keep.

The copy that a dossier keeps prevails over today's catalogue, so its figures never move.
"""

import csv
import hashlib
import io
import math
from collections.abc import Mapping, Sequence

from bascarbone.dossier.files import Files
from bascarbone.support.structs import Frozen
from bascarbone.support.text import fold

CATALOGUE, LIBRARY = "catalogue", "bibliotheque"
_TITLES = ("Table", "Essence", "Source", "Remarque", "Classe de fertilité", "Classes de la série")
# Below the seal, those titles and a blank line.
HEADER_ROW = len(_TITLES) + 3
_SEAL = b"Empreinte;"


class CitedTable(Frozen):
    """`shelf` is CATALOGUE, or LIBRARY for a table that the Authority has approved.

    `fertility` is one of `classes`, which go from the least to the most fertile; both may be empty.
    """

    shelf: str
    name: str
    species: str
    source: str
    note: str = ""
    fertility: str = ""
    classes: tuple[str, ...] = ()

    @property
    def file(self) -> str:
        return copy_name(self.shelf, self.name)


class FilesWith(Frozen):
    """A dossier's files, and one more."""

    files: Files
    name: str
    content: bytes

    def exists(self, name: str) -> bool:
        return name == self.name or self.files.exists(name)

    def read(self, name: str) -> bytes:
        return self.content if name == self.name else self.files.read(name)

    def digest(self, name: str) -> str:
        return hashlib.sha256(self.content).hexdigest() if name == self.name else self.files.digest(name)


def slug(name: str) -> str:
    words = fold(name).encode("ascii", "ignore").decode().split()
    return "-".join(word for word in words if word != "classe")[:120]


def copy_name(shelf: str, name: str) -> str:
    return f"{shelf}/{slug(name)}.csv"


def write_copy(cited: CitedTable, columns: Mapping[str, Sequence[float]]) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";", lineterminator="\n")
    values = (cited.name, cited.species, cited.source, cited.note, cited.fertility, " ".join(cited.classes))
    for title, value in zip(_TITLES, values, strict=True):
        # A spreadsheet would run a cell that starts like a formula.
        writer.writerow((title, " ".join(value.split()).lstrip("=+-@ ")))
    writer.writerows([(), list(columns)])
    writer.writerows(map(_cell, row) for row in zip(*columns.values(), strict=True))
    body = text.getvalue().encode()
    return _seal(body) + b"\n" + body


def read_copy(shelf: str, content: bytes) -> CitedTable | None:
    """None once the file has been edited: its rows are then no longer those of its source."""
    seal, _, body = content.replace(b"\r\n", b"\n").partition(b"\n")
    if seal != _seal(body):
        return None
    head = csv.reader(body.decode(errors="replace").split("\n")[: len(_TITLES)], delimiter=";")
    said = {row[0]: row[1] for row in head if row[1:]}
    name, species, source, note, fertility, classes = (said.get(title, "") for title in _TITLES)
    return CitedTable(shelf, name, species, source, note, fertility, tuple(classes.split()))


def _seal(body: bytes) -> bytes:
    return _SEAL + b"sha256-" + hashlib.sha256(body).hexdigest()[:16].encode()


def _cell(value: float) -> str:
    if math.isnan(value):
        return ""
    whole, _, decimals = f"{value:.6f}".rstrip("0").partition(".")
    # Exactly three decimals could be taken for thousands.
    return f"{whole},{decimals}{'0' if len(decimals) == 3 else ''}" if decimals else whole
