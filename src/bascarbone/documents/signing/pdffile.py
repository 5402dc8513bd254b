"""Opening a PDF that someone else supplied."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from pyhanko.pdf_utils.reader import PdfFileReader

from bascarbone.support.errors import InputError
from bascarbone.support.reading import check_size

_MARKER_WINDOW = 1024
_MOST_NODES = 5_000


def open_pdf(content: bytes, name: str) -> PdfFileReader:
    check_size(len(content), name)
    if b"%PDF-" not in content[:_MARKER_WINDOW]:
        raise InputError.of("ce fichier n'est pas un PDF", name)
    if b"%%EOF" not in content[-_MARKER_WINDOW:]:
        raise InputError.of("ce PDF est tronqué ou sa fin a été altérée ; redemandez-le à son auteur", name)
    with damage_reported(name):
        # Strict mode refuses the cross-references of poppler's signer; objects are still read strictly.
        reader = PdfFileReader(io.BytesIO(content), strict=False)
        reader.strict = True
        if reader.encrypted:
            raise InputError.of("ce PDF est chiffré, ce qu'un rapport de bascarbone n'est jamais", name)
        pages(reader)
    return reader


@contextmanager
def damage_reported(name: str) -> Iterator[None]:
    """A damaged PDF makes its parser raise nearly any exception, and only when an object is first read."""
    try:
        yield
    except InputError:
        raise
    except Exception as error:
        raise InputError.of("ce PDF est endommagé : sa structure est illisible", name) from error


def pages(reader: PdfFileReader) -> list[Any]:
    found, waiting = [], [reader.root["/Pages"]]
    for _ in range(_MOST_NODES):
        node = waiting.pop().get_object()
        if "/Kids" in node:
            waiting += reversed(node["/Kids"])
        else:
            found.append(node)
        if not waiting:
            return found
    raise ValueError("the page tree is circular or too large")


def named(reader: PdfFileReader, tree: str) -> list[tuple[str, Any]]:
    """The entries of a name tree, such as /Dests or /EmbeddedFiles."""
    if "/Names" not in reader.root or tree not in reader.root["/Names"]:
        return []
    found, waiting = [], [reader.root["/Names"][tree]]
    for _ in range(_MOST_NODES):
        node = waiting.pop().get_object()
        items = list(entry(node, "/Names", []))
        found += [(str(key), item.get_object()) for key, item in zip(items[::2], items[1::2], strict=True)]
        waiting += entry(node, "/Kids", [])
        if not waiting:
            return found
    raise ValueError("the name tree is circular or too large")


def entry(dictionary: Any, key: str, default: Any = None) -> Any:
    """Unlike the `get` of pyHanko's dictionaries, this follows an indirect reference."""
    return dictionary[key] if key in dictionary else default  # noqa: SIM401
