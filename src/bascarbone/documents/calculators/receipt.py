"""The layout of a file's receipt, in the calculators' results."""

from bascarbone.documents.calculators.summary import Heading, Section, Value
from bascarbone.dossier.tables import receipt_text as words
from bascarbone.dossier.tables.advice import for_options
from bascarbone.dossier.tables.receipt import Receipt


def receipt_sections(receipt: Receipt) -> list[Section]:
    columns: list[list[Value]] = [[words.heading(c), c.title, words.meaning(c)] for c in receipt.columns]
    columns += [[words.heading(c), c.title, f"Non lue : {words.content(c)}"] for c in receipt.ignored]
    rows: list[list[Value]] = [
        [label, group.rows, group.stems, group.basal_area_m2, words.species(group)]
        for label, group in words.groups(receipt)
    ]
    counts = (Heading("Lignes", 0), Heading("Tiges", 0), Heading("Surface terrière (m²)", 2))
    return [
        Section(
            "Colonnes",
            "Colonnes du fichier",
            [Heading("Colonne"), Heading("Titre"), Heading("Lue comme")],
            columns,
            [f"Tableau lu : {words.origin(receipt)}."],
        ),
        Section(
            "Lignes",
            "Lignes du fichier, telles que comptées sur le terrain",
            [Heading("Sort"), *counts, Heading("Essences")],
            rows,
            words.remarks(receipt),
        ),
    ]


def doubt_notes(receipt: Receipt) -> list[str]:
    return [
        f"Attention. {doubt.text}"
        + (f" {for_options(doubt.advice[:1].upper() + doubt.advice[1:])}." if doubt.advice else "")
        for doubt in receipt.doubts
    ]
