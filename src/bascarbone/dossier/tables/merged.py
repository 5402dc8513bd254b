"""Cells merged over several rows, whose value a workbook stores on the first only."""

from bisect import bisect_left, bisect_right
from itertools import pairwise

from bascarbone.dossier.tables.cells import text_of
from bascarbone.dossier.tables.grid import Merge
from bascarbone.dossier.tables.table import Table

CONTINUED = "suite de la ligne précédente (cellules fusionnées)"


def spread_merged(table: Table, merges: tuple[Merge, ...]) -> Table:
    """A row that has nothing of its own continues the one above, and a count is never counted twice."""
    if not merges:
        return table
    read = list(table.positions.values())
    bare = [not any(text_of(record[at]) for at in read) for record in table.records]
    skipped = {at for name, at in table.positions.items() if _is_left_alone(table, name)}
    reasons = [""] * len(table)
    for top, bottom, column in merges:
        first, end = bisect_left(table.rows, top + 1), bisect_right(table.rows, bottom + 1)
        if first == end or table.rows[first] != top + 1 or column >= len(table.titles):
            continue
        for index in range(first + 1, end):
            if bare[index]:
                reasons[index] = CONTINUED
                _hand_up(table, index, first)
            elif column not in skipped:
                table.write(index, column, table.records[first][column])
    return table.drop(reasons)


def _hand_up(table: Table, index: int, first: int) -> None:
    """What a continuation says in an unread column is still said of the record."""
    whole = table.records[first]
    for at, cell in enumerate(table.records[index]):
        if whole[at] == "":
            table.write(first, at, cell)


def _is_left_alone(table: Table, name: str) -> bool:
    """A label typed on each group's first row only is carried down later, merged or not."""
    column = table.layout.column(name)
    return column.additive or (
        column.grouping and not any(a and a == b for a, b in pairwise(table.texts(name)))
    )
