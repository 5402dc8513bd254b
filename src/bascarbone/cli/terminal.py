"""Printing to a terminal, where users' text must stay text."""

import os
import sys
import textwrap

from bascarbone.support.french import unbreakable
from bascarbone.support.text import printable

VERDICT_COLOURS = {"conforme": "green", "incomplet": "yellow", "non_conforme": "red"}
_COLOURS = {"red": "\x1b[31m", "green": "\x1b[32m", "yellow": "\x1b[33m"}
_WIDEST = 110


def emphasis(text: str, colour: str | None = None) -> None:
    text = printable(text)
    if not sys.stdout.isatty():
        print(text)
    elif os.name == "nt":
        import typer  # It knows the consoles that need their colours translated.

        typer.secho(text, bold=True, fg=colour)
    else:
        print(f"{_COLOURS[colour] if colour else ''}\x1b[1m{text}\x1b[0m")


def heading(title: str) -> None:
    print()
    emphasis(title)


def print_rows(rows: list[tuple[str, ...]], right: tuple[int, ...] = ()) -> None:
    """Aligned columns, of which the long ones wrap."""
    cells = [[printable(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    if not widths:
        return
    room = min(_columns(), _WIDEST) if sys.stdout.isatty() else _WIDEST
    widest = widths.index(max(widths))
    widths[widest] = max(20, min(widths[widest], room - sum(widths) + widths[widest] - 2 * len(widths)))
    for row in cells:
        lines = _wrapped(row[widest], widths[widest])
        for rank, line in enumerate(lines):
            shown = [line if at == widest else "" if rank else cell for at, cell in enumerate(row)]
            padded = (
                c.rjust(w) if at in right else c.ljust(w)
                for at, (c, w) in enumerate(zip(shown, widths, strict=True))
            )
            print(f"  {'  '.join(padded)}".rstrip())


def _columns() -> int:
    import shutil

    return shutil.get_terminal_size().columns


def _wrapped(text: str, width: int) -> list[str]:
    """French punctuation stays with its word. `text` is printable, so it holds no null of its own."""
    lines = textwrap.wrap(unbreakable(text, "\0"), width, break_on_hyphens=False)
    return [line.replace("\0", " ") for line in lines] or [""]
