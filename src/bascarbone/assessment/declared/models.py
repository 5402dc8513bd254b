"""Pydantic models built from declared fields."""

import operator
import types
from collections.abc import Iterator, Mapping, Sequence
from functools import reduce
from typing import Annotated, Any, TypeVar, Union, get_args, get_origin

from pydantic import BaseModel, Field, create_model

from bascarbone.assessment.declared.fields import GROUP, LIST, PARCELS, TABLE, YIELDS, Declaration
from bascarbone.dossier.common import (
    PARCELS_HELP,
    DataFile,
    DossierData,
    Event,
    Holder,
    Location,
    Parcels,
    Part,
    Short,
    YieldTable,
)
from bascarbone.dossier.kinds import FileName, about
from bascarbone.support.french import lower_first
from bascarbone.support.text import quoted
from bascarbone.support.yamlfile import KeyPath

M = TypeVar("M", bound=BaseModel)
Fields = Mapping[str, Declaration]

EVENTS = "evenements"
# The sections of every dossier to which a rule set may add fields.
_OPEN_SECTIONS: dict[str, type[Part]] = {"porteur": Holder, "localisation": Location}


def model_name(path: Sequence[str | int]) -> str:
    """Derived values find their list's items by this name, so it is unique."""
    return ".".join(("dossier", *(key for key in path if isinstance(key, str))))


def dossier_model(fields: Fields, of_events: Fields) -> type[DossierData]:
    class Declared(DossierData):
        @property
        def parcels(self) -> list[str]:
            return parcels_in(self, fields)

    events: dict[str, Any] = {
        EVENTS: (_list(_model((EVENTS,), Event, of_events), "Événement") | None, about("Événements"))
    }
    return create_model("Dossier", __base__=_model((), Declared, fields), **events)


def _model(path: tuple[str, ...], base: type[M], fields: Fields) -> type[M]:
    definitions: dict[str, Any] = {}
    for key, declared in fields.items():
        extends = not path and key in _OPEN_SECTIONS and declared.type == GROUP
        if not extends and (key in base.model_fields or hasattr(base, key)):
            raise declared.entry.error(f"tout dossier a déjà une clé {quoted(key)} ; choisissez un autre nom")
        hint = _hint((*path, key), declared, _OPEN_SECTIONS[key] if extends else Part)
        help_ = declared.help or (PARCELS_HELP if declared.type == PARCELS else None)
        definitions[key] = (hint | None, about(declared.title, help_))
    return create_model(model_name(path), __base__=base, **definitions)


def _hint(path: tuple[str, ...], declared: Declaration, base: type[Part]) -> Any:
    if declared.type == GROUP:
        return _model(path, base, declared.fields)
    if declared.type == LIST:
        return _list(_model(path, Part, declared.fields), declared.item_title)
    if declared.type == TABLE:
        titles = ", ".join(map(_heading, declared.fields.values()))
        file = about("Fichier", f"Tableau CSV, xlsx, xls ou ods. Colonnes : {titles}.")
        own: dict[str, Any] = {"fichier": (FileName | None, file)}
        return Annotated[create_model(model_name(path), __base__=DataFile, **own), Short]
    if declared.type == YIELDS:
        return Annotated[YieldTable, Short]
    if declared.type == PARCELS:
        return Parcels
    single = Annotated[object, declared.kind]
    return dict[str, single] if declared.per else single


def _heading(column: Declaration) -> str:
    unit = column.entry.text("unite", "")
    return lower_first(column.title) + (f" ({unit})" if unit else "")


def _list(item: Any, title: str) -> Any:
    return list[Annotated[item, Field(title=title)]]


def given(data: Any, fields: Fields, path: KeyPath = ()) -> Iterator[tuple[KeyPath, Declaration, Any]]:
    """Every declared field that is filled in, however deep."""
    for key, declared in fields.items():
        if (value := getattr(data, key)) is None:
            continue
        yield (*path, key), declared, value
        if declared.type == GROUP:
            yield from given(value, declared.fields, (*path, key))
        for rank, item in enumerate(value if declared.type == LIST else ()):
            yield from given(item, declared.fields, (*path, key, rank))


def parcels_in(data: Any, fields: Fields) -> list[str]:
    return [one for _, declared, value in given(data, fields) if declared.type == PARCELS for one in value]


def with_item_inputs(model: type[M], path: Sequence[str], inputs: Fields, name: str = "") -> type[M] | None:
    """`model`, with `declarations` on the items of the list at `path`; None if there is no such list."""
    definitions: dict[str, Any]
    if not path:
        group = _model((name, "declarations"), Part, inputs)
        definitions = {"declarations": (group | None, about("Autres déclarations"))}
    else:
        key, info = path[0], model.model_fields.get(path[0])
        item = info and _model_in(info.annotation)
        if not (info and item and (wider := with_item_inputs(item, path[1:], inputs, key))):
            return None
        hint = _swapped(info.rebuild_annotation(), item, wider)
        definitions = {key: (hint, about(info.title or key, info.description))}
    return create_model(model.__name__, __base__=model, **definitions)


def _model_in(hint: Any) -> type[BaseModel] | None:
    if get_origin(hint) is None:
        return hint if isinstance(hint, type) and issubclass(hint, BaseModel) else None
    return _model_in(get_args(hint)[0])


def _swapped(hint: Any, old: type, new: type) -> Any:
    origin = get_origin(hint)
    if origin is None:
        return new if hint is old else hint
    first, *others = get_args(hint)
    parts = (_swapped(first, old, new), *others)
    return reduce(operator.or_, parts) if origin in (Union, types.UnionType) else origin[parts]
