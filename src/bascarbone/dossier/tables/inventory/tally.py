"""Tally sheets, which cross species and diameter classes, unfolded into one row a cell."""

from bascarbone.dossier.species import find_species
from bascarbone.dossier.tables.body import TOTAL_LABEL
from bascarbone.dossier.tables.cells import MISSING, Cell, comparable, looks_numeric, text_of
from bascarbone.dossier.tables.formats.sheets import Workbook
from bascarbone.dossier.tables.grid import check_extent
from bascarbone.dossier.tables.headers import is_set_aside
from bascarbone.dossier.tables.layout import Layout
from bascarbone.dossier.tables.locate import find_table
from bascarbone.dossier.tables.selection import fill_groups
from bascarbone.dossier.tables.source import TableSource
from bascarbone.dossier.tables.table import Table
from bascarbone.support.errors import InputError
from bascarbone.support.structs import replace
from bascarbone.support.text import quoted

_SIZES = ("diametre", "classe", "circonference")


def find_tally(workbook: Workbook, source: TableSource, layout: Layout) -> Table | None:
    """The tally as a table of `layout`, or None if the file is not one."""
    either_way = replace(
        layout, missing=lambda names: min(layout.missing({*names, other}) for other in ("essence", "classe"))
    )
    try:
        table = find_table(workbook, source, either_way)
    except InputError:
        return None
    read = table.positions.values()
    crossed = [
        at
        for at, title in enumerate(table.titles)
        if title
        and at not in read
        and not (TOTAL_LABEL.match(title) or is_set_aside(table.titles, at, source))
    ]
    titles = [table.titles[at] for at in crossed]
    if "effectif" in table or not titles:
        return None
    if "essence" not in table and any(_is_species(title, source) for title in titles):
        return _unfolded(table, crossed, "essence", "Essence")
    if not any(name in table for name in _SIZES) and len(titles) > 1 and all(map(looks_numeric, titles)):
        return _unfolded(table, crossed, "classe", "Classe de diamètre")
    return None


def _is_species(title: str, source: TableSource) -> bool:
    try:
        return comparable(title) in map(comparable, source.essences) or bool(
            find_species(title, short_names=not source.first_generation)
        )
    except ValueError:
        return False


def _unfolded(table: Table, crossed: list[int], name: str, title: str) -> Table:
    fill_groups(table)
    kept = list(table.positions.values())
    check_extent(len(table) * len(crossed), len(kept) + 2, table.faults.file, table.sheet)
    records: list[list[Cell]] = []
    rows: list[int] = []
    for record, row in zip(table.records, table.rows, strict=True):
        labels = [record[at] for at in kept]
        for at in crossed:
            count = "0" if (text := text_of(record[at])).casefold() in MISSING else text
            if not comparable(count).isdecimal():
                cause = f"{quoted(text)} n'est pas un nombre entier de tiges"
                table.faults.add(f"colonne {quoted(table.titles[at])} : {cause}", row)
            records.append([*labels, table.titles[at], count])
            rows.append(row)
    table.faults.check()
    titles = [*(table.titles[at] for at in kept), title, "Effectif"]
    positions = {each: index for index, each in enumerate([*table.positions, name, "effectif"])}
    letters = (*map(table.letter, kept), *[f"{table.letter(crossed[0])} à {table.letter(crossed[-1])}"] * 2)
    table.notes.append("C'est une feuille de pointage : chaque case est lue comme une ligne.")
    return replace(
        table, titles=titles, positions=positions, records=records, rows=rows, letters=letters, dropped={}
    )
