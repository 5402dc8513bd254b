"""A yield table as a volume for every year."""

from functools import lru_cache

import numpy as np

from bascarbone.carbon.arrays import Floats, Integers
from bascarbone.support.structs import Frozen

_ORIGIN = np.zeros(1)


class Growth(Frozen, eq=False):
    """Total volumes in m³/ha, indexed by age from 0: standing after that year's thinning, and thinned.

    `expansion` is total volume over bois fort. `variation_accroissement` is how far the mean increment
    varies between the table's rows, over its highest value.
    """

    standing: Floats
    thinned: Floats
    expansion: float
    volume_maximal: float
    variation_accroissement: float

    @property
    def last_age(self) -> int:
        return len(self.standing) - 1


def growth(ages: Floats, standing: Floats, thinned: Floats, expansion: float) -> Growth:
    """Straight lines from one row's after-thinning volume to the next row's before-thinning volume.

    Before the first row the volume grows as the square of age, since a constant increment is forbidden.
    """
    rows, following, progress, ranks = _interpolation(tuple(ages.tolist()))
    before = standing + thinned
    start_volume = np.concatenate((_ORIGIN, standing))[following]
    volume = start_volume + (before[following] - start_volume) * progress
    removed = np.zeros(len(volume))
    volume[rows], removed[rows] = standing, thinned
    increments = ((volume + removed.cumsum())[ranks] / ranks).tolist()
    variation = (max(increments) - min(increments)) / max(increments) if any(increments) else 0.0
    return Growth(volume, removed, expansion, max(before.tolist()), variation)


@lru_cache(maxsize=256)
def _interpolation(listed: tuple[float, ...]) -> tuple[Integers, Integers, Floats, Integers]:
    """What depends on the ages alone: each row's year; each year's next row, and how near it is to it; and
    the years whose mean increments are compared."""
    ages = np.array(listed)
    years = np.arange(int(ages[-1]) + 1)
    following = np.searchsorted(ages, years)
    start_age = np.concatenate(([0], ages))[following]
    progress = (years - start_age) / np.maximum(ages[following] - start_age, 1)
    rows = ages.astype(np.int64)
    # A single row is no straight line: the curve that leads up to it is compared with it.
    ranks = np.union1d([1], rows[rows > 0]) if len(rows) == 1 and rows[0] > 0 else rows[rows > 0]
    return rows, following, np.where(following == 0, progress**2, progress), ranks
