"""The printed field sheet and the workbook. Without a seed, a control is a full one."""

import json

from bascarbone.assessment import Assessment
from bascarbone.documents.fieldwork.forms import Form, forms_of
from bascarbone.documents.pdf import html_to_pdf, render_html
from bascarbone.documents.reports.render import project_context
from bascarbone.documents.spreadsheet import HEADER, INPUT, NOTE, TITLE, Sheet, Workbook

_AS_TEXT = {**INPUT, "num_format": "@"}


def field_sheet(result: Assessment, seed: str | None = None) -> bytes:
    model = result.method.model
    context = {**project_context(result), "forms": forms_of(result, seed), "seed": seed}
    return html_to_pdf(render_html(f"{model}/terrain.html", context))


def field_workbook(result: Assessment, seed: str | None = None, file_name: str = "releves.xlsx") -> bytes:
    forms = forms_of(result, seed)
    book = Workbook(f"Relevés de l'audit, {result.name}")
    guide = book.sheet("Mode d'emploi")
    sheets = [book.sheet(form.name) for form in forms]
    lists = book.sheet("Listes")
    lists.raw.hide()
    for column, (form, sheet) in enumerate(zip(forms, sheets, strict=True)):
        for row, choice in enumerate(form.choices):
            lists.write(row, column, choice)
        _fill(sheet, form, column)

    drawn = seed is not None and any(form.sample for form in forms)
    lines = [
        *dict.fromkeys(form.advice for form in forms),
        *([f"Contrôle partiel tiré au sort avec la graine {seed}."] if drawn else []),
        "",
        "Rangez ce classeur rempli dans le dossier, et ajoutez ces lignes à l'événement de l'audit :"
        if forms
        else "Cette méthode ne demande aucun tableau de relevés : la fiche imprimée suffit.",
        *(["controle: partiel", f"graine: {_scalar(seed or '')}"] if drawn else []),
        *_dossier_lines(forms, sheets, file_name),
    ]
    guide.widths([130])
    guide.write(0, 0, f"Relevés de l'audit : {result.name}", TITLE)
    guide.write(1, 0, "Établi avec bascarbone, qui n'est pas un outil officiel du ministère.", NOTE)
    for row, line in enumerate(lines, 3):
        guide.write(row, 0, line, {"text_wrap": True})
    return book.to_bytes()


def _fill(sheet: Sheet, form: Form, choices_at: int) -> None:
    from xlsxwriter.utility import xl_range_abs

    sheet.write_row(0, form.columns, HEADER)
    for row, first in enumerate(form.rows, 1):
        # As text, or a spreadsheet would turn plot 1.10 into 1.1.
        sheet.write(row, 0, first, _AS_TEXT)
        sheet.write_row(row, [None] * (len(form.columns) - 1), INPUT, column=1)
    sheet.widths([22] * len(form.columns))
    sheet.raw.freeze_panes(1, 0)
    if not form.choices:
        return
    column = form.columns.index(form.choices_column)
    source = f"=Listes!{xl_range_abs(0, choices_at, len(form.choices) - 1, choices_at)}"
    sheet.raw.data_validation(
        1, column, len(form.rows), column, {"validate": "list", "source": source, "show_error": False}
    )


def _dossier_lines(forms: list[Form], sheets: list[Sheet], file_name: str) -> list[str]:
    lines = []
    for form, sheet in zip(forms, sheets, strict=True):
        source = f"{{fichier: {_scalar(file_name)}, feuille: {_scalar(sheet.name)}}}"
        key, *inner = form.key
        lines += [f"{key}:", f"  {_scalar(inner[0])}: {source}"] if inner else [f"{key}: {source}"]
    return list(dict.fromkeys(lines))


def _scalar(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)
