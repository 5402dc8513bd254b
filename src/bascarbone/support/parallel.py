"""Running one function over many items on every core: in order, with flat memory, past any failure."""

import gc
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from functools import partial
from typing import TypeVar

from bascarbone.support.errors import InputError, Problem
from bascarbone.support.steps import Steps, in_step
from bascarbone.support.structs import Frozen

Item = TypeVar("Item")
Result = TypeVar("Result")

_LARGEST_BATCH = 128
_BATCHES_AHEAD = 3
_OBJECTS_PER_COLLECTION = 10_000


class Failure(Frozen):
    problems: tuple[Problem, ...]


_Attempt = Callable[[Sequence[Item]], Iterable[Result | Failure]]


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def map_in_order(
    work: Callable[[Item], Result],
    items: Sequence[Item],
    *,
    workers: int | None = None,
    name: Callable[[Item], str] = str,
) -> Generator[Result | Failure, None, None]:
    """`work` and its results must pickle. One item, or one worker, starts no process."""
    return _map(partial(_attempt_each, work, name), items, workers, name)


def map_in_steps(
    work: Callable[[Item], Steps[Result]], items: Sequence[Item], *, workers: int | None = None
) -> Generator[Result | Failure, None, None]:
    """As `map_in_order`, for brief work on many items: those of a batch take each step together."""
    return _map(partial(_attempt_in_step, work), items, workers, str)


def _map(
    attempt: _Attempt[Item, Result], items: Sequence[Item], workers: int | None, name: Callable[[Item], str]
) -> Generator[Result | Failure, None, None]:
    workers = max(1, min(workers or usable_cores(), len(items)))
    size = max(1, min(_LARGEST_BATCH, len(items) // (workers * 8)))
    if workers == 1:
        for start in range(0, len(items), size):
            yield from attempt(items[start : start + size])
        return
    done = 0
    while done < len(items):
        for result in _pooled(attempt, items[done:], workers, size):
            done += 1
            yield result
        # A worker died. Those it may have held are run apart, to fail the one at fault alone.
        for item in items[done : done + size * workers * _BATCHES_AHEAD]:
            done += 1
            alone = list(_pooled(attempt, [item], 1, 1))
            cause = "le traitement s'est arrêté brutalement, peut-être par manque de mémoire"
            yield alone[0] if alone else Failure((Problem(cause, name(item)),))


def _pooled(
    attempt: _Attempt[Item, Result], items: Sequence[Item], workers: int, size: int
) -> Iterator[Result | Failure]:
    """Stops short if a worker dies."""
    from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor

    pool = ProcessPoolExecutor(workers, initializer=prepare_worker)
    pending: deque[Future[list[Result | Failure]]] = deque()
    try:
        for batch in _batches(items, workers, size):
            pending.append(pool.submit(_listed, attempt, batch))
            if len(pending) >= workers * _BATCHES_AHEAD:
                yield from pending.popleft().result()
        while pending:
            yield from pending.popleft().result()
    except BrokenExecutor:
        return
    finally:
        pool.shutdown(cancel_futures=True)


def _batches(items: Sequence[Item], workers: int, size: int) -> Iterator[Sequence[Item]]:
    """The last ones are smaller, so that the workers end together; but each starts with cold caches."""
    start = 0
    while (left := len(items) - start) > 0:
        end = start + max(1, size // 8, min(size, left // (workers * 2)))
        yield items[start:end]
        start = end


def prepare_worker() -> None:
    """Interrupts are left to the parent; and what is loaded for good need not be searched for garbage."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    gc.freeze()
    gc.set_threshold(_OBJECTS_PER_COLLECTION)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    """A worker whose parent was killed would wait for work for ever."""
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        os._exit(1)


def _listed(attempt: _Attempt[Item, Result], items: Sequence[Item]) -> list[Result | Failure]:
    return list(attempt(items))


def _attempt_each(
    work: Callable[[Item], Result], name: Callable[[Item], str], items: Sequence[Item]
) -> Iterator[Result | Failure]:
    for item in items:
        try:
            yield work(item)
        except Exception as error:
            yield _failure(error, name(item))


def _attempt_in_step(work: Callable[[Item], Steps[Result]], items: Sequence[Item]) -> list[Result | Failure]:
    def attempt(item: Item) -> Steps[Result | Failure]:
        try:
            return (yield from work(item))
        except Exception as error:
            return _failure(error, str(item))

    return in_step(map(attempt, items))


def _failure(error: Exception, name: str) -> Failure:
    if isinstance(error, InputError):
        return Failure(error.problems)
    cause = f"erreur interne de bascarbone, à signaler ({type(error).__name__} : {str(error)[:200]})"
    return Failure((Problem(cause, name),))
