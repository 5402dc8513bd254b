"""Boisement's equations, one year and one hectare at a time, sharing nothing with the product."""

import math
from dataclasses import dataclass
from itertools import pairwise

CO2_PER_CARBON = 44 / 12
YEARS = range(1, 31)
HALF_LIVES = {"sciage": 35, "panneaux": 25, "papier": 2}


@dataclass(frozen=True)
class Wood:
    density: float
    expansion: float
    substitution: float


BROADLEAF_REGROWTH, CONIFER_REGROWTH = Wood(0.57, 1.56, 0), Wood(0.42, 1.3, 0.43)


def standing(rows, age):
    """`rows` holds (age, volume after thinning, thinned volume)."""
    first_age, first_volume, first_cut = rows[0]
    if age < first_age:
        return (first_volume + first_cut) * (age / first_age) ** 2
    for (start, left, _), (end, volume, cut) in pairwise(rows):
        if start <= age < end:
            return left + (volume + cut - left) * (age - start) / (end - start)
    assert age == rows[-1][0]
    return rows[-1][1]


def emerge(diameter_cm, height, a, b, c):
    girth = math.pi * diameter_cm / 100
    shape = a + b * math.sqrt(girth) / height + c * height / girth
    return height * girth**2 / (4 * math.pi * (1 - 1.3 / height) ** 2) * shape


def form_factor(diameter_cm, height):
    return 0.496 * height * (math.pi * diameter_cm / 100) ** 2 / (4 * math.pi)


def tree_carbon(above_ground, overseas):
    if above_ground == 0:
        return 0
    roots = math.exp(-1.0587 + 0.8836 * math.log(above_ground) + (0 if overseas else 0.2840))
    return (above_ground + roots) * 0.475


def litter(year):
    return 10 * min(year, 30) / 30


def mean(stock, last_year):
    return sum(stock(year) for year in range(1, last_year + 1)) / last_year


def products_mean(harvests, wood, shares):
    total = 0
    for use, half_life in HALF_LIVES.items():
        k, stock = math.log(2) / half_life, 0
        kept = shares.get(use, 0) * (0.5 if use == "sciage" else 1)
        for year in YEARS:
            flux = harvests.get(year - 1, 0) * kept * wood.density * 0.475 * CO2_PER_CARBON
            stock = math.exp(-k) * stock + (1 - math.exp(-k)) / k * flux
            total += stock
    return total / 30


def credits_per_hectare(
    rows, wood, rotation, shares, reference,
    *, total=False, overseas=False, increment=1, reference_rotation=None, reference_thinning=None,
):  # fmt: skip
    """Forest, products and substitution, in tCO₂/ha."""
    regrowth = CONIFER_REGROWTH if reference == "accrus_resineux" else BROADLEAF_REGROWTH

    def project(year):
        biomass = standing(rows, year) * (1 if total else wood.expansion) * wood.density
        soil = 70 - 25 * math.exp(-0.0175 * year) if reference == "culture" else 70
        return (tree_carbon(biomass, overseas) + soil + litter(year)) * CO2_PER_CARBON

    def baseline(year):
        if reference in ("culture", "prairie"):
            return (45 + 5 if reference == "culture" else 70) * CO2_PER_CARBON
        biomass = increment * year * regrowth.expansion * regrowth.density
        return (tree_carbon(biomass, overseas) + 70 + litter(year)) * CO2_PER_CARBON

    if rotation < 30:
        forest = mean(lambda year: project(year) - baseline(year), rotation)
    else:
        long_term = mean(project, rotation) - mean(baseline, reference_rotation or rotation)
        forest = min(project(30) - baseline(30), long_term)

    cuts = {age: cut for age, _, cut in rows if age <= rotation}
    cuts[rotation] = cuts.get(rotation, 0) + standing(rows, rotation)
    harvests = {age: cut / (wood.expansion if total else 1) for age, cut in cuts.items() if age <= 30}
    forgone = {age: cut for age, cut in (reference_thinning or {}).items() if age <= 30}
    products = products_mean(harvests, wood, shares)
    products -= products_mean(forgone, regrowth, {"panneaux": 0.56, "papier": 0.44})
    substitution = wood.substitution * sum(harvests.values()) - regrowth.substitution * sum(forgone.values())
    return forest, products, substitution
