"""Finding a commune from what people type: « Ahun », « St-Yrieix (23) », « 23150 Ahun », a code."""

import difflib
import re
from collections.abc import Iterable
from functools import cache

from bascarbone.dossier.references.communes import (
    CODE,
    Commune,
    by_code,
    by_postal_code,
    department_named,
    departments,
    table,
)
from bascarbone.support.french import listed
from bascarbone.support.text import fold, quoted

_NUMBER = r"(\d{2,5}|2[AB]\d{0,3})"
_NUMBER_FIRST = re.compile(rf"{_NUMBER}[\s,–-]+(\D.*)", re.IGNORECASE)
_PLACE_LAST = re.compile(rf"(.+?)(?: ?\((.+)\)|, ?(.+)| {_NUMBER})", re.IGNORECASE)
_SHORT_SAINT = re.compile(r"\bst(e?)\b")
_ARTICLE = re.compile(r"^(le|la|les|l) ")
_LONGEST, _MOST_NAMED, _CLOSE = 120, 8, 0.75


class Undecided(ValueError):
    """`candidates` are what the text may mean or, if it is `unknown`, the communes that look like it."""

    def __init__(self, cause: str, candidates: Iterable[Commune], *, unknown: bool = False) -> None:
        self.cause, self.candidates, self.unknown = cause, list(candidates), unknown
        labels = [f"« {commune.label} »" for commune in self.candidates[:_MOST_NAMED]]
        choice = f"{', '.join(labels)}…" if self.candidates[_MOST_NAMED:] else listed(labels, "ou")
        advice = f" ; vouliez-vous dire {choice} ?" if unknown else f" ; écrivez {choice}"
        super().__init__(cause + (advice if labels else ""))


def find_commune(text: str, department: str | None = None) -> Commune:
    """Never guesses: five digits that are one commune's INSEE code and another's postal code are Undecided.

    `department` tells namesakes apart.
    """
    text = " ".join(text[:_LONGEST].split())
    if CODE.fullmatch(code := text.replace(" ", "").upper().zfill(5)) and len(text) > 3:
        return _coded(code)
    name, place = _split(text)
    named = _named(name)
    if not named:
        raise Undecided(f"commune inconnue : {quoted(text)}", _resembling(name, place), unknown=True)
    if exact := next((commune for commune in by_code(place) if same_name(name, commune.code)), None):
        return exact
    found = _todays(commune for commune in named if _lies_in(commune, place))
    if not found:
        raise Undecided(f"aucune commune ne répond à {quoted(text)}", _todays(named), unknown=True)
    found = [commune for commune in found if commune.department == department] or found
    if len(found) > 1:
        raise Undecided(f"{len(found)} communes portent ou ont porté le nom {quoted(name)}", found)
    return found[0]


def same_name(name: str, code: str) -> bool:
    """Whether a code bears that name, bore it, or has joined the commune that bears it."""
    bearers = by_code(code)
    return any(c.code == code or c.today in (b.today for b in bearers) for c in _named(name))


def suggestions(text: str, most: int = 10) -> list[str]:
    """Labels that `find_commune` reads, for what has been typed so far."""
    text = " ".join(text[:_LONGEST].split())
    if CODE.fullmatch(code := text.upper()):
        return list(dict.fromkeys(c.label for c in (*by_postal_code(code), *by_code(code)[:1])))
    name, place = _split(text)
    if len(key := _key(name)) < 2:
        return []
    starting = sorted((known for known in _index() if known.startswith(key)), key=len)
    found = (c for known in starting for c in map(Commune.of, _index()[known]) if _lies_in(c, place))
    labels: dict[str, None] = {}
    for commune in found:
        labels[f"{commune.name} ({commune.today.code})"] = None
        if len(labels) == most:
            break
    return list(labels) or [commune.label for commune in _resembling(name, place)]


def _coded(code: str) -> Commune:
    own, served = list(by_code(code)[:1]), by_postal_code(code)
    found = list(dict.fromkeys((*served, *own)))
    if len(found) == 1:
        return found[0]
    if not found:
        raise Undecided(f"{quoted(code)} n'est ni un code postal ni un code INSEE connus", (), unknown=True)
    meaning = (
        "à la fois un code postal et un code INSEE" if own else f"le code postal de {len(served)} communes"
    )
    raise Undecided(f"{quoted(code)} est {meaning}", found)


def _split(text: str) -> tuple[str, str]:
    """The name, and the code or the department that comes with it."""
    if match := _NUMBER_FIRST.fullmatch(text):
        return match[2], match[1].upper()
    if not _named(text) and (match := _PLACE_LAST.fullmatch(text)):
        place = next(filter(None, match.groups()[1:])).strip()
        return match[1], department_named(place) or place.upper()
    return text, ""


def _lies_in(commune: Commune, place: str) -> bool:
    if not place or place in departments():
        return place in ("", commune.department)
    return place in (commune.code, commune.heir, *commune.today.postal_codes)


def _todays(communes: Iterable[Commune]) -> list[Commune]:
    return list(dict.fromkeys(commune.today for commune in communes))


def _named(name: str) -> list[Commune]:
    return list(map(Commune.of, _index().get(_key(name), ())))


def _resembling(name: str, place: str) -> list[Commune]:
    key = _key(name)
    longer = sorted((known for known in _index() if key and known.startswith(f"{key} ")), key=len)
    # Comparing with every name would take a fifth of a second.
    alike = [known for known in _index() if known[:1] == key[:1] and abs(len(known) - len(key)) < 3]
    keys = longer or difflib.get_close_matches(key, alike, 4, _CLOSE)
    found = [Commune.of(line) for known in keys for line in _index()[known]]
    return _todays([commune for commune in found if _lies_in(commune, place)] or found)


def _key(name: str) -> str:
    return _ARTICLE.sub("", _SHORT_SAINT.sub(r"saint\1", fold(name)))


@cache
def _index() -> dict[str, list[bytes]]:
    """Folding the whole table at once, byte for byte, is many times faster than name by name."""
    letters = bytes(ord((fold(chr(byte)) or " ")[0]) % 256 for byte in range(256))
    kept = bytes(byte if byte in b";\n" else letters[byte] for byte in range(256))
    text = table().decode().replace("œ", "oe").replace("Œ", "Oe").encode("latin-1").translate(kept)
    index: dict[str, list[bytes]] = {}
    for folded, line in zip(text.decode("latin-1").splitlines(), table().splitlines(), strict=True):
        if not line.startswith(b"#") and (name := folded.split(";", 2)[1]):
            bare = _ARTICLE.sub("", name) if name[0] == "l" else name
            index.setdefault(" ".join(bare.split()), []).append(line)
    return index
