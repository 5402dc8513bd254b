"""A portfolio's two workbooks: its table, and what art. 29 asks to be declared."""

from collections.abc import Iterator

from django.db.models import QuerySet

from bascarbone.assessment.fact_types import VERDICTS
from bascarbone.documents.spreadsheet import Cell
from bascarbone.documents.workbooks.declarations import declarations_of, declarations_workbook
from bascarbone.documents.workbooks.layout import HECTARES, NOT_OFFICIAL, TOTAL, WHOLE, export_workbook
from bascarbone.documents.workbooks.listing import CENTRED, TOP, listing
from bascarbone.service.portfolio import table
from bascarbone.store import access, catalogue, clock
from bascarbone.store.assessed_project import Case
from bascarbone.store.models import Project
from bascarbone.support.french import long_date

_TEXTS = (
    "Référence", "Projet", "Propriétaire", "Commune", "Département", "Méthode", "Projet collectif", "État",
    "Verdict",
)  # fmt: skip
_FIGURES = {"Surface (ha)": HECTARES} | {f"{table.ORDERS[key][0]} (tCO₂)": WHOLE for key in table.SUMMED[1:]}
_UNKNOWN = "inconnu"


def _lines(projects: QuerySet[Project]) -> Iterator[tuple[Cell, ...]]:
    methods = catalogue.method_titles()
    for p in projects.select_related("collective"):
        yield (
            p.reference, p.name, p.holder, p.commune_name, p.department_name, methods.get(p.method, p.method),
            p.collective.name if p.collective else None, p.state_label, VERDICTS[p.verdict],
            _UNKNOWN if p.area_ha is None else p.area_ha,
            p.labelled_credits, p.verified_credits, p.promised_credits, p.assigned_credits,
            _UNKNOWN if p.available_credits is None else p.available_credits,
            p.next_due, p.next_due_title + (" (ouverture)" if p.next_due_opens else ""),
            p.tasks.get(access.HOLDER, {}).get("text"),
        )  # fmt: skip


def spreadsheet(projects: QuerySet[Project]) -> bytes:
    book, totals = export_workbook("Portefeuille"), table.totals(projects)
    note = f"Au {long_date(clock.today())}. Les totaux omettent les valeurs inconnues. {NOT_OFFICIAL}"
    headers = (*_TEXTS, *_FIGURES, "Prochaine échéance", "Objet", "À faire d'abord")
    styles = (*[None] * len(_TEXTS), *_FIGURES.values(), CENTRED)
    sheet = listing(book, "Portefeuille", note, headers, _lines(projects), styles)
    # After a blank row, so that sorting and filtering leave it in place.
    row = TOP + totals["projets"] + 2
    sheet.write(row, 0, "Total", TOTAL)
    for column, (key, style) in enumerate(zip(table.SUMMED, _FIGURES.values(), strict=True), len(_TEXTS)):
        sheet.write(row, column, totals[key], {**style, **TOTAL})
    return book.to_bytes()


def declarations(projects: QuerySet[Project]) -> bytes:
    """Replayed from the journals, for the projects that have credits to account for."""
    found = (declarations_of(Case(p).result, p.reference) for p in projects.filter(has_ledger=True))
    return declarations_workbook(found, clock.today())
