"""The sheets of a dossier's workbook that hold one item, or one key, a row."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import groupby
from typing import Any

from bascarbone.documents.spreadsheet import HEADER, Cell, Sheet, Style, Workbook
from bascarbone.documents.workbooks.fields import (
    BAND,
    HELP,
    KEYS,
    LABEL_CELL,
    DropDowns,
    help_of,
    input_style,
    row_height,
)
from bascarbone.dossier.form_schema import FieldSpec
from bascarbone.dossier.paths import value_at
from bascarbone.dossier.tables.cells import column_letter
from bascarbone.dossier.vocabulary import Vocabulary
from bascarbone.dossier.workbook.layout import KEY, LABEL, PARENT, Column, Page
from bascarbone.dossier.workbook.values import cell_of
from bascarbone.support.french import lower_first

_BANDS, _TITLES, _HELPS, _KEYS, _FIRST = 2, 3, 4, 5, 6
_BLANK_ROWS, _LAST_CHECKED = 20, 2_000
_WIDTHS = {
    "boolean": 15,
    "date": 13,
    "fraction": 13,
    "number": 15,
    "integer": 14,
    "paragraph": 36,
    "list": 40,
}
_WIDTH, _WIDEST_CHOICE, _FILE_WIDTH = 20, 34, 32


@dataclass(frozen=True)
class _Heading:
    key: str
    title: str
    help: str
    width: int
    style: Style
    band: str = ""
    validation: dict[str, Any] = field(default_factory=dict)
    folded: bool = False


class TableWriter:
    def __init__(
        self,
        book: Workbook,
        pages: list[Page],
        data: Mapping[str, Any],
        drop_downs: DropDowns,
        vocabulary: Vocabulary,
    ) -> None:
        self.book, self.pages, self.drop_downs, self.vocabulary = book, pages, drop_downs, vocabulary
        self.items: dict[Page | None, list[Mapping[str, Any]]] = {None: [data]}

    def write(self, sheet: Sheet, page: Page) -> None:
        """Each page after its parent."""
        leading = list(self._leading(page))
        headings = [*leading, *map(self._heading, page.columns)]
        rows = list(self._rows(page))
        self._header(sheet, headings, rows)
        blanks: list[list[Cell]] = [] if page.codes else [[None] * len(headings)] * _BLANK_ROWS
        for row, cells in enumerate([*rows, *blanks], _FIRST):
            for at, (cell, heading) in enumerate(zip(cells, headings, strict=True)):
                sheet.write(row, at, cell, heading.style)
            if any(cells):
                sheet.raw.set_row(
                    row, row_height([(c, h.width) for c, h in zip(cells, headings, strict=True)])
                )
        for at, heading in enumerate(headings):
            if heading.validation:
                sheet.raw.data_validation(
                    _FIRST, at, max(_LAST_CHECKED, _FIRST + len(rows)), at, heading.validation
                )
        sheet.raw.freeze_panes(_FIRST, len(leading) + (page.kind == "list" and page.identifier is not None))
        sheet.raw.set_selection(_FIRST, 0, _FIRST, 0)
        sheet.raw.fit_to_pages(1 + sum(h.width for h in headings if not h.folded) // 220, 0)
        sheet.raw.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        if page.path == ("evenements",):
            self._grey_other_events(sheet, page)

    def _header(self, sheet: Sheet, headings: list[_Heading], rows: list[list[Cell]]) -> None:
        for at, heading in enumerate(headings):
            sheet.write(_TITLES, at, heading.title, {**HEADER, "border": 1, "border_color": "#ffffff"})
            sheet.write(_HELPS, at, heading.help or None, HELP)
            sheet.write(_KEYS, at, heading.key, KEYS)
            unused = heading.folded and all(cells[at] is None for cells in rows)
            # Rows added below the yellow ones keep the column's format.
            look = self.book.format(
                {key: heading.style[key] for key in ("num_format",) if key in heading.style}
            )
            sheet.raw.set_column(
                at, at, heading.width, look, {"level": int(heading.folded), "hidden": unused}
            )
        for band, run in groupby(enumerate(headings), key=lambda pair: pair[1].band):
            for rank, (at, _) in enumerate(run if band else ()):
                edge = {} if rank else {"left": 5, "left_color": "#ffffff"}
                sheet.write(_BANDS, at, None if rank else band, BAND | edge)
        shown = [heading for heading in headings if not heading.folded]
        sheet.raw.set_row(_TITLES, row_height([(h.title, h.width - 1) for h in shown]))
        sheet.raw.set_row(_HELPS, row_height([(h.help, h.width * 1.2) for h in shown], 12))
        sheet.raw.set_row(_KEYS, 11)

    def _heading(self, column: Column) -> _Heading:
        spec = column.spec
        unit = f" ({spec.unit})" if spec.unit and spec.kind != "fraction" else ""
        band = " : ".join(lower_first(g.title) if at else g.title for at, g in enumerate(column.groups))
        validation = self.drop_downs.validation(spec)
        folded = spec.advanced and spec.key != "feuille"
        return _Heading(
            column.key,
            spec.title + unit,
            help_of(spec),
            _width(spec),
            input_style(spec),
            band,
            validation,
            folded,
        )

    def _leading(self, page: Page) -> Iterator[_Heading]:
        if (owner := page.owner) is not None:
            spec = owner.identifier.spec if owner.identifier else None
            what = f"Colonne « {spec.title} »" if spec else "Rang (n° 1, n° 2…)"
            help_ = f"{what} de la feuille « {owner.name} »."
            yield _Heading(PARENT, owner.noun, help_, 16, input_style(spec), validation=self._ids_of(owner))
        if page.codes:
            yield _Heading(
                KEY, page.noun, "", max(map(len, page.codes)) + 3, {**LABEL_CELL, "num_format": "@"}
            )
            yield _Heading(LABEL, "Intitulé", "", 56, LABEL_CELL)
        elif page.kind == "keyed":
            named = next(
                (other for other in self.pages if other.noun == page.noun and other.kind == "list"), None
            )
            ids = self._ids_of(named) if named else {}
            yield _Heading(KEY, page.noun, "Son identifiant.", 14, input_style(None), validation=ids)

    def _ids_of(self, page: Page) -> dict[str, Any]:
        if page.identifier is None or page.identifier.key != "id":
            return {}
        letter = column_letter(page.columns.index(page.identifier) + (page.owner is not None))
        name = page.name.replace("'", "''")
        source = f"='{name}'!${letter}${_FIRST + 1}:${letter}${_FIRST + 200}"
        return {"validate": "list", "source": source, "show_error": False}

    def _rows(self, page: Page) -> Iterator[list[Cell]]:
        self.items[page] = []
        for owner, reference in zip(self.items[page.owner], self._references(page.owner), strict=True):
            if page.kind == "list":
                for item in value_at(owner, page.path) or ():
                    self.items[page].append(item)
                    yield [*reference, *(cell_of(value_at(item, c.path), c.spec) for c in page.columns)]
                continue
            used = (key for c in page.columns for key in value_at(owner, c.path[: c.keyed_at]) or ())
            for key in dict.fromkeys((*page.codes, *used)):
                cells = (cell_of(value_at(owner, c.path_for(key)), c.spec) for c in page.columns)
                yield [*reference, key, *([page.codes[key]] if page.codes else []), *cells]

    def _references(self, page: Page | None) -> list[list[Cell]]:
        """What each item is called on other sheets: its rank, if it has no name of its own."""
        if page is None:
            return [[]]
        column = page.identifier
        names = [cell_of(item.get(column.key), column.spec) if column else None for item in self.items[page]]
        return [[name if name and names.count(name) == 1 else f"n° {at}"] for at, name in enumerate(names, 1)]

    def _grey_other_events(self, sheet: Sheet, page: Page) -> None:
        """Most columns serve one kind of event."""
        kind = f"${column_letter([column.key for column in page.columns].index('type'))}{_FIRST + 1}"
        grey = self.book.format({"bg_color": "#e6e8e7"})
        for at, column in enumerate(page.columns):
            codes = [code for code, keys in self.vocabulary.event_fields.items() if column.path[0] in keys]
            spellings = [text.replace('"', '""') for c in codes for text in (c, self.vocabulary.events[c])]
            if spellings:
                tests = ",".join(f'{kind}<>"{text}"' for text in ("", *spellings))
                rule = {"type": "formula", "criteria": f"=AND({tests})", "format": grey}
                sheet.raw.conditional_format(_FIRST, at, _LAST_CHECKED, at, rule)


def _width(spec: FieldSpec) -> int:
    if spec.choices:
        return max(_WIDTH, min(max(map(len, spec.choices.values())) + 2, _WIDEST_CHOICE))
    return _FILE_WIDTH if spec.kind == "file" else _WIDTHS.get(spec.kind, _WIDTH)
