"""Keeping a page within the bundled font.

A system font would make the page depend on the machine, and a missing glyph is forbidden in PDF/A.
"""

import re
import unicodedata
from functools import cache

from bascarbone.support.resources import bundled

_BEYOND_ASCII = re.compile(r"[^\x20-\x7e\n\t\r]")


@cache
def _covered() -> frozenset[int]:
    from fontTools.ttLib import TTFont

    with TTFont(bundled("reports") / "fonts" / "BascarboneSans-Regular.ttf", lazy=True) as font:
        return frozenset(font.getBestCmap())


def _spell(match: re.Match[str]) -> str:
    char = match[0]
    invisible = unicodedata.category(char) in ("Cc", "Cf")
    return char if ord(char) in _covered() and not invisible else f"[U+{ord(char):04X}]"


def within_font(text: str) -> str:
    """Characters that the font lacks, and invisible ones, are spelled out as [U+XXXX]."""
    return _BEYOND_ASCII.sub(_spell, unicodedata.normalize("NFC", text))
