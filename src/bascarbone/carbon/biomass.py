"""From above-ground dry matter to roots and CO₂."""

import numpy as np

from bascarbone.carbon.arrays import Floats
from bascarbone.support.structs import Frozen

CO2_PER_CARBON = 44 / 12


class RootEquation(Frozen):
    """Cairns et al. 1997: roots = exp(intercept + slope × ln(above)), in tonnes of dry matter a hectare."""

    intercept: float
    slope: float

    def roots(self, above_ground: Floats) -> Floats:
        return np.asarray(np.exp(self.intercept) * np.maximum(above_ground, 0) ** self.slope)

    def whole_tree(self, above_ground: Floats) -> Floats:
        return above_ground + self.roots(above_ground)


def co2(dry_matter: Floats, carbon_fraction: float) -> Floats:
    return dry_matter * (carbon_fraction * CO2_PER_CARBON)
