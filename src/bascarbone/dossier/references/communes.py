"""Communes by INSEE code, and departments. `check` needs one code, so the table is searched, not parsed."""

import re
from bisect import bisect_left
from collections.abc import Iterator
from functools import cache, lru_cache

from bascarbone.dossier.parcels import department_of
from bascarbone.support.resources import bundled
from bascarbone.support.structs import Frozen
from bascarbone.support.text import fold

CODE = re.compile(r"(\d\d|2[AB])\d{3}", re.ASCII)


class Commune(Frozen):
    """`heir` is the commune that a former one has joined. Some former ones have only their code left."""

    code: str
    name: str
    postal_codes: tuple[str, ...]
    heir: str

    @classmethod
    def of(cls, line: bytes) -> "Commune":
        code, name, postal, heir = line.decode().split(";")
        return cls(code, name, tuple(postal.split()), heir)

    @property
    def department(self) -> str:
        return department_of(self.heir or self.code)

    @property
    def today(self) -> "Commune":
        return by_code(self.heir)[0] if self.heir else self

    @property
    def label(self) -> str:
        """Reads back as this very commune."""
        return f"{self.name or self.today.name} ({self.code})"

    @property
    def location(self) -> dict[str, str]:
        """As a dossier's `localisation`."""
        return {
            "departement": self.department,
            "commune": self.code,
            "nom_commune": self.name or self.today.name,
        }


@cache
def table(name: str = "communes") -> bytes:
    return (bundled("rules") / "references" / f"{name}.csv").read_bytes()


def _lines(name: str, code: str) -> Iterator[bytes]:
    """Those that start with `code`, found by halving: the file is sorted."""
    text, key = table(name), f"{code};".encode()

    def start_of_line_at(position: int) -> bytes:
        start = text.rfind(b"\n", 0, position) + 1
        return text[start : start + len(key)]

    at = bisect_left(range(len(text)), key, key=start_of_line_at)
    while CODE.fullmatch(code) and text.startswith(key, at):
        end = text.index(b"\n", at)
        yield text[at:end]
        at = end + 1


@lru_cache(maxsize=4096)
def by_code(code: str) -> tuple[Commune, ...]:
    """Today's commune first, then the former one that bore the same code."""
    return tuple(map(Commune.of, _lines("communes", code)))


@lru_cache(maxsize=4096)
def by_postal_code(code: str) -> tuple[Commune, ...]:
    served = (one for line in _lines("codes-postaux", code) for one in line.decode().split(";")[1].split())
    return tuple(commune for one in served for commune in by_code(one) if code in commune.postal_codes)


@cache
def departments() -> dict[str, str]:
    lines = (bundled("rules") / "references" / "departements.csv").read_text("utf-8").splitlines()
    return dict(line.split(";") for line in lines if not line.startswith("#"))


def department_named(name: str) -> str | None:
    return next((code for code, known in departments().items() if _bare(known) == _bare(name)), None)


def _bare(name: str) -> str:
    return re.sub(r"^(le|la|les|l) ", "", fold(name))
