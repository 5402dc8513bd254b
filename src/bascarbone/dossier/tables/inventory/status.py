"""Which rows of a tree list are living trees, and which of those are coppice."""

import re
from collections.abc import Callable

from bascarbone.dossier.tables.body import TOTAL_LABEL, TOTALS
from bascarbone.dossier.tables.cells import MISSING, Cell, text_of
from bascarbone.dossier.tables.selection import position_of
from bascarbone.dossier.tables.table import Table
from bascarbone.support.text import fold, quoted

DEAD, STUMP, CUT, FALLEN = "arbre mort", "souche", "arbre coupé", "arbre tombé ou disparu"
NO_TREE = "placette sans arbre"

_STATES = (
    (re.compile(r"(?:arbre |bois )?(?:morte?|sec|seche)(?: sur pied| au sol)?|dead|chandelle|volis"), DEAD),
    (re.compile(r"souche|stump"), STUMP),
    (re.compile(r"(?:arbre )?(?:coupee?|exploitee?|abattue?|recoltee?)|cut"), CUT),
)
_LIVING = re.compile(r"|(?:arbre )?(?:vivante?|saine?|deperissante?)(?: sur pied)?|v|vif|alive|live|living")
_FALLEN = re.compile(r"chablis|disparue?|windfall")
_NOTHING = re.compile(
    r"|(?:placette )?vide|aucune?(?: arbre| tige)?|(?:pas d|sans) arbres?|neant|rien|ras|na"
)
_YES = frozenset(("oui", "o", "x", "1", "t", "vrai", "true", "yes"))
_NO = frozenset(("non", "n", "0", "f", "faux", "false", "no", "futaie", *MISSING))
_COPPICE = re.compile(r"taillis|cepee|rejet(?: de souche)?|brin de taillis|t")
_LIDARTREE_TITLES = {"d", "h", "n", "s", "e", "t"}
_LIDARTREE_STATES = {"0": FALLEN, "1": "", "2": "", "3": DEAD, "4": DEAD}
_PSDRF_STUMPS = ("3", "s")


def yes_or_no(cell: Cell) -> bool:
    text = text_of(cell).casefold()
    if text not in _YES and text not in _NO:
        raise ValueError(f"{quoted(text_of(cell))} n'est ni « oui » ni « non »")
    return text in _YES


def is_psdrf(table: Table) -> bool:
    return any(fold(title) == "numdisp" for title in table.titles)


def says_no_tree(table: Table) -> list[bool]:
    """Rows that name no species and give no size: they only show that a plot was visited."""
    empty = table.read("essence", lambda cell: bool(_NOTHING.fullmatch(fold(text_of(cell)))), False)
    for name in ("diametre", "diametre_2", "classe", "circonference", "distance", "hauteur"):
        if name in table and any(empty):
            blank = (text.casefold() in MISSING or text == "0" for text in table.texts(name))
            empty = [a and b for a, b in zip(empty, blank, strict=True)]
    return empty


def reasons_left_out(table: Table) -> list[str]:
    """For each row, why it is no living tree, or ""."""
    readers: dict[str, Callable[[Cell], str]] = {
        "essence": lambda cell: TOTALS if TOTAL_LABEL.match(text_of(cell)) else "",
        "typo": _dead_wood,
        "etat": _chosen_state if _selects_on(table, "etat") else _state,
        "mort": lambda cell: DEAD if _remark(cell) or yes_or_no(cell) else "",
        "vivant": lambda cell: "" if not text_of(cell) or yes_or_no(cell) else DEAD,
    }
    if not any(name in table for name in ("typo", "etat", "mort", "vivant")):
        readers["observation"] = _remark
    columns = [table.read(name, reader, "") for name, reader in readers.items() if name in table]
    columns += _columns_of_known_formats(table)
    columns.append([NO_TREE if empty else "" for empty in says_no_tree(table)])
    reasons = columns[0]
    for column in columns[1:]:
        if any(column):
            reasons = [reason or other for reason, other in zip(reasons, column, strict=True)]
    return reasons


def coppice(table: Table) -> list[bool]:
    if "taillis" in table:
        return table.read("taillis", lambda cell: _is_coppice(cell) or yes_or_no(cell), False)
    return table.read("origine", _is_coppice, False)


def _is_coppice(cell: Cell) -> bool:
    return _COPPICE.fullmatch(fold(text_of(cell))) is not None


def _columns_of_known_formats(table: Table) -> list[list[str]]:
    """Titles too short or too common to mean anything outside their own format."""
    titles = {fold(title): position for position, title in enumerate(table.titles)}
    if titles.keys() >= _LIDARTREE_TITLES:
        return [[_LIDARTREE_STATES.get(text, "") for text in table.texts_at(titles["e"])]]
    if is_psdrf(table) and "type" in titles:
        return [list(map(_dead_wood, table.texts_at(titles["type"])))]
    return []


def _selects_on(table: Table, name: str) -> bool:
    return name in table and any(
        position_of(table, key) == table.positions[name] for key in table.source.lignes
    )


def _dead_wood(cell: Cell) -> str:
    text = text_of(cell).casefold()
    return "" if text in MISSING else STUMP if text in _PSDRF_STUMPS else DEAD


def _remark(cell: Cell) -> str:
    words = fold(text_of(cell))
    return next((reason for pattern, reason in _STATES if pattern.fullmatch(words)), "")


def _chosen_state(cell: Cell) -> str:
    """The dossier chose the rows by their state, so the file's own codes are living trees."""
    words = fold(text_of(cell))
    return _remark(cell) or (FALLEN if _FALLEN.fullmatch(words) else DEAD if words == "m" else "")


def _state(cell: Cell) -> str:
    reason = _chosen_state(cell)
    if not reason and not _LIVING.fullmatch(fold(text_of(cell))):
        raise ValueError(
            f"l'état {quoted(text_of(cell))} est inconnu ; écrivez vivant, mort, souche ou coupé, "
            "ou citez sous « lignes » les états des arbres vivants"
        )
    return reason
