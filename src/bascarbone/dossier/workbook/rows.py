"""A workbook's filled cells, by key. A filled cell that has no key is a fault, never skipped."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass

from bascarbone.dossier.tables.cells import Cell, column_letter, text_of
from bascarbone.dossier.tables.grid import Sheet
from bascarbone.dossier.workbook.layout import DRAFT, FORM_HEADERS, HEADER_ROWS
from bascarbone.dossier.workbook.values import is_blank
from bascarbone.support.errors import InputError, Problem
from bascarbone.support.text import fold, printable, quoted, suggestion

_MOST_FAULTS = 100
_ELSEWHERE = f"effacez-la, ou mettez vos notes dans une feuille « {DRAFT} »"


@dataclass(frozen=True, slots=True)
class Entry:
    cell: Cell
    place: str

    @property
    def filled(self) -> bool:
        return not is_blank(self.cell)


@dataclass(frozen=True, slots=True)
class Row:
    place: str
    entries: dict[str, Entry]


class Faults:
    def __init__(self, file: str) -> None:
        self.file = file
        self.problems: list[Problem] = []

    def add(self, place: str, cause: str) -> None:
        self.problems.append(Problem(cause, self.file, place))
        if len(self.problems) >= _MOST_FAULTS:
            raise InputError([*self.problems, Problem("trop d'erreurs ; la lecture s'arrête ici", self.file)])

    def stray(self, entry: Entry, where: str) -> None:
        self.add(entry.place, f"la saisie {quoted(text_of(entry.cell))} est {where} ; {_ELSEWHERE}")


def _entry(sheet: Sheet, row: int, column: int) -> Entry:
    cells = sheet.rows[row]
    place = f"feuille {printable(sheet.name)}, cellule {column_letter(column)}{row + 1}"
    return Entry(cells[column] if column < len(cells) else "", place)


def _filled(sheet: Sheet) -> Iterator[tuple[int, list[int]]]:
    for row, cells in enumerate(sheet.rows):
        if cells.count("") < len(cells) and (
            columns := [at for at, c in enumerate(cells) if not is_blank(c)]
        ):
            yield row, columns


def form_rows(sheet: Sheet, faults: Faults) -> dict[str, list[Entry]]:
    """For each key, its row's entries in the order of FORM_HEADERS."""
    wanted = [fold(header) for header in FORM_HEADERS]
    filled = _filled(sheet)
    for rank, (row, columns) in enumerate(filled):
        headers = {fold(text_of(sheet.rows[row][column])): column for column in reversed(columns)}
        if rank < HEADER_ROWS and all(header in headers for header in wanted):
            positions = [headers[header] for header in wanted]
            break
        for column in columns[1:] if rank < HEADER_ROWS else ():
            faults.stray(_entry(sheet, row, column), "au-dessus du formulaire")
    else:
        cause = f"la ligne des titres ({', '.join(FORM_HEADERS)}) a disparu ; repartez de « bascarbone new »"
        raise InputError.of(cause, faults.file, sheet.place())
    found: dict[str, list[Entry]] = {}
    for row, columns in filled:
        entries = [_entry(sheet, row, column) for column in positions]
        key = text_of(entries[-1].cell)
        for column in columns:
            if column not in positions or not key:
                faults.stray(
                    _entry(sheet, row, column), "hors du formulaire" if key else "sur une ligne sans clé"
                )
        if key in found:
            faults.add(entries[-1].place, f"la clé {quoted(key)} figure déjà ({found[key][-1].place})")
        elif key:
            found[key] = entries
    return found


def table_rows(sheet: Sheet, known: Collection[str], faults: Faults) -> Iterator[Row]:
    """The rows that are not blank below the row of keys."""
    filled = list(_filled(sheet))
    # The row of keys ends the header. Were it lower, some data would pass for the header.
    scores = [sum(text_of(cell) in known for cell in sheet.rows[row]) for row, _ in filled[: HEADER_ROWS + 1]]
    if not any(scores):
        if filled:
            cause = "la ligne grise des clés doit rester juste sous les titres, au-dessus des données"
            faults.add(sheet.place(), cause)
        return
    rank = scores.index(max(scores))
    keys = _keys(sheet, *filled[rank], faults)
    for row, columns in filled[rank + 1 :]:
        for column in columns:
            if column not in keys:
                faults.stray(_entry(sheet, row, column), "dans une colonne sans clé")
            elif keys[column] not in known:
                hint = suggestion(keys[column], known)
                faults.add(_entry(sheet, row, column).place, f"clé inconnue {quoted(keys[column])}{hint}")
        entries = {key: _entry(sheet, row, column) for column, key in keys.items() if key in known}
        yield Row(sheet.place(row + 1), entries)


def _keys(sheet: Sheet, row: int, columns: list[int], faults: Faults) -> Mapping[int, str]:
    keys: dict[int, str] = {}
    for column in columns:
        key = text_of(sheet.rows[row][column])
        if key in keys.values():
            faults.add(_entry(sheet, row, column).place, f"la colonne {quoted(key)} figure deux fois")
        keys[column] = key
    return keys
