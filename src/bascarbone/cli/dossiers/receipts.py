"""What was read of a dossier's tables, for a reader at a terminal."""

from collections.abc import Iterable

from bascarbone.assessment.evidence.receipts import TableAccount, by_table
from bascarbone.cli.terminal import heading, print_rows
from bascarbone.dossier.tables import receipt_text as words
from bascarbone.dossier.tables.receipt import Receipt
from bascarbone.support.french import NBSP, counted, listed, number


def print_doubts(accounts: Iterable[TableAccount]) -> None:
    """The findings say what is in doubt; this says what to write in the dossier file."""
    rows: list[tuple[str, ...]] = [
        ("·", f"Sous {account.path}, colonne « {doubt.column} » : {doubt.advice}")
        for account in accounts
        for doubt in account.receipt.doubts
        if doubt.advice
    ]
    if rows:
        heading("Pour lever les doutes de lecture")
        print_rows(rows)


def print_receipts(accounts: Iterable[TableAccount]) -> None:
    for first, *others in by_table(list(accounts)):
        heading(f"Lecture de {first.receipt.file}")
        print_rows([("Sert à", listed(a.title for a in (first, *others))), *_rows(first.receipt)])


def _rows(receipt: Receipt) -> list[tuple[str, ...]]:
    rows: list[tuple[str, ...]] = [("Tableau", words.origin(receipt))]
    rows += [(f"Colonne {words.heading(c)}", f"« {c.title} » : {words.meaning(c)}") for c in receipt.columns]
    ignored = [f"« {c.title or c.letter} » ({words.heading(c)})" for c in receipt.ignored]
    rows.append(("Non lues", listed(ignored) or "aucune colonne"))
    for label, group in words.groups(receipt):
        held = counted(group.rows, "ligne")
        if group.stems is not None and group.basal_area_m2 is not None:
            stems = counted(round(group.stems), "tige")
            held += f", {stems}, {number(group.basal_area_m2, 2)}{NBSP}m² de surface terrière"
            held += f" : {words.species(group)}" if group.species else ""
        rows.append(("Écartées", f"{group.reason} : {held}") if group.reason else (label, held))
    rows += [("Doute", doubt.text) for doubt in receipt.doubts]
    return rows + [("Note", remark) for remark in words.remarks(receipt)]
