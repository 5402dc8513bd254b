"""Which rows of a tree list are living trees, and which of those are coppice."""

import re

from bascarbone.dossier.tables.advice import setting
from bascarbone.dossier.tables.body import TOTAL_LABEL, TOTALS
from bascarbone.dossier.tables.cells import MISSING, Cell, comparable, text_of
from bascarbone.dossier.tables.inventory import marks
from bascarbone.dossier.tables.inventory.released_status import released_reasons
from bascarbone.dossier.tables.inventory.states import ALIVE, DEAD, FALLEN, declared_states, remark, state_of
from bascarbone.dossier.tables.selection import position_of
from bascarbone.dossier.tables.table import Table
from bascarbone.support.text import fold, quoted

NO_TREE = "placette sans arbre"

_NOTHING = re.compile(
    r"|(?:placette )?vide|aucune?(?: arbre| tige)?|(?:pas d|sans) arbres?|neant|rien|ras|na"
)
_YES = frozenset(("oui", "o", "x", "1", "t", "vrai", "true", "yes"))
_NO = frozenset(("non", "n", "0", "f", "faux", "false", "no", "futaie", *MISSING))
_COPPICE = re.compile(r"taillis|cepee|rejet(?: de souche)?|brin de taillis|t")
_SIZES = ("diametre", "diametre_2", "classe", "circonference")
_LIDARTREE_TITLES = {"d", "h", "n", "s", "e", "t"}
_LIDARTREE_STATES = {"0": FALLEN, "1": "", "2": "", "3": DEAD, "4": DEAD}


def yes_or_no(cell: Cell) -> bool:
    text = text_of(cell).casefold()
    if text not in _YES and text not in _NO:
        raise ValueError(f"{quoted(text_of(cell))} n'est ni « oui » ni « non »")
    return text in _YES


def is_psdrf(table: Table) -> bool:
    return any(fold(title) == "numdisp" for title in table.titles)


def lidartree_columns(table: Table) -> dict[str, int]:
    """Titles too short to mean anything outside their own format; none in any other."""
    titles = {fold(title): position for position, title in enumerate(table.titles)}
    return titles if titles.keys() >= _LIDARTREE_TITLES else {}


def says_no_tree(table: Table) -> list[bool]:
    """Rows that name no species and give no size: they only show that a plot was visited."""
    empty = table.read("essence", lambda cell: bool(_NOTHING.fullmatch(fold(text_of(cell)))), False)
    return _without(table, (*_SIZES, "distance", "hauteur"), empty)


def reasons_left_out(table: Table, *, remeasured_since: bool = False) -> list[str]:
    """For each row, why it is no living tree, or "". Any one column is enough to drop a tree."""
    totals = table.read("essence", lambda cell: TOTALS if TOTAL_LABEL.match(text_of(cell)) else "", "")
    if table.source.first_generation:
        columns = released_reasons(table, psdrf=is_psdrf(table), chosen_by_state=_selects_on(table, "etat"))
    else:
        columns = _stated(table)
    if "mort" in table:
        columns.append(table.read("mort", lambda c: DEAD if remark(text_of(c)) or yes_or_no(c) else "", ""))
    if "vivant" in table:
        columns.append(table.read("vivant", lambda c: "" if not text_of(c) or yes_or_no(c) else DEAD, ""))
    if lidartree := lidartree_columns(table):
        columns.append([_LIDARTREE_STATES.get(text, "") for text in table.texts_at(lidartree["e"])])
    if "coupe" in table:
        unmeasured = _without(table, _SIZES, [True] * len(table))
        columns.append(marks.harvested(table, unmeasured, remeasured_since=remeasured_since))
    reasons = _first_of(totals, columns)
    if stages := [name for name in ("decomposition", "ecorce") if name in table]:
        reasons = marks.decayed(table, stages, reasons)
    empty = says_no_tree(table)
    return _first_of(reasons, [[NO_TREE if one else "" for one in empty]] if any(empty) else [])


def coppice(table: Table) -> list[bool]:
    if "taillis" in table:
        return table.read("taillis", lambda cell: _is_coppice(cell) or yes_or_no(cell), False)
    return table.read("origine" if "origine" in table else "type", _is_coppice, False)


def _stated(table: Table) -> list[list[str]]:
    declared = declared_states(table)

    def meaning(text: str) -> str | None:
        return declared.get(comparable(text), state_of("" if text.casefold() in MISSING else text))

    def state(cell: Cell) -> str:
        # Where the dossier chose the rows by their state, the file's own codes are living trees.
        if (reason := meaning(text := text_of(cell))) is None and not _selects_on(table, "etat"):
            living = setting(table.source, "etats", {text: "vivant"})
            raise ValueError(
                f"l'état {quoted(text)} est inconnu ; si l'arbre est vivant, ajoutez {living}, "
                "et sinon écrivez-y mort, souche ou coupé"
            )
        return reason or ALIVE

    def said(cell: Cell) -> str:
        """A letter in a remark is no state."""
        text = text_of(cell)
        return (meaning(text) or ALIVE) if len(text) > 1 else declared.get(comparable(text), ALIVE)

    columns = [
        marks.typed(table, name, declared, only_dead_wood=name == "typo")
        for name in ("typo", "type")
        if name in table
    ]
    if "etat" in table:
        columns.append(table.read("etat", state, ""))
    if "vitalite" in table:
        columns.append(
            marks.lenient(table, "vitalite", {t: meaning(t) for t in set(table.texts("vitalite"))})
        )
    if "observation" in table:
        columns.append(table.read("observation", said, ""))
    if "origine" in table:  # where « souche » may mean a stool's shoot
        columns.append(table.read("origine", lambda cell: declared.get(comparable(text_of(cell)), ALIVE), ""))
    return columns


def _first_of(reasons: list[str], columns: list[list[str]]) -> list[str]:
    for column in columns:
        if any(column):
            reasons = [reason or other for reason, other in zip(reasons, column, strict=True)]
    return reasons


def _without(table: Table, names: tuple[str, ...], rows: list[bool]) -> list[bool]:
    """Those of `rows` that have no value in any of these columns."""
    for name in names:
        if name in table and any(rows):
            blank = (text.casefold() in MISSING or text == "0" for text in table.texts(name))
            rows = [a and b for a, b in zip(rows, blank, strict=True)]
    return rows


def _is_coppice(cell: Cell) -> bool:
    return _COPPICE.fullmatch(fold(text_of(cell))) is not None


def _selects_on(table: Table, name: str) -> bool:
    return name in table and any(
        position_of(table, key) == table.positions[name] for key in table.source.lignes
    )
