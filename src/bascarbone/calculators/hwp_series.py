"""FAOSTAT's series as one array, with their gaps."""

from dataclasses import dataclass
from itertools import groupby

import numpy as np

from bascarbone.calculators.coefficients import coefficients
from bascarbone.calculators.faostat import FLOWS, CountrySeries
from bascarbone.carbon.arrays import Floats
from bascarbone.support.errors import InputError
from bascarbone.support.french import listed


@dataclass(frozen=True, slots=True)
class Gap:
    """Years for which a series that the method needs is blank, and counts as zero."""

    produit: str
    flux: str
    debut: int
    fin: int


@dataclass(frozen=True, slots=True)
class Activity:
    """`quantities[flow, product, year]`, in thousands of m³ or of tonnes."""

    years: range
    products: tuple[str, ...]
    quantities: Floats
    gaps: tuple[Gap, ...]


def activity(series: CountrySeries, recycled_pulp: bool) -> Activity:
    catalogue = coefficients("produits-bois")["produits"]
    essential = {
        key: series.values.get((key, "production")) for key in catalogue if "indispensable" in catalogue[key]
    }
    if absent := [catalogue[key] for key, values in essential.items() if not values]:
        names = listed(f"« {product['noms'][0]} » (code {product['code']:.0f})" for product in absent)
        cause = f"il manque la production de {names} ; téléchargez aussi les produits agrégés de FAOSTAT"
        raise InputError.of(cause, series.file)
    given = [year for values in essential.values() for year in values or ()]
    years = range(min(given), max(given) + 1)
    quantities = np.zeros((len(FLOWS), len(catalogue), len(years)))
    gaps: list[Gap] = []
    for index, (key, product) in enumerate(catalogue.items()):
        if key == "pate_recyclee" and not recycled_pulp:
            continue
        for flow in product.get("flux", FLOWS):
            values = series.values.get((key, flow), {})
            last = years[-1] if flow == "production" else product.get("commerce_jusqu_en", years[-1])
            needed = [year for year in years if year <= last]
            quantities[FLOWS.index(flow), index, : len(needed)] = [
                values.get(year, 0) / 1000 for year in needed
            ]
            runs = (list(run) for present, run in groupby(needed, values.__contains__) if not present)
            gaps += [Gap(product["noms"][0], flow, run[0], run[-1]) for run in runs]
    return Activity(years, tuple(catalogue), quantities, tuple(gaps))
