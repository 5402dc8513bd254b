"""The entry point. It imports next to nothing, so that each command pays only for what it uses."""

import atexit
import errno
import gc
import os
import sys
from contextlib import suppress
from typing import Any

from bascarbone.cli.shortcut import plain_check
from bascarbone.support.errors import InputError
from bascarbone.support.output import os_cause
from bascarbone.support.text import printable

UNREADABLE = 2
INTERRUPTED = 130
_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
# More than `check` of one dossier ever makes.
_OBJECTS_PER_COLLECTION = 200_000


def run(arguments: list[str]) -> int:
    """Run one command line and return its exit status."""
    try:
        if (status := plain_check(arguments)) is None:
            from bascarbone.cli.commands import dispatch

            status = dispatch(arguments)
        if sys.stdout:
            sys.stdout.flush()
        return status
    except BrokenPipeError:  # The reader has had enough, as `head` does.
        _discard_output()
        return 1
    except OSError as error:
        if error.errno not in _NO_ROOM:
            raise
        _discard_output()
        print(f"Écriture impossible : {os_cause(error)} ; le résultat est incomplet.", file=sys.stderr)
        return UNREADABLE
    except InputError as error:
        for problem in error.problems:
            print(*map(printable, str(problem).split("\n")), sep="\n", file=sys.stderr)
        return UNREADABLE
    except KeyboardInterrupt:
        print("Interrompu.", file=sys.stderr)
        return INTERRUPTED


def _discard_output() -> None:
    """Whatever cannot be flushed now would fail again at exit."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def main() -> None:
    sys.exit(_run_process())


def script() -> None:
    """The installed command: as `main`, in a process that no other program goes on using."""
    ending: list[int] = []
    if sys.argv[1:2] == ["check"]:
        # Registered first, so that it runs after whatever the libraries do at exit.
        atexit.register(_end_at_once, ending)
    ending.append(_run_process())
    sys.exit(ending[0])


def _end_at_once(ending: list[int]) -> None:
    """Unloading the modules takes longer than assessing a dossier, and `check` leaves no file open."""
    if ending:
        with suppress(OSError):  # Python then reports the output that it cannot write.
            sys.stdout.flush()
            sys.stderr.flush()
            os._exit(ending[0])


def _run_process() -> int:
    # Our arrays are tiny: a BLAS thread pool only slows start-up and fights the worker processes.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # We have no pydantic plugin, and looking for some reads every installed package.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    # Start-up makes many objects and no garbage; and at exit, the system frees memory faster than we do.
    gc.set_threshold(_OBJECTS_PER_COLLECTION)
    atexit.register(gc.freeze)
    for name in ("stdout", "stderr"):
        if (stream := getattr(sys, name)) is None:  # Closed by a caller that does not want it.
            setattr(sys, name, os.fdopen(os.open(os.devnull, os.O_WRONLY), "w", errors="replace"))
        elif hasattr(stream, "reconfigure"):
            stream.reconfigure(encoding="utf-8", errors="replace")
    return run(sys.argv[1:])


def __getattr__(name: str) -> Any:
    """Two names that this module was released with."""
    if name not in ("COMMANDS", "app"):
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from bascarbone.cli import commands

    return getattr(commands, name)
