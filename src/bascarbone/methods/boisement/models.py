"""The models that Boisement's rule sets call, per hectare. Their argument names are the rule sets' keys."""

import numpy as np

from bascarbone.assessment.shared_models import SHARED_MODELS
from bascarbone.carbon.afforestation import Ground, ecosystem_stock, mean_stock, single_rotation
from bascarbone.carbon.arrays import Floats
from bascarbone.carbon.biomass import RootEquation, co2
from bascarbone.carbon.growth import Growth
from bascarbone.carbon.increments import longest_constant_run
from bascarbone.carbon.product_pools import HalfLives
from bascarbone.dossier.tables.yields import YieldRows
from bascarbone.engine.models import model
from bascarbone.methods.boisement.plantings import derniere_plantation, plantation_auditee
from bascarbone.support.structs import Frozen


class Itinerary(Frozen, eq=False):
    """Standing total volume and harvested bois fort by year, and the harvest of the project's duration."""

    standing: Floats
    harvest: Floats
    recolte_m3_ha: float


class Stocks(Frozen, eq=False):
    """In tCO₂/ha: each year's, the last year's of the project, and their mean."""

    series: Floats
    au_terme: float
    moyenne: float


def itineraire_projet(croissance: Growth, revolution: int, duree: int) -> Itinerary:
    standing, harvest = single_rotation(croissance, revolution, duree)
    return Itinerary(standing, harvest, float(harvest[: duree + 1].sum()))


def itineraire_reference(accroissement: float, expansion: float, horizon: int) -> Itinerary:
    years = np.arange(horizon + 1, dtype=np.float64)
    return Itinerary(accroissement * expansion * years, np.zeros(horizon + 1), 0.0)


def eclaircie_unique(age: int, volume: float, duree: int) -> Itinerary:
    harvest = np.where(np.arange(duree + 1) == age, volume, 0.0)
    return Itinerary(np.zeros(duree + 1), harvest, float(harvest.sum()))


def sol_et_litiere(
    sol_initial: float, sol_final: float, vitesse: float, litiere: float, duree_litiere: float, culture: float
) -> Ground:
    return Ground(sol_initial, sol_final, vitesse, litiere, duree_litiere, culture)


def stocks_foret(
    itineraire: Itinerary,
    infradensite: float,
    racines: RootEquation,
    taux_carbone: float,
    sol: Ground,
    duree: int,
    moyenne_sur: int,
) -> Stocks:
    series = ecosystem_stock(itineraire.standing, infradensite, racines, taux_carbone, sol)
    return Stocks(series, float(series[duree]), mean_stock(series, moyenne_sur))


def stocks_produits(
    itineraire: Itinerary,
    infradensite: float,
    taux_carbone: float,
    sciage: float,
    panneaux: float,
    papier: float,
    demi_vies: HalfLives,
    duree: int,
) -> Stocks:
    flux = co2(itineraire.harvest[:duree] * infradensite, taux_carbone)
    return _pools(demi_vies, flux * sciage, flux * panneaux, flux * papier)


def stocks_produits_par_coupe(
    itineraire: Itinerary,
    infradensite: float,
    taux_carbone: float,
    ages: list[int],
    sciages: list[float],
    panneaux: list[float],
    papiers: list[float],
    autres_sciage: float,
    autres_panneaux: float,
    autres_papier: float,
    demi_vies: HalfLives,
    duree: int,
) -> Stocks:
    """The lists give the shares of the cuts at `ages`; the other cuts take the `autres` ones."""
    flux = co2(itineraire.harvest[:duree] * infradensite, taux_carbone)

    def inflow(shares: list[float], other: float) -> Floats:
        by_age = dict(zip(ages, shares, strict=True))
        return np.asarray(flux * [by_age.get(year, other) for year in range(duree)])

    sawn, panels = inflow(sciages, autres_sciage), inflow(panneaux, autres_panneaux)
    return _pools(demi_vies, sawn, panels, inflow(papiers, autres_papier))


def autres_coupes(itineraire: Itinerary, ages: list[int], duree: int) -> bool:
    """Whether a cut that feeds the products' stock is not among `ages`."""
    return not set(np.flatnonzero(itineraire.harvest[:duree]).tolist()) <= set(ages)


def _pools(half_lives: HalfLives, sawnwood: Floats, panels: Floats, paper: Floats) -> Stocks:
    # A year's harvest shows in the stock at the start of the next.
    series = np.concatenate(([0], half_lives.closing_stocks(sawnwood, panels, paper)))
    return Stocks(series, float(series[-1]), mean_stock(series, len(paper)))


def annees_constantes(table: YieldRows, croissance: Growth, horizon: int, tolerance: float) -> int:
    """The volumes are taken as the file gives them, where it does, so that their rounding shows."""
    ages = [int(age) for age in table.ages.tolist()]
    standing = croissance.standing[ages] if table.standing is None else table.standing
    thinned = croissance.thinned[ages] if table.thinned is None else table.thinned
    return longest_constant_run(ages, standing.tolist(), thinned.tolist(), horizon, tolerance)


def production_moyenne(croissance: Growth, age: int) -> float:
    """Bois fort produced a year up to `age`, thinnings included."""
    produced = croissance.standing[age] + croissance.thinned[: age + 1].sum()
    return float(produced / croissance.expansion / age)


# They are per hectare, so stands that share a table or a reference scenario share their results.
_PER_HECTARE = (
    itineraire_projet,
    itineraire_reference,
    eclaircie_unique,
    sol_et_litiere,
    stocks_foret,
    stocks_produits,
    annees_constantes,
    production_moyenne,
)
_OTHERS = (stocks_produits_par_coupe, autres_coupes, derniere_plantation, plantation_auditee)
MODELS = SHARED_MODELS | {f.__name__: model(f, shared=f in _PER_HECTARE) for f in (*_PER_HECTARE, *_OTHERS)}
