"""Work that pauses between its steps, so that a batch can take each step together.

One dossier runs more code than the processor's caches hold, and runs it once. A step fits in them, and
stays there for the next dossier.
"""

import gc
from collections.abc import Generator, Iterable, Iterator
from contextlib import contextmanager
from typing import TypeVar

T = TypeVar("T")
# A pause may name the kind of the work, so that those alike follow one another from then on.
Steps = Generator[str | None, None, T]
# The kind of work that holds too much memory to wait for the others.
LARGE = "large"


def finished(steps: Steps[T]) -> T:
    try:
        while True:
            next(steps)
    except StopIteration as end:
        result: T = end.value
    return result


def in_step(works: Iterable[Steps[T]]) -> list[T]:
    """As `finished` on each."""
    pending = [("", rank, steps) for rank, steps in enumerate(works)]
    results: dict[int, T] = {}
    with _collected_at_the_end():
        while pending:
            taken, pending = sorted(pending), []
            for kind, rank, steps in taken:
                try:
                    kind = next(steps) or kind
                except StopIteration as end:
                    results[rank] = end.value
                    continue
                if kind == LARGE:
                    results[rank] = finished(steps)
                    gc.collect(0)
                else:
                    pending.append((kind, rank, steps))
    return [results[rank] for rank in sorted(results)]


@contextmanager
def _collected_at_the_end() -> Iterator[None]:
    """All that a batch makes lives until its last step: searching it for garbage sooner finds none."""
    was_collecting = gc.isenabled()
    gc.disable()
    try:
        yield
        gc.collect(1)
    finally:
        if was_collecting:
            gc.enable()
