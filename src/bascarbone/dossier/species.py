"""The species catalogue, looked up by French name, Latin name or code."""

import csv
from collections import defaultdict
from collections.abc import Callable
from functools import cache, lru_cache

from bascarbone.support.french import listed
from bascarbone.support.patterns import regex
from bascarbone.support.resources import bundled
from bascarbone.support.structs import Frozen
from bascarbone.support.text import fold, quoted

_FILLERS = frozenset(("d", "de", "des", "du", "l", "a", "x", "sp", "spp", "ssp", "subsp", "var"))
_UNDIFFERENTIATED = ("sp", "spp")
_SHORTEST_WORD, _SHORTEST_ALONE = 3, 5
# One slip in five letters. A looser match gives hints that are wrong, and a wrong hint gets followed.
_CLOSE = 0.8
# "Fagus sylvatica L.", "Quercus petraea (Matt.) Liebl.": the botanist's name follows the binomial.
_WITH_AUTHORITY = regex(r"([A-Z][a-z]+ [a-z]+) (?:[ &]*\(?[A-Z][\w]{0,20}\b\.?\)?){1,4}")


class Species(Frozen):
    """`groupe` is "feuillu" or "resineux", and empty only for an undetermined species.

    `ensemble` is the `nom` of the wider entry that stands for this one where a table omits it.
    """

    nom: str
    latin: str
    genre: str
    groupe: str
    ensemble: str = ""


class _Catalogue(Frozen):
    by_name: dict[str, Species]
    by_code: dict[str, list[Species]]
    by_short_name: dict[str, Species]


def all_species() -> tuple[Species, ...]:
    return tuple(species for species, _ in _rows().values())


@lru_cache(maxsize=2048)
def find_species(text: str, *, short_names: bool = True) -> Species:
    """Raises ValueError in French, for a name that is unknown or a code that has several meanings.

    Without `short_names`, as in the first release, « Pin L » is any pine.
    """
    bare = text.strip()
    # Only another spelling pays for the index of names and codes.
    if bare in _rows():
        return _rows()[bare][0]
    catalogue = _catalogue()
    latin = _WITH_AUTHORITY.fullmatch(bare)
    if short_names and (named := catalogue.by_short_name.get(fold(bare))):
        return named
    words = fold(bare[:200]).split()
    initial = short_names and len(words) == 2 and len(words[1]) == 1
    if not initial and (named := catalogue.by_name.get(_name_key(bare))):
        return named
    if latin and (named := catalogue.by_name.get(_name_key(latin[1]))) and named.latin == latin[1]:
        return named
    meanings = catalogue.by_code.get(_code_key(bare), [])
    if short_names and not meanings:
        meanings = _of_genus(words) or _abridged(words if initial else _name_key(bare[:200]).split())
    if len(meanings) == 1:
        return meanings[0]
    if meanings:
        names = listed((species.nom for species in meanings), "ou")
        raise ValueError(f"le code d'essence {quoted(text)} est ambigu ({names})")
    close = _matching(_name_key(bare[:200]).split(), _is_misspelt)
    hint = f" ; vouliez-vous dire « {close[0].nom} » ?" if len(close) == 1 else ""
    raise ValueError(f"essence inconnue : {quoted(text)}{hint}")


def _of_genus(words: list[str]) -> list[Species]:
    """Fagus, Fagus sp. or FAsp: the genus's own entry, or else its species."""
    key = "".join(words)
    by_genus: dict[str, list[Species]] = defaultdict(list)
    for species in all_species():
        genus = fold(species.latin).partition(" ")[0]
        if genus and key in (genus, f"{genus}sp", f"{genus}spp", f"{genus[:2]}sp"):
            by_genus[genus].append(species)
    whole = {genus: [one for one in found if one.latin.endswith(" sp.")] for genus, found in by_genus.items()}
    # Beside a genus of forest trees, two letters do not stand for one of shrubs.
    trees = [genus for genus, found in by_genus.items() if whole[genus] or found[0].groupe == "resineux"]
    return [species for genus in trees or by_genus for species in whole[genus] or by_genus[genus]]


def _abridged(words: list[str]) -> list[Species]:
    """« Sapin Vanc. », « Ch. sessile », « Q. petraea »: each word begins the one of a known name."""
    if max(map(len, words), default=0) < (_SHORTEST_ALONE if len(words) == 1 else _SHORTEST_WORD):
        return []
    return _matching(words, lambda typed, known: known.startswith(typed))


def _is_misspelt(typed: str, known: str) -> bool:
    from difflib import SequenceMatcher

    return typed[0] == known[0] and SequenceMatcher(None, typed, known).ratio() >= _CLOSE


def _matching(words: list[str], fits: Callable[[str, str], bool]) -> list[Species]:
    names = ((key.split(), species) for key, species in _catalogue().by_name.items())
    found = (
        s for name, s in names if len(name) == len(words) and "sp" not in name and all(map(fits, words, name))
    )
    return list(dict.fromkeys(found))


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
def _rows() -> dict[str, tuple[Species, dict[str, str]]]:
    lines = (bundled("rules") / "commun" / "essences.csv").read_text("utf-8").splitlines()
    rows = csv.DictReader((line for line in lines if not line.startswith("#")), delimiter=";")
    return {
        r["nom"]: (Species(r["nom"], r["latin"], r["genre"], r["groupe"], r["ensemble"]), r) for r in rows
    }


@cache
def _catalogue() -> _Catalogue:
    spellings: dict[str, Species] = {}
    short: dict[str, Species] = {}
    by_code: dict[str, list[Species]] = defaultdict(list)
    for species, row in _rows().values():
        genus, _, epithet = species.latin.partition(" ")
        names = [species.nom, species.latin, *row["synonymes"].split("|"), genus if epithet == "sp." else ""]
        spellings |= {name: species for name in names if name}
        short |= {fold(name): species for name in row["abreges"].split("|") if name}
        if epithet.isalpha():
            by_code[_code_key(genus[:2] + epithet[:2])].append(species)
        for system in ("psdrf", "onf", "ign"):
            for code in filter(None, row[system].split("|")):
                by_code[_code_key(code)].append(species)
    by_name = {_name_key(name): species for name, species in spellings.items()}
    return _Catalogue(by_name, dict(by_code), short)
