"""A yield table as a volume for every year."""

import numpy as np

from bascarbone.carbon.arrays import Floats
from bascarbone.support.structs import Frozen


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
    years = np.arange(int(ages[-1]) + 1)
    before = standing + thinned
    following = np.searchsorted(ages, years)
    start_age = np.concatenate(([0], ages))[following]
    start_volume = np.concatenate(([0], standing))[following]
    progress = (years - start_age) / np.maximum(ages[following] - start_age, 1)
    progress = np.where(following == 0, progress**2, progress)
    volume = start_volume + (before[following] - start_volume) * progress
    removed = np.zeros(len(years))
    rows = ages.astype(np.int64)
    volume[rows], removed[rows] = standing, thinned
    # A single row is no straight line: the curve that leads up to it is compared with it.
    ranks = np.union1d([1], rows[rows > 0]) if len(rows) == 1 and rows[0] > 0 else rows[rows > 0]
    increments = (volume + np.cumsum(removed))[ranks] / ranks
    variation = float(np.ptp(increments) / increments.max()) if increments.any() else 0.0
    return Growth(volume, removed, expansion, float(before.max()), variation)
