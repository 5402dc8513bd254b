"""Progress on standard error, which never mixes with the results."""

import sys
import time

from bascarbone.support.french import number

_BAR = 30
_SECONDS_ON_TERMINAL, _SECONDS_IN_LOG = 0.1, 5.0


class Progress:
    """A bar on a terminal; elsewhere, a line now and then."""

    def __init__(self, total: int) -> None:
        self.total, self.done = total, 0
        self._on_terminal = sys.stderr.isatty()
        self._shown_at = time.monotonic()
        self._width = 0

    def advance(self) -> None:
        self.done += 1
        pause = _SECONDS_ON_TERMINAL if self._on_terminal else _SECONDS_IN_LOG
        if self.done == self.total or time.monotonic() - self._shown_at < pause:
            return
        self._shown_at = time.monotonic()
        count = f"Dossiers lus : {number(self.done)} sur {number(self.total)}"
        if self._on_terminal:
            line = f"{'█' * (_BAR * self.done // self.total):░<{_BAR}} {count}"
            self._width = len(line)
            print(f"\r{line}", end="", file=sys.stderr, flush=True)
        else:
            print(count, file=sys.stderr, flush=True)

    def clear(self) -> None:
        """Call it before printing to the same terminal."""
        if self._width:
            print(f"\r{' ' * self._width}\r", end="", file=sys.stderr, flush=True)
            self._width = 0
