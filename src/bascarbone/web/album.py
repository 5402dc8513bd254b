"""The photographs of a form: each is stripped as it arrives, and a signed receipt then stands for it."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from django.core import signing

from bascarbone.store import uploads
from bascarbone.store.journal_state import Values
from bascarbone.store.uploads import Upload
from bascarbone.support.errors import InputError, Problem
from bascarbone.web.requests import Shown, Visit, file_of

KEY = "photographies"
_ROW = re.compile(r"photo\.([\w-]+)\.legende")


def _signer(visit: Visit) -> signing.Signer:
    return signing.Signer(salt=f"photographie {visit.project.reference}")


def vouched(visit: Visit, receipt: str) -> Upload | None:
    try:
        return Upload(*_signer(visit).unsign_object(receipt))
    except signing.BadSignature:
        return None


@dataclass(frozen=True)
class Print:
    upload: Upload
    receipt: str
    date: str
    caption: str


@dataclass
class Album:
    """`faults` are those of the images that could not be taken in."""

    visit: Visit
    prints: list[Print] = field(default_factory=list)
    faults: list[Problem] = field(default_factory=list)

    @classmethod
    def of(cls, visit: Visit, initial: Iterable[Values], files: Mapping[str, str]) -> "Album":
        album = cls(visit)
        if not visit.posted:
            for one in initial:
                album._add(Upload(one["fichier"], files.get(one["fichier"], "")), one["date"], one["legende"])
        for row in filter(None, map(_ROW.fullmatch, visit.request.POST)):
            album._take(f"photo.{row[1]}")
        return album

    def _add(self, upload: Upload, date: str, caption: str) -> None:
        receipt = _signer(self.visit).sign_object([upload.name, upload.digest])
        self.prints.append(Print(upload, receipt, date, caption))

    def _take(self, row: str) -> None:
        visit = self.visit
        date, caption, receipt = (visit.field(f"{row}.{key}").strip() for key in ("date", "legende", "recu"))
        if visit.field(f"{row}.retirer"):
            return
        try:
            if f"{row}.image" in visit.request.FILES:
                self._add(uploads.keep_photograph(*file_of(visit.request, f"{row}.image")), date, caption)
            elif upload := vouched(visit, receipt):
                self._add(upload, date, caption)
            elif caption or receipt:
                self.faults.append(Problem(f"il manque l'image de la photographie « {caption} »", key=KEY))
        except InputError as error:
            self.faults += [Problem(p.cause, p.file, key=KEY) for p in error.problems]

    @property
    def uploads(self) -> list[Upload]:
        return [one.upload for one in self.prints if one.upload.digest]

    @property
    def rows(self) -> list[Values]:
        return [{"fichier": one.upload.name, "date": one.date, "legende": one.caption} for one in self.prints]

    def values(self) -> Values:
        if self.faults:
            raise InputError(self.faults)
        return {KEY: [{key: value for key, value in row.items() if value} for row in self.rows] or None}


def explained(problem: Problem) -> Shown | None:
    """None for a problem that is not about a photograph."""
    key, *below = problem.key.split(".")
    if key != KEY:
        return None
    where = f"Photographie {int(below[0]) + 1}" if below else uploads.label(problem.file)
    return Shown(str(Problem(problem.cause, where)), KEY)
