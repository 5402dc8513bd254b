"""A dossier's paths and values in the words of its form."""

import datetime as dt
from decimal import Decimal
from typing import Any

from bascarbone.dossier.form_schema import FieldSpec
from bascarbone.support import french
from bascarbone.support.yamlfile import KeyPath


def path_of(dotted: str) -> KeyPath:
    return tuple(dotted.split(".")) if dotted else ()


def describe(schema: FieldSpec, path: KeyPath) -> tuple[str, FieldSpec]:
    """Such as « Îlot 1 › Peuplement 2 › Surface », and the field found there."""
    spec = schema
    words: list[str] = []
    for key in map(str, path):
        if spec.kind == "list" and spec.item and key.isdecimal():
            words[-1:] = [f"{spec.item.title} {int(key) + 1}"]
            spec = spec.item
        elif spec.item:
            words.append(key)
            spec = spec.item
        elif key in spec.fields:
            spec = spec.fields[key]
            words.append(spec.title)
        else:
            words.append(key)
    return " › ".join(words), spec


def shown(spec: FieldSpec, value: Any) -> str:
    if value is None:
        return "non renseigné"
    if isinstance(value, dict):
        return "ligne vide"
    if isinstance(value, list):
        return ", ".join(shown(spec.item or spec, item) for item in value)
    if isinstance(value, bool):
        return "oui" if value else "non"
    if spec.kind == "fraction":
        return french.percent(Decimal(str(value)))
    if spec.kind in ("number", "integer"):
        return f"{french.number(Decimal(str(value)))}{french.NBSP}{spec.unit}".strip()
    if spec.kind == "date":
        return french.long_date(dt.date.fromisoformat(value))
    return spec.choices.get(value, str(value))
