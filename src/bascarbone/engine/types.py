"""The types that a rule set is checked against when it is loaded."""

from collections.abc import Mapping
from typing import Literal

from bascarbone.support.structs import Frozen, field, replace

Kind = Literal["nombre", "booleen", "texte", "date", "liste", "objet"]


class Type(Frozen, eq=False):
    """`stage` is, for a fact that is not given from the start, the step of the evaluation that adds it."""

    kind: Kind
    title: str = ""
    unit: str = ""
    choices: Mapping[str, str] = field(default_factory=dict)
    item: "Type | None" = None
    fields: Mapping[str, "Type"] = field(default_factory=dict)
    name: str = ""
    stage: int = 0

    __repr__ = object.__repr__

    def titled(self, title: str, unit: str = "") -> "Type":
        return replace(self, title=title, unit=unit or self.unit)

    def with_fields(self, **more: "Type") -> "Type":
        return replace(self, fields={**self.fields, **more})

    def accepts(self, other: "Type") -> bool:
        if self.item and other.item:
            return self.item.accepts(other.item)
        return self.kind == other.kind and self.name in ("", other.name)

    def __str__(self) -> str:
        return f"{_ARTICLES[self.kind]} {self.name}".strip()


_ARTICLES = {
    "nombre": "un nombre",
    "booleen": "une condition",
    "texte": "un texte",
    "date": "une date",
    "liste": "une liste",
    "objet": "un objet",
}

NUMBER = Type("nombre")
BOOLEAN = Type("booleen")
TEXT = Type("texte")
DATE = Type("date")
SCALARS = {scalar.kind: scalar for scalar in (NUMBER, BOOLEAN, TEXT, DATE)}


def list_of(item: Type, title: str = "") -> Type:
    return Type("liste", title, item=item)


def record_of(fields: Mapping[str, Type], title: str = "", name: str = "") -> Type:
    return Type("objet", title, fields=fields, name=name)


def choice_of(choices: Mapping[str, str], title: str = "") -> Type:
    return Type("texte", title, choices=choices)
