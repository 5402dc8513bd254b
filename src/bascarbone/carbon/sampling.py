"""Confidence intervals of a mean over sample plots."""

import math
from functools import cache

import numpy as np

from bascarbone.carbon.arrays import Floats


@cache
def student_quantile(confidence: float, degrees: int) -> float:
    """The t such that P(|T| < t) is `confidence`. SciPy would double the command's start-up time."""
    # Abramowitz and Stegun 26.7.3 and 26.7.4: a finite series in the angle atan(t / √degrees).
    odd = degrees % 2
    powers = np.arange(odd, degrees - 1, 2)
    coefficients = np.cumprod(np.where(powers > 1, (powers - 1) / np.maximum(powers, 1), 1.0))
    low, high = 0.0, math.pi / 2
    for _ in range(50):
        angle = (low + high) / 2
        series = math.sin(angle) * float(coefficients @ math.cos(angle) ** powers)
        covered = 2 / math.pi * (angle + series) if odd else series
        low, high = (angle, high) if covered < confidence else (low, angle)
    return math.sqrt(degrees) * math.tan(low)


def half_width(values: Floats, confidence: float, weights: Floats | None = None) -> float:
    """Half the width of Student's interval around the mean; NaN with fewer than two values."""
    count = len(values)
    if count < 2:
        return math.nan
    if weights is None:
        spread = float(values.std(ddof=1))
    else:
        # The variance of a ratio of two totals, which is the usual one where the weights are equal.
        residuals = weights / weights.mean() * (values - np.average(values, weights=weights))
        spread = float(residuals.std(ddof=1))
    return student_quantile(confidence, count - 1) * spread / math.sqrt(count)
