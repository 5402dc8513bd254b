"""Vallet et al. 2006: total above-ground volume of single trees, in m³."""

import numpy as np

from bascarbone.carbon.arrays import Floats
from bascarbone.carbon.volume import form_factor_volume


def hardiness(girth: Floats, height: Floats) -> Floats:
    """The root of the girth in centimetres over the height; both arguments are in metres."""
    return np.sqrt(100 * girth) / height


def vallet_volume(
    girth: Floats, height: Floats, coefficients: Floats, shape: tuple[Floats, Floats] | None = None
) -> Floats:
    """`coefficients` is a, b, c, d. `shape` replaces the girth and hardiness that set the form factor."""
    a, b, c, d = coefficients
    form_girth, form_hardiness = shape or (girth, hardiness(girth, height))
    form = (a + b / 10 * form_girth + c * form_hardiness) * (1 + d / (100 * girth) ** 2)
    return form_factor_volume(girth, height, form)


def bent(values: Floats, limit: Floats | float, slope: float) -> Floats:
    """`values` up to `limit`, and beyond it only `slope` times their excess."""
    return values + (slope - 1) * np.maximum(values - limit, 0)
