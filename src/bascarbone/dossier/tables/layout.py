"""What a reader expects of a table: its columns, and the titles they go by."""

import re
from collections.abc import Callable, Set
from decimal import Decimal
from functools import cached_property, lru_cache

from bascarbone.dossier.tables.cells import Units, unit_key
from bascarbone.support.structs import Frozen, field, replace
from bascarbone.support.text import fold

ONE = Decimal(1)
CENTIMETRES: Units = {"cm": ONE, "mm": Decimal("0.1"), "m": Decimal(100)}
METRES: Units = {"m": ONE, "dm": Decimal("0.1"), "cm": Decimal("0.01")}
SQUARE_METRES: Units = {"m2": ONE, "ares": Decimal(100), "ha": Decimal(10_000)}

_LINKS = frozenset(("a", "au", "d", "de", "des", "du", "l", "la", "le", "les"))
_WILDCARDS = frozenset(".\\[")
_UNIT_WORD = (
    r"(?:[cdm]?m[23]?|(?:centi|milli)?metres|ha|hectares?|ares|ans|annees|years|pct|deg|degres?|gr|grades)"
)
_UNIT = re.compile(rf"(?: (?:en |par |a l )?{_UNIT_WORD})+$")
_RUN_TOGETHER = re.compile(r"(?<=[a-zé]{2})(?=[A-ZÉ])")
_BREAST_HEIGHT = re.compile(r"(?<=[a-z])(?: a)? ?(?:130 cm|1 ?m ?30|1 ?30?(?: ?m)?)(?= |$)")


class Column(Frozen):
    """`titles` are patterns for what `split_title` makes of a header, the surest first.

    `units` gives each unit's factor to the reader's own. A `grouping` column may be typed on the
    first row of each group only. With `any_one`, the first of several rival columns will do.
    An `additive` one counts things. The first release knew none of the `later` patterns, and read the
    `former` ones, which no longer name this column. `requires` is a short pattern found in every title of
    its own: the long ones are then seldom compiled.
    """

    name: str
    titles: tuple[str, ...]
    units: Units = field(default_factory=dict)
    grouping: bool = False
    any_one: bool = False
    additive: bool = False
    label: str = ""
    later: tuple[str, ...] = ()
    former: tuple[str, ...] = ()
    requires: str = ""

    @property
    def meaning(self) -> str:
        return self.label or self.name.replace("_", " ").capitalize()


class Layout(Frozen, eq=False, dict=True):
    """`missing` describes, in French, the columns that a set of column names still lacks.

    `harmless` are patterns of titles that need no reading, and `foreign` of sheets that hold other things.
    Unless it `counts_living` trees or plants, its rows are measurements.
    """

    columns: tuple[Column, ...]
    missing: Callable[[Set[str]], list[str]]
    harmless: tuple[str, ...] = ()
    foreign: str = ""
    usual_sheet: str = ""
    counts_living: bool = True
    first_generation: bool = False

    def column(self, name: str) -> Column:
        return self.by_name[name]

    @cached_property
    def by_name(self) -> dict[str, Column]:
        return {column.name: column for column in reversed(self.columns)}


@lru_cache(maxsize=32)
def as_first_released(layout: Layout) -> Layout:
    """The titles and sheets that the first release recognised, and no others."""
    columns = tuple(replace(c, titles=(*c.titles, *c.former), later=()) for c in layout.columns)
    return replace(layout, columns=columns, foreign="", usual_sheet="", first_generation=True)


@lru_cache(maxsize=4096)
def split_title(title: str) -> tuple[str, str]:
    """ "Diamètre à 1,30 m (cm)" is ("diametre", "cm"), and "N/ha" is ("n", "ha")."""
    spelled = re.sub(r"(?i)\bn ?[°º]", "numero ", title[:200]).replace("%", " pct ").replace("°", " deg ")
    # "C1,30 (m)" is in metres, whereas "C 1,30 m" only says where it is measured.
    spelled = re.sub(r"[(\[]\s*m\s*[)\]]", " metres", spelled)
    words = fold(spelled.replace("Ø", "diametre ").replace("ø", "diametre ").replace("⌀", "diametre "))
    if words.startswith(("c", "d")):
        words = _BREAST_HEIGHT.sub("", words)
    unit = _UNIT.search(words)
    first, *others = (words[: unit.start()] if unit else words).split() or [""]
    return " ".join([first, *(word for word in others if word not in _LINKS)]), unit_key(
        unit[0] if unit else ""
    )


def spellings(title: str) -> list[tuple[str, str]]:
    """`split_title` of the title, then of its words if they are run together, as in PoidsPlacette."""
    return list(dict.fromkeys(map(split_title, (title, _RUN_TOGETHER.sub(" ", title[:200])))))


@lru_cache(maxsize=4096)
def is_unit(text: str) -> bool:
    key, unit = split_title(f"x {text}")
    return bool(unit) and key in ("x", "x n", "x tiges")


@lru_cache(maxsize=4096)
def recognise(layout: Layout, title: str) -> tuple[str, int] | None:
    """The column that a title names, and the rank of the pattern that it matches."""
    for key, unit in spellings(title)[: 1 if layout.first_generation else None]:
        # Patterns that end in "/ha" tell a density from a count.
        for spelling in (f"{key}/ha", key) if unit.endswith("ha") else (key,):
            for column in (one for one in layout.columns if re.search(one.requires, spelling)):
                for rank, pattern in enumerate((*column.titles, *column.later)):
                    if _has_letters_of(pattern, spelling) and re.fullmatch(pattern, spelling):
                        return column.name, rank
    return None


def _has_letters_of(pattern: str, spelling: str) -> bool:
    """A pattern with no wildcard or range matches only its own letters, which spares compiling most."""
    return set(spelling) <= set(pattern) or not _WILDCARDS.isdisjoint(pattern)
