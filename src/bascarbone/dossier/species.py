"""The species catalogue, looked up by French name, Latin name or code."""

import csv
import re
from collections import defaultdict
from dataclasses import dataclass
from functools import cache, lru_cache

from bascarbone.support.french import listed
from bascarbone.support.resources import bundled
from bascarbone.support.text import fold, nearest, quoted

_FILLERS = frozenset(("d", "de", "des", "du", "l", "a", "x", "sp", "spp", "ssp", "subsp", "var"))
_UNDIFFERENTIATED = ("sp", "spp")
# "Fagus sylvatica L.", "Quercus petraea (Matt.) Liebl.": the botanist's name follows the binomial.
_WITH_AUTHORITY = re.compile(r"([A-Z][a-z]+ [a-z]+) (?:[ &]*\(?[A-Z][\w]{0,20}\b\.?\)?){1,4}")


@dataclass(frozen=True, slots=True)
class Species:
    """`groupe` is "feuillu" or "resineux", and empty only for an undetermined species.

    `ensemble` is the `nom` of the wider entry that stands for this one where a table omits it.
    """

    nom: str
    latin: str
    genre: str
    groupe: str
    ensemble: str = ""


@dataclass(frozen=True, slots=True)
class _Catalogue:
    species: tuple[Species, ...]
    by_name: dict[str, Species]
    by_code: dict[str, list[Species]]
    spellings: dict[str, Species]


def all_species() -> tuple[Species, ...]:
    return _catalogue().species


@lru_cache(maxsize=2048)
def find_species(text: str) -> Species:
    """Raises ValueError in French, for a name that is unknown or a code that has several meanings."""
    catalogue = _catalogue()
    bare = text.strip()
    latin = _WITH_AUTHORITY.fullmatch(bare)
    if named := catalogue.by_name.get(_name_key(bare)):
        return named
    if latin and (named := catalogue.by_name.get(_name_key(latin[1]))) and named.latin == latin[1]:
        return named
    meanings = catalogue.by_code.get(_code_key(bare), [])
    if len(meanings) == 1:
        return meanings[0]
    if meanings:
        names = listed((species.nom for species in meanings), "ou")
        raise ValueError(f"le code d'essence {quoted(text)} est ambigu ({names})")
    close = nearest(bare, catalogue.spellings)
    hint = f" ; vouliez-vous dire « {catalogue.spellings[close].nom} » ?" if close else ""
    raise ValueError(f"essence inconnue : {quoted(text)}{hint}")


def _name_key(name: str) -> str:
    words = fold(name).split()
    # "Sapin" is the silver fir, "Sapin sp." any fir.
    suffix = ["sp"] if words and words[-1] in _UNDIFFERENTIATED else []
    return " ".join([word for word in words if word not in _FILLERS] + suffix)


def _code_key(code: str) -> str:
    """P.S, PS and p.s are one code; so are 09 and the 9 that a spreadsheet makes of it."""
    key = fold(code).replace(" ", "")
    return key.lstrip("0") if code.isdecimal() else "" if key.isdecimal() else key


@cache
def _catalogue() -> _Catalogue:
    lines = (bundled("rules") / "commun" / "essences.csv").read_text("utf-8").splitlines()
    every: list[Species] = []
    spellings: dict[str, Species] = {}
    by_code: dict[str, list[Species]] = defaultdict(list)
    for row in csv.DictReader((line for line in lines if not line.startswith("#")), delimiter=";"):
        species = Species(row["nom"], row["latin"], row["genre"], row["groupe"], row["ensemble"])
        every.append(species)
        genus, _, epithet = species.latin.partition(" ")
        names = [species.nom, species.latin, *row["synonymes"].split("|"), genus if epithet == "sp." else ""]
        spellings |= {name: species for name in names if name}
        if epithet.isalpha():
            by_code[_code_key(genus[:2] + epithet[:2])].append(species)
        for system in ("psdrf", "onf", "ign"):
            for code in filter(None, row[system].split("|")):
                by_code[_code_key(code)].append(species)
    by_name = {_name_key(name): species for name, species in spellings.items()}
    return _Catalogue(tuple(every), by_name, dict(by_code), spellings)
