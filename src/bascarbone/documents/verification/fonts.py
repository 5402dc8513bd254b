"""What each glyph of an embedded font really looks like, whatever character it claims to be."""

import io
import re
from functools import cache, lru_cache
from typing import Any, NamedTuple

from fontTools.ttLib import TTFont

from bascarbone.documents.signing.pdffile import entry
from bascarbone.support.resources import bundled

_OTHER_SHAPES = {"CFF ", "CFF2", "COLR", "SVG ", "CBDT", "EBDT", "sbix", "gvar", "fpgm", "prep"}
_COMBINING_ACCENTS = range(0x300, 0x370)
_WIDTH_ROUNDING = 2


class Glyph(NamedTuple):
    text: str
    width: float
    shape: int


class Font:
    """Only the kind of font that reports use is read; any other raises ValueError or KeyError."""

    def __init__(self, font: Any) -> None:
        glyphs = font["/DescendantFonts"][0].get_object()
        self._file = TTFont(io.BytesIO(glyphs["/FontDescriptor"]["/FontFile2"].data), lazy=True)
        meanings = font["/ToUnicode"].data
        kind = (font["/Encoding"], glyphs["/Subtype"], glyphs["/CIDToGIDMap"])
        if kind != ("/Identity-H", "/CIDFontType2", "/Identity") or b"bfrange" in meanings:
            raise ValueError("unexpected kind of font")
        if _OTHER_SHAPES.intersection(self._file.keys()):
            raise ValueError("the font can draw something other than its outlines")
        self._text = {
            int(code, 16): bytes.fromhex(text.decode()).decode("utf-16-be", "replace")
            for code, text in re.findall(rb"<(\w{4})> <(\w*)>", meanings.partition(b"beginbfchar")[2])
        }
        listed = [item.get_object() for item in entry(glyphs, "/W", [])]
        self._widths = {
            first + offset: float(width)
            for first, widths in zip(listed[::2], listed[1::2], strict=True)
            for offset, width in enumerate(widths)
        }
        self._known: dict[int, Glyph] = {}

    def glyph(self, code: int) -> Glyph:
        if code not in self._known:
            shape = _shape(self._file, self._file.getGlyphName(code))
            self._known[code] = Glyph(self._text.get(code, "\ufffd"), self._widths[code], shape)
        return self._known[code]


def _shape(file: Any, name: str) -> int:
    table = file["glyf"]
    points, ends, flags = table[name].getCoordinates(table)
    scale = (file["head"].unitsPerEm, file["hmtx"][name][1] if ends else 0)
    program = getattr(table[name], "program", None)
    hints = program.getBytecode() if program else b""
    return hash((tuple(points), tuple(ends), tuple(flag & 1 for flag in flags), scale, hints))


@cache
def _bundled_fonts() -> list[Any]:
    return [TTFont(io.BytesIO(path.read_bytes())) for path in (bundled("reports") / "fonts").glob("*.ttf")]


@lru_cache(maxsize=4096)
def is_genuine(glyph: Glyph) -> bool:
    """Whether the glyph draws the character that it stands for, as one of the bundled fonts does."""
    # An accent that shares its letter's cluster stands for no character of its own.
    characters = [ord(char) for char in glyph.text] or _COMBINING_ACCENTS
    return any(
        _shape(font, name) == glyph.shape and abs(font["hmtx"][name][0] - glyph.width) <= _WIDTH_ROUNDING
        for font in _bundled_fonts()
        for name in map(font.getBestCmap().get, characters)
        if name
    )
