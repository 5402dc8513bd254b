"""What a declared dossier holds beyond its own keys: its files, and its events' values for each item."""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import Any

from bascarbone.assessment.declared.fields import FILE, ID, LIST, PARCELS, TABLE, YIELDS, Declaration
from bascarbone.assessment.declared.models import EVENTS, Fields, given, model_name
from bascarbone.assessment.declared.tables import Rows, table_kind
from bascarbone.assessment.shared_models import attach_rows
from bascarbone.dossier.attachments import Attachments
from bascarbone.dossier.common import DossierData, YieldTable
from bascarbone.dossier.facts import fact_type
from bascarbone.dossier.form_schema import FieldSpec
from bascarbone.dossier.parcels import Unit, parcel_key, plain_reference
from bascarbone.dossier.tables.yields import YieldRows
from bascarbone.engine.models import to_fact, type_of
from bascarbone.engine.types import TEXT, Type, list_of, record_of
from bascarbone.engine.values import Record, Unknown
from bascarbone.support.errors import Problem
from bascarbone.support.structs import replace
from bascarbone.support.text import quoted, suggestion

READINGS, ITEM, ROWS = "releves", "element", "contenu"


def _tables(fields: Fields, path: tuple[str, ...]) -> Iterator[tuple[str, Declaration]]:
    for key, declared in fields.items():
        if declared.type == TABLE:
            yield model_name((*path, key)), declared
        else:
            yield from _tables(declared.fields, (*path, key))


def _type(declared: Declaration) -> Type:
    assert declared.kind is not None
    return fact_type(FieldSpec(declared.key, declared.title, declared.kind.name, scalar=declared.kind))


class Contents:
    """`per_item` are the event fields that are given for each item of the list `surveyed`."""

    def __init__(self, fields: Fields, of_events: Fields) -> None:
        self.fields, self.of_events = fields, of_events
        self.tables = dict((*_tables(fields, ()), *_tables(of_events, (EVENTS,))))
        self.table_kinds = {name: table_kind(declared) for name, declared in self.tables.items()}
        self.lists = [key for key, one in fields.items() if one.type == LIST and ID in one.fields]
        self.per_item = {key: one for key, one in of_events.items() if one.per}
        self.surveyed = next((one.per for one in self.per_item.values()), "")
        self.outlined = [key for key in self.lists if PARCELS in fields[key].fields][:1]
        for one in (inner for top in (*fields.values(), *of_events.values()) for inner in top.walk()):
            self._check_references(one)

    def _check_references(self, declared: Declaration) -> None:
        for key, named in (("parmi", declared.among), ("par", declared.per)):
            if named and named not in self.lists:
                cause = f"{quoted(named)} n'est pas une liste du dossier qui a un champ « id »"
                raise declared.entry.error(cause + suggestion(named, self.lists), key)
        if declared.per and (declared.kind is None or declared.type == FILE or declared.among):
            raise declared.entry.error("« par » ne convient qu'à une valeur simple", "par")
        if declared.per and (declared.per != self.surveyed or declared.key in (ID, ITEM)):
            cause = "les champs « par » portent tous sur la même liste, et ne se nomment ni id ni element"
            raise declared.entry.error(cause, "par")

    def attach(self, data: DossierData, attachments: Attachments) -> None:
        ids = {key: [item.id for item in getattr(data, key) or () if item.id] for key in self.lists}
        filled = list(given(data, self.fields))
        for rank, event in enumerate(data.events):
            filled += given(event, self.of_events, (EVENTS, rank))
        for path, declared, value in filled:
            if declared.type == TABLE:
                rows = attachments.table(path, value, self.table_kinds[model_name(path)].read)
                attachments.problems += _strangers(rows, declared, ids, attachments.prefix) if rows else ()
            elif declared.type == YIELDS:
                attachments.yield_table(path, value)
            elif declared.type == FILE:
                attachments.document(path, value)
            elif declared.type == LIST:
                for key in (key for key, inner in declared.fields.items() if inner.unique):
                    attachments.distinct(
                        ((*path, rank, key), getattr(item, key)) for rank, item in enumerate(value)
                    )
            elif named := declared.per or declared.among:
                keys = value if declared.per else {value: None}
                attachments.known_keys(path, keys, ids[named], f"rien dans « {self.fields[named].title} »")

    def extend_types(self, facts: Type) -> Type:
        facts = self._with_rows(facts)
        if not self.surveyed or (item := facts.fields[self.surveyed].item) is None:
            return facts
        fields = {ID: TEXT, ITEM: item} | {key: _type(one) for key, one in self.per_item.items()}
        readings = list_of(record_of(fields, item.title, READINGS), "Relevés")
        events = {
            key: replace(listed, item=listed.item.with_fields(**{READINGS: readings}))
            for key, listed in facts.fields.items()
            if listed.item and self.per_item.keys() <= listed.item.fields.keys() and key != self.surveyed
        }
        return facts.with_fields(**events)

    def _with_rows(self, type_: Type) -> Type:
        if declared := self.tables.get(type_.name):
            row = record_of({key: _type(one) for key, one in declared.fields.items()}, "Ligne")
            return type_.with_fields(**{ROWS: list_of(row, "Contenu du fichier")})
        if type_.name == YieldTable.__name__:
            return type_.with_fields(**{ROWS: type_of(YieldRows).titled("Contenu du fichier")})
        if type_.item:
            return replace(type_, item=self._with_rows(type_.item))
        return type_.with_fields(**{key: self._with_rows(inner) for key, inner in type_.fields.items()})

    def extend_facts(self, facts: Record, tables: Mapping[str, Any]) -> None:
        _add_rows(facts, self.fields, tables)
        for event in facts[EVENTS]:
            _add_rows(event, self.of_events, tables)
            if self.surveyed:
                items = facts.get(self.surveyed)
                event[READINGS] = (
                    [self._reading(event, item) for item in items] if items else Unknown((self.surveyed,))
                )

    def _reading(self, event: Record, item: Record) -> Record:
        name = item.get(ID)
        reading = Record(event.path, event)
        reading.update({ID: item.read(ID), ITEM: item})
        for key in self.per_item:
            value = (getattr(event.source, key) or {}).get(name)
            lacking = event.path_of(f"{key}.{name}") if name else item.path_of(ID)
            reading[key] = Unknown((lacking,)) if value is None else to_fact(value)
        return reading

    def units(self, data: DossierData) -> list[Unit]:
        commune, units = data.localisation and data.localisation.commune, []
        for key in self.outlined:
            noun, article = self.fields[key].item_title, self.fields[key].article
            for rank, item in enumerate(getattr(data, key) or ()):
                parcels = tuple(parcel_key(plain_reference(one), commune) for one in item.parcelles or ())
                area = getattr(item, "surface_ha", None)
                area = area if isinstance(area, Decimal) else None
                units.append(Unit(key, rank, noun, article, item.id or "", parcels, area))
        return units


def _strangers(
    rows: Rows, declared: Declaration, ids: Mapping[str, list[str]], prefix: str
) -> Iterator[Problem]:
    for key, column in declared.fields.items():
        for row, place in zip(rows, rows.places, strict=True):
            if column.among and row[key] is not None and row[key] not in (known := ids[column.among]):
                cause = f"{quoted(row[key])} ne désigne rien dans « {column.among} »"
                yield Problem(cause + suggestion(row[key], known), prefix + rows.receipt.file, place)


def _add_rows(holder: Record, fields: Fields, tables: Mapping[str, Any]) -> None:
    for key, declared in fields.items():
        inner = holder.setdefault(key, []) if declared.type == LIST and declared.optional else holder.get(key)
        if declared.type == YIELDS:
            attach_rows(holder[key], tables.get(holder[key].path))
        elif declared.type == TABLE:
            file, rows = holder[key], tables.get(holder[key].path)
            file[ROWS] = file.read("fichier") if rows is None else [_row(file, row) for row in rows]
        elif declared.fields and inner is not None:
            for each in inner if isinstance(inner, list) else [inner]:
                _add_rows(each, declared.fields, tables)


def _row(file: Record, row: Mapping[str, Any]) -> Record:
    """A blank cell awaits a better file."""
    built = Record(file.path, file.owner)
    blank = file.absent("fichier")
    built.update({key: blank if value is None else to_fact(value) for key, value in row.items()})
    return built
