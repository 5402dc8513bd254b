"""A value written in a test, read as the type that the rule set gives it."""

import re
from decimal import Decimal
from typing import Any

from bascarbone.engine.types import Type
from bascarbone.engine.values import UNDETERMINED
from bascarbone.support.parsing import parse_date
from bascarbone.support.text import quoted, suggestion

UNKNOWN_WORDS = ("inconnu", "inconnue", "aucune", "aucun")
_TRUTHS = {"oui": True, "vrai": True, "true": True, "non": False, "faux": False, "false": False}
_NUMBER = re.compile(r"([-−]?\d+(?:[.,]\d+)?)(%?)", re.ASCII)


def read_number(written: Any) -> Decimal:
    match = _NUMBER.fullmatch("".join(str(written).split()))
    if not match:
        raise ValueError(f"{quoted(written)} n'est pas un nombre")
    number = Decimal(match[1].replace(",", ".").replace("−", "-"))
    return number / 100 if match[2] else number


def read_literal(written: Any, type_: Type) -> Any:
    if written is None or isinstance(written, dict):
        raise ValueError("il faut une valeur, ou le mot « inconnu »")
    if type_.item and isinstance(written, list):
        return [read_literal(item, type_.item) for item in written]
    if isinstance(written, str) and written in type_.choices:
        return written
    if written in UNKNOWN_WORDS[: 2 if type_.kind == "texte" else None]:
        return UNDETERMINED
    if type_.kind == "nombre":
        return read_number(written)
    if type_.kind == "date" and isinstance(written, str):
        return parse_date(written)
    if type_.kind == "booleen" and str(written) in _TRUTHS:
        return _TRUTHS[written]
    if type_.kind != "texte" or not isinstance(written, str):
        raise ValueError(f"{quoted(written)} n'est pas {type_}")
    if type_.choices:
        hint = suggestion(written, type_.choices) or f" ; valeurs admises : {', '.join(type_.choices)}"
        raise ValueError(f"{quoted(written)} n'est pas une valeur possible{hint}")
    return written
