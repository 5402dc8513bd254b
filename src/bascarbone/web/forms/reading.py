"""The panel under a data file's field: what was read of it, and the lists that change the reading."""

from dataclasses import dataclass, replace
from functools import lru_cache

from pydantic import ValidationError

from bascarbone.assessment.family import Family
from bascarbone.dossier.tables.advice import for_forms
from bascarbone.dossier.tables.cells import comparable, distinct
from bascarbone.dossier.tables.choices import Choices, TableKind, choices_of
from bascarbone.dossier.tables.layout import recognise
from bascarbone.dossier.tables.receipt import Receipt
from bascarbone.dossier.tables.source import TableSource
from bascarbone.dossier.tables.yield_columns import YIELD_TABLE
from bascarbone.dossier.tables.yields import read_yield_table
from bascarbone.store import blobs
from bascarbone.support.errors import InputError, Problem
from bascarbone.support.text import fold
from bascarbone.web.forms import pickers
from bascarbone.web.forms.receipts import ShownReceipt
from bascarbone.web.forms.tree import BLANK_CELL, Node

_YIELDS = TableKind(YIELD_TABLE, read_yield_table, ("essence", "classe"))


@dataclass(frozen=True)
class RowFilter:
    """`values` says of each whether it is kept. One yield table is read, but several strata may be."""

    title: str
    label: str
    values: dict[str, bool]
    several: bool


@dataclass(frozen=True)
class Panel:
    """Without a `header_row`, the file has no table to choose anything in."""

    problems: list[str]
    shown: ShownReceipt | None
    sheets: tuple[str, ...]
    sheet: str
    header_row: int
    filters: list[RowFilter]
    columns: list[pickers.ColumnPick]
    other_units: dict[str, str]
    absent: dict[str, tuple[str, bool]]
    species: list[pickers.Pick]
    known_species: dict[str, str]
    states: list[pickers.Pick]

    @property
    def needs_attention(self) -> bool:
        return bool(self.problems) or any(column.doubtful for column in self.columns)


def take_picks(node: Node) -> None:
    """Turns what each column's list says into the dossier's « colonnes » and « colonnes_ignorees »."""
    columns, ignored = node.child("colonnes"), node.child("colonnes_ignorees")
    set_aside = [row.text for row in columns.children if row.key == pickers.NO_BEARING]
    ignored.text = "\n".join(filter(None, [ignored.text, *set_aside]))
    columns.children = [
        r for r in columns.children if r.key not in (pickers.AS_RECOGNISED, pickers.NO_BEARING)
    ]


def panel_of(node: Node, digest: str, family: Family, assessed: Receipt | None) -> Panel | None:
    """None where the settings themselves are faulty, which the plain fields then show."""
    values = {key: value for key, value in (node.data() or {}).items() if key in TableSource.model_fields}
    try:
        source = TableSource.model_validate(values)
    except ValidationError:
        return None
    declared = _YIELDS if "volumes" in node.spec.fields else family.table_kinds.get(node.spec.model)
    kind = declared or family.part("field_data").FIELD_DATA
    try:
        panel = _panel(digest, source.model_dump_json(), kind)
    except InputError:
        return None
    return replace(panel, shown=replace(panel.shown, receipt=assessed)) if assessed and panel.shown else panel


# A form is previewed at each keystroke, and few of those change how a file is read.
@lru_cache(maxsize=8)
def _panel(digest: str, settings: str, kind: TableKind) -> Panel:
    source = TableSource.model_validate_json(settings)
    choices = choices_of(blobs.get(digest, source.fichier), source, source.fichier, kind)
    table, receipt = choices.table, choices.parsed.receipt if choices.parsed else Receipt()
    species, known = pickers.species_picks(table) if table else ([], {})
    columns = pickers.column_picks(table, receipt.doubts) if table else []
    with_list = {column.unit.key for column in columns if column.unit}
    return Panel(
        problems=[str(Problem(for_forms(p.cause), place=p.place)) for p in choices.problems],
        shown=ShownReceipt(receipt, choices.parsed) if choices.parsed else None,
        sheets=choices.sheets,
        sheet=table.sheet if table else "",
        header_row=table.header_row if table else 0,
        filters=_filters(choices, source, several=kind is not _YIELDS),
        columns=columns,
        other_units={name: unit for name, unit in source.unites.items() if name not in with_list},
        absent=pickers.absent_columns(table) if table else {},
        species=species,
        known_species=known,
        states=pickers.state_picks(choices, receipt.doubts) if table else [],
    )


def _filters(choices: Choices, source: TableSource, *, several: bool) -> list[RowFilter]:
    filters = []
    for title, offered in choices.filters.items():
        wanted = [value or BLANK_CELL for value in source.lignes.get(title, ())]
        kept = set(map(comparable, wanted))
        values = {value: comparable(value) in kept for value in distinct([*offered, *wanted])}
        filters.append(RowFilter(title, _label(choices, title), values, several or len(kept) > 1))
    return filters


def _label(choices: Choices, title: str) -> str:
    """« Classe de fertilité (Ekl) » for a title that does not speak for itself."""
    known = choices.table and recognise(choices.table.layout, title)
    meaning = choices.table.layout.column(known[0]).meaning if choices.table and known else title
    return title if fold(meaning) == fold(title) else f"{meaning} ({title})"
