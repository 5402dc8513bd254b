"""Reading the files that a dossier names, and the checks that span several of its keys."""

from collections.abc import Callable, Collection, Iterable, Mapping
from functools import partial
from typing import TYPE_CHECKING, Any, TypeVar

from bascarbone.dossier.common import DataFile, DossierData, YieldTable
from bascarbone.dossier.files import Files, FolderFiles
from bascarbone.dossier.parcels import Unit
from bascarbone.dossier.references.table_copy import (
    CATALOGUE,
    HEADER_ROW,
    LIBRARY,
    CitedTable,
    FilesWith,
    copy_name,
    read_copy,
)
from bascarbone.dossier.references.yield_catalogue import catalogue_table, unknown_table
from bascarbone.dossier.tables.source import TableSource
from bascarbone.dossier.tables.yields import YieldRows, read_yield_table
from bascarbone.support.errors import InputError, Problem
from bascarbone.support.structs import replace
from bascarbone.support.text import quoted, suggestion
from bascarbone.support.yamlfile import KeyPath, Located

if TYPE_CHECKING:
    from bascarbone.dossier.outlines.land import Land

T = TypeVar("T")


class Attachments:
    """Gathers parsed tables under their dotted path, and every fault instead of stopping at the first."""

    def __init__(self, located: Located, files: Files, prefix: str, generation: int = 2) -> None:
        self.located, self.files, self.prefix, self.generation = located, files, prefix, generation
        self.problems: list[Problem] = []
        self.tables: dict[str, Any] = {}
        self.data_files: dict[str, bytes] = {}
        self.documents: dict[str, bool] = {}
        self.cited_tables: dict[KeyPath, CitedTable | None] = {}
        self._yield_tables: dict[str, list[tuple[TableSource, YieldRows]]] = {}
        self._copies: dict[CitedTable, YieldRows] = {}

    def refuse(self, path: KeyPath, cause: str) -> None:
        self.problems.append(self.located.problem(path, cause))

    def exists(self, path: KeyPath, name: str) -> bool | None:
        try:
            return self.files.exists(name)
        except InputError as error:
            self.refuse(path, error.problems[0].cause)
            return None

    def document(self, path: KeyPath, name: str | None) -> None:
        if name and not self.documents.get(name):
            self.documents[name] = bool(self.exists(path, name))

    def _is_there(self, path: KeyPath, name: str) -> bool:
        found = self.exists(path, name)
        if found is False:
            self.refuse(path, f"le fichier {quoted(name)} est introuvable ou vide")
        return bool(found)

    def _blame(self, path: KeyPath, error: InputError) -> None:
        key = ".".join(map(str, path))
        self.problems += [Problem(p.cause, p.file, p.place, p.key or key) for p in error.problems]

    def outlines(self, name: str, units: list[Unit]) -> "Land | None":
        """Only the outlines used count as data: a commune's file names other people's land."""
        from bascarbone.dossier.outlines.reading import read_land

        if not self._is_there(("geometrie",), name):
            return None
        try:
            land = read_land(self.files.read(name), self.prefix + name, units)
        except InputError as error:
            self._blame(("geometrie",), error)
            return None
        self.data_files[name] = land.extract
        return land

    def table(
        self, path: KeyPath, source: DataFile | None, reader: Callable[[bytes, TableSource, str], T]
    ) -> T | None:
        if source is None or not (name := source.fichier) or not self._is_there(path, name):
            return None
        try:
            if name not in self.data_files:
                self.data_files[name] = self.files.read(name)
            parsed = reader(self.data_files[name], source.in_generation(self.generation), self.prefix + name)
        except InputError as error:
            self._blame(path, error)
            return None
        self.tables[".".join(map(str, path))] = parsed
        return parsed

    def yield_table(self, path: KeyPath, source: YieldTable | None) -> YieldRows | None:
        if source and source.nom:
            return self._named_table(path, source, source.nom)
        rows = self.table(path, source, self._yield_rows)
        if rows and source:
            self.cited_tables[path] = None
            if rows.total and source.volumes == "bois_fort":
                self.refuse(path, f"les titres de {quoted(source.fichier)} annoncent des volumes totaux")
        return rows

    def _yield_rows(self, content: bytes, source: TableSource, name: str) -> YieldRows:
        """Stands that cite a table alike get the same rows, and so share their figures per hectare."""
        alike = self._yield_tables.setdefault(name, [])
        if (rows := next((rows for earlier, rows in alike if earlier == source), None)) is None:
            alike.append((source, rows := read_yield_table(content, source, name)))
        return rows

    def _cited_rows(self, cited: CitedTable, content: bytes, source: TableSource, name: str) -> YieldRows:
        """The copy holds one class; its receipt says which of its series."""
        if cited not in self._copies:
            rows = read_yield_table(content, source, name)
            receipt = replace(rows.receipt, chosen_class=cited.fertility, classes=cited.classes)
            self._copies[cited] = replace(rows, receipt=receipt)
        return self._copies[cited]

    def _named_table(self, path: KeyPath, source: YieldTable, name: str) -> YieldRows | None:
        if extra := sorted(source.model_fields_set - {"nom", "justification"}):
            cause = f"une table citée par son nom ne prend pas de clé « {extra[0]} » ; gardez l'un ou l'autre"
            self.refuse((*path, extra[0]), cause)
        elif cited := self._copy((*path, "nom"), name):
            self.cited_tables[path] = cited
            copy = DataFile.model_construct(fichier=cited.file, ligne_entete=HEADER_ROW)
            return self.table(path, copy, partial(self._cited_rows, cited))
        return None

    def _copy(self, path: KeyPath, name: str) -> CitedTable | None:
        """The dossier's own copy of a named table; failing that the catalogue's, which joins its files."""
        for shelf in (LIBRARY, CATALOGUE):
            if self.exists(path, file := copy_name(shelf, name)):
                cited = read_copy(shelf, self.files.read(file))
                if cited and cited.file == file:
                    return cited
                advice = "supprimez-la, ou citez-la par la clé « fichier »"
                self.refuse(path, f"la copie {quoted(file)} de cette table a été modifiée ; {advice}")
                return None
        if table := catalogue_table(name):
            self.files = FilesWith(self.files, table.cited.file, table.copy())
            return table.cited
        self.refuse(path, unknown_table(name))
        return None

    def distinct(self, items: Iterable[tuple[KeyPath, str | None]]) -> None:
        seen = set()
        for path, name in items:
            if name is not None and name in seen:
                self.refuse(path, f"{quoted(name)} figure déjà plus haut")
            seen.add(name)

    def known_keys(
        self, path: KeyPath, given: Mapping[str, Any] | None, ids: Collection[str], noun: str
    ) -> None:
        for key in given or ():
            if key not in ids:
                self.refuse((*path, key), f"{quoted(key)} ne désigne {noun} du dossier{suggestion(key, ids)}")

    def shared_parts(self, data: DossierData) -> None:
        named = [(code, name) for code, document in (data.pieces or {}).items() for name in document.files]
        there = self.files.plainly_there(n for _, n in named) if isinstance(self.files, FolderFiles) else ()
        for code, name in named:
            if name in there:
                self.documents[name] = True
            else:
                self.document(("pieces", code), name)
        extras = [
            extra.intitule or "" for extra in (data.cobenefices and data.cobenefices.supplementaires) or []
        ]
        for index, event in enumerate(data.events):
            for rank, photograph in enumerate(event.photographies or ()):
                self.document(("evenements", index, "photographies", rank, "fichier"), photograph.fichier)
            withdrawn = dict.fromkeys(event.supplementaires_retires or ())
            path = ("evenements", index, "supplementaires_retires")
            self.known_keys(path, withdrawn, extras, "aucun co-bénéfice supplémentaire")
