"""First-order decay of harvested wood products (Pingoud and Wagner 2006)."""

import math

import numpy as np

from bascarbone.carbon.arrays import Floats


def closing_stocks(inflow: Floats, half_life: float) -> Floats:
    """The stock at the end of each year, from an empty pool: Boisement eq. 10, GFSC eq. 12, IPCC eq. 12.1."""
    rate = math.log(2) / half_life
    remaining = -math.expm1(-rate) / rate * np.exp(-rate * np.arange(len(inflow)))
    return np.asarray(np.convolve(inflow, remaining)[: len(inflow)], dtype=np.float64)
