"""Printing to a terminal, where users' text must stay text."""

import re
import textwrap
from typing import TYPE_CHECKING

from bascarbone.support.text import printable

if TYPE_CHECKING:
    from rich.console import Console

VERDICT_STYLES = {"conforme": "bold green", "incomplet": "bold yellow", "non_conforme": "bold red"}
_UNBREAKABLE = re.compile(r"(?<=«) | (?=[»:;?])")


def console() -> "Console":
    from rich.console import Console

    screen = Console(markup=False, highlight=False, emoji=False)
    screen.width = min(screen.width, 110) if screen.is_terminal else 110
    return screen


def heading(screen: "Console", title: str) -> None:
    screen.print()
    screen.print(printable(title), style="bold")


def print_rows(screen: "Console", rows: list[tuple[str, ...]], right: tuple[int, ...] = ()) -> None:
    """Aligned columns, of which the long ones wrap."""
    cells = [[printable(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    if not widths:
        return
    widest = widths.index(max(widths))
    widths[widest] = max(
        20, min(widths[widest], screen.width - sum(widths) + widths[widest] - 2 * len(widths))
    )
    for row in cells:
        lines = _wrapped(row[widest], widths[widest])
        for rank, line in enumerate(lines):
            shown = [line if at == widest else "" if rank else cell for at, cell in enumerate(row)]
            padded = (
                c.rjust(w) if at in right else c.ljust(w)
                for at, (c, w) in enumerate(zip(shown, widths, strict=True))
            )
            screen.out(f"  {'  '.join(padded)}".rstrip())


def _wrapped(text: str, width: int) -> list[str]:
    """French punctuation stays with its word. `text` is printable, so it holds no null of its own."""
    lines = textwrap.wrap(_UNBREAKABLE.sub("\0", text), width, break_on_hyphens=False)
    return [line.replace("\0", " ") for line in lines] or [""]
