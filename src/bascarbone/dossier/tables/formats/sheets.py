"""From a file's bytes to its sheets. The format is told by the content, never by the extension."""

import io
from collections.abc import Iterator
from contextlib import contextmanager

from bascarbone.dossier.tables.formats.delimited import read_delimited
from bascarbone.dossier.tables.grid import Merge, Sheet, check_extent
from bascarbone.support.errors import InputError
from bascarbone.support.french import listed
from bascarbone.support.reading import check_size
from bascarbone.support.text import fold, quoted

_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_UNCHECKED = (
    "Ce classeur xls n'a pas pu être contrôlé : une formule en erreur y serait lue comme une cellule vide."
)


class Workbook:
    """Sheets are loaded when asked for. A CSV file is one sheet, named ""."""

    def __init__(self, content: bytes, name: str) -> None:
        check_size(len(content), name)
        self.file = name
        self.names: tuple[str, ...] = ("",)
        self.hidden: frozenset[str] = frozenset()
        self._text: Sheet | None = None
        self._faults: dict[str, dict[tuple[int, int], str]] = {}
        self._merges: dict[str, list[Merge]] = {}
        self.warnings: list[str] = []
        if content.startswith((_ZIP, _COMPOUND_FILE)):
            self._open(content)
        else:
            self._text = read_delimited(content, name)

    def find(self, wanted: str) -> str | None:
        """The sheet's name as the workbook spells it."""
        if wanted in self.names:
            return wanted
        return next((name for name in self.names if fold(name) == fold(wanted)), None)

    def sheet(self, wanted: str) -> Sheet:
        if self._text is not None:
            return self._text
        name = self.find(wanted)
        if name is None:
            known = listed(map(quoted, self.names[:20]))
            raise InputError.of(f"pas de feuille {quoted(wanted)} ; le classeur contient {known}", self.file)
        with self._calamine_errors():
            loaded = self._book.get_sheet_by_name(name)
            last_row, last_column = loaded.end or (0, 0)
            check_extent(last_row + 1, last_column + 1, self.file, name)
            rows = loaded.to_python(skip_empty_area=False)
            merged = loaded.merged_cell_ranges or ()
        merges = [(top, bottom, column) for (top, column), (bottom, _) in merged if bottom > top]
        for (row, column), label in self._faults.get(name, {}).items():
            if 0 <= row < len(rows) and 0 <= column < len(rows[row]):
                rows[row][column] = label
        return Sheet(name, rows, merges=_disjoint(merges or self._merges.get(name, [])))

    def _open(self, content: bytes) -> None:
        from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

        if content.startswith(_ZIP):
            self._inspect(content)
        with self._calamine_errors():
            self._book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        if content.startswith(_COMPOUND_FILE):
            from bascarbone.dossier.tables.formats.xls import inspect_xls

            try:
                self._faults = inspect_xls(content, self.file)
            except InputError:
                self.warnings.append(_UNCHECKED)
        sheets = [sheet for sheet in self._book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
        self.names = tuple(sheet.name for sheet in sheets)
        self.hidden = frozenset(sheet.name for sheet in sheets if sheet.visible != SheetVisibleEnum.Visible)

    def _inspect(self, content: bytes) -> None:
        from bascarbone.dossier.tables.formats.archive import open_zip
        from bascarbone.dossier.tables.formats.inspection import inspect_ods, inspect_xlsx

        archive = open_zip(content, self.file)
        members = archive.namelist()
        if "xl/workbook.xml" in members:
            self._faults = inspect_xlsx(archive, self.file)
        elif "content.xml" in members:
            self._faults = inspect_ods(archive, self.file, self._merges)
        else:
            raise InputError.of("ce n'est pas un classeur xlsx, xls ou ods ; enregistrez-le ainsi", self.file)

    @contextmanager
    def _calamine_errors(self) -> Iterator[None]:
        try:
            yield
        except (InputError, KeyboardInterrupt, SystemExit):
            raise
        except BaseException:  # a Rust panic is no Exception
            cause = "classeur illisible : il est endommagé ou protégé par un mot de passe"
            raise InputError.of(cause, self.file) from None


def _disjoint(merges: list[Merge]) -> tuple[Merge, ...]:
    """Only a damaged file has merges that overlap, and each would be walked again."""
    kept: list[Merge] = []
    for top, bottom, column in sorted(merges, key=lambda merge: (merge[2], merge[0])):
        if not kept or kept[-1][2] != column or kept[-1][1] < top:
            kept.append((top, bottom, column))
    return tuple(kept)


def read_sheets(content: bytes, name: str) -> list[Sheet]:
    """Every worksheet, hidden ones included."""
    workbook = Workbook(content, name)
    return [workbook.sheet(sheet) for sheet in workbook.names]
