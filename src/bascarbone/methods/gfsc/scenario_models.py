"""The scenario models that GFSC's rule sets call, per hectare. Argument names are the rule sets' keys."""

import numpy as np

from bascarbone.carbon.arrays import Floats
from bascarbone.carbon.biomass import RootEquation
from bascarbone.carbon.continuous_stock import (
    ENERGY,
    PANELS,
    SAWNWOOD,
    Accounting,
    Balance,
    Component,
    Course,
    Forest,
    course,
    drawdown,
    net_present_value,
)
from bascarbone.carbon.growth import Growth
from bascarbone.carbon.product_pools import HalfLives
from bascarbone.support.structs import Frozen

_PRODUCTS = 4


class Scenarios(Frozen, eq=False):
    reference: Course
    keeping: Course
    postponing: Course


class Gains(Frozen, eq=False):
    """The project's two futures, averaged, less the reference; in tCO₂/ha."""

    reference: Balance
    futures: tuple[Balance, Balance]
    foret: float
    produits: float
    substitution: float

    def project(self, series: str) -> Floats:
        return np.asarray(np.mean([getattr(future, series) for future in self.futures], axis=0))


class PresentValues(Frozen):
    reference: float
    projet: float


def composante(volume: float, infradensite: float, expansion: float, rendement_sciage: float) -> Component:
    return Component(volume, infradensite, expansion, rendement_sciage)


def foret(
    essences: list[Component],
    principale: Component,
    accroissement: float,
    regeneration: Growth,
    ages: list[int],
    bois_oeuvre: list[float],
    bois_industrie: list[float],
) -> Forest | None:
    """The regrowth's uses change at each of `ages`; what is neither timber nor pulpwood is fuel."""
    if principale.volume <= 0 or regeneration.volume_maximal <= 0 or regeneration.last_age < 1:
        return None
    bracket = np.searchsorted(ages, np.arange(max(ages) + 1), side="right") - 1
    uses = np.zeros((_PRODUCTS, len(bracket)))
    uses[SAWNWOOD], uses[PANELS] = np.array(bois_oeuvre)[bracket], np.array(bois_industrie)[bracket]
    uses[ENERGY] = 1 - uses[SAWNWOOD] - uses[PANELS]
    return Forest(tuple(essences), principale, accroissement, regeneration, uses)


def scenarios(
    foret: Forest,
    horizon: int,
    rythme: float,
    volume_reference: float,
    reussite_reference: float,
    duree: int,
    volume_pendant_projet: float,
    volume_apres_projet: float,
    reussite_projet: float,
) -> Scenarios:
    committed = np.full(duree, volume_pendant_projet / duree)
    keeping = np.concatenate((committed, np.zeros(horizon - duree)))
    postponing = np.concatenate((committed, drawdown(rythme, volume_apres_projet, horizon - duree)))
    return Scenarios(
        course(foret, drawdown(rythme, volume_reference, horizon), reussite_reference),
        course(foret, keeping, reussite_projet),
        course(foret, postponing, reussite_projet),
    )


def comptabilite(
    racines: RootEquation,
    taux_carbone: float,
    demi_vies: HalfLives,
    part_abandonnee: float,
    horizon: int,
    rang_premiere_annee: int,
    sciage: list[float],
    panneaux: list[float],
    energie: list[float],
) -> Accounting:
    """A year before the coefficients' first, or after their last, takes the nearest."""
    coefficients = np.zeros((_PRODUCTS, horizon))
    for product, yearly in ((SAWNWOOD, sciage), (PANELS, panneaux), (ENERGY, energie)):
        coefficients[product] = np.take(yearly, rang_premiere_annee + np.arange(horizon), mode="clip")
    return Accounting(racines, taux_carbone, demi_vies, part_abandonnee, coefficients)


def gains(foret: Forest, scenarios: Scenarios, comptabilite: Accounting, produits: list[float]) -> Gains:
    """`produits` are the mature stand's shares of sawnwood, panels, paper and fuel."""
    runs = (scenarios.reference, scenarios.keeping, scenarios.postponing)
    reference, keeping, postponing = (comptabilite.balance(foret, run, np.array(produits)) for run in runs)
    return Gains(
        reference,
        (keeping, postponing),
        foret=float(((keeping.biomass + postponing.biomass) / 2 - reference.biomass).mean()),
        produits=float(((keeping.products + postponing.products) / 2 - reference.products).mean()),
        substitution=float(
            ((keeping.substitution + postponing.substitution) / 2 - reference.substitution).sum()
        ),
    )


def valeurs_actualisees(
    foret: Forest,
    scenarios: Scenarios,
    prix: float,
    cout_regeneration: float,
    annee_du_cout: int,
    taux: float,
    duree: int,
) -> PresentValues:
    reference, keeping, postponing = (
        net_present_value(foret, run, prix, cout_regeneration, annee_du_cout, taux, duree)
        for run in (scenarios.reference, scenarios.keeping, scenarios.postponing)
    )
    return PresentValues(reference, (keeping + postponing) / 2)


FUNCTIONS = (composante, foret, scenarios, comptabilite, gains, valeurs_actualisees)
