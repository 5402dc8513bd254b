"""How many stems a hectare each tree of a sample plot stands for."""

import numpy as np

from bascarbone.carbon.arrays import Floats, filled
from bascarbone.support.structs import Frozen

M2_PER_HA = 10_000
# A tree exactly on the limit is in, although 3 × 16.1 is a little over 48.3 in binary.
_TOLERANCE = 1e-9


class PlotDesign(Frozen):
    """A fixed radius, a fixed angle, or both (the angle from `angle_from_cm` up). Zero stands for none."""

    radius_m: float = 0
    angle_pct: float = 0
    angle_from_cm: float = 0

    def stems_per_ha(self, sighted_cm: Floats, distance_m: Floats, slope_pct: Floats) -> Floats:
        """Zero for a tree outside its plot. One with no distance was judged inside in the field."""
        to_horizontal = 1 / np.hypot(1, filled(slope_pct) / 100)
        horizontal = filled(distance_m) * to_horizontal - _TOLERANCE
        # Without distances, the plot was laid out along the slope, and covers less than its nominal area.
        projection = np.where(np.isnan(distance_m), to_horizontal, 1)
        by_angle = (sighted_cm >= self.angle_from_cm) & (self.angle_pct > 0)
        radius = np.where(by_angle, sighted_cm / (self.angle_pct or 1), self.radius_m)
        with np.errstate(divide="ignore"):
            return np.where(horizontal <= radius, M2_PER_HA / (np.pi * radius**2 * projection), 0)
