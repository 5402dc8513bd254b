"""The setting that a refusal advises: as a dossier file spells it, as an option, or for a form."""

import json
import re
from collections.abc import Mapping, Sequence
from typing import Any

from bascarbone.dossier.tables.source import TableSource
from bascarbone.support.patterns import regex
from bascarbone.support.text import printable

Setting = str | Sequence[str] | Mapping[str, str | Sequence[str]]

_BARE = regex(r"[^\W_][\w./'°²³ -]*(?<! )|-\d[\d.]*")
_RESERVED = ("null", "true", "false")
_IN_A_FORM = {
    "feuille": "choisissez la feuille dans la liste",
    "ligne_entete": "indiquez la ligne d'en-tête du tableau à lire",
    "lignes": "choisissez les lignes à retenir",
    "colonnes": "dites dans la liste des colonnes ce que contient chacune",
    "colonnes_ignorees": "dites dans la liste des colonnes ce que contient chacune",
    "unites": "choisissez son unité dans la liste des colonnes",
    "essences": "choisissez l'essence dans la liste",
    "etats": "dites dans la liste des états ce que ce code désigne",
}
_KEYS = "|".join(_IN_A_FORM)
# Advice always ends a cause, after its last semicolon; only the rows concerned may follow.
_ADVICE = regex(
    rf" ; (?:«[^»]{{0,200}}»|[^;«]){{0,300}}?(?:\b({_KEYS}): |« ({_KEYS}) »)"
    r".*?(?=( \(aussi lignes? [^()]*\))?$)"
)
_STRING = r'"(?:[^"\\]|\\.)*"'
_SETTING = regex(
    rf"\b({_KEYS}): (\{{(?:{_STRING}|[^\"}}])*\}}|\[(?:{_STRING}|[^\"\]])*\]|{_STRING}|[^;,(]*[^;,( ])"
)


def setting(source: TableSource, key: str, value: Setting) -> str:
    """With what the dossier already says under that key, so that pasting it undoes no earlier advice."""
    given = getattr(source, key)
    if isinstance(value, Mapping):
        pairs = (f"{_scalar(name)}: {_flow(each)}" for name, each in {**given, **value}.items())
        return f"{key}: {{{', '.join(pairs)}}}"
    if isinstance(value, str):
        return f"{key}: {_scalar(value)}"
    return f"{key}: [{', '.join(map(_scalar, dict.fromkeys([*given, *value])))}]"


def for_forms(cause: str) -> str:
    """The same cause, for someone who picks from lists and has never seen a dossier file."""
    return _ADVICE.sub(lambda match: f" ; {_IN_A_FORM[match[1] or match[2]]}", cause, count=1)


def advised(cause: str) -> list[tuple[str, Any]]:
    """The settings that a cause advises, as a dossier file would hold them."""
    import yaml

    return [(key, yaml.load(value, yaml.BaseLoader)) for key, value in _SETTING.findall(cause)]


def for_options(cause: str) -> str:
    """The same cause, where each setting is an option of a command."""
    import yaml

    def options(match: re.Match[str]) -> str:
        try:
            key, value = advised(match[0])[0]
        except yaml.YAMLError:  # a user's own text that only looks like a setting
            return match[0]
        pairs = value.items() if isinstance(value, dict) else [("", value)]
        given = (f"{name}={one}" if name else one for name, each in pairs for one in _each(each))
        return " ".join(
            f'{_option(key)} "{text}"' if key != "ligne_entete" else f"{_option(key)} {text}"
            for text in given
        )

    cause = re.sub(rf"sous « ({_KEYS}) »", lambda match: f"avec {_option(match[1])}", cause)
    return _SETTING.sub(options, cause)


def _option(key: str) -> str:
    return f"--{key.replace('_', '-')}"


def _each(value: str | Sequence[str]) -> Sequence[str]:
    return [value] if isinstance(value, str) else value


def _flow(value: str | Sequence[str]) -> str:
    values = _each(value)
    return _scalar(values[0]) if len(values) == 1 else f"[{', '.join(map(_scalar, values))}]"


def _scalar(text: str) -> str:
    text = printable(text[:200])
    bare = _BARE.fullmatch(text) and text.lower() not in _RESERVED and " ou " not in text
    return text if bare else json.dumps(text, ensure_ascii=False)
