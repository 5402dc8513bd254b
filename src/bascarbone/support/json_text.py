"""JSON in UTF-8, spaced as the standard library spaces it, and several times quicker."""

import json
from collections.abc import Iterable, Mapping
from itertools import groupby
from typing import Any

import msgspec


def encoded(value: Any) -> bytes:
    try:
        return msgspec.json.format(msgspec.json.encode(value), indent=0)
    except (UnicodeEncodeError, TypeError):  # A file's name that is not UTF-8, or a subclass of float.
        return json.dumps(value, ensure_ascii=False).encode(errors="replace")


def array_of(items: Iterable[bytes]) -> bytes:
    return b"[%b]" % b", ".join(items)


def object_of(content: Mapping[str, Any]) -> bytes:
    """A value in bytes is JSON already."""
    members = []
    for is_written, run in groupby(content.items(), lambda member: type(member[1]) is bytes):
        alike = dict(run)
        if is_written:
            members += [encoded(key) + b": " + text for key, text in alike.items()]
        else:
            members.append(encoded(alike)[1:-1])
    return b"{%b}" % b", ".join(members)
