"""JSON in UTF-8, spaced as the standard library spaces it, and several times quicker."""

import json
from collections.abc import Iterable, Mapping
from itertools import groupby
from typing import Any

import msgspec

COMMA = b", "


def encoded(value: Any) -> bytes:
    try:
        return msgspec.json.format(msgspec.json.encode(value), indent=0)
    except (UnicodeEncodeError, TypeError):  # A file's name that is not UTF-8, or a subclass of float.
        return json.dumps(value, ensure_ascii=False).encode(errors="replace")


def array_of(items: Iterable[bytes]) -> bytes:
    return b"[%b]" % COMMA.join(items)


def object_of(content: Mapping[str, Any], end: bytes = b"") -> bytes:
    """A value in bytes is JSON already. It may be long, and is copied only once."""
    pieces: list[bytes] = []
    for is_written, run in groupby(content.items(), lambda member: type(member[1]) is bytes):
        if is_written:
            for key, text in run:
                pieces += COMMA, encoded(key), b": ", text
        else:
            pieces += COMMA, encoded(dict(run))[1:-1]
    return b"".join((b"{", *pieces[1:], b"}", end))
