"""First-order decay of harvested wood products (Pingoud and Wagner 2006)."""

import math
from functools import lru_cache

import numpy as np

from bascarbone.carbon.arrays import Floats


@lru_cache(maxsize=64)
def _remaining(half_life: float, years: int) -> Floats:
    rate = math.log(2) / half_life
    return np.asarray(-math.expm1(-rate) / rate * np.exp(-rate * np.arange(years)))


def closing_stocks(inflow: Floats, half_life: float) -> Floats:
    """The stock at the end of each year, from an empty pool: Boisement eq. 10, GFSC eq. 12, IPCC eq. 12.1."""
    if not np.count_nonzero(inflow):
        return np.zeros(len(inflow))
    remaining = _remaining(half_life, len(inflow))
    return np.asarray(np.convolve(inflow, remaining)[: len(inflow)], dtype=np.float64)
