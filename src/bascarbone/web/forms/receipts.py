"""A table's receipt, arranged for a page."""

from dataclasses import dataclass
from typing import Any

from markupsafe import Markup

from bascarbone.assessment import Assessment
from bascarbone.assessment.evidence.receipts import by_table
from bascarbone.documents.charts.tables import drawing
from bascarbone.dossier.tables import receipt_text
from bascarbone.dossier.tables.receipt import Receipt


@dataclass(frozen=True)
class ShownReceipt:
    """`uses` are the parts of the dossier that read this table."""

    receipt: Receipt
    parsed: Any
    uses: tuple[str, ...] = ()
    words = receipt_text

    @property
    def drawing(self) -> Markup:
        return drawing(self.parsed, height=150)


def tables_read(result: Assessment) -> list[ShownReceipt]:
    return [
        ShownReceipt(uses[0].receipt, uses[0].parsed, tuple(use.title for use in uses))
        for uses in by_table(result.tables)
    ]
