"""A method's rule book: one French page, generated from the compiled rules."""

from typing import Any

from bascarbone.assessment.declared.family import fields_by_path
from bascarbone.assessment.documents import STAGES
from bascarbone.assessment.method import Method
from bascarbone.authoring import phrases
from bascarbone.documents.pdf import html_to_pdf, render_html
from bascarbone.engine.definitions import SEVERITIES
from bascarbone.engine.tables import Table
from bascarbone.engine.types import TEXT
from bascarbone.support.resources import bundled

_PROCEDURE = "partie-procedure"


def rulebook_css() -> str:
    return (bundled("reports") / "regles" / "regles.css").read_text(encoding="utf-8")


def rulebook_html(method: Method, stylesheet: str = "") -> str:
    """With `stylesheet`, the URL where `rulebook_css` is served, the page holds no inline style."""
    context: dict[str, Any] = {
        "method": method,
        "names": method.rules.names,
        "workflow": method.workflow,
        "declared_fields": fields_by_path(method.sources),
        "parents": [folder.resolve().name for folder in method.folders[:-1]],
        "stylesheet": stylesheet,
        "css": rulebook_css(),
        "severities": SEVERITIES,
        "stages": STAGES,
        "say": phrases,
        "table_rows": _table_rows,
    }
    return render_html("regles/recueil.html", context)


def rulebook_pdf(method: Method) -> bytes:
    return html_to_pdf(rulebook_html(method))


def anchor_of(method: Method, finding_rule: str) -> str:
    """Where the rule book explains a finding, given its `regle`."""
    if finding_rule in method.rules.rules:
        return finding_rule
    kind, _, code = finding_rule.partition("_")
    return phrases.anchor(kind, code) if kind in ("echeance", "piece") else _PROCEDURE


def _table_rows(table: Table) -> list[tuple[list[str], list[str]]]:
    def results(result: Any) -> list[str]:
        return [
            phrases.exact(value, TEXT)
            for value in (result.values() if isinstance(result, dict) else [result])
        ]

    rows = [(list(map(phrases.cell_text, row.cells)), results(row.result)) for row in table.rows]
    if table.default is not None:
        rows.append((["autres cas", *[""] * (len(table.keys) - 1)], results(table.default)))
    return rows
