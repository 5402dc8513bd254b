"""IPCC 2006 Tier 1 for a country's harvested wood products. Every series is in Gg C a year."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from bascarbone.carbon.arrays import Floats
from bascarbone.carbon.products import closing_stocks

Series = Mapping[str, Floats]

_SOLID_WOOD = ("sciages", "panneaux", "autre_bois_rond")
_FEEDSTOCK = ("bois_rond_industriel", "copeaux", "residus")
_PAPER_FIBRE = ("pate", "papier_recupere")
_TRADED = ("bois_rond", "copeaux", "residus", "charbon", "sciages", "panneaux", "papier", *_PAPER_FIBRE)
_IMPORTED_MATERIAL = (*_FEEDSTOCK, "sciages", "panneaux", "papier", *_PAPER_FIBRE)


@dataclass(frozen=True, slots=True)
class Variables:
    """Table 12.1's 1A, 2A, 3, 4 and 5, and the two shares of domestic wood.

    `feedstock_share` is eq. 12.3's, NaN in a year that exports more than it has; `waste_share` is eq. 12.4's.
    """

    consumed: Floats
    harvested_here: Floats
    imports: Floats
    exports: Floats
    harvest: Floats
    feedstock_share: Floats
    waste_share: Floats


def extended_back(series: Floats, years: int, growth: float) -> Floats:
    """Eq. 12.6, along the last axis: `years` more values before the first."""
    return np.concatenate([series[..., :1] * np.exp(growth * np.arange(-years, 0)), series], axis=-1)


def stock_change(inflow: Floats, half_life: float) -> Floats:
    """Eq. 12.1, from an empty pool."""
    return np.diff(closing_stocks(inflow, half_life), prepend=0.0)


def tier_one(
    made: Series,
    imported: Series,
    exported: Series,
    wood_half_life: float,
    paper_half_life: float,
    bark: float,
) -> Variables:
    def net_imports(*products: str) -> Floats:
        return _sum(imported, *products) - _sum(exported, *products)

    def change(wood: Floats, paper: Floats) -> Floats:
        return stock_change(wood, wood_half_life) + stock_change(paper, paper_half_life)

    roundwood = made["bois_rond_industriel"]
    wood = _sum(made, *_SOLID_WOOD)
    paper = made["papier"] - made["autre_pate"] - net_imports("autre_pate")
    share = _share(roundwood, roundwood + net_imports(*_FEEDSTOCK))
    fibre_exports = _sum(exported, *_PAPER_FIBRE, "pate_recyclee")
    return Variables(
        consumed=change(wood + net_imports(*_SOLID_WOOD), paper + net_imports("papier")),
        harvested_here=change(wood * share, (paper + fibre_exports) * share),
        imports=_sum(imported, *_TRADED),
        exports=_sum(exported, *_TRADED),
        harvest=roundwood * bark + made["bois_de_chauffage"],
        feedstock_share=share,
        waste_share=_share(roundwood, roundwood + _sum(imported, *_IMPORTED_MATERIAL)),
    )


def _sum(series: Series, first: str, *others: str) -> Floats:
    return sum((series[product] for product in others), series[first])


def _share(part: Floats, whole: Floats) -> Floats:
    return np.where(part == 0, 0.0, part / np.where(whole > 0, whole, np.nan))
