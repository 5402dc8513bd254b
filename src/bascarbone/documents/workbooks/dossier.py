"""A dossier as a workbook, blank or filled in, laid out from its method's schema."""

from collections.abc import Mapping
from typing import Any

from bascarbone.assessment.method import Method
from bascarbone.documents.spreadsheet import HEADER, Sheet, Workbook
from bascarbone.documents.workbooks.dossier_tables import TableWriter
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
from bascarbone.documents.workbooks.layout import NOT_OFFICIAL, titled_sheet
from bascarbone.dossier.common import FORMAT
from bascarbone.dossier.paths import value_at
from bascarbone.dossier.workbook.layout import CHOICES, DRAFT, FORM_HEADERS, GUIDE, Column, Page, pages_of
from bascarbone.dossier.workbook.values import cell_of
from bascarbone.support.french import NBSP

_UNKNOWN = "Une cellule vide est inconnue : elle ne vaut ni 0 ni « non »."
_FORM_WIDTHS = (50, 44, 8, 46, 26)
_FIXED = ("format", "methode")
_ADVICE = {
    "Remplir": f"Complétez les cellules jaunes avec ce que vous savez, et laissez le reste vide. {_UNKNOWN}",
    "Vérifier": "Enregistrez en xlsx, ods ou xls, puis lancez « bascarbone check » sur ce fichier : "
    "il vous dira ce qui manque. Une erreur est signalée avec sa feuille et sa cellule.",
    "Pièces et fichiers": "Rangez-les dans le même répertoire que ce classeur, et donnez leur chemin à "
    "partir de là, par exemple pieces/matrice.pdf. Pour transmettre le tout, faites un zip du répertoire.",
    "Tables et inventaires": "Donnez le chemin de leur fichier. Vous pouvez aussi les coller dans une "
    "nouvelle feuille de ce classeur : laissez alors « Fichier » vide, et écrivez le nom de la feuille sous "
    "« Feuille ». Les options de lecture se déplient avec le « + » au-dessus des colonnes.",
    "À ne pas modifier": "Le nom des feuilles, et les clés en petits caractères gris.",
    "Vos notes": f"Mettez-les dans une feuille dont le nom commence par « {DRAFT} ». Ailleurs, une saisie "
    "que bascarbone ne comprend pas est une erreur.",
}


def dossier_workbook(method: Method, mapping: Mapping[str, Any] | None = None) -> bytes:
    """`mapping` comes from Dossier.mapping()."""
    data = {"format": FORMAT, "methode": method.id, **(mapping or {})}
    book = Workbook(f"Dossier · {method.title}")
    pages = pages_of(method.schema)
    guide = titled_sheet(book, GUIDE, f"Dossier · {method.title}", NOT_OFFICIAL)
    # A list inside a group of the form is an optional detail: its sheet comes last.
    shown = sorted(pages, key=lambda page: page.kind == "list" and not page.owner and len(page.path) > 1)
    sheets = {page: titled_sheet(book, page.name, page.title, page.help or _UNKNOWN) for page in shown}
    choices = book.sheet(CHOICES)
    choices.raw.hide()
    drop_downs = DropDowns(choices)
    _guide(guide, shown, book.format({"font_color": "#1f5c45", "underline": 1, "valign": "top"}))
    _form(sheets[pages[0]], pages[0], data, drop_downs)
    tables = TableWriter(book, pages, data, drop_downs, method.vocabulary)
    for page in pages[1:]:
        tables.write(sheets[page], page)
    return book.to_bytes()


def _guide(sheet: Sheet, pages: list[Page], link: Any) -> None:
    sheet.widths((30, 100))
    sheet.raw.hide_gridlines(2)
    for row, (topic, advice) in enumerate(_ADVICE.items(), 3):
        sheet.write(row, 0, topic, {**LABEL_CELL, "bold": True})
        sheet.write(row, 1, advice.replace("« ", f"«{NBSP}").replace(" »", f"{NBSP}»"), LABEL_CELL)
        sheet.raw.set_row(row, row_height([(advice, 100)]) + 6)
    top = len(_ADVICE) + 4
    sheet.write_row(top, ("Feuille", "Contenu"), HEADER)
    for row, page in enumerate(pages, top + 1):
        sheet.raw.write_url(
            row, 0, f"internal:'{page.name.replace(chr(39), chr(39) * 2)}'!A1", link, page.name
        )
        sheet.write(row, 1, _contents(page), LABEL_CELL)
        sheet.raw.set_row(row, row_height([(_contents(page), 100)]))


def _contents(page: Page) -> str:
    if page.kind == "form":
        return "Les données générales du projet."
    if page.kind == "keyed":
        return page.help or "Une ligne par code de la méthode."
    owner = f", rattachée à une ligne de la feuille « {page.owner.name} »" if page.owner else ""
    noun = "élément" if page.noun == page.title else page.noun.lower()
    return f"Une ligne par {noun}{owner}. {page.help}".strip()


def _form(sheet: Sheet, page: Page, data: Mapping[str, Any], drop_downs: DropDowns) -> None:
    sheet.widths(_FORM_WIDTHS)
    sheet.write_row(2, FORM_HEADERS, HEADER)
    sheet.raw.freeze_panes(3, 0)
    sheet.raw.repeat_rows(2)
    sheet.raw.hide_gridlines(2)
    # Without a password: it only stops a slip from overwriting a label or a key.
    sheet.raw.protect("", {"format_columns": True, "format_rows": True})
    row, section = 3, ""
    for column in sorted(page.columns, key=lambda column: _section_rank(column, page)):
        if (inside := ".".join(column.path[:-1])) != section:
            section = inside
            title = " : ".join(g.title if not at else g.title.lower() for at, g in enumerate(column.groups))
            sheet.write_row(row, (title, None, None, None), BAND)
            sheet.write(row, 4, section, {**KEYS, "bg_color": BAND["bg_color"]})
            sheet.raw.set_row(row, 22)
            row += 1
        spec, fixed = column.spec, column.key in _FIXED
        value = cell_of(value_at(data, column.path), spec)
        style = {**LABEL_CELL, "align": "left"} if fixed else input_style(spec)
        cells = (
            spec.title,
            value,
            None if spec.kind == "fraction" else spec.unit or None,
            help_of(spec) or None,
        )
        for at, look in enumerate((LABEL_CELL, style, LABEL_CELL, HELP)):
            sheet.write(row, at, cells[at], look)
        sheet.write(row, 4, column.key, KEYS)
        longest = max(spec.choices.values(), key=len, default=value)
        height = row_height([(spec.title, 52), (longest, 46), (help_of(spec), 56)])
        sheet.raw.set_row(row, max(height, 46) if spec.kind == "paragraph" else height)
        if not fixed:
            sheet.raw.data_validation(row, 1, row, 1, drop_downs.validation(spec))
        row += 1


def _section_rank(column: Column, page: Page) -> tuple[int, int]:
    """A group's own fields come before those of the groups inside it."""
    tops = [other.path[:-1][:1] for other in page.columns]
    return tops.index(column.path[:-1][:1]), len(column.path)
