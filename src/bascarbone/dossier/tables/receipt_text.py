"""A receipt in words and in JSON, the same for the terminal, the reports and the pages."""

import re
from typing import Any

from bascarbone.dossier.tables.receipt import Doubt, IgnoredColumn, ReadColumn, Receipt, RowGroup
from bascarbone.support.french import NBSP, counted, listed, number
from bascarbone.support.text import quoted

_SPECIES_NAMED = 4


def file_name(receipt: Receipt) -> str:
    """Without the folder and the digest under which the service stores an upload."""
    return re.sub(r"^donnees/(.*)\.[0-9a-f]{10}(?=\.|$)", r"\1", receipt.file)


def origin(receipt: Receipt) -> str:
    """Where the table was found, and which of its rows."""
    parts = [f"feuille {quoted(receipt.sheet)}"] if receipt.sheet else []
    parts.append(f"en-tête à la ligne {receipt.header_row}")
    first, last = receipt.first_row, receipt.last_row
    parts.append(f"lignes {first} à {last}" if last > first else f"ligne {first}")
    parts += [
        f"{quoted(title)} valant {listed(map(quoted, values[:12]), 'ou')}"
        for title, values in receipt.selection.items()
    ]
    if receipt.chosen_class:
        others = f" parmi {listed(receipt.classes[:20])}" if len(receipt.classes) > 1 else ""
        parts.append(f"classe {receipt.chosen_class}{others}")
    return " ; ".join(parts)


def heading(column: ReadColumn | IgnoredColumn) -> str:
    """Such as « Placettes, C » for a column of another sheet."""
    return f"{column.sheet}, {column.letter}" if column.sheet else column.letter


def meaning(column: ReadColumn) -> str:
    return f"{column.meaning}, en {column.unit}" if column.unit else column.meaning


def content(column: IgnoredColumn) -> str:
    """What an ignored column holds on the rows that are kept."""
    held = f"{counted(column.filled_rows, 'valeur')} ({', '.join(column.examples)})"
    said = held if column.filled_rows else "vide sur les lignes retenues"
    return f"déclarée sans incidence ; {said}" if column.declared else said


def groups(receipt: Receipt) -> list[tuple[str, RowGroup]]:
    return [("Lignes retenues", receipt.kept), *((f"Écartées{NBSP}: {g.reason}", g) for g in receipt.dropped)]


def species(group: RowGroup) -> str:
    named = [f"{name}{NBSP}({number(stems, 0)})" for name, stems in group.species[:_SPECIES_NAMED]]
    others = len(group.species) - len(named)
    return listed([*named, counted(others, "autre")] if others else named)


def remarks(receipt: Receipt) -> list[str]:
    sheets = listed(quoted(name, 40) for name in receipt.other_sheets[:20])
    return [*receipt.notes, *([f"Autres feuilles du classeur : {sheets}."] if sheets else [])]


def receipt_json(receipt: Receipt) -> dict[str, Any]:
    return {
        "fichier": receipt.file,
        "feuille": receipt.sheet or None,
        "ligne_entete": receipt.header_row,
        "premiere_ligne": receipt.first_row,
        "derniere_ligne": receipt.last_row,
        "selection": {title: list(values) for title, values in receipt.selection.items()},
        "classe": receipt.chosen_class or None,
        "classes": list(receipt.classes),
        "colonnes": [
            _column(c) | {"nom": c.name, "sens": c.meaning, "unite": c.unit or None} for c in receipt.columns
        ],
        "colonnes_ignorees": [
            _column(c)
            | {"lignes_remplies": c.filled_rows, "exemples": list(c.examples), "declaree": c.declared}
            for c in receipt.ignored
        ],
        "autres_feuilles": list(receipt.other_sheets),
        "lignes_lues": receipt.rows_read,
        "retenues": _group(receipt.kept),
        "ecartees": [{"motif": group.reason, **_group(group)} for group in receipt.dropped],
        "doutes": list(map(_doubt, receipt.doubts)),
        "doutes_leves": list(map(_doubt, receipt.settled)),
        "notes": list(receipt.notes),
    }


def _column(column: ReadColumn | IgnoredColumn) -> dict[str, Any]:
    return {"feuille": column.sheet or None, "lettre": column.letter, "titre": column.title}


def _group(group: RowGroup) -> dict[str, Any]:
    basal_area = group.basal_area_m2
    return {
        "lignes": group.rows,
        "tiges": group.stems,
        "surface_terriere_m2": None if basal_area is None else round(basal_area, 4),
        "essences": [{"nom": name, "tiges": stems} for name, stems in group.species],
    }


def _doubt(doubt: Doubt) -> dict[str, Any]:
    return {
        "texte": doubt.text,
        "colonne": doubt.column or None,
        "peut_ajouter_des_credits": doubt.may_add_credits,
        "conseil": doubt.advice or None,
    }
