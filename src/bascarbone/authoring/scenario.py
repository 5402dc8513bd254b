"""The dossier of one test: a base, with dotted changes, inline files and facts that are set directly."""

import copy
import datetime as dt
import hashlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from bascarbone.assessment import Assessment, Library, assess, build_dossier
from bascarbone.assessment.method import Method
from bascarbone.authoring.literals import read_literal
from bascarbone.dossier.files import FolderFiles
from bascarbone.dossier.references.table_copy import CATALOGUE, LIBRARY
from bascarbone.engine.definitions import ItemList
from bascarbone.engine.entries import Entry
from bascarbone.engine.types import Type
from bascarbone.engine.values import Record, Unknown
from bascarbone.support.errors import InputError
from bascarbone.support.parsing import parse_date
from bascarbone.support.text import quoted, suggestion

KEYS = ("date", "avec", "faits", "fichiers")
APPEND = "+"


@dataclass(frozen=True)
class _TestFiles:
    """Any supporting document is there, unless `fichiers` gives it no content; a named table has no copy."""

    inline: Mapping[str, Any]
    folder: FolderFiles

    def exists(self, name: str) -> bool:
        return bool(self.inline.get(name, not name.startswith((f"{CATALOGUE}/", f"{LIBRARY}/"))))

    def read(self, name: str) -> bytes:
        return str(self.inline[name]).encode() if name in self.inline else self.folder.read(name)

    def digest(self, name: str) -> str:
        return hashlib.sha256(name.encode()).hexdigest()


@dataclass(frozen=True)
class Scenario:
    folder: Path
    dossier: dict[str, Any]
    on: dt.date | None = None
    files: tuple[tuple[str, Any], ...] = ()
    facts: tuple[tuple[str, Any], ...] = ()

    def amended(self, entry: Entry) -> "Scenario":
        """With what a file, a group or a case says under KEYS."""
        try:
            on = parse_date(entry.text("date")) if "date" in entry.data else self.on
        except ValueError as error:
            raise entry.error(str(error), "date") from None
        amended = replace(
            self,
            on=on,
            files=(*self.files, *entry.mapping("fichiers").items()),
            facts=(*self.facts, *entry.mapping("faits").items()),
        )
        return amended.changed(entry.child("avec")) if entry.mapping("avec") else amended

    def changed(self, changes: Entry) -> "Scenario":
        dossier = copy.deepcopy(self.dossier)
        for path, value in changes.data.items():
            try:
                _change(dossier, path.split("."), copy.deepcopy(value))
            except ValueError as error:
                raise changes.error(f"{quoted(path)} : {error}", path) from None
        return replace(self, dossier=dossier)

    def within(self, method: Method) -> "Scenario":
        """Less the documents, declarations, co-benefits and events that a revision has removed."""
        dossier, codes = copy.deepcopy(self.dossier), method.vocabulary
        claimed = dossier.get("cobenefices")
        for given, known in (
            (dossier.get("pieces"), codes.documents),
            (dossier.get("declarations"), codes.declarations),
            (claimed.get("criteres") if isinstance(claimed, dict) else None, codes.cobenefits),
        ):
            if isinstance(given, dict):
                for code in given.keys() - known:
                    del given[code]
        if isinstance(events := dossier.get("evenements"), list):
            events[:] = [e for e in events if not isinstance(e, dict) or str(e.get("type")) in codes.events]
        return replace(self, dossier=dossier)

    def assess(self, method: Method, library: Library) -> Assessment:
        if self.on is None:
            raise InputError.of("il manque la clé « date », celle de l'évaluation")
        files = _TestFiles(dict(self.files), FolderFiles(self.folder))
        dossier = build_dossier(self.dossier, files, library, method=method.id)
        placed: list[tuple[str, Any]] = []

        def adjust(facts: Record) -> None:
            placed.clear()
            for path, written in dict(self.facts).items():
                for record, key, type_ in _places(method, facts, path):
                    record[key] = value = read_literal(written, type_)
                    placed.append((path, value))

        try:
            result = assess(dossier, self.on, adjust=adjust)
            for path, value in placed:
                if all(r[key] is not value for r, key, _ in _places(method, result.evaluation.facts, path)):
                    raise ValueError(f"{quoted(path)} est recalculé ; passez par « avec »")
        except ValueError as error:
            raise InputError.of(f"faits : {error}") from None
        return result


def _rank(items: list[Any], key: str) -> int:
    """An item is named by its rank from 0, its id or (an event) its type."""
    if key.isdecimal() and int(key) < len(items):
        return int(key)
    named = [at for at, i in enumerate(items) if isinstance(i, dict) and key in (i.get("id"), i.get("type"))]
    if len(named) != 1:
        raise ValueError(f"{quoted(key)} désigne {'plusieurs éléments' if named else 'un élément absent'}")
    return named[0]


def _change(holder: Any, keys: list[str], value: Any) -> None:
    key, *rest = keys
    if not isinstance(holder, dict | list):
        raise ValueError(f"{quoted(holder)} n'a pas de clé {quoted(key)}")
    if isinstance(holder, list) and key in (APPEND, str(len(holder))):
        if not rest:
            holder += value if isinstance(value, list) else [value]
            return
        holder.append({})
        key = str(len(holder) - 1)
    at: Any = _rank(holder, key) if isinstance(holder, list) else key
    if rest:
        if isinstance(holder, dict) and holder.get(key) is None:
            holder[key] = [] if rest[0] == APPEND or (rest[0] == "0" and key != "pieces") else {}
        _change(holder[at], rest, value)
    elif value is None and isinstance(holder, list):
        del holder[at]
    else:
        holder[at] = value


def _records(items: ItemList | None, facts: Record) -> list[Record]:
    if items is None:
        return [facts]
    return [item for holder in _records(items.parent, facts) for item in holder.get(items.key) or ()]


def _places(method: Method, facts: Record, path: str) -> list[tuple[Record, str, Type]]:
    names = method.rules.names
    head, *keys = path.split(".")
    if head in names.lists and keys:
        items = names.lists[head]
        found = [p for record in _records(items, facts) for p in _below(method, record, items.type, keys)]
    else:
        found = list(_below(method, facts, names.facts, [head, *keys]))
    if not found:
        raise ValueError(f"{quoted(path)} ne désigne rien dans ce dossier")
    return found


def _below(method: Method, holder: Any, type_: Type, keys: list[str]) -> Iterator[tuple[Record, str, Type]]:
    key, *rest = keys
    if type_.item and isinstance(holder, list) and rest:
        yield from _below(method, holder[_rank(holder, key)], type_.item, rest)
        return
    derived = method.rules.names.values_of(type_)
    if key not in type_.fields and key not in derived:
        hint = suggestion(key, [*type_.fields, *derived])
        raise ValueError(f"{quoted(key)} n'est ni une donnée ni une valeur{hint}")
    inner_type = type_.fields.get(key) or derived[key].type
    if not rest:
        yield holder, key, inner_type
        return
    inner = holder.get(key)
    if inner is None or isinstance(inner, Unknown):
        return
    if isinstance(inner, Record) and inner.owner is None:
        # Such a record, an event that never happened for instance, may be shared between assessments.
        shared, inner = inner, Record(inner.path, None, inner.source)
        inner.update(shared)
        holder[key] = inner
    yield from _below(method, inner, inner_type, rest)
