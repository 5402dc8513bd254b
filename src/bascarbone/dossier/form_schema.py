"""A dossier's models as a neutral tree of fields, from which forms, workbooks and rule types derive."""

import types
from collections.abc import Container, Mapping
from functools import cached_property
from sys import intern
from typing import Annotated, Any, Union, get_args, get_origin

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from bascarbone.dossier.common import DataFile, DossierData, Short
from bascarbone.dossier.kinds import Kind, one_of, text_of, whole
from bascarbone.dossier.vocabulary import Declared, From, Vocabulary
from bascarbone.support.structs import Frozen, field, replace

_PLAIN_KINDS = {int: whole(), str: Kind("text", text_of)}
_LAST = ("cobenefices", "declarations", "pieces", "evenements")


class FieldSpec(Frozen, dict=True):
    """`kind` is group (with `fields`), list or map (with `item`), or the name of a Kind: text, paragraph,
    number, integer, fraction, boolean, date, choice, species or file.

    A map's keys are free (a stand's id, a column's header). A group whose keys come from the rule set is
    `coded`. A `short` group may be written as its `fichier` alone. `advanced` fields only serve files
    that are not read as they are.
    """

    key: str
    title: str
    kind: str
    help: str = ""
    scalar: Kind | None = None
    fields: Mapping[str, "FieldSpec"] = field(default_factory=dict)
    item: "FieldSpec | None" = None
    model: str = ""
    required: bool = False
    coded: bool = False
    short: bool = False
    advanced: bool = False

    @property
    def unit(self) -> str:
        return self.scalar.unit if self.scalar else ""

    @property
    def choices(self) -> Mapping[str, str]:
        return self.scalar.choices if self.scalar else {}

    @cached_property
    def taken_as_written(self) -> dict[str, Container[str] | None]:
        """By key, the texts of a single value that need no reading yet: its codes, or None for all."""
        return {
            key: one.choices if self.coded or one.choices else None
            for key, one in self.fields.items()
            if one.scalar and (one.kind == "choice" or not (self.coded or one.choices))
        }

    @cached_property
    def groups(self) -> tuple[tuple[str, "FieldSpec"], ...]:
        return tuple((intern(key), one) for key, one in self.fields.items() if one.kind == "group")

    @cached_property
    def read_by_rules(self) -> dict[str, tuple[str, "FieldSpec | None"]]:
        """Its other facts: each one's name as the engine interns it and, for a list of groups, its item.

        Rules reach a map through the lists that are built from it.
        """
        return {
            key: (intern(key), one.item if one.item and not one.item.scalar else None)
            for key, one in self.fields.items()
            if one.kind not in ("group", "map") and not one.advanced
        }


def form_schema(model: type[DossierData], vocabulary: Vocabulary) -> FieldSpec:
    root = _spec("", "Dossier", "", model, [], vocabulary)
    ordered = sorted(root.fields, key=lambda key: _LAST.index(key) if key in _LAST else -1)
    return replace(root, fields={key: root.fields[key] for key in ordered})


def _spec(key: str, title: str, help_: str, hint: Any, marks: list[Any], vocabulary: Vocabulary) -> FieldSpec:
    while get_origin(hint) in (Annotated, Union, types.UnionType):
        marks = [*marks, *getattr(hint, "__metadata__", ())]
        hint = get_args(hint)[0]
    title = next((mark.title for mark in marks if isinstance(mark, FieldInfo) and mark.title), title)
    codes = next((getattr(vocabulary, mark.name) for mark in marks if isinstance(mark, From)), None)
    if get_origin(hint) is dict and codes is not None:
        fields = {code: _coded(code, codes[code], get_args(hint)[1], vocabulary) for code in codes}
        return FieldSpec(key, title, "group", help_, fields=fields, coded=True)
    if get_origin(hint) in (dict, list, tuple):
        is_map = get_origin(hint) is dict
        item = _spec("", title, "", get_args(hint)[1 if is_map else 0], [], vocabulary)
        return FieldSpec(key, title, "map" if is_map else "list", help_, item=item)
    if isinstance(hint, type) and issubclass(hint, BaseModel):
        fields = {name: _field(hint, name, vocabulary) for name in hint.model_fields}
        return FieldSpec(key, title, "group", help_, fields=fields, model=hint.__name__, short=Short in marks)
    kind = next((mark for mark in marks if isinstance(mark, Kind)), None) or _PLAIN_KINDS[hint]
    kind = kind if codes is None else one_of(codes)
    return FieldSpec(key, title, kind.name, help_, kind)


def _field(model: type[BaseModel], name: str, vocabulary: Vocabulary) -> FieldSpec:
    info = model.model_fields[name]
    spec = _spec(name, info.title or name, info.description or "", info.annotation, info.metadata, vocabulary)
    advanced = issubclass(model, DataFile) and name in DataFile.model_fields and name != "fichier"
    return (
        replace(spec, required=info.is_required(), advanced=advanced)
        if advanced or info.is_required()
        else spec
    )


def _coded(code: str, meaning: str | Declared, hint: Any, vocabulary: Vocabulary) -> FieldSpec:
    if isinstance(meaning, Declared):
        return FieldSpec(code, meaning.title, meaning.kind.name, meaning.help, meaning.kind)
    return _spec(code, meaning, "", hint, [], vocabulary)
