"""Keeping the time to lay a text out in proportion to its length.

For each line, and for each word when it sizes a table, WeasyPrint shapes all that is left of a run of text.
So no run may be long, nor any word.
"""

import re

# A line of a yearly table, whose figures are padded with wide spaces, must not count as an endless word.
_LONGEST_RUN, _LONGEST_WORD, _PIECE = 240, 160, 10
_MARKUP_OR_TEXT = re.compile(r"<(svg|title|style)\b.*?</\1>|<[^>]*>|([^<]+)", re.DOTALL)
_CHARACTER = r"(?:&#?\w+;|[^ \t\r\n])"
# A no-break space holds a word together like any letter.
_WORD_OR_GAP = re.compile(r"[^ \t\r\n]+|[ \t\r\n]+")
_PIECE_OF_WORD = re.compile(rf"{_CHARACTER}{{1,{_PIECE}}}")
_ZERO_WIDTH_SPACE = "\u200b"


def in_short_runs(html: str) -> str:
    """The same text, in spans of a few lines, with a chance to break now and then in an endless word."""
    return _MARKUP_OR_TEXT.sub(lambda found: _divided(found[2]) if found[2] else found[0], html)


def _divided(text: str) -> str:
    tokens = _WORD_OR_GAP.findall(text) if len(text) > _LONGEST_WORD else []
    endless = any(map(_is_endless, tokens))
    if not endless and (len(text) <= 4 * _LONGEST_RUN or len(tokens) == 1):
        return text
    runs = [""]
    for token in tokens:
        for piece in _pieces(token):
            if len(runs[-1]) > _LONGEST_RUN and runs[-1][-1] in f" \n{_ZERO_WIDTH_SPACE}":
                runs.append("")
            runs[-1] += piece
    return "".join(f'<span class="run">{run}</span>' for run in runs)


def _is_endless(token: str) -> bool:
    return len(token.strip(" \t\r\n")) > _LONGEST_WORD


def _pieces(token: str) -> list[str]:
    if not _is_endless(token):
        return [token]
    return [piece + _ZERO_WIDTH_SPACE for piece in _PIECE_OF_WORD.findall(token)]
