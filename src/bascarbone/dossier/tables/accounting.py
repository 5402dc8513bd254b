"""Drawing up a table's receipt."""

from bascarbone.dossier.tables.receipt import Receipt, RowGroup
from bascarbone.dossier.tables.table import Table


def receipt_of(table: Table) -> Receipt:
    return Receipt(
        file=table.faults.file,
        sheet=table.sheet,
        first_row=table.rows[0],
        last_row=table.rows[-1],
        kept=RowGroup("", len(table)),
        dropped=tuple(RowGroup(reason, rows) for reason, rows in table.left_out.items()),
        selection=dict(table.source.lignes),
    )
