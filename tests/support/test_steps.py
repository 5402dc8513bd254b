import gc
import weakref
from itertools import islice

import pytest

from bascarbone.support.errors import InputError
from bascarbone.support.parallel import Failure, _batches, map_in_steps
from bascarbone.support.steps import LARGE, finished, in_step


def work(log, name, *pauses):
    for step, pause in enumerate(pauses):
        log.append(f"{name}{step}")
        yield pause
    log.append(f"{name}.")
    return name


def test_a_batch_takes_each_step_together_and_keeps_its_order():
    log = []
    assert in_step([work(log, "a", None, None), work(log, "b"), work(log, "c", None)]) == ["a", "b", "c"]
    assert log == ["a0", "b.", "c0", "a1", "c.", "a."]
    assert finished(work([], "a", None, LARGE)) == "a"


def test_works_of_one_kind_follow_one_another():
    log = []
    works = [work(log, name, kind, None) for name, kind in zip("abc", "xyx", strict=True)]
    assert in_step(works) == ["a", "b", "c"]
    assert log[3:] == ["a1", "c1", "b1", "a.", "c.", "b."]


class _Cycle:
    def __init__(self):
        self.itself = self


def test_large_works_are_never_in_memory_together():
    held = weakref.WeakSet()

    def large():
        held.add(own := _Cycle())
        yield LARGE
        yield None
        return [one is own for one in held]

    assert in_step([large(), large(), large()]) == [[True]] * 3


def test_garbage_is_collected_again_after_an_interruption():
    def interrupted():
        yield None
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        in_step([interrupted()])
    assert gc.isenabled()


def _inverse(number):
    yield None
    if number == 3:
        raise InputError.of("refusé")
    yield None
    return 1 / (number - 7)


@pytest.mark.parametrize("workers", [1, 2])
def test_a_failure_at_any_step_spares_the_rest_of_its_batch(workers):
    results = list(map_in_steps(_inverse, range(400), workers=workers))
    causes = {n: one.problems[0].cause[:14] for n, one in enumerate(results) if isinstance(one, Failure)}
    assert causes == {3: "refusé", 7: "erreur interne"}
    assert [one for one in results if not isinstance(one, Failure)] == [
        1 / (n - 7) for n in range(400) if n not in causes
    ]


@pytest.mark.parametrize("workers", [2, 3, 16])
def test_batches_hold_each_item_once_and_come_to_an_end(workers):
    for count in range(0, 3000, 37):
        batches = list(islice(_batches(range(count), workers, 128), count + 1))
        assert all(batches)
        assert [item for batch in batches for item in batch] == list(range(count))
