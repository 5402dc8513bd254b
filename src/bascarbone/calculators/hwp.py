"""A country's harvested wood products by IPCC 2006: table 12.7, four approaches, and their interval."""

import math
from dataclasses import asdict, dataclass
from statistics import NormalDist
from typing import Any

import numpy as np

from bascarbone.calculators.coefficients import coefficients
from bascarbone.calculators.faostat import CountrySeries
from bascarbone.calculators.hwp_series import Activity, Gap, activity
from bascarbone.calculators.hwp_settings import HwpOptions, Parameters, parameters, region_of
from bascarbone.carbon.arrays import Floats
from bascarbone.carbon.biomass import CO2_PER_CARBON
from bascarbone.carbon.national_products import Variables, extended_back, tier_one
from bascarbone.support.errors import InputError
from bascarbone.support.french import counted

APPROACHES = {
    "variation_des_stocks": "Variation des stocks",
    "flux_atmospherique": "Flux atmosphérique",
    "production": "Production",
    "decomposition_simple": "Décomposition simple",
}
# A normal law has no floor, and a half-life or a quantity must stay positive.
_SMALLEST_MULTIPLIER = 0.05


@dataclass(frozen=True, slots=True)
class WoodProducts:
    """`columns` holds one value a year under each JSON name: Gg C, but Gg CO₂ for the `APPROACHES`.

    1B and 2B are NaN where not given, and count as zero in the others. `intervals` holds (low, high).
    """

    country: str
    years: range
    parameters: Parameters
    columns: dict[str, Floats]
    intervals: dict[str, Floats]
    confidence: float
    draws: int
    seed: int
    gaps: tuple[Gap, ...]
    warnings: tuple[str, ...]
    source: str

    def to_json(self) -> dict[str, Any]:
        return {
            "pays": self.country,
            "source": self.source,
            "unites": {"variables": "Gg C", "contributions": "Gg CO2"},
            "parametres": asdict(self.parameters),
            "annees": {str(year): self._year(index) for index, year in enumerate(self.years)},
            "monte_carlo": {"tirages": self.draws, "graine": self.seed, "confiance": self.confidence},
            "lacunes": [asdict(gap) for gap in self.gaps],
            "avertissements": list(self.warnings),
        }

    def _year(self, index: int) -> dict[str, Any]:
        values = {name: float(column[index]) for name, column in self.columns.items()}
        contributions = {name: values.pop(name) for name in APPROACHES}
        return {
            **{name: None if math.isnan(value) else value for name, value in values.items()},
            "contributions": contributions,
            "intervalles": {name: bounds[:, index].tolist() for name, bounds in self.intervals.items()},
        }


def wood_products(series: CountrySeries, options: HwpOptions | None = None) -> WoodProducts:
    """Raises InputError."""
    options = options or HwpOptions()
    data = coefficients("produits-bois")
    used = parameters(options, series.country)
    country = activity(series, options.recycled_pulp)
    landfills = np.array([options.landfills.get(year, np.nan) for year in country.years])
    variables = _variables(country, used, _Draw())
    if (undefined := np.isnan(variables.feedstock_share[-len(landfills) :])).any():
        raise InputError.of(
            f"en {country.years[int(undefined.argmax())]}, les exportations de bois rond industriel, "
            "de copeaux et de résidus atteignent la récolte et les importations : "
            "l'équation 12.3 est sans solution",
            series.file,
        )
    columns = _table(variables, landfills)
    intervals, draws = _intervals(country, used, landfills, options) if options.draws else ({}, 0)
    warnings = _warnings(series, country, used, options, draws)
    confidence = data["incertitudes"]["confiance"]
    return WoodProducts(
        series.country,
        country.years,
        used,
        columns,
        intervals,
        confidence,
        draws,
        options.seed,
        country.gaps,
        warnings,
        data["source"],
    )


@dataclass(frozen=True, slots=True)
class _Draw:
    """Multipliers: of each series by flow and product, of each flow's growth, and of the two half-lives."""

    series: Floats | float = 1.0
    growth: tuple[float, float, float] = (1, 1, 1)
    wood: float = 1
    paper: float = 1


def _variables(country: Activity, used: Parameters, draw: _Draw) -> Variables:
    factors = np.array([used.facteurs[product] for product in country.products])
    carbon = country.quantities * (factors * draw.series)[..., np.newaxis]
    earlier = country.years[0] - int(coefficients("produits-bois")["premiere_annee"])
    made, imported, exported = (
        dict(
            zip(
                country.products, extended_back(flow, earlier, used.croissance_avant_1961 * rate), strict=True
            )
        )
        for flow, rate in zip(carbon, draw.growth, strict=True)
    )
    half_lives = used.demi_vie_bois * draw.wood, used.demi_vie_papier * draw.paper
    return tier_one(made, imported, exported, *half_lives, used.facteur_ecorce)


def _table(variables: Variables, landfills: Floats) -> dict[str, Floats]:
    """Table 12.7, with eq. 12.4, eq. 12.5 and table A12.1."""
    span = slice(-len(landfills), None)
    imports, exports, harvest = variables.imports[span], variables.exports[span], variables.harvest[span]
    domestic_landfills = landfills * variables.waste_share[span]
    consumed = variables.consumed[span] + np.nan_to_num(landfills)
    domestic = variables.harvested_here[span] + np.nan_to_num(domestic_landfills)
    released_domestic = harvest - domestic
    return {
        "1A": variables.consumed[span],
        "1B": landfills,
        "2A": variables.harvested_here[span],
        "2B": domestic_landfills,
        "importations": imports,
        "exportations": exports,
        "recolte": harvest,
        "emissions_consommation": harvest + imports - exports - consumed,
        "emissions_recolte": released_domestic,
        "variation_des_stocks": -CO2_PER_CARBON * consumed,
        "flux_atmospherique": -CO2_PER_CARBON * (consumed + exports - imports),
        "production": -CO2_PER_CARBON * domestic,
        "decomposition_simple": -CO2_PER_CARBON * (harvest - released_domestic),
    }


def _intervals(
    country: Activity, used: Parameters, landfills: Floats, options: HwpOptions
) -> tuple[dict[str, Floats], int]:
    """An error holds for all the years of a series; a factor's, for all the products that share it."""
    data = coefficients("produits-bois")
    ranges = data["incertitudes"]
    tail = (1 - ranges["confiance"]) / 2
    random = np.random.default_rng(options.seed)

    def multipliers(name: str, *shape: int) -> Floats:
        deviation = ranges[name] / NormalDist().inv_cdf(1 - tail)
        return np.maximum(random.normal(1, deviation, (options.draws, *shape)), _SMALLEST_MULTIPLIER)

    letters = list(data["facteurs"])
    factors = multipliers("densite", len(letters)) * multipliers("taux_carbone", len(letters))
    by_product = factors[:, [letters.index(data["produits"][key]["facteur"]) for key in country.products]]
    quality = "donnees_avec_enquetes" if options.surveyed else "donnees_sans_enquetes"
    series = multipliers(quality, *country.quantities.shape[:2]) * by_product[:, np.newaxis]
    growth = zip(multipliers("croissance_production"), *multipliers("croissance_commerce", 2).T, strict=True)
    tables = []
    for each, rates, (wood, paper) in zip(series, growth, multipliers("demi_vie", 2), strict=True):
        variables = _variables(country, used, _Draw(each, rates, wood, paper))
        if not np.isnan(variables.feedstock_share).any():
            tables.append(_table(variables, landfills))
    names = [name for name in tables[0] if name not in ("1B", "2B")] if tables else []
    bounds = {
        name: np.quantile([table[name] for table in tables], [tail, 1 - tail], axis=0) for name in names
    }
    return bounds, len(tables)


def _warnings(
    series: CountrySeries, country: Activity, used: Parameters, options: HwpOptions, draws: int
) -> tuple[str, ...]:
    first, given = country.years[0], [year for year in country.years if year in options.landfills]
    fao_start = int(coefficients("produits-bois")["premiere_annee_fao"])
    warnings = []
    if not options.region and region_of(series.country) is None:
        warnings.append(
            f"Le taux de croissance d'avant {fao_start} est celui de la région « {used.region} »."
        )
    if first > fao_start:
        warnings.append(
            f"Les séries commencent en {first}, et non en {fao_start} : tout ce qui précède est extrapolé, "
            "et les variables 1A et 2A en sont moins sûres."
        )
    if len(given) < len(country.years):
        scope = (
            f"n'est donnée que pour {counted(len(given), 'année')}"
            if options.landfills
            else "n'est pas donnée"
        )
        warnings.append(
            f"La variable 1B (décharges) {scope} : là où elle manque, 1B et 2B comptent pour zéro dans les "
            "émissions et les contributions."
        )
    if draws < options.draws:
        dropped = counted(options.draws - draws, "tirage écarté", "tirages écartés")
        warnings.append(f"Monte-Carlo : {dropped}, où les exportations de bois dépassaient la ressource.")
    return tuple(warnings)
