"""What a report's template needs to name and draw the tables behind its figures."""

from collections.abc import Sequence
from typing import Any

from bascarbone.assessment.evidence.receipts import TableAccount, by_table
from bascarbone.documents.charts.tables import drawing
from bascarbone.dossier.tables import receipt_text


def sources_context(accounts: Sequence[TableAccount]) -> dict[str, Any]:
    return {"tables_read": by_table(list(accounts)), "receipt_text": receipt_text, "table_drawing": drawing}
