"""Opening a PDF that someone else supplied."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.reader import PdfFileReader

from bascarbone.support.errors import InputError
from bascarbone.support.reading import check_size

_MARKER_WINDOW = 1024
_MOST_NODES = 5_000


class _IndexingReader(PdfFileReader):
    """pyHanko reads an object stream's index anew for each object, and a tagged PDF has thousands of them.

    Anything unusual is left to pyHanko, which refuses it.
    """

    def __init__(self, content: bytes) -> None:
        self._streams: dict[int, tuple[io.BytesIO, dict[int, tuple[int, int]]]] = {}
        super().__init__(io.BytesIO(content), strict=False)

    def _get_object_from_stream(self, idnum: int, stmnum: int, idx: int) -> Any:
        read_slowly: Any = super()._get_object_from_stream
        if stmnum not in self._streams:
            # This also checks the stream's type and size.
            first = read_slowly(idnum, stmnum, idx)
            self._streams[stmnum] = _indexed(generic.Reference(stmnum, 0, self).get_object())
            return first
        data, places = self._streams[stmnum]
        rank, start = places.get(idnum, (None, 0))
        if rank == idx:
            data.seek(start)
            found = generic.read_object(data, generic.Reference(idnum, 0, self))
            if not isinstance(found, generic.StreamObject | generic.IndirectObject):
                return found
        return read_slowly(idnum, stmnum, idx)


def _indexed(stream: Any) -> tuple[io.BytesIO, dict[int, tuple[int, int]]]:
    """An object stream's data, and the rank and start of each object in it."""
    data, first = stream.data, stream["/First"]
    numbers = data[:first].split()[: 2 * stream["/N"]]
    places: dict[int, tuple[int, int]] = {}
    if all(map(bytes.isdigit, numbers)):
        for rank, (number, offset) in enumerate(zip(numbers[::2], numbers[1::2], strict=False)):
            places.setdefault(int(number), (rank, first + int(offset)))
    return io.BytesIO(data), places


def open_pdf(content: bytes, name: str) -> PdfFileReader:
    check_size(len(content), name)
    if b"%PDF-" not in content[:_MARKER_WINDOW]:
        raise InputError.of("ce fichier n'est pas un PDF", name)
    if b"%%EOF" not in content[-_MARKER_WINDOW:]:
        raise InputError.of("ce PDF est tronqué ou sa fin a été altérée ; redemandez-le à son auteur", name)
    with damage_reported(name):
        # Strict mode refuses the cross-references of poppler's signer; objects are still read strictly.
        reader = _IndexingReader(content)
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
