"""Plot counts typed in the field form. They become the table that the field workbook would have been."""

import csv
import io
import re
from contextlib import suppress

from bascarbone.documents.fieldwork.forms import Form as Sheet
from bascarbone.store import uploads
from bascarbone.store.assessed_project import Case
from bascarbone.support.errors import InputError, Problem
from bascarbone.support.text import quoted
from bascarbone.web.forms.bound import Form

_ROW = re.compile(r"placette\.(\d+)\.0")


def sheet_of(case: Case) -> Sheet | None:
    """The method's one sheet for the whole project, if it has one: inventories are too long for a phone."""
    with suppress(InputError):
        sheets = case.method.family.part("field_sheet").forms(case.result, None)
        return next((sheet for sheet in sheets if len(sheet.key) == 1), None)
    return None


def take(form: Form) -> None:
    visit = form.visit
    names = [found[1] for found in map(_ROW.fullmatch, visit.request.POST) if found]
    if not names or not (sheet := sheet_of(visit.case)):
        return
    rows = [
        [visit.field(f"placette.{name}.{at}").strip() for at in range(len(sheet.columns))] for name in names
    ]
    node, table = form.tree.child(sheet.key[0]).child("fichier"), io.StringIO()
    formulas = [cell for row in rows for cell in row[1:] if cell.startswith(("=", "+", "-", "@"))]
    if node.text:
        cause = "joignez un fichier ou saisissez des placettes, mais pas les deux"
    elif formulas:
        cause = f"{quoted(formulas[0])} n'est ni un nom de placette ni un nombre"
    else:
        csv.writer(table, delimiter=";").writerows([sheet.columns, *rows])
        kept = uploads.keep(table.getvalue().encode("utf-8-sig"), "placettes.csv", "donnees")
        node.text = kept.name
        form.uploads.append(kept)
        return
    form.file_faults.append(Problem(cause, key=sheet.key[0]))
