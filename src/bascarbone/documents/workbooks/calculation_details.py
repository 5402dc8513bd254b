"""The sheets behind a calculation's summary: published values, yearly series and readings."""

from collections import defaultdict
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

import numpy as np

from bascarbone.assessment import Assessment
from bascarbone.assessment.family import Trajectory
from bascarbone.assessment.figures import Figure, Figures
from bascarbone.assessment.result import Curves
from bascarbone.documents.spreadsheet import HEADER, NOTE, Cell, Formula, Sheet, Style, Workbook
from bascarbone.documents.workbooks.fields import row_height
from bascarbone.documents.workbooks.layout import HECTARES, RATE, RIGHT, TONNES, WRAPPED, titled_sheet
from bascarbone.dossier.tables.cells import column_letter
from bascarbone.support.french import clause, lower_first

UNKNOWN = "inconnu"

_TOP = 3
_AREA = "$B$3"
_FIGURE_WIDTHS, _ITEM_WIDTH, _SERIES_WIDTH = (58, 11, 11), 24, 17
_DECIMALS: Style = {"num_format": "#,##0.00#", **RIGHT}


@dataclass
class Cells:
    """Where published values are: by name, the row of all the items' and its values; by item, one cell."""

    rows: dict[str, tuple[str, list[Any]]] = field(default_factory=dict)
    addresses: dict[tuple[int, str], str] = field(default_factory=dict)


def _quoted(sheet: Sheet) -> str:
    return "'" + sheet.name.replace("'", "''") + "'"


def figure_sheets(book: Workbook, result: Assessment) -> Cells:
    titles = {items.key: items.title for items in result.method.rules.names.lists.values()}
    lists: dict[str, list[Figures]] = defaultdict(list)
    _gather(result.figures, lists)
    cells = Cells()
    _figures(titled_sheet(book, "Projet", "Valeurs du projet"), [result.figures], cells)
    for key in sorted(lists, key=list(titles).index):
        if lists[key] and lists[key][0].figures:
            noun = lower_first(titles[key])
            _figures(titled_sheet(book, f"Par {noun}", f"Valeurs par {noun}"), lists[key], cells)
    return cells


def _gather(figures: Figures, lists: dict[str, list[Figures]]) -> None:
    for key, items in figures.lists.items():
        lists[key] += items
        for item in items:
            _gather(item, lists)


def _figures(sheet: Sheet, items: list[Figures], cells: Cells) -> None:
    first = len(_FIGURE_WIDTHS)
    subjects = [item.subject or "Valeur" for item in items]
    sheet.widths((*_FIGURE_WIDTHS, *[_ITEM_WIDTH] * len(items)))
    sheet.write_row(_TOP, ("Grandeur", "Section", "Unité"), HEADER)
    sheet.write_row(_TOP, subjects, HEADER | RIGHT, first)
    sheet.raw.set_row(_TOP, row_height([(subject, _ITEM_WIDTH - 3) for subject in subjects]))
    sheet.raw.freeze_panes(_TOP + 1, 1)
    for row, (name, figure) in enumerate(items[0].figures.items(), _TOP + 1):
        unit = None if figure.unit == "%" else figure.unit or None
        sheet.write_row(row, (figure.title, clause(figure.section), unit), WRAPPED)
        shown = [_cell(item.figures[name]) for item in items]
        for column, (item, (value, style)) in enumerate(zip(items, shown, strict=True), first):
            sheet.write(row, column, value, {**style, "valign": "top"})
            cells.addresses[id(item), name] = f"{_quoted(sheet)}!{column_letter(column)}{row + 1}"
        texts = [(figure.title, _FIGURE_WIDTHS[0]), *((value, _ITEM_WIDTH) for value, _ in shown)]
        sheet.raw.set_row(row, row_height(texts))
        span = f"{cells.addresses[id(items[0]), name]}:{column_letter(first + len(items) - 1)}{row + 1}"
        cells.rows[name] = span, [item[name] for item in items]


def _cell(figure: Figure) -> tuple[Cell, Style]:
    if not isinstance(figure.value, Decimal):
        return figure.shown, WRAPPED | RIGHT
    if figure.unit == "%":
        return figure.value, RATE
    whole = figure.value == figure.value.to_integral_value()
    return figure.value, {"num_format": "#,##0", **RIGHT} if whole else _DECIMALS


def year_sheets(book: Workbook, result: Assessment) -> None:
    total = titled_sheet(book, "Par année", "Stocks de la forêt, pour tout le projet", landscape=False)
    if result.curves is None:
        total.write(_TOP, 0, "Le dossier ne permet pas encore ce calcul : voyez « bascarbone check ».", NOTE)
        return
    _whole_project(total, result.curves, [_unit(book, unit) for unit in result.trajectories])
    chart = book.raw.add_chart({"type": "scatter", "subtype": "straight"})
    last = _TOP + len(result.curves.years)
    for column, colour in ((1, "#1f5c45"), (2, "#b5651d")):
        chart.add_series(
            {
                "name": [total.name, _TOP, column],
                "categories": [total.name, _TOP + 1, 0, last, 0],
                "values": [total.name, _TOP + 1, column, last, column],
                "line": {"color": colour, "width": 2},
            }
        )
    chart.set_x_axis({"name": "Année"})
    chart.set_y_axis({"name": "tCO₂", "num_format": "#,##0"})
    chart.set_legend({"position": "bottom"})
    total.raw.insert_chart(_TOP + 1, 5, chart)


def _year_header(sheet: Sheet, titles: list[str]) -> None:
    sheet.widths((13, *[_SERIES_WIDTH] * len(titles)))
    sheet.write_row(_TOP, ("Année", *titles), HEADER | RIGHT)
    sheet.raw.set_row(_TOP, row_height([(title, _SERIES_WIDTH - 3) for title in titles]))
    sheet.raw.freeze_panes(_TOP + 1, 1)
    sheet.raw.repeat_rows(_TOP)


def _unit(book: Workbook, unit: Trajectory) -> tuple[str, str, str]:
    """The sheet's name in formulas, and its columns of project and reference stocks."""
    sheet = titled_sheet(book, unit.title, unit.title, "Année par année, à l'hectare.")
    columns = dict(unit.columns)
    letters = []
    for title, series in (("Projet (tCO₂/ha)", unit.project), ("Référence (tCO₂/ha)", unit.reference)):
        same = [at for at, other in enumerate(columns.values()) if np.array_equal(other, series)]
        if not same:
            columns[title] = series
        letters.append(column_letter(1 + (same[0] if same else len(columns) - 1)))
    sheet.write(2, 0, "Surface (ha)")
    sheet.write(2, 1, unit.area_ha, HECTARES)
    _year_header(sheet, [*columns, "Écart de stock (tCO₂/ha)", "Écart de stock (tCO₂)"])
    for rank, year in enumerate(unit.years):
        row, gap = _TOP + 1 + rank, float(unit.project[rank] - unit.reference[rank])
        values = [float(series[rank]) if rank < len(series) else None for series in columns.values()]
        per_hectare = Formula(f"={letters[0]}{row + 1}-{letters[1]}{row + 1}", gap)
        in_all = Formula(f"={column_letter(len(columns) + 1)}{row + 1}*{_AREA}", gap * unit.area_ha)
        sheet.write(row, 0, int(year))
        sheet.write_row(row, (*values, per_hectare, in_all), TONNES, 1)
    return _quoted(sheet), letters[0], letters[1]


def _whole_project(sheet: Sheet, curves: Curves, units: list[tuple[str, str, str]]) -> None:
    _year_header(sheet, ["Projet (tCO₂)", "Référence (tCO₂)", "Écart (tCO₂)"])
    for rank, year in enumerate(curves.years):
        row = _TOP + 1 + rank
        stocks = (float(curves.project[rank]), float(curves.reference[rank]))
        sheet.write(row, 0, int(year))
        for column, stock in enumerate(stocks, 1):
            text = "=" + "+".join(f"{unit[0]}!{unit[column]}{row + 1}*{unit[0]}!{_AREA}" for unit in units)
            # Excel refuses a longer formula.
            sheet.write(row, column, Formula(text, stock) if len(text) < 8_000 else stock, TONNES)
        sheet.write(row, 3, Formula(f"=B{row + 1}-C{row + 1}", stocks[0] - stocks[1]), TONNES)


def readings_sheet(book: Workbook, result: Assessment) -> None:
    sheet = titled_sheet(book, "Lectures", "Lectures de la méthode sur lesquelles repose ce calcul")
    sheet.widths((12, 12, 120))
    sheet.write_row(_TOP, ("Section", "Confirmée", "Lecture"), HEADER)
    for row, reading in enumerate(result.readings, _TOP + 1):
        sheet.write_row(row, (clause(reading.section), reading.confirmed, reading.text), WRAPPED)
        sheet.raw.set_row(row, row_height([(reading.text, 115)]))
