"""A dossier's data as templates read it: by its French keys, with labels and units, and never failing."""

import datetime as dt
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from markupsafe import escape

from bascarbone.documents.pdf import filters
from bascarbone.dossier.form_schema import FieldSpec
from bascarbone.support import french


@dataclass(frozen=True)
class Fields:
    """`dossier.porteur.propriete` prints the choice's label, or « non renseigné » if any part is absent."""

    spec: FieldSpec
    value: Any

    def __getitem__(self, key: str | int) -> "Fields":
        if self.spec.item:
            held = self.value or {}
            return Fields(self.spec.item, held.get(key) if isinstance(held, dict) else held[key])
        value = self.value.get(key) if isinstance(self.value, dict) else getattr(self.value, str(key), None)
        return Fields(self.spec.fields[str(key)], value)

    def __iter__(self) -> Iterator["Fields"]:
        return (self[index] for index in range(len(self.value or ())))

    def __bool__(self) -> bool:
        return self.value is not None and self.value != []

    def __html__(self) -> str:
        return escape(self.shown) if self else filters.NOT_GIVEN

    @property
    def title(self) -> str:
        return self.spec.title

    @property
    def shown(self) -> str:
        value, spec = self.value, self.spec
        if spec.kind == "list":
            return ", ".join(item.shown for item in self)
        if spec.short:
            return ", ".join(one.shown for one in self.given())
        if spec.kind == "group":
            return " ; ".join(f"{french.lower_first(one.title)} : {one.shown}" for one in self.given())
        if isinstance(value, bool):
            return filters.yes_no(value)
        if isinstance(value, dt.date):
            return french.long_date(value)
        if isinstance(value, Decimal | int):
            return (
                french.percent(value) if spec.kind == "fraction" else filters.number(value, None, spec.unit)
            )
        return str(value.nom) if spec.kind == "species" else spec.choices.get(value, str(value))

    def given(self, *left_out: str) -> list["Fields"]:
        """The fields of a group that are filled in, without those that only say how to read a file."""
        kept = (
            self[key] for key, spec in self.spec.fields.items() if key not in left_out and not spec.advanced
        )
        return [one for one in kept if one and one.spec.kind != "map"]
