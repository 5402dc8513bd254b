"""A spreadsheet of projects under the method « autre », a row each, read into dossiers."""

import re
from collections.abc import Iterator, Set
from dataclasses import dataclass
from typing import Any

from bascarbone.documents.spreadsheet import HEADER, INPUT, TITLE, Workbook
from bascarbone.dossier.tables.cells import Cell, text_of
from bascarbone.dossier.tables.layout import Column, Layout, split_title
from bascarbone.dossier.tables.selection import read_table
from bascarbone.dossier.tables.source import TableSource
from bascarbone.dossier.tables.table import Table
from bascarbone.support.errors import InputError, Problem
from bascarbone.support.french import listed
from bascarbone.support.text import quoted

MOST_ROWS = 500
LIST, EMAIL = "liste", "courriel"
_EVENTS = ("notification", "depot", "labellisation", "audit", "verification")


@dataclass(frozen=True)
class Heading:
    """`key` is a dotted path in the dossier, or in the event that it starts with."""

    key: str
    title: str
    help: str = ""
    aliases: tuple[str, ...] = ()
    required: bool = False


HEADINGS = (
    Heading("nom", "Nom du projet", aliases=("projet", "nom"), required=True),
    Heading("methode_reelle", "Méthode", "Son nom et sa version.", required=True),
    Heading("porteur.nom", "Porteur", aliases=("porteur de projet", "nom du porteur"), required=True),
    Heading(
        "porteur.propriete",
        "Propriété",
        "« privée », « collectivité » ou « État ».",
        ("type de propriété",),
        True,
    ),
    Heading("porteur.mandataire", "Mandataire"),
    Heading("localisation.commune", "Commune", "Son code INSEE, ou son nom.", ("code INSEE",), True),
    Heading("localisation.departement", "Département", "Si plusieurs communes portent ce nom."),
    Heading("parcelles", "Parcelles", "Par exemple ZK 42, ZK 43."),
    Heading("surface_ha", "Surface (ha)", required=True),
    Heading("credits_declares", "Crédits déclarés (tCO₂)", "Tous rabais déduits.", ("crédits",), True),
    Heading("duree_ans", "Durée (ans)"),
    Heading(LIST, "Liste", "Le nom d'une liste de pièces et d'échéances enregistrée dans le service."),
    Heading(
        EMAIL, "Courriel du porteur", "Pour l'Autorité : il est rattaché au projet, ou invité.", ("courriel",)
    ),
    Heading(
        "notification.date",
        "Date de notification",
        "Cette colonne et les suivantes sont pour l'Autorité.",
        ("notification",),
    ),
    Heading("depot.date", "Date de dépôt", aliases=("dépôt",)),
    Heading("labellisation.date", "Date de labellisation", aliases=("labellisation",)),
    Heading("labellisation.credits", "Crédits labellisés (tCO₂)", "Par défaut, les crédits déclarés."),
    Heading("audit.date", "Date de l'audit", aliases=("audit",)),
    Heading("audit.auditeur.nom", "Auditeur"),
    Heading(
        "audit.auditeur.qualite", "Qualité de l'auditeur", "expert forestier, GFP, certificateur ou autre."
    ),
    Heading("audit.auditeur.lien_avec_porteur", "Auditeur lié au porteur", "oui ou non."),
    Heading("audit.rabais_constate", "Rabais de l'audit", "Par exemple 5 %."),
    Heading("verification.date", "Date de vérification", aliases=("vérification",)),
    Heading("verification.credits", "Crédits vérifiés (tCO₂)", "Par défaut, ceux de l'audit."),
)
TITLES = {heading.key: heading.title for heading in HEADINGS}
_REQUIRED = [heading.key for heading in HEADINGS if heading.required]


def _column(heading: Heading) -> Column:
    bare = (split_title(title.partition(" (")[0])[0] for title in (heading.title, *heading.aliases))
    return Column(
        heading.key,
        tuple(f"{re.escape(title)}(?: t ?(?:eq ?)?co2e?)?" for title in bare),
        label=heading.title,
    )


def _missing(names: Set[str]) -> list[str]:
    return [quoted(TITLES[key]) for key in _REQUIRED if key not in names]


_LAYOUT = Layout(tuple(map(_column, HEADINGS)), _missing, counts_living=False)


@dataclass(frozen=True)
class Row:
    """`cells` are those that are filled in, by key."""

    file: str
    place: str
    cells: dict[str, Cell]

    def text(self, key: str) -> str:
        return text_of(self.cells.get(key, ""))

    @property
    def events(self) -> list[str]:
        return [code for code in _EVENTS if any(key.startswith(f"{code}.") for key in self.cells)]

    def problem(self, cause: str, key: str = "") -> Problem:
        """`key` may be a dossier's path, as validation gives it."""
        if event := re.fullmatch(r"evenements\.(\d+)\.(.*)", key):
            key = f"{self.events[int(event[1])]}.{event[2]}"
        title = TITLES.get(key) or TITLES.get(key.rpartition(".")[0])
        return Problem(f"colonne {quoted(title)} : {cause}" if title else cause, self.file, self.place)

    def blanks(self) -> Iterator[Problem]:
        return (self.problem("valeur manquante", key) for key in _REQUIRED if key not in self.cells)

    def mapping(self) -> dict[str, Any]:
        data: dict[str, Any] = {}
        for key, cell in self.cells.items():
            *parents, last = key.split(".")
            holder = data
            for parent in parents:
                holder = holder.setdefault(parent, {})
            holder[last] = cell if isinstance(cell, float | int) else text_of(cell)
        if "porteur.mandataire" in self.cells:
            data["porteur"]["represente_par_mandataire"] = True
        data["evenements"] = [{"type": code, **data.pop(code)} for code in self.events]
        return {key: value for key, value in data.items() if key not in (LIST, EMAIL)}


def read_rows(content: bytes, name: str) -> list[Row]:
    table = read_table(content, TableSource(fichier="projets"), name, _LAYOUT)
    table.faults.check()
    if causes := list(_misreadings(table)):
        raise InputError(Problem(cause, name) for cause in causes)
    columns = {key: table.cells(key) for key in table.positions}
    return [
        Row(
            name,
            table.place(index),
            {key: cells[index] for key, cells in columns.items() if text_of(cells[index])},
        )
        for index in range(len(table))
    ]


def _misreadings(table: Table) -> Iterator[str]:
    """Whatever would be left unread is refused, since it may be a project, or a decision."""
    if len(table) > MOST_ROWS:
        yield f"un fichier compte {MOST_ROWS} projets au plus ; coupez celui-ci en plusieurs"
    if table.left_out:
        what = listed(f"{reason} ({count})" for reason, count in table.left_out.items())
        yield f"des lignes ne sont pas lues comme des projets : {what} ; retirez-les, ou renommez le projet"
    for position in table.unread():
        if any(table.texts_at(position)):
            called = quoted(table.titles[position]) if table.titles[position] else table.letter(position)
            yield f"la colonne {called} n'est pas connue ; retirez-la, ou donnez-lui un titre du modèle"
    for key in table.positions:
        if (unit := table.unit(key)) not in ("", split_title(TITLES[key])[1]):
            yield f"la colonne {quoted(table.title(key))} est en {unit} ; il faut {quoted(TITLES[key])}"


def blank_workbook() -> bytes:
    book = Workbook("Projets à importer")
    sheet, guide = book.sheet("Projets"), book.sheet("Mode d'emploi")
    sheet.write_row(0, list(TITLES.values()), HEADER)
    for row in range(1, 41):
        # As text, or a spreadsheet would drop the zero of commune 01340.
        sheet.write_row(row, [None] * len(TITLES), {**INPUT, "num_format": "@"})
    sheet.widths([24] * len(TITLES))
    sheet.raw.freeze_panes(1, 1)
    guide.write(0, 0, "Une ligne par projet, dans la feuille Projets", TITLE)
    for row, heading in enumerate(HEADINGS, 2):
        guide.write_row(row, [heading.title, f"{'Obligatoire. ' * heading.required}{heading.help}"], {})
    guide.widths([30, 90])
    return book.to_bytes()
