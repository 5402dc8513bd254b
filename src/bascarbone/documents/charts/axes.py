"""Linear scales with round ticks."""

import math
from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Scale:
    """Maps values from `low` to `high` onto the coordinates `start` to `end`."""

    low: float
    high: float
    start: float
    end: float

    def __call__(self, value: float) -> float:
        share = (value - self.low) / (self.high - self.low) if self.high > self.low else 0.5
        return self.start + share * (self.end - self.start)


def round_step(span: float, count: int) -> float:
    """1, 2 or 5 times a power of ten, giving at most `count` intervals."""
    rough = (span or 1) / count
    power = 10.0 ** math.floor(math.log10(rough))
    return next(power * factor for factor in (1, 2, 5, 10) if power * factor >= rough * (1 - 1e-9))


def ticks_around(values: Iterable[float], count: int = 6) -> list[float]:
    """Round ticks that enclose the values and zero."""
    known = [0.0, *values]
    step = round_step(max(known) - min(known), count)
    first, last = math.floor(min(known) / step), math.ceil(max(known) / step)
    return [index * step for index in range(first, max(last, first + 1) + 1)]


def ticks_within(low: float, high: float, count: int = 10, smallest: float = 0) -> list[float]:
    step = max(round_step(high - low, count), smallest)
    return [index * step for index in range(math.ceil(low / step), math.floor(high / step) + 1)]
