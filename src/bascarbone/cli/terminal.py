"""Printing to a terminal, where users' text must stay text."""

import shutil
import sys
import textwrap

import typer

from bascarbone.support.french import unbreakable
from bascarbone.support.text import printable

VERDICT_COLOURS = {"conforme": "green", "incomplet": "yellow", "non_conforme": "red"}
_WIDEST = 110


def emphasis(text: str, colour: str | None = None) -> None:
    typer.secho(printable(text), bold=True, fg=colour)


def heading(title: str) -> None:
    print()
    emphasis(title)


def print_rows(rows: list[tuple[str, ...]], right: tuple[int, ...] = ()) -> None:
    """Aligned columns, of which the long ones wrap."""
    cells = [[printable(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    if not widths:
        return
    room = min(shutil.get_terminal_size().columns, _WIDEST) if sys.stdout.isatty() else _WIDEST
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


def _wrapped(text: str, width: int) -> list[str]:
    """French punctuation stays with its word. `text` is printable, so it holds no null of its own."""
    lines = textwrap.wrap(unbreakable(text, "\0"), width, break_on_hyphens=False)
    return [line.replace("\0", " ") for line in lines] or [""]
