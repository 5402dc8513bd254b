"""An assessment's calculation as a workbook, with the discount chain as live formulas.

Each formula carries the assessment's own value. One that would not reproduce that value, under a revised
rule set, is left out, and the value stands alone.
"""

import math
from decimal import Decimal
from itertools import zip_longest

from bascarbone.assessment import Assessment
from bascarbone.assessment.figures import Figures
from bascarbone.assessment.result import Audit
from bascarbone.documents.spreadsheet import HEADER, INPUT, NOTE, Cell, Formula, Sheet, Style
from bascarbone.documents.workbooks.calculation_details import (
    UNKNOWN,
    Cells,
    figure_sheets,
    readings_sheet,
    year_sheets,
)
from bascarbone.documents.workbooks.fields import row_height
from bascarbone.documents.workbooks.layout import (
    NOT_OFFICIAL,
    RATE,
    RIGHT,
    TONNES,
    TOTAL,
    WHOLE,
    WRAPPED,
    export_workbook,
    titled_sheet,
)
from bascarbone.support.french import clause, long_date

_WIDTHS = (46, 12, 16, 18, 18)
# Each part of the gross credits: its project-wide value, and the published value of each stand or stratum.
_PARTS = {
    "credits_foret": "foret",
    "credits_produits": "produits_bois",
    "credits_substitution": "substitution",
}
_TRANCHE, _TRANCHE_SHARE, _AUDIT_DISCOUNTS = "tranche", "part_par_audit", "rabais_"
_ADVICE = (
    "Les totaux et les rabais sont des formules : changez un taux, en jaune, pour en voir l'effet. "
    "Les stocks annuels et les crédits de chaque peuplement ou strate sont les résultats des modèles."
)


def calculation_workbook(result: Assessment) -> bytes:
    book = export_workbook(f"Calcul · {result.name}")
    note = f"{result.method.title} · au {long_date(result.on)}"
    sheet = titled_sheet(book, "Crédits", result.name, note, landscape=False)
    cells = figure_sheets(book, result)
    year_sheets(book, result)
    readings_sheet(book, result)
    _Summary(sheet, result, cells).write()
    return book.to_bytes()


def _live(formula: str, inputs: list[str], value: Decimal | int | None) -> Formula:
    """Unknown until each input is a number: a spreadsheet would count a text as zero."""
    guarded = f'=IF(COUNT({",".join(inputs)})={len(inputs)},{formula},"{UNKNOWN}")'
    return Formula(guarded, UNKNOWN if value is None else float(value))


def _same(computed: Decimal | int, value: Decimal | int | None) -> bool:
    return value is not None and math.isclose(computed, value, rel_tol=1e-12, abs_tol=1e-12)


class _Summary:
    def __init__(self, sheet: Sheet, result: Assessment, cells: Cells) -> None:
        self.sheet, self.result, self.cells = sheet, result, cells
        self.row = 3

    def write(self) -> None:
        result = self.result
        self.sheet.widths(_WIDTHS)
        self.sheet.raw.hide_gridlines(2)
        self._paragraph(
            f"État : {result.state_label.lower()}. Verdict : {result.verdict_label.lower()}.", {"bold": True}
        )
        self._paragraph(_ADVICE, NOTE)
        net = self._chain(self._gross())
        if result.audits:
            self._header("Audits", "", "Rabais", "Vérifiable (tCO₂)", "Crédits (tCO₂)")
        for audit, own in zip_longest(result.audits, result.figures.lists.get("audits", ())):
            self._audit(audit, own, net)
        if result.decisions:
            self._header("Décisions de l'Autorité", "", "", "Calcul (tCO₂)", "Décidé (tCO₂)")
        for decision in result.decisions:
            figures = (UNKNOWN if t is None else t for t in (decision.recomputed, decision.credits))
            title = decision.title + ("" if decision.in_force else " (rectifiée depuis)")
            self._line(title, "", *((figure, WHOLE) for figure in figures))
        self.row += 1
        if result.provisional:
            self._paragraph(f"Estimation provisoire. {result.provisional_notice}", NOTE)
        self._paragraph(f"Empreinte des règles : {result.method.digest}. {NOT_OFFICIAL}", NOTE)

    def _paragraph(self, text: str, style: Style) -> None:
        self.sheet.raw.merge_range(self.row, 0, self.row, len(_WIDTHS) - 1, "")
        self.sheet.write(self.row, 0, text, {**style, **WRAPPED})
        self.sheet.raw.set_row(self.row, row_height([(text, sum(_WIDTHS) - 10)]))
        self.row += 1

    def _header(self, *titles: str) -> None:
        self.row += 1
        for column, title in enumerate(titles):
            self.sheet.write(self.row, column, title or None, HEADER | (RIGHT if column > 1 else {}))
        self.row += 1

    def _line(self, title: str, section: str, *figures: tuple[Cell, Style], look: Style | None = None) -> str:
        """`figures` fill the last columns. Returns the address of the very last."""
        blanks: list[tuple[Cell, Style]] = [(None, {})] * (len(_WIDTHS) - 2 - len(figures))
        cells = [(title, WRAPPED), (clause(section) or None, {}), *blanks, *figures]
        for column, (value, style) in enumerate(cells):
            self.sheet.write(self.row, column, value, {"valign": "top", **style, **(look or {})})
        self.sheet.raw.set_row(self.row, row_height([(title, _WIDTHS[0])]))
        self.row += 1
        return f"E{self.row}"

    def _named(self, name: str, cell: Cell, look: Style | None = None) -> str:
        value = self.result.method.rules.names.values.get(name)
        return self._line(
            value.title if value else name, value.section if value else "", (cell, TONNES), look=look
        )

    def _gross(self) -> str:
        self._header("Crédits avant rabais", "Section", "", "", "tCO₂")
        parts = [
            self._named(total, self._part(self.result.value(total), each)) for total, each in _PARTS.items()
        ]
        gross, values = self.result.credits.gross, [self.result.value(total) for total in _PARTS]
        live = None in values or _same(sum(values), gross)
        cell = _live("+".join(parts), parts, gross) if live else UNKNOWN if gross is None else gross
        return self._named("credits_avant_rabais", cell, TOTAL)

    def _part(self, total: Decimal | None, name: str) -> Cell:
        span, values = self.cells.rows.get(name, ("", []))
        if values and None not in values and _same(sum(values), total):
            return Formula(f"=SUM({span})", float(total or 0))
        return UNKNOWN if total is None else total

    def _chain(self, before: str) -> str:
        self._header("Rabais", "Section", "Taux", "Retiré (tCO₂)", "Reste (tCO₂)")
        left = self.result.credits.gross
        for discount in self.result.discounts.values():
            rate, removed = f"C{self.row + 1}", f"D{self.row + 1}"
            before, left = (
                self._line(
                    discount.title,
                    discount.section,
                    (UNKNOWN if discount.rate is None else discount.rate, INPUT | RATE),
                    (_live(f"{before}*{rate}", [before, rate], discount.removed), TONNES),
                    (_live(f"{before}-{removed}", [before, removed], discount.remaining), TONNES),
                ),
                discount.remaining,
            )
        net = self.result.credits.net
        if (left is None and net is None) or (left is not None and _same(left, net)):
            return self._named("credits_generables", _live(before, [before], net), TOTAL)
        return self._named("credits_generables", UNKNOWN if net is None else net, TOTAL)

    def _audit(self, audit: Audit, figures: Figures | None, net_cell: str) -> None:
        rate, base = f"C{self.row + 1}", f"D{self.row + 1}"
        amount, base_cell = self._verifiable(figures, net_cell)
        credits: Cell = UNKNOWN if audit.credits is None else audit.credits
        known = amount is not None and audit.discount is not None
        if known and max(0, math.floor((amount or 0) * (1 - (audit.discount or 0)))) == audit.credits:
            credits = _live(f"MAX(0,ROUNDDOWN({base}*(1-{rate}),0))", [base, rate], audit.credits)
        section = self.result.method.rules.names.values["audit.credits"].section
        self._line(
            f"Audit du {long_date(audit.date)}{audit.remark}",
            section,
            self._audit_rate(audit, figures),
            (base_cell, TONNES),
            (credits, WHOLE),
        )

    def _audit_rate(self, audit: Audit, figures: Figures | None) -> tuple[Cell, Style]:
        names = [name for name in figures.figures if name.startswith(_AUDIT_DISCOUNTS)] if figures else []
        rates = [figures[name] for name in names] if figures else []
        if rates and None not in rates and _same(1 - math.prod(1 - rate for rate in rates), audit.discount):
            inputs = [self.cells.addresses[id(figures), name] for name in names]
            return _live("1-" + "*".join(f"(1-{cell})" for cell in inputs), inputs, audit.discount), RATE
        return UNKNOWN if audit.discount is None else audit.discount, INPUT | RATE

    def _verifiable(self, figures: Figures | None, net_cell: str) -> tuple[Decimal | None, Cell]:
        """All the generable credits, within those labelled, unless the method verifies them by tranche."""
        net = self.result.credits.net
        if figures is None or _TRANCHE not in figures.figures:
            if net is not None and (labelling := self.result.labelling) and labelling.recorded:
                start = min(net, Decimal(labelling.credits or 0))
                return start, _live(f"MIN({net_cell},{labelling.credits})", [net_cell], start)
            return net, _live(net_cell, [net_cell], net)
        tranche = figures[_TRANCHE]
        share = self.result.method.rules.names.parameters.get(_TRANCHE_SHARE)
        if share and net is not None and math.floor(net * share.value) == tranche:
            return tranche, _live(f"MAX(0,ROUNDDOWN({net_cell}*{share.value:f},0))", [net_cell], tranche)
        return tranche, UNKNOWN if tranche is None else tranche
