"""`--json`: one line a dossier, in UTF-8 from the process that words it to the standard output."""

import json
from pathlib import Path
from typing import Any

from bascarbone.support.json_text import object_of

# Some readers end a line at these too.
_LINE_ENDS = "\x85\u2028\u2029"


def json_line(path: Path, content: dict[str, Any]) -> bytes:
    line = object_of({"dossier": str(path), **content}, end=b"\n")
    if _may_hold_a_line_end(line):
        for end in _LINE_ENDS:
            line = line.replace(end.encode(), b"\\u%04x" % ord(end))
    return line


def _may_hold_a_line_end(line: bytes) -> bool:
    """Looking for one byte of theirs is far quicker than looking for all three."""
    at = line.find(b"\xe2")
    while at >= 0 and line[at + 1 : at + 3] not in (b"\x80\xa8", b"\x80\xa9"):
        at = line.find(b"\xe2", at + 1)
    return at >= 0 or b"\x85" in line


def with_keys(line: bytes, more: dict[str, Any]) -> bytes:
    """Adds the last keys to a line without parsing it again."""
    return b"".join((memoryview(line)[:-2], b", ", json.dumps(more).encode()[1:], b"\n"))
