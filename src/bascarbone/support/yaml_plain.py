"""The YAML that most dossiers keep to, read four times quicker than through libyaml's events.

That is indented keys and items, each value on its line. The quick parsers on PyPI guess types, and would
make 10 of 010. This one refuses nothing and knows no line number: at the least doubt it gives up, and
libyaml reads the file. A property test holds the two to the same results.
"""

import re
from collections.abc import Iterator
from functools import lru_cache
from sys import intern
from typing import Any

from bascarbone.support import limits

NULLS = frozenset(("", "~", "null", "Null", "NULL"))

_LONGEST_LINE = 500
_UNUSUAL = re.compile("[\x00-\t\x0b-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]")
_WORDS = r"\w[\w./-]{0,99}+(?: [\w./-]{1,99}+){0,5}+"
_KEY = rf"""{_WORDS}|'{_WORDS}'|"{_WORDS}\""""
_STARTS = r"""(?![-?:,\[\]{}#&*!|>'"%@`])"""
_LINE = re.compile(
    rf"( *+)(?!#|$)(- ++|)(?:({_KEY}):(?: ++|$))?"
    rf"(?:({_STARTS}[^ :#]++(?: ++[^ :#]++)*+)(?: ++#.*| *+)$|(?:#.*|(.*)))"
)
_TOKEN = re.compile(
    rf"""'(?:[^']|'')*+'|"[^"\\]*+"|{_STARTS}[^ ,:#?\[\]{{}}]++(?: ++[^ ,:#?\[\]{{}}]++)*+|[,:] | #.*|[^ ]"""
)
_SIMPLY_QUOTED = re.compile(r"""'[^']*+'|"[^"\\]*+\"""")
_CLOSING = {"[": "]", "{": "}"}
# What stands for the value of a line that has none.
_BELOW = object()
# A line's column, the width of its dash, its key, its value, and the text of its [list] or {mapping}.
_Line = tuple[int, int, str, Any, str]


class NotPlainError(Exception):
    pass


def read_plain(text: str) -> dict[str, Any]:
    text = text.replace("\r\n", "\n") if "\r" in text else text
    if len(text) > limits.YAML_NODES:
        raise NotPlainError
    root: dict[str, Any] = {}
    holder: Any = root
    indent, parents = 0, []
    # The key just read, if it has no value: what is indented below is then its own.
    opened = ""
    for column, dash, key, value, nested in filter(None, map(_line, text.split("\n"))):
        if opened and (column > indent or (dash and column == indent)):
            parents.append((holder, indent))
            holder[opened] = [] if dash else {}
            holder, indent = holder[opened], column
            if len(parents) > limits.NESTING // 2:
                raise NotPlainError
        while column < indent or (column == indent and not dash and type(holder) is list):
            holder, indent = parents.pop()
        if column != indent or (dash and type(holder) is dict):
            raise NotPlainError
        opened = ""
        if nested:
            value = _on_one_line(nested)
        elif value is _BELOW:
            value, opened = None, key
        if not key:
            holder.append(value)
            continue
        if dash:
            parents.append((holder, indent))
            holder.append({})
            holder, indent = holder[-1], indent + dash
        if key in holder:
            raise NotPlainError
        holder[key] = value
    if not root:
        raise NotPlainError
    return root


@lru_cache(maxsize=2048)
def _line(text: str) -> _Line | None:
    """None for a blank or a comment. Most lines come back in every dossier, and are read once."""
    if len(text) > _LONGEST_LINE or _UNUSUAL.search(text):
        raise NotPlainError
    if not (match := _LINE.match(text)):
        return None
    margin, dash, key, plain, other = match.groups("")
    if not (key or (dash and (plain or other))):
        raise NotPlainError
    place = len(margin), len(dash), intern(key.strip("'\""))
    if other[:1] in _CLOSING:
        return *place, None, other
    return *place, _on_one_line(other) if other else _plain(plain) if plain else _BELOW, ""


def _plain(text: str) -> str | None:
    return None if text in NULLS else text


def _on_one_line(text: str) -> Any:
    """A text between quotes, a [list] or a {mapping}."""
    if _SIMPLY_QUOTED.fullmatch(text):
        return text[1:-1]
    tokens = iter([token for token in _TOKEN.findall(text) if not token.startswith(" #")])
    if text[0] not in "'\"[{":
        raise NotPlainError
    value = _value(next(tokens), tokens, 0)
    if next(tokens, ""):
        raise NotPlainError
    return value


def _value(token: str, tokens: Iterator[str], depth: int) -> Any:
    if token in _CLOSING and depth < limits.NESTING // 3:
        return _collection(_CLOSING[token], tokens, depth + 1)
    if len(token) > 1 and token[0] in "'\"":
        return token[1:-1].replace("''", "'") if token[0] == "'" else token[1:-1]
    if not (token and re.match(_STARTS, token)):
        raise NotPlainError
    return _plain(token)


def _collection(closing: str, tokens: Iterator[str], depth: int) -> Any:
    built: Any = [] if closing == "]" else {}
    while (token := next(tokens, "")) != closing or built:
        if closing == "]":
            built.append(_value(token, tokens, depth))
        elif re.fullmatch(_KEY, token) and token.strip("'\"") not in built and next(tokens, "") == ": ":
            built[token.strip("'\"")] = _value(next(tokens, ""), tokens, depth)
        else:
            raise NotPlainError
        if (token := next(tokens, "")) == closing:
            break
        if token != ", ":
            raise NotPlainError
    return built
