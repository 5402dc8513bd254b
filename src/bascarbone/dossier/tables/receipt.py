"""The receipt of a reading: what became of every row and every column of a user's table."""

from bascarbone.support.structs import Frozen, field


class ReadColumn(Frozen):
    """`name` is its key under « colonnes », `meaning` its French label. `sheet` is "" on the main one."""

    letter: str
    title: str
    name: str
    meaning: str
    unit: str = ""
    sheet: str = ""


class IgnoredColumn(Frozen):
    """`declared` where the user said that it has no bearing."""

    letter: str
    title: str
    filled_rows: int
    examples: tuple[str, ...] = ()
    declared: bool = False
    sheet: str = ""


class RowGroup(Frozen):
    """Rows kept, or dropped for one reason. In a tree list, with their stems as counted in the field."""

    reason: str
    rows: int
    stems: float | None = None
    basal_area_m2: float | None = None
    species: tuple[tuple[str, float], ...] = ()


class Doubt(Frozen):
    """What only the user can settle. `column` is a title; `advice` speaks of the dossier file's keys."""

    text: str
    column: str = ""
    may_add_credits: bool = True
    advice: str = ""
    # The values of the column, where it is they that are not understood.
    codes: tuple[str, ...] = ()
    # Of the rows kept, those that a free remark puts in doubt. A code may bear on any.
    share: float = 1.0


class Receipt(Frozen):
    """`kept.rows` and those of `dropped` add up to `rows_read`. Row numbers are the file's own.

    `settled` are the doubts about columns that the user declared to have no bearing.
    In a yield table, `classes` are those that the file holds for the chosen species, in the file's order.
    """

    file: str = ""
    sheet: str = ""
    header_row: int = 0
    first_row: int = 0
    last_row: int = 0
    kept: RowGroup = RowGroup("", 0)
    dropped: tuple[RowGroup, ...] = ()
    columns: tuple[ReadColumn, ...] = ()
    ignored: tuple[IgnoredColumn, ...] = ()
    other_sheets: tuple[str, ...] = ()
    selection: dict[str, tuple[str, ...]] = field(default_factory=dict)
    doubts: tuple[Doubt, ...] = ()
    settled: tuple[Doubt, ...] = ()
    notes: tuple[str, ...] = ()
    chosen_class: str = ""
    classes: tuple[str, ...] = ()

    @property
    def rows_read(self) -> int:
        return self.kept.rows + sum(group.rows for group in self.dropped)
