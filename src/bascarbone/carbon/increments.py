"""Telling a constant current increment from a real course of growth (Boisement §7.3)."""

from itertools import accumulate, repeat, takewhile
from operator import gt, mod

_ROUNDING_STEPS = (10, 5, 1)
_FINEST_STEP = 0.1
# Two rows may share their mean increment by chance, one each side of its peak; three do not.
_ROWS_FROM_ORIGIN = 3


def longest_constant_run(
    ages: list[int], standing: list[float], thinned: list[float], horizon: int, tolerance: float
) -> int:
    """The longest run of years, up to `horizon`, over which production follows a straight line.

    A row may stray from it by the table's rounding, plus `tolerance` times its production. The years before
    the first row count where the first rows themselves point to the origin. Those before any wood do not.
    """
    volumes = [*standing, *thinned]
    step = next((one for one in _ROUNDING_STEPS if not any(map(mod, volumes, repeat(one)))), _FINEST_STEP)
    production = [left + cut for left, cut in zip(standing, accumulate(thinned), strict=True)]
    cuts = accumulate(map(gt, thinned, repeat(0)))
    # Each rounded term of the sum is off by half a step at most.
    slack = [step / 2 * (1 + count) + tolerance * made for count, made in zip(cuts, production, strict=True)]
    rows = list(zip(ages, production, slack, strict=True))
    longest = 0
    if not production[0]:
        rows = rows[len(list(takewhile(lambda made: not made, production))) - 1 :]
    elif 0 < ages[0] < horizon and len(line := _along_a_line((0, 0.0, 0.0), rows)) >= _ROWS_FROM_ORIGIN:
        longest = min(line[-1], horizon)
    for rank, row in enumerate(rows):
        if horizon - row[0] <= longest:
            break
        if line := _along_a_line(row, rows[rank + 1 :]):
            longest = max(longest, min(line[-1], horizon) - row[0])
    return longest


def _along_a_line(start: tuple[int, float, float], rows: list[tuple[int, float, float]]) -> list[int]:
    """The ages of the first rows that one rising line from `start` can join."""
    first_age, first_production, first_slack = start
    low, high = 0.0, float("inf")
    joined = []
    for age, production, slack in rows:
        years, gain = age - first_age, production - first_production
        low, high = (
            max(low, (gain - slack - first_slack) / years),
            min(high, (gain + slack + first_slack) / years),
        )
        if low > high:
            break
        joined.append(age)
    return joined
