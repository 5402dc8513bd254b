"""Total above-ground volume of single trees, in m³, from girth and height in metres."""

import numpy as np

from bascarbone.carbon.arrays import Floats

BREAST_HEIGHT_M = 1.3


def girth_m(diameter_cm: Floats) -> Floats:
    return np.pi * diameter_cm / 100


def form_factor_volume(girth: Floats, height: Floats, form_factor: Floats | float) -> Floats:
    """Boisement eq. 23: a cylinder times a constant."""
    return form_factor * height * girth**2 / (4 * np.pi)


def emerge_volume(
    girth: Floats, height: Floats, a: Floats | float, b: Floats | float, c: Floats | float
) -> Floats:
    """EMERGE's full model: Boisement eq. 22, GFSC eq. C."""
    form = a + b * np.sqrt(girth) / height + c * height / girth
    return form_factor_volume(girth, height, form / (1 - BREAST_HEIGHT_M / height) ** 2)
