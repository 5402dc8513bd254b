"""French sentences with holes: "L'îlot {ilot.id} couvre {ilot.surface_ha:2} ha"."""

import datetime as dt
import re
from collections.abc import Callable
from decimal import Decimal
from typing import Any

from bascarbone.engine.nodes import ExpressionError, Node
from bascarbone.engine.types import Type
from bascarbone.engine.values import Record, Scope, Unknown
from bascarbone.support import french
from bascarbone.support.patterns import regex
from bascarbone.support.structs import Frozen

_MOST_DIGITS = 20
_HOLE = regex(r"\{([^{}]*?)(?::(%?\d?))?\}")


class Sentence(Frozen):
    """Each part is text, or an expression and its format: decimals (`:2`), a percentage (`:%`) or both."""

    source: str
    parts: tuple[str | tuple[Node, str], ...]

    def fill(self, scope: Scope) -> str:
        return "".join(
            part if isinstance(part, str) else display(part[0].run(scope), part[0].type, part[1])
            for part in self.parts
        )

    @property
    def nodes(self) -> list[Node]:
        return [part[0] for part in self.parts if not isinstance(part, str)]


def compile_sentence(text: str, compile_hole: Callable[[str], Node]) -> Sentence:
    parts: list[str | tuple[Node, str]] = []
    end = 0
    for hole in _HOLE.finditer(text):
        parts += [text[end : hole.start()], (compile_hole(hole[1]), hole[2] or "")]
        end = hole.end()
    parts.append(text[end:])
    if any(isinstance(part, str) and re.search("[{}]", part) for part in parts):
        raise ExpressionError("accolade non refermée")
    return Sentence(text, tuple(parts))


def display(value: Any, type_: Type, style: str = "") -> str:
    if type(value) is Unknown:
        return "(inconnu)"
    if isinstance(value, bool):
        return "oui" if value else "non"
    if isinstance(value, Decimal) and value.adjusted() > _MOST_DIGITS:
        return f"{value:.3E}".replace(".", ",")
    if isinstance(value, Decimal):
        decimals = int(style[-1]) if style[-1:].isdigit() else None
        return french.percent(value, decimals) if "%" in style else french.number(value, decimals)
    if isinstance(value, dt.date):
        return french.long_date(value)
    if isinstance(value, list):
        return ", ".join(display(item, type_.item or type_, style) for item in value) or "aucun"
    if isinstance(value, Record):
        return name_of(value) or "(données)"
    return type_.choices.get(value, str(value))


def display_with_unit(value: Any, type_: Type) -> str:
    if type_.unit == "%":
        return display(value, type_, "%")
    unit = type_.unit if isinstance(value, Decimal) or (isinstance(value, list) and value) else ""
    return f"{display(value, type_)}{french.NBSP}{unit}".strip()


def name_of(record: Record) -> str:
    """What a reader calls a list item."""
    for key in ("id", "nom"):
        if isinstance(name := record.get(key), str):
            return name
    return ""
