"""The arrays of the carbon models."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Integers = NDArray[np.int64]
Flags = NDArray[np.bool_]


def filled(values: Floats, blank: float = 0) -> Floats:
    """With `blank` in place of NaN. `np.nan_to_num` also looks for infinities, and is far slower."""
    return np.where(np.isnan(values), blank, values)


def steps_of(totals: Floats) -> Floats:
    """What each running total adds to the one before, as `np.diff(totals, prepend=0)` more slowly does."""
    steps = totals.copy()
    steps[1:] -= totals[:-1]
    return steps
