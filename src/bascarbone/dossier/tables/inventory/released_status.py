"""Which rows the first release took for living trees. Only its signed reports are still read this way."""

from bascarbone.dossier.tables.cells import MISSING, Cell, text_of
from bascarbone.dossier.tables.inventory.states import DEAD, STUMP, released_state, remark
from bascarbone.dossier.tables.table import Table
from bascarbone.support.text import fold, quoted


def released_reasons(table: Table, *, psdrf: bool, chosen_by_state: bool) -> list[list[str]]:
    def state(cell: Cell) -> str:
        if (reason := released_state(text_of(cell))) is None and not chosen_by_state:
            raise ValueError(f"l'état {quoted(text_of(cell))} est inconnu")
        return reason or ""

    columns = [table.read("typo", _dead_wood, ""), table.read("etat", state, "")]
    if not any(name in table for name in ("typo", "etat", "mort", "vivant")):
        columns.append(table.read("observation", lambda cell: remark(text_of(cell)), ""))
    titles = {fold(title): position for position, title in enumerate(table.titles)}
    if psdrf and "type" in titles:
        columns.append(list(map(_dead_wood, table.texts_at(titles["type"]))))
    return columns


def _dead_wood(cell: Cell) -> str:
    text = text_of(cell).casefold()
    return "" if text in MISSING else STUMP if text in ("3", "s") else DEAD
