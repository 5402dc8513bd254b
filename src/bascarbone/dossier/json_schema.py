"""A JSON Schema of dossier.yaml, for editors. It knows keys and codes; only `check` judges the values."""

import json
from typing import Any

from bascarbone.dossier.form_schema import FieldSpec
from bascarbone.dossier.species import all_species

Schema = dict[str, Any]

_HAS_DIGIT = {"type": ["number", "string", "null"], "pattern": "[0-9]"}
# Some YAML readers turn a date, or 01, into a type that JSON lacks.
_SINGLE: Schema = {"not": {"type": ["object", "array"]}}
_SCALARS: dict[str, Schema] = {
    "number": _HAS_DIGIT,
    "integer": _HAS_DIGIT,
    "fraction": {**_HAS_DIGIT, "minimum": 0, "maximum": 1},
    "boolean": {"enum": ["oui", "non", True, False, None]},
    "date": {"not": {"type": ["object", "array", "number", "boolean"]}, "pattern": "[0-9]{4}"},
    "species": {"allOf": [{"$ref": "#/definitions/essence"}]},
}


def json_schema(method: str, title: str, schema: FieldSpec) -> str:
    root = _schema(schema)
    root["properties"]["methode"] = {"title": schema.fields["methode"].title, "const": method}
    whole = {
        "$schema": "http://json-schema.org/draft-07/schema#",
        **root,
        "title": f"Dossier · {title}",
        "type": "object",
        "definitions": {"essence": {**_SINGLE, "examples": [species.nom for species in all_species()]}},
    }
    return _dumped(whole, "") + "\n"


def _schema(spec: FieldSpec) -> Schema:
    unit = f" ({spec.unit})" if spec.unit else ""
    about = {"title": spec.title + unit} | ({"description": spec.help} if spec.help else {})
    return about | _shape(spec)


def _shape(spec: FieldSpec) -> Schema:
    if spec.choices:
        answers = [True, False] if "oui" in spec.choices else []
        return {"enum": [*spec.choices, *answers, None], "enumDescriptions": list(spec.choices.values())}
    if spec.scalar:
        return _SCALARS.get(spec.kind, _SINGLE)
    if spec.kind == "group":
        needed = [key for key, field in spec.fields.items() if field.required]
        return {
            "type": ["object", *(["string"] if spec.short else []), "null"],
            "properties": {key: _schema(field) for key, field in spec.fields.items()},
            "additionalProperties": False,
        } | ({"required": needed} if needed else {})
    assert spec.item is not None
    if spec.kind == "map":
        return {"type": ["object", "null"], "additionalProperties": _shape(spec.item)}
    alone = ["string", "number", "boolean"] if spec.item.scalar else []
    return {"type": ["array", *alone, "null"], "items": _shape(spec.item)}


def _dumped(node: Any, indent: str) -> str:
    """One field a line, so that a published schema changes by readable lines."""
    flat = json.dumps(node, ensure_ascii=False)
    if not isinstance(node, dict) or (len(flat) < 200 or not any(isinstance(v, dict) for v in node.values())):
        return flat
    lines = (f"{indent}  {json.dumps(key)}: {_dumped(value, indent + '  ')}" for key, value in node.items())
    return "{\n" + ",\n".join(lines) + f"\n{indent}}}"
