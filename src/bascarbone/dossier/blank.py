"""A commented dossier.yaml to fill in, written from the models."""

import json
import textwrap
from collections.abc import Iterator, Mapping

from bascarbone.dossier.common import FORMAT
from bascarbone.dossier.form_schema import FieldSpec
from bascarbone.dossier.vocabulary import Vocabulary

_WIDTH = 108
_COMMENT_COLUMN = 42
_HINTS = {"boolean": "oui | non", "date": "15/06/2021", "fraction": "20 % ou 0,2"}
_INTRODUCTION = """\
# {title}
# Complétez ce que vous savez, laissez le reste vide, puis lancez « bascarbone check » sur ce répertoire :
# il vous dira ce qui manque. Une valeur vide est inconnue ; elle ne vaut ni 0 ni « non ».
# Les chemins partent de ce répertoire, par exemple pieces/matrice.pdf.
format: {format}
methode: {method}"""


def blank_yaml(method: str, title: str, schema: FieldSpec, vocabulary: Vocabulary) -> str:
    lines = [_INTRODUCTION.format(title=title, format=FORMAT, method=_key(method))]
    for key, spec in schema.fields.items():
        if key == "evenements":
            lines += ["", *_events(spec, vocabulary)]
        elif key not in ("format", "methode") and (spec.scalar or spec.item or spec.fields):
            lines += [*([] if spec.scalar else [""]), *_field(spec, "")]
    return "\n".join(lines) + "\n"


def _key(key: str) -> str:
    return key if key.replace("-", "_").isidentifier() else json.dumps(key, ensure_ascii=False)


def _comment(spec: FieldSpec) -> str:
    unit = f" ({spec.unit})" if spec.unit and spec.kind != "fraction" else ""
    hint = " | ".join(spec.choices) or _HINTS.get(spec.kind, "")
    return f"{spec.title}{unit}{f' : {hint}' if hint else ''}{f'. {spec.help}' if spec.help else ''}"


def _line(start: str, comment: str) -> Iterator[str]:
    column = max(_COMMENT_COLUMN, len(start) + 1)
    for rank, part in enumerate(textwrap.wrap(comment, _WIDTH - column, break_on_hyphens=False)):
        yield f"{'' if rank else start:<{column}}# {part}"


def _field(spec: FieldSpec, indent: str) -> Iterator[str]:
    if spec.advanced:
        return
    start = f"{indent}{_key(spec.key)}:"
    if spec.kind == "map":
        start += " {}"
    elif spec.item and spec.item.scalar:
        start += " []"
    elif spec.model == "Document":
        # Only the Authority fills in a refusal.
        start += " {fichier: , date: }"
    yield from _line(start, _comment(spec))
    if spec.kind == "list" and spec.item and not spec.item.scalar:
        yield from _item(spec.item.fields, indent)
    elif spec.model != "Document":
        for field in spec.fields.values():
            yield from _field(field, f"{indent}  ")


def _item(fields: Mapping[str, FieldSpec], indent: str) -> Iterator[str]:
    first, *others = (line for field in fields.values() for line in _field(field, f"{indent}    "))
    yield f"{indent}  - {first[len(indent) + 4 :]}"
    yield from others


def _events(spec: FieldSpec, vocabulary: Vocabulary) -> Iterator[str]:
    assert spec.item is not None
    yield "# Ajoutez chaque événement le jour où il a lieu, en retirant le premier « # » de ses lignes."
    yield "evenements:"
    for code, label in vocabulary.events.items():
        yield from _line(f"#  - type: {code}", label)
        yield "#    date:"
        for key in vocabulary.event_fields[code]:
            yield from (f"#{line}" for line in _field(spec.item.fields[key], "    "))
