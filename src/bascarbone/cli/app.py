"""The entry point. It imports next to nothing, so that each command pays only for what it uses."""

import atexit
import gc
import os
import sys
from typing import Any

from bascarbone.cli.shortcut import plain_check
from bascarbone.support.errors import InputError
from bascarbone.support.text import printable

UNREADABLE = 2
INTERRUPTED = 130
# More than `check` of one dossier ever makes.
_OBJECTS_PER_COLLECTION = 200_000


def run(arguments: list[str]) -> int:
    """Run one command line and return its exit status."""
    try:
        if (status := plain_check(arguments)) is not None:
            return status
        from bascarbone.cli.commands import dispatch

        return dispatch(arguments)
    except InputError as error:
        for problem in error.problems:
            print(*map(printable, str(problem).split("\n")), sep="\n", file=sys.stderr)
        return UNREADABLE
    except KeyboardInterrupt:
        print("Interrompu.", file=sys.stderr)
        return INTERRUPTED


def main() -> None:
    # Our arrays are tiny: a BLAS thread pool only slows start-up and fights the worker processes.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # We have no pydantic plugin, and looking for some reads every installed package.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    # Start-up makes many objects and no garbage; and at exit, the system frees memory faster than we do.
    gc.set_threshold(_OBJECTS_PER_COLLECTION)
    atexit.register(gc.freeze)
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(encoding="utf-8", errors="replace")
    sys.exit(run(sys.argv[1:]))


def __getattr__(name: str) -> Any:
    """Two names that this module was released with."""
    if name not in ("COMMANDS", "app"):
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from bascarbone.cli import commands

    return getattr(commands, name)
