"""A dossier's data as the rule engine sees it, and the types that rules are checked against."""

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
_CONVERTED = frozenset((int, Species))


@cache
def species_type() -> Type:
    """Listing the catalogue's names lets a misspelt one be caught when a rule set loads."""
    names = {
        key: {getattr(s, key): getattr(s, key) for s in all_species()} for key in ("nom", "genre", "groupe")
    }
    return type_of(Species).with_fields(**{key: choice_of(known) for key, known in names.items()})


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
    for key, field in spec.groups:
        value = given.get(key)
        group = record[key] = Record(record.path_of(key), item, value)
        # Most codes of a coded group are unused: only its declared values are facts.
        if value or (field.groups and not field.coded):
            _fill(group, value, field, item)
    facts = spec.read_by_rules
    if spec.coded:
        # In the rule set's order, not the user's.
        written = [(key, spec.fields[key].scalar) for key in facts if given.get(key) is not None]
        given = {key: scalar.read(given[key]) if scalar else given[key] for key, scalar in written}
    for key, value in given.items():
        if value is not None and key in facts:
            name, inner = facts[key]
            if inner:
                path = record.path_of(key)
                value = [facts_of(each, inner, f"{path}.{rank}", item) for rank, each in enumerate(value)]
            record[name] = to_fact(value) if type(value) in _CONVERTED else value
