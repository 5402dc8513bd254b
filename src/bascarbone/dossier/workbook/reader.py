"""From a workbook to the same raw data as a dossier.yaml, with each value's sheet and cell."""

import re
from dataclasses import dataclass
from typing import Any

from bascarbone.dossier.form_schema import FieldSpec
from bascarbone.dossier.kinds import match_choice
from bascarbone.dossier.tables.cells import text_of
from bascarbone.dossier.tables.formats.sheets import Workbook
from bascarbone.dossier.tables.grid import place
from bascarbone.dossier.vocabulary import Vocabulary
from bascarbone.dossier.workbook.layout import (
    CHOICES,
    DRAFT,
    FORM,
    GUIDE,
    KEY,
    LABEL,
    PARENT,
    Column,
    Page,
    pages_of,
)
from bascarbone.dossier.workbook.rows import Entry, Faults, Row, form_rows, table_rows
from bascarbone.dossier.workbook.values import is_blank, value_of
from bascarbone.support.errors import InputError, Problem
from bascarbone.support.text import fold, quoted, suggestion
from bascarbone.support.yamlfile import KeyPath, Located

_RANK = re.compile(r"n ?[°o] ?(\d{1,6})", re.ASCII | re.IGNORECASE)


@dataclass(frozen=True)
class _Item:
    path: KeyPath
    data: dict[str, Any]


class DossierWorkbook:
    """`own_name` is the file that a table is read from when the dossier names only its sheet."""

    def __init__(self, content: bytes, name: str, own_name: str) -> None:
        self.book, self.own_name = Workbook(content, name), own_name
        if self.book.find(FORM) is None:
            cause = f"ce n'est pas un dossier : il manque la feuille « {FORM} » (voir « bascarbone new »)"
            raise InputError.of(cause, name)
        self.faults = Faults(name)
        self.form = form_rows(self.book.sheet(FORM), self.faults)

    def method(self) -> Located:
        """All that can be read before the schema is known."""
        entry = self.form["methode"][1] if "methode" in self.form else Entry("", place(FORM))
        return Located({"methode": text_of(entry.cell) or None}, self.book.file, {("methode",): entry.place})

    def read(self, schema: FieldSpec, vocabulary: Vocabulary) -> tuple[Located, list[Problem]]:
        reader = _Reader(self, vocabulary)
        form, *pages = pages_of(schema)
        reader.form(form, self.form)
        for page in pages:
            reader.page(page)
        reader.check_other_sheets([form, *pages])
        return Located(reader.root.data, self.book.file, reader.places), reader.faults.problems


class _Reader:
    def __init__(self, source: DossierWorkbook, vocabulary: Vocabulary) -> None:
        self.book, self.own_name, self.vocabulary = source.book, source.own_name, vocabulary
        self.faults = Faults(self.book.file)
        self.faults.problems += source.faults.problems
        self.root = _Item((), {})
        self.places: dict[KeyPath, str] = {}
        self.items: dict[Page, list[_Item]] = {}
        self.sources: list[dict[str, Any]] = []

    def form(self, page: Page, rows: dict[str, list[Entry]]) -> None:
        columns = {column.key: column for column in page.columns}
        titles = {column.spec.title for column in page.columns}
        for key, (label, value, unit, help_, _) in rows.items():
            column = columns.get(key)
            # Our helps are sentences: anything else beside the value was typed in the wrong column.
            if unit.filled and column and text_of(unit.cell) != column.spec.unit:
                self.faults.stray(unit, "dans la colonne des unités")
            if help_.filled and not text_of(help_.cell).endswith((".", "…")):
                self.faults.stray(help_, "dans la colonne d'aide")
            if column is None:
                if value.filled:
                    cause = (
                        f"cette ligne n'attend pas de valeur (clé {quoted(key)}){suggestion(key, columns)}"
                    )
                    self.faults.add(value.place, cause)
            elif label.cell in titles and label.cell != column.spec.title:
                self.faults.add(
                    label.place,
                    f"ce libellé n'est pas celui de la clé {quoted(key)} : des cellules ont été décalées",
                )
            else:
                self._put(self.root, column.path, column, value)

    def page(self, page: Page) -> None:
        items = self.items[page] = []
        if self.book.find(page.name) is None:
            return
        known = {column.key for column in page.columns} | ({PARENT} if page.owner else set())
        known |= {KEY, LABEL} if page.kind == "keyed" else set()
        taken: dict[KeyPath, str] = {}
        for row in table_rows(self.book.sheet(page.name), known, self.faults):
            given = [
                (column, row.entries[column.key]) for column in page.columns if column.key in row.entries
            ]
            if not any(entry.filled for _, entry in given) or (owner := self._owner(page, row)) is None:
                continue
            key = ""
            if page.kind == "list":
                siblings = _holder(owner.data, page.path).setdefault(page.path[-1], [])
                owner = _Item((*owner.path, *page.path, len(siblings)), {})
                self.places.setdefault(owner.path[:-1], place(page.name))
                self.places[owner.path] = row.place
                siblings.append(owner.data)
                items.append(owner)
            elif not (key := self._key(page, row)):
                continue
            elif taken.setdefault((*owner.path, key), row.place) != row.place:
                self.faults.add(row.place, f"{quoted(key)} figure déjà ({taken[(*owner.path, key)]})")
                continue
            for column, entry in given:
                self._put(owner, column.path_for(key), column, entry)

    def _put(self, item: _Item, path: tuple[str, ...], column: Column, entry: Entry) -> None:
        self.places[(*item.path, *path)] = entry.place
        if is_blank(entry.cell):
            return
        for depth in range(1, len(path)):
            self.places.setdefault((*item.path, *path[:depth]), entry.place)
        try:
            value = value_of(entry.cell, column.spec)
        except ValueError as error:
            self.faults.add(entry.place, str(error))
            return
        holder = _holder(item.data, path)
        holder[path[-1]] = value
        if column.spec.advanced and path[-1] == "feuille":
            self.sources.append(holder)

    def _key(self, page: Page, row: Row) -> str:
        entry = row.entries.get(KEY) or Entry("", row.place)
        try:
            if not entry.filled:
                raise ValueError(f"remplissez la colonne « {page.noun} »")
            return match_choice(text_of(entry.cell), page.codes) if page.codes else text_of(entry.cell)
        except ValueError as error:
            self.faults.add(entry.place, str(error))
            return ""

    def _owner(self, page: Page, row: Row) -> _Item | None:
        if (parent := page.owner) is None:
            return self.root
        entry = row.entries.get(PARENT) or Entry("", row.place)
        items, text = self.items[parent], text_of(entry.cell)
        found = self._named(parent, entry) if text else items
        if len(found) > 1 and page.kind == "keyed":
            # An audit and a report may share their date; only one of them has readings.
            found = [item for item in found if self._carries(item, page)]
        if not found and (rank := _RANK.fullmatch(text)) and int(rank[1]) > 0:
            found = items[int(rank[1]) - 1 : int(rank[1])]
        if len(found) == 1:
            return found[0]
        sheet = f"de la feuille « {parent.name} »"
        if not text:
            cause = f"indiquez à quelle ligne {sheet} se rattache celle-ci"
        elif found:
            cause = (
                f"{quoted(text)} désigne plusieurs lignes {sheet} ; écrivez son rang, par exemple « n° 2 »"
            )
        else:
            cause = f"{quoted(text)} ne désigne aucune ligne {sheet}"
        self.faults.add(entry.place, cause)
        return None

    def _named(self, parent: Page, entry: Entry) -> list[_Item]:
        column = parent.identifier
        if column is None or (wanted := _comparable(entry.cell, column.spec)) is None:
            return []
        return [i for i in self.items[parent] if _comparable(i.data.get(column.key), column.spec) == wanted]

    def _carries(self, item: _Item, page: Page) -> bool:
        try:
            allowed = self.vocabulary.event_fields[
                match_choice(item.data.get("type"), self.vocabulary.events)
            ]
        except ValueError:
            return True
        return any(column.path[0] in allowed for column in page.columns)

    def check_other_sheets(self, pages: list[Page]) -> None:
        for source in self.sources:
            source.setdefault("fichier", self.own_name)
        cited = [source["feuille"] for source in self.sources if source["fichier"] == self.own_name]
        names = [page.name for page in pages]
        used = {self.book.find(name) for name in (*names, *cited, GUIDE, CHOICES)}
        for name in self.book.names:
            if name in used or fold(name).startswith(fold(DRAFT)):
                continue
            if not all(is_blank(cell) for row in self.book.sheet(name).rows for cell in row):
                mend = suggestion(name, names) or (
                    f" ; citez-la dans une colonne « Feuille », ou faites commencer son nom par « {DRAFT} »"
                )
                self.faults.add(place(name), f"le dossier ne se sert pas de cette feuille{mend}")


def _holder(data: dict[str, Any], path: tuple[str, ...]) -> dict[str, Any]:
    for key in path[:-1]:
        data = data.setdefault(key, {})
    return data


def _comparable(cell: Any, spec: FieldSpec) -> Any:
    try:
        return None if cell is None or spec.scalar is None else spec.scalar.read(value_of(cell, spec))
    except ValueError:
        return None
