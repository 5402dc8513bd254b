"""A hectare of new forest, or of its reference, year by year from planting (Boisement §6 and §7)."""

from functools import lru_cache

import numpy as np

from bascarbone.carbon.arrays import Floats
from bascarbone.carbon.biomass import CO2_PER_CARBON, RootEquation
from bascarbone.carbon.growth import Growth
from bascarbone.support.structs import Frozen


class Ground(Frozen):
    """Carbon outside the trees, in tC/ha: soil tending to its equilibrium, litter, and a crop's biomass."""

    soil_start: float
    soil_end: float
    soil_rate: float
    litter: float
    litter_years: float
    crop: float

    def carbon(self, years: Floats) -> Floats:
        soil = self.soil_end - (self.soil_end - self.soil_start) * np.exp(-self.soil_rate * years)
        litter = self.litter * np.minimum(years / self.litter_years, 1)
        return np.asarray(soil + litter + self.crop)


def ecosystem_stock(
    total_volume: Floats, density: float, roots: RootEquation, carbon_fraction: float, ground: Ground
) -> Floats:
    """Eq. 7, in tCO₂/ha."""
    trees = roots.whole_tree(total_volume * density) * carbon_fraction
    return (trees + _ground_carbon(ground, len(total_volume))) * CO2_PER_CARBON


@lru_cache(maxsize=256)
def _ground_carbon(ground: Ground, years: int) -> Floats:
    return ground.carbon(np.arange(years, dtype=np.float64))


def single_rotation(growth: Growth, rotation: int, horizon: int) -> tuple[Floats, Floats]:
    """Standing total volume and harvested bois fort. The felling follows the last year's stock."""
    standing, harvest = np.zeros((2, max(rotation, horizon) + 1))
    standing[: rotation + 1] = growth.standing[: rotation + 1]
    harvest[: rotation + 1] = growth.thinned[: rotation + 1]
    harvest[rotation] += standing[rotation]
    return standing, harvest / growth.expansion


def mean_stock(stock: Floats, years: int) -> float:
    if years < 1:
        raise ValueError("a mean needs at least one year")
    counted = stock[1 : years + 1]
    return float(np.add.reduce(counted) / len(counted))
