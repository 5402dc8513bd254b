"""Finding the one table that a dossier points at, in a workbook or a CSV file."""

import re
from collections.abc import Iterable
from functools import lru_cache
from itertools import takewhile

from bascarbone.dossier.tables.advice import setting
from bascarbone.dossier.tables.body import read_body, square
from bascarbone.dossier.tables.cells import Cell, column_letter, looks_numeric, text_of
from bascarbone.dossier.tables.faults import Faults
from bascarbone.dossier.tables.formats.sheets import Workbook
from bascarbone.dossier.tables.grid import Sheet
from bascarbone.dossier.tables.headers import Header, read_header
from bascarbone.dossier.tables.layout import Layout, as_first_released
from bascarbone.dossier.tables.merged import spread_merged
from bascarbone.dossier.tables.receipt import Doubt
from bascarbone.dossier.tables.source import TableSource
from bascarbone.dossier.tables.table import Table
from bascarbone.support.errors import InputError
from bascarbone.support.french import listed
from bascarbone.support.structs import replace
from bascarbone.support.text import fold, quoted, suggestion

_TITLE_ROWS = 100
_USUAL_TITLE_ROWS, _USUAL_TITLES_LENGTH = 8, 2000


def find_table(workbook: Workbook, source: TableSource, layout: Layout, skip: Iterable[str] = ()) -> Table:
    """The table with all its records: `selection.select` applies `source.lignes`."""
    _check_names(source, layout, workbook.file)
    layout = as_first_released(layout) if source.first_generation else layout
    complete: dict[str, tuple[Sheet, Header]] = {}
    best: tuple[Sheet, Header] | None = None
    for name in [source.feuille] if source.feuille else candidate_sheets(workbook, layout, skip):
        sheet = workbook.sheet(name)
        header = find_header(sheet, layout, source)
        if header and _is_complete(header, layout):
            complete[name] = sheet, header
        elif header and not complete and (best is None or len(header.found) > len(best[1].found)):
            best = sheet, header
    if not layout.first_generation:
        complete = {name: one for name, one in complete.items() if not _along_a_line(one[1])} or complete
    best = next(iter(complete.values()), best)
    if len(complete) > 1:
        likeliest = min(complete, key=lambda name: not _is(layout.usual_sheet, name))
        raise InputError.of(
            f"le classeur contient plusieurs tableaux, dans les feuilles {sample(complete)} ; "
            f"choisissez-en une, par exemple avec {setting(source, 'feuille', likeliest)}",
            workbook.file,
        )
    if best is None:
        raise InputError.of("le fichier ne contient aucun tableau à lire", workbook.file)
    table = table_at(*best, layout, source, workbook.file)
    table.doubts.extend(Doubt(text, may_add_credits=False) for text in workbook.warnings)
    if _is(layout.foreign, table.sheet):
        text = f"D'après son nom, la feuille {quoted(table.sheet)} ne décrit pas les arbres vivants."
        table.doubts.append(Doubt(text, may_add_credits=False))
    return replace(table, other_sheets=tuple(name for name in workbook.names if name != table.sheet))


def candidate_sheets(workbook: Workbook, layout: Layout, skip: Iterable[str] = ()) -> list[str]:
    """Dead wood and seedlings also have a species and a size, and must not be offered as trees."""
    unwanted = {*workbook.hidden, *skip}
    names = [name for name in workbook.names if name not in unwanted]
    return [name for name in names if not _is(layout.foreign, name)] or names


def _along_a_line(header: Header) -> bool:
    """Whatever its name, a sheet of transects lists lying deadwood."""
    return any("transect" in fold(title) for title in header.titles) and "placette" in header.found


def _is(pattern: str, sheet: str) -> bool:
    return bool(pattern and re.fullmatch(pattern, fold(sheet)))


def find_header(sheet: Sheet, layout: Layout, source: TableSource) -> Header | None:
    """The first complete header, or else the row that comes closest."""
    if not (source.ligne_entete or source.colonnes or source.colonnes_ignorees or source.first_generation):
        top = takewhile(lambda row: not any(map(looks_numeric, row)), sheet.rows[:_USUAL_TITLE_ROWS])
        rows = tuple(map(tuple, top))
        is_usual = len(rows) < _USUAL_TITLE_ROWS and len(repr(rows)) < _USUAL_TITLES_LENGTH
        if is_usual and (header := _header_among(rows, layout)):
            return header
    return _search(sheet, layout, source)


@lru_cache(maxsize=64)
def _header_among(rows: tuple[tuple[Cell, ...], ...], layout: Layout) -> Header | None:
    """Files of one origin have the same rows above their figures. The answer must not be changed."""
    header = _search(Sheet("", list(map(list, rows))), layout, TableSource.model_construct(fichier=""))
    return header if header and _is_complete(header, layout) else None


def _search(sheet: Sheet, layout: Layout, source: TableSource) -> Header | None:
    starts = [source.ligne_entete - 1] if source.ligne_entete else range(_TITLE_ROWS)
    partial = []
    for start in starts:
        if start < len(sheet.rows) and any(map(text_of, sheet.rows[start])):
            header = read_header(sheet.rows, start, layout, source)
            if _is_complete(header, layout):
                return header
            partial.append(header)
    return max(partial, key=lambda header: _likeness(sheet, header, layout), default=None)


def _likeness(sheet: Sheet, header: Header, layout: Layout) -> tuple[int, int]:
    """A title block may hold a known word too, but heads fewer figures than the table does."""
    if any(map(looks_numeric, sheet.rows[header.start])):
        return -len(layout.missing(header.found.keys())), 0
    figures = sum(looks_numeric(cell) for row in sheet.rows[header.end : header.end + 2] for cell in row)
    return -len(layout.missing(header.found.keys())), len(header.found) + figures


def table_at(sheet: Sheet, header: Header, layout: Layout, source: TableSource, file: str) -> Table:
    faults = Faults(file, sheet.name)
    _check_header(header, layout, source, faults)
    body = read_body(sheet, header, layout, source)
    if body.other_tables and not source.ligne_entete:
        starts = [str(start + 1) for start in (header.start, *body.other_tables)]
        raise faults.error(
            f"plusieurs tableaux se suivent, aux lignes {listed(starts[:10])} ; "
            f"choisissez-en un, par exemple avec {setting(source, 'ligne_entete', starts[0])}"
        )
    if not body.records:
        raise faults.error("le tableau n'a aucune ligne sous son en-tête", header.start + 1)
    records = list(map(sheet.rows.__getitem__, body.records))
    positions = {name: found[0] for name, found in header.found.items()}
    rows = [index + 1 for index in body.records]
    table = Table(
        sheet.name,
        layout,
        source,
        header.titles,
        positions,
        records,
        rows,
        faults,
        body.left_out,
        header.start + 1,
    )
    if sheet.delimiter:
        square(table, sheet.delimiter)
    return table if source.first_generation else spread_merged(table, sheet.merges)


def sample(values: Iterable[str], most: int = 12) -> str:
    shown = [quoted(value, 40) for value in values]
    return listed(shown) if len(shown) <= most else ", ".join(shown[:most]) + "…"


def _is_complete(header: Header, layout: Layout) -> bool:
    return not header.unmatched and not layout.missing(header.found.keys())


def _check_names(source: TableSource, layout: Layout, file: str) -> None:
    for key, names in (("colonnes", source.colonnes), ("unites", source.unites)):
        for name in names:
            if name not in layout.by_name:
                known = [column.name for column in layout.columns]
                hint = suggestion(name, known) or f" ; noms admis : {', '.join(known)}"
                raise InputError.of(f"dans « {key} », {quoted(name)} n'est pas un nom de colonne{hint}", file)


def _check_header(header: Header, layout: Layout, source: TableSource, faults: Faults) -> None:
    row = header.start + 1
    missing = layout.missing({*header.found, *header.unmatched})
    seen = f"titres lus : {sample(filter(None, header.titles), 25)}" if missing or header.unmatched else ""
    for name in header.unmatched:
        faults.add(f"la colonne {quoted(source.colonnes[name])} est introuvable ({seen})", row)
    if missing:
        faults.add(
            f"il manque {listed(missing)} ({seen}) ; "
            "si une colonne porte un autre titre, indiquez-le sous « colonnes »",
            row,
        )
    for name, found in header.found.items():
        if len(found) > 1:
            rivals = listed(f"{column_letter(index)} ({quoted(header.titles[index])})" for index in found[:6])
            first = setting(source, "colonnes", {name: column_letter(found[0])})
            faults.add(
                f"plusieurs colonnes ou plusieurs tableaux donnent {quoted(layout.column(name).meaning)} : "
                f"{rivals} ; choisissez, par exemple avec {first}",
                row,
            )
    faults.check()
