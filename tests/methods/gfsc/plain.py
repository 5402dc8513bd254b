"""GFSC computed the slow way, tree by tree and cohort by cohort, with nothing taken from the product."""

import math
import statistics
from dataclasses import dataclass
from itertools import pairwise


@dataclass(frozen=True)
class Species:
    conifer: bool
    emerge: tuple
    heights: tuple
    harvest_classes: tuple
    density: float
    sawing: float

    @property
    def expansion(self):
        return 1.3 if self.conifer else 1.56


# Tables 2, 6, 7, 9 and 10, and Boisement's table 15.
SPECIES = {
    "Hêtre": Species(False, (0.542, 0.661, -0.002), (14.6, 19.5, 23.9, 26), (50, 40), 0.607, 0.53),
    "Chêne sessile": Species(
        False, (0.561, 0.661, -0.002), (14.4, 18.8, 22.3, 24.1), (55, None), 0.650, 0.43
    ),
    "Charme": Species(False, (0.533, 0.661, -0.001), (15.7, 19, 21.4, 17.3), (45, 40), 0.615, 0.43),
    "Merisier": Species(False, (0.521, 0.661, -0.002), (11.7, 15.4, 17.9, 18.4), (45, 40), 0.532, 0.43),
    "Sapin pectiné": Species(True, (0.398, 1.756, 0.002), (13.7, 19.8, 25.4, 29), (40, 40), 0.417, 0.55),
    "Épicéa commun": Species(True, (0.303, 1.756, 0.004), (14.8, 21, 26.2, 28.6), (None, 40), 0.388, 0.55),
}
OTHER_COPPICE_HEIGHTS = (13, 17, 19, 17.375)
COPPICE_CLASSES = (35, 30)
STUDENT_90 = {19: 1.729133, 24: 1.710882}
HALF_LIVES = {"sciage": 35, "panneaux": 25, "papier": 2}
PANELS_FROM_2024 = "77 74 71 68 65 62 59 56 53 50 47 44 41 39 36 33 30 27 24 21 18 15 12 9 6 3 0"
FUEL_FROM_2024 = "50 48 46 44 42 40 38 37 35 33 31 29 27 25 23 21 19 17 15 13 12 10 8 6 4 2 0"


@dataclass(frozen=True)
class Tree:
    plot: int
    species: str
    diameter: float
    distance: float | None = None
    height: float | None = None
    slope: float | None = None
    coppice: bool = False

    @property
    def size_class(self):
        return next(centre for centre in range(5, 200, 5) if self.diameter < centre + 2.5)

    @property
    def category(self):
        return sum(self.diameter >= start for start in (27.5, 47.5, 67.5))

    def volume(self, height=None):
        species = SPECIES[self.species]
        other_coppice = self.coppice and self.species == "Merisier"
        height = height or (OTHER_COPPICE_HEIGHTS if other_coppice else species.heights)[self.category]
        girth, (a, b, c) = math.pi * self.size_class / 100, species.emerge
        cylinder = height * girth**2 / (4 * math.pi * (1 - 1.3 / height) ** 2)
        return cylinder * (a + b * math.sqrt(girth) / height + c * height / girth)

    def harvestable(self, altitude=200):
        limit = (COPPICE_CLASSES if self.coppice else SPECIES[self.species].harvest_classes)[altitude > 800]
        return limit is not None and self.size_class >= limit

    def weight(self, rayon_m=None, angle_pct=None, angle_des_cm=0):
        """Stems a hectare of its own plot."""
        cosine = math.cos(math.atan((self.slope or 0) / 100))
        by_angle = angle_pct and self.diameter >= angle_des_cm
        reach = self.diameter / angle_pct if by_angle else rayon_m
        if self.diameter < 17.5 or (self.distance or 0) * cosine > reach:
            return 0
        return 10_000 / (math.pi * reach**2) / (cosine if self.distance is None else 1)


def sampling_error(trees, plots, **protocol):
    stems = [sum(t.weight(**protocol) for t in trees if t.plot == plot) for plot in range(1, plots + 1)]
    return STUDENT_90[plots - 1] * statistics.stdev(stems) / math.sqrt(plots) / statistics.mean(stems)


def table_at(rows, age):
    """Standing and thinned bois fort; `rows` are (age, standing after thinning, thinned)."""
    first_age, standing, thinned = rows[0]
    if age < first_age:
        return (standing + thinned) * (age / first_age) ** 2, 0
    for (start, left, _), (end, standing, thinned) in pairwise(rows):
        if start < age < end:
            return left + (standing + thinned - left) * (age - start) / (end - start), 0
    return next(row[1:] for row in rows if row[0] == age)


def regrowth_uses(conifer, age):
    if conifer:
        timber, pulp = (0, 0.2) if age < 25 else (0.3, 0.2) if age < 40 else (0.7, 0.3)
    else:
        timber, pulp = (0 if age < 60 else (age // 10 - 5) / 10), 0
    return {"sciage": timber, "panneaux": pulp, "energie": 1 - timber - pulp}


def substitution(product, year):
    rank = min(year, 2050) - 2024
    if product in ("sciage", "papier"):
        return 1.52 - 0.02 * rank if product == "sciage" else 0
    return int((PANELS_FROM_2024 if product == "panneaux" else FUEL_FROM_2024).split()[rank]) / 100


@dataclass(frozen=True)
class Stratum:
    """`volumes` are the quantified species' m³/ha; `regular_pace` is the share cut a year, if regular."""

    volumes: dict
    harvestable: float
    commitment: float
    increment: float
    table: list
    uses: dict
    prices: tuple
    regular_pace: float | None = None

    def results(self):
        """The project's mean future less the reference: biomass, products, substitution; then both VAN."""
        total = sum(self.volumes.values())
        if self.regular_pace:
            pace, share, success = self.harvestable * self.regular_pace, 1, 1
        else:
            conifers = all(SPECIES[name].conifer for name in self.volumes)
            pace, share, success = total * (0.03 if conifers else 0.02), 0.8, 0.9
        committed = [(1 - self.commitment) * self.harvestable / 20] * 20
        reference = self._run(_cuts(pace, share * self.harvestable, 100), success)
        keeping = self._run(committed + [0] * 80, 0.9)
        postponing = self._run(committed + _cuts(pace, share * self.commitment * self.harvestable, 80), 0.9)
        project = [(a + b) / 2 for a, b in zip(keeping, postponing, strict=True)]
        return [*(project[i] - reference[i] for i in range(3)), project[3], reference[3]]

    def _run(self, cuts, success):
        total, main = sum(self.volumes.values()), max(self.volumes, key=self.volumes.get)
        scale = success * total / max(standing + thinned for _, standing, thinned in self.table)
        mature, cohorts, pools = total, [], dict.fromkeys(HALF_LIVES, 0)
        biomass = stocks = avoided = van = 0
        for year, cut in enumerate(cuts, 1):
            yielded = cut + (self.increment * mature if year > 1 else 0)
            mature -= cut
            standing = {name: max(mature, 0) * volume / total for name, volume in self.volumes.items()}
            harvests = [(name, yielded * volume / total, self.uses) for name, volume in self.volumes.items()]
            for name, volume, _ in harvests:
                price = self.uses["sciage"] * self.prices[0] + (1 - self.uses["sciage"]) * self.prices[1]
                van += 0.9 * volume / SPECIES[name].expansion * price * _discount(year)
            van -= 2000 * cut / total * _discount(year + 4)
            cohorts.append({"area": cut / total, "age": 0})
            for cohort in cohorts:
                age = cohort["age"] = cohort["age"] + 1
                left, removed = table_at(self.table, age)
                if age == self.table[-1][0]:
                    left, removed, cohort["age"] = 0, removed + left, 0
                standing[main] += cohort["area"] * scale * left
                if removed:
                    uses = regrowth_uses(SPECIES[main].conifer, age)
                    harvests.append((main, cohort["area"] * scale * removed, uses))
            biomass += sum(_tree_co2(volume * SPECIES[name].density) for name, volume in standing.items())
            avoided += _process(harvests, pools, 2024 + year)
            stocks += sum(pools.values())
        return biomass / 100, stocks / 100, avoided, van


def _cuts(pace, left, years):
    cuts = []
    for _ in range(years):
        cuts.append(min(pace, left))
        left -= cuts[-1]
    return cuts


def _discount(year):
    return 1.045 ** -(year - 1) if year <= 21 else 0


def _tree_co2(above):
    roots = math.exp(-1.0587 + 0.8836 * math.log(above) + 0.284) if above > 0 else 0
    return (above + roots) * 0.475 * 44 / 12


def _process(harvests, pools, year):
    """Age the pools a year, add the year's products to them, and return the emissions these avoid."""
    avoided, inflow = 0, dict.fromkeys([*pools, "energie"], 0)
    for name, volume, uses in harvests:
        species = SPECIES[name]
        for product, share in uses.items():
            made = 0.9 * volume / species.expansion * share * (species.sawing if product == "sciage" else 1)
            avoided += made * substitution(product, year)
            inflow[product] += made * species.density * 0.475 * 44 / 12
    for product, half_life in HALF_LIVES.items():
        k = math.log(2) / half_life
        pools[product] = math.exp(-k) * pools[product] + (1 - math.exp(-k)) / k * inflow[product]
    return avoided
