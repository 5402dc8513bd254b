"""The models that Boisement's rule sets call, per hectare. Their argument names are the rule sets' keys."""

from dataclasses import dataclass

import numpy as np

from bascarbone.assessment.shared_models import SHARED_MODELS
from bascarbone.carbon.afforestation import Ground, ecosystem_stock, mean_stock, single_rotation
from bascarbone.carbon.arrays import Floats
from bascarbone.carbon.biomass import RootEquation, co2
from bascarbone.carbon.growth import Growth
from bascarbone.carbon.product_pools import HalfLives
from bascarbone.engine.models import model


@dataclass(frozen=True, eq=False)
class Itinerary:
    """Standing total volume and harvested bois fort by year, and the harvest of the project's duration."""

    standing: Floats
    harvest: Floats
    recolte_m3_ha: float


@dataclass(frozen=True, eq=False)
class Stocks:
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
    # A year's harvest shows in the stock at the start of the next.
    series = np.concatenate(([0], demi_vies.closing_stocks(flux * sciage, flux * panneaux, flux * papier)))
    return Stocks(series, float(series[duree]), mean_stock(series, duree))


_OWN = (
    itineraire_projet,
    itineraire_reference,
    eclaircie_unique,
    sol_et_litiere,
    stocks_foret,
    stocks_produits,
)
MODELS = SHARED_MODELS | {function.__name__: model(function) for function in _OWN}
