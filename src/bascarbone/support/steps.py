"""Work that pauses between its steps, so that a batch can take each step together.

One dossier runs more code than the processor's caches hold, and runs it once. A step fits in them, and
stays there for the next dossier.
"""

import gc
from collections.abc import Generator, Iterable
from typing import TypeVar

T = TypeVar("T")
# A pause yields true where the work holds too much memory to wait for the others.
Steps = Generator[bool | None, None, T]


def finished(steps: Steps[T]) -> T:
    try:
        while True:
            next(steps)
    except StopIteration as end:
        result: T = end.value
    return result


def in_step(works: Iterable[Steps[T]]) -> list[T]:
    """As `finished` on each. Garbage is searched for when work ends, since it all lives until then."""
    pending, results = dict(enumerate(works)), dict[int, T]()
    was_collecting = gc.isenabled()
    gc.disable()
    try:
        while pending:
            for rank, steps in list(pending.items()):
                try:
                    if next(steps):
                        results[rank] = finished(pending.pop(rank))
                        gc.collect(0)
                except StopIteration as end:
                    results[rank] = end.value
                    del pending[rank]
        gc.collect(1)
    finally:
        if was_collecting:
            gc.enable()
    return [results[rank] for rank in sorted(results)]
