"""A hectare of mature forest over a century, cut at a given pace while it regenerates (GFSC §7 and §8)."""

from functools import lru_cache

import numpy as np

from bascarbone.carbon.arrays import Floats
from bascarbone.carbon.biomass import RootEquation, co2
from bascarbone.carbon.growth import Growth
from bascarbone.carbon.product_pools import HalfLives
from bascarbone.support.structs import Frozen

SAWNWOOD, PANELS, PAPER, ENERGY = range(4)


class Component(Frozen):
    """One quantified species of the mature stand; `volume` is its initial total volume in m³/ha."""

    volume: float
    density: float
    expansion: float
    sawing_yield: float

    def processed(self, total_volume: Floats) -> Floats:
        """From total volumes by product (rows) and year, the m³ of each product."""
        products = total_volume / self.expansion
        products[SAWNWOOD] *= self.sawing_yield
        return products


class Forest(Frozen, eq=False):
    """`regrowth_uses` gives each product's share (rows) of a cut at each age (columns, from 0)."""

    components: tuple[Component, ...]
    main: Component
    increment_rate: float
    regrowth: Growth
    regrowth_uses: Floats

    @property
    def volume(self) -> float:
        return sum(component.volume for component in self.components)


class Course(Frozen, eq=False):
    """Total volumes in m³/ha at the end of each year; `gaps` is the share of the area opened that year."""

    mature: Floats
    mature_cut: Floats
    gaps: Floats
    regrowth: Floats
    regrowth_cut: Floats


class Balance(Frozen, eq=False):
    """Yearly stocks and avoided emissions, in tCO₂/ha."""

    biomass: Floats
    products: Floats
    substitution: Floats


def drawdown(pace: float, total: float, years: int) -> Floats:
    """So much a year until `total` is taken; the last year takes the remainder."""
    return np.asarray(np.diff(np.minimum(pace * np.arange(years + 1), total)))


def course(forest: Forest, drawn: Floats, success: float) -> Course:
    years, initial, table = len(drawn), forest.volume, forest.regrowth
    mature = np.maximum(initial - np.cumsum(drawn), 0)
    increment = forest.increment_rate * np.concatenate(([0], mature[:-1]))
    gaps = drawn / initial
    cohorts = gaps * success * initial / table.volume_maximal
    standing, cuts_by_use = _cohort(forest, years)
    cuts = np.array([np.convolve(cohorts, cut)[:years] for cut in cuts_by_use])
    regrowth = np.asarray(np.convolve(cohorts, standing)[:years], dtype=np.float64)
    return Course(mature, drawn + increment, gaps, regrowth, cuts)


@lru_cache(maxsize=1)
def _cohort(forest: Forest, years: int) -> tuple[Floats, Floats]:
    """A hectare of regrowth in each year, whatever the scenario: what stands, and each product's cut."""
    table = forest.regrowth
    # A cohort is aged 1 at the end of its first year, and starts again once felled at the table's last age.
    age = np.arange(years) % table.last_age + 1
    felled = np.where(age == table.last_age, table.standing[age], 0)
    uses = forest.regrowth_uses[:, np.minimum(age, forest.regrowth_uses.shape[1] - 1)]
    return table.standing[age] - felled, uses * (table.thinned[age] + felled)


class Accounting(Frozen, eq=False):
    """`substitution` gives each product's (rows) tCO₂ avoided per m³ in each year (columns)."""

    roots: RootEquation
    carbon_fraction: float
    half_lives: HalfLives
    abandoned: float
    substitution: Floats

    def balance(self, forest: Forest, run: Course, uses: Floats) -> Balance:
        biomass = np.zeros(len(run.mature))
        volumes, matter = np.zeros((2, len(uses), len(run.mature)))
        for component in forest.components:
            share = component.volume / forest.volume
            standing, cut = share * run.mature, np.outer(uses, share * run.mature_cut)
            if component is forest.main:
                standing, cut = standing + run.regrowth, cut + run.regrowth_cut
            biomass += self.roots.whole_tree(standing * component.density)
            products = component.processed(cut) * (1 - self.abandoned)
            volumes += products
            matter += products * component.density
        flux = co2(matter, self.carbon_fraction)
        stock = self.half_lives.closing_stocks(flux[SAWNWOOD], flux[PANELS], flux[PAPER])
        return Balance(co2(biomass, self.carbon_fraction), stock, (volumes * self.substitution).sum(axis=0))


def net_present_value(
    forest: Forest, run: Course, price: float, gap_cost: float, cost_year: int, rate: float, last_year: int
) -> float:
    """Eq. A, in €/ha, on the mature stand. `price` is that of a m³ of bois fort; year 1 is not discounted."""
    bois_fort = run.mature_cut * sum(c.volume / c.expansion for c in forest.components) / forest.volume
    costs = gap_cost * np.concatenate((np.zeros(cost_year - 1), run.gaps))[: len(run.gaps)]
    cash = (price * bois_fort - costs)[: last_year + 1]
    return float((cash / (1 + rate) ** np.arange(len(cash))).sum())
