"""Which of the columns that a reader ignores could change what counts.

The bounds here are no rule of a method: they only tell a code from a measurement.
"""

import re
from collections import Counter
from collections.abc import Sequence

from bascarbone.dossier.tables.advice import setting
from bascarbone.dossier.tables.cells import MISSING, comparable, looks_numeric, text_of
from bascarbone.dossier.tables.headers import declined, is_set_aside
from bascarbone.dossier.tables.layout import recognise, spellings
from bascarbone.dossier.tables.receipt import Doubt
from bascarbone.dossier.tables.table import Table
from bascarbone.support.french import counted, listed, number
from bascarbone.support.patterns import regex
from bascarbone.support.text import fold, quoted

DEATH_WORDS = regex(
    r"(?<!branche )(?<!branches )(?<!cime )(?<!tete )(?<!non )(?<!de )(?<!sur )"
    r"\b(?:morte?s?|secs?|seches?|souches?|chandelles?|volis|chablis|coupee?s?|abattue?s?|exploitee?s?"
    r"|disparue?s?|crevee?s?|dead|stump|snag|felled)\b"
)
_FEW_CODES, _MOST_SCANNED = 8, 5_000
_WEIGHT = regex(
    r"\b(?:poids|pds|pond\w*|weights?|wt|w|coeff?\w*|facteurs?|expansion|represent\w*|maille|proba\w*)\b"
    r"(?! ?(?:pente|forme))"
)
_SURVEY = regex(r"\b(?:cycles?|campagnes?|passages?|remesures?|tours?|survey|census|visit)\b")
_FATE = regex(rf"{DEATH_WORDS.pattern}|\b(?:mortalite|exploitation|disparition|death)\b")
_WHO_AND_WHERE = regex(
    r"(?:[xyz]|lat|lon|long|latitude|longitude|altitude|alt|coord\w*|gps|azimuth?|azim|az|expo?|exposition"
    r"|operateurs?|observateurs?|notateurs?|auditeurs?|equipe|auteurs?|dates?|heure|commune|photos?|id|identifiant"
    r"|observations?|obs|remarques?|commentaires?)(?: .*)?"
)
_HARMLESS_VALUES = regex(
    r"per|perches?|t?t?[pg]b|bm|feuillus?|resineux|coniferes?|futaie|vivante?s?|saine?s?|ras|ok"
)


def filled_values(table: Table, position: int) -> Counter[str]:
    values: Counter[str] = Counter()
    for cell, rows in Counter(table.cells_at(position)).items():
        if (text := text_of(cell)).casefold() not in MISSING:
            values[text] += rows
    return values


def is_declared(table: Table, position: int) -> bool:
    """The user named the column as having no bearing, or declined the meaning that its title has."""
    known = recognise(table.layout, table.titles[position])
    named = is_set_aside(table.titles, position, table.source)
    return named or (known is not None and known[0] in declined(table.source))


def speaks_of_death(values: Counter[str]) -> list[str]:
    texts = (text for text, _ in zip(values, range(_MOST_SCANNED), strict=False))
    return [text for text in texts if DEATH_WORDS.search(fold(text[:200]))]


def doubt_about(
    table: Table, position: int, values: Counter[str], plots: Sequence[str], *, annex: bool
) -> Doubt | None:
    """Only the rows that are kept matter: `values` are theirs."""
    if not values:
        return None
    title, layout = table.titles[position], table.layout
    words = " | ".join(key for key, _ in spellings(title))
    varies = values.total() < len(table) or len(values) > 1
    if layout.counts_living and not annex and (dead := speaks_of_death(values)):
        clue = f"elle porte {shown(dead)} sur {counted(sum(values[text] for text in dead), 'ligne')}"
        return column_doubt(table, position, f"{clue} que le calcul retient", "etat")
    if layout.counts_living and varies and _WEIGHT.search(words):
        return column_doubt(table, position, f"elle semble donner un poids ({shown(values)})", "poids")
    if annex or not varies or _is_harmless(table, title, values):
        return None
    if _SURVEY.search(words):
        return column_doubt(
            table, position, f"elle semble distinguer des campagnes ({shown(values)})", "cycle"
        )
    if values.total() < len(table):
        rows = f"{counted(values.total(), 'ligne')} sur {number(len(table))}"
        clue = f"elle n'est remplie que sur {rows} ({shown(values)})"
    elif _are_codes(values, counts_living=layout.counts_living):
        clue = f"elle ne prend que {len(values)} valeurs ({shown(values)})"
    else:
        return None
    measures = not layout.counts_living and all(map(looks_numeric, values))
    return column_doubt(
        table, position, clue, "etat", serious=not (measures or _by_plot(table, position, plots))
    )


def column_doubt(table: Table, position: int, clue: str, likely: str, *, serious: bool = True) -> Doubt:
    """`likely` is the meaning to propose, if the layout has it free."""
    title, letter = table.titles[position], table.letter(position)
    name = title if title and table.titles.count(title) == 1 else letter
    ignoring = f"si elle est sans incidence, {setting(table.source, 'colonnes_ignorees', [name])}"
    free = next((c for c in table.layout.columns if c.name == likely and likely not in table), None)
    advice = (
        f"si elle donne {quoted(free.meaning)}, ajoutez {setting(table.source, 'colonnes', {likely: name})}"
        if free
        else "dites sous « colonnes » ce qu'elle contient, ou choisissez sous « lignes » celles qui comptent"
    )
    called = quoted(title, 40) if title else f"{letter}, sans titre,"
    return Doubt(f"La colonne {called} n'est pas lue, or {clue}.", name, serious, f"{advice} ; {ignoring}")


def shown(values: Counter[str] | list[str]) -> str:
    first = [quoted(text, 30) for text, _ in zip(values, range(5), strict=False)]
    return listed(first) if len(values) <= len(first) else f"{', '.join(first)}…"


def _is_harmless(table: Table, title: str, values: Counter[str]) -> bool:
    patterns = [_WHO_AND_WHERE, *map(re.compile, table.layout.harmless)]
    keys = [key for key, _ in spellings(title)]
    if any(map(_FATE.search, keys)):
        return False
    if any(pattern.fullmatch(key) for key in keys for pattern in patterns):
        return True
    full = values.total() == len(table)
    return full and all(_HARMLESS_VALUES.fullmatch(fold(text)) for text in values)


def _are_codes(values: Counter[str], *, counts_living: bool) -> bool:
    if len(values) > 3 * _FEW_CODES or not 1 < len(set(map(comparable, values))) <= _FEW_CODES:
        return False
    if not all(map(looks_numeric, values)):
        return True
    return counts_living and all(comparable(text).isdecimal() and len(text) < 5 for text in values)


def _by_plot(table: Table, position: int, plots: Sequence[str]) -> bool:
    """A column that never varies within a plot describes plots, and marks no tree."""
    return 1 < len(set(plots)) <= len(plots) / 3 and len(
        set(zip(plots, table.texts_at(position), strict=True))
    ) == len(set(plots))
