"""A dossier's data as the rule engine sees it, and the types that rules are checked against."""

from decimal import Decimal
from functools import cache
from typing import Any

from bascarbone.dossier.form_schema import FieldSpec
from bascarbone.dossier.species import Species, all_species
from bascarbone.engine.models import to_fact, type_of
from bascarbone.engine.types import BOOLEAN, DATE, NUMBER, TEXT, Type, choice_of, list_of, record_of
from bascarbone.engine.values import Record

_TYPES = {
    "number": NUMBER,
    "integer": NUMBER,
    "fraction": NUMBER,
    "boolean": BOOLEAN,
    "date": DATE,
}


@cache
def species_type() -> Type:
    """Listing the catalogue's names lets a misspelt one be caught when a rule set loads."""
    names = {
        key: {getattr(s, key): getattr(s, key) for s in all_species()} for key in ("nom", "genre", "groupe")
    }
    return type_of(Species).with_fields(**{key: choice_of(known) for key, known in names.items()})


def _is_fact(spec: FieldSpec) -> bool:
    # Rules reach a map's entries through the lists that the assessment builds from it.
    return spec.kind != "map" and not spec.advanced


def fact_type(spec: FieldSpec) -> Type:
    if spec.kind == "map":
        # Its title alone serves, to name an entry that is missing.
        return record_of({}, spec.title)
    if spec.item:
        return list_of(fact_type(spec.item), spec.title)
    if spec.kind == "group":
        fields = {key: fact_type(field) for key, field in spec.fields.items() if not field.advanced}
        return record_of(fields, spec.title, spec.model)
    if spec.choices:
        return Type("texte", spec.title, choices=spec.choices)
    return (species_type() if spec.kind == "species" else _TYPES.get(spec.kind, TEXT)).titled(
        spec.title, spec.unit
    )


def facts_of(data: Any, spec: FieldSpec, path: str = "", owner: Record | None = None) -> Record:
    """An absent group is an empty record, so that an unknown names the very key that is missing."""
    record = Record(path, owner, data)
    _fill(record, data, spec, record)
    return record


def _fill(record: Record, data: Any, spec: FieldSpec, item: Record) -> None:
    given = {} if data is None else data if isinstance(data, dict) else data.__dict__
    for key, field in spec.fields.items():
        value = given.get(key)
        if field.kind == "group":
            group = record[key] = Record(record.path_of(key), item, value)
            # Most codes of a coded group are unused: only its declared values are facts.
            if not field.coded or value:
                _fill(group, value, field, item)
        elif value is None or not _is_fact(field):
            continue
        elif field.item and not field.item.scalar:
            path = record.path_of(key)
            record[key] = [
                facts_of(each, field.item, f"{path}.{rank}", item) for rank, each in enumerate(value)
            ]
        elif spec.coded and field.scalar:
            record[key] = _scalar(field.scalar.read(value))
        else:
            record[key] = _scalar(value)


def _scalar(value: Any) -> Any:
    if type(value) is int:
        return Decimal(value)
    return to_fact(value) if type(value) is Species else value
