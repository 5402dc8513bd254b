"""The parameters of the wood-products calculator: IPCC's defaults, or a country's own (Tier 2)."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from bascarbone.calculators.coefficients import coefficients
from bascarbone.calculators.inputs import Inputs
from bascarbone.dossier.tables.layout import ONE
from bascarbone.support.french import listed
from bascarbone.support.text import fold, quoted

_MOST_DRAWS = 20_000


@dataclass(frozen=True)
class HwpOptions:
    """Numbers may be French text. `factors` replaces table 12.4's A to D, or one product's factor.

    `landfills` is variable 1B by year, in Gg C. `draws` = 0 skips the Monte Carlo interval.
    """

    region: str = ""
    wood_half_life: float | str = ""
    paper_half_life: float | str = ""
    factors: Mapping[str, float | str] = field(default_factory=dict)
    bark: float | str = ""
    tropical: bool = False
    recycled_pulp: bool = False
    landfills: Mapping[int, float] = field(default_factory=dict)
    surveyed: bool = True
    draws: int = 1000
    seed: int = 0


@dataclass(frozen=True, slots=True)
class Parameters:
    """What the calculation used, under its JSON names. `facteurs` is by product."""

    niveau: int
    region: str
    croissance_avant_1961: float
    demi_vie_bois: float
    demi_vie_papier: float
    facteur_ecorce: float
    facteurs: dict[str, float]


def region_of(country: str) -> str | None:
    regions: dict[str, list[str]] = coefficients("produits-bois")["regions"]
    return next((region for region, names in regions.items() if fold(country) in map(fold, names)), None)


def parameters(options: HwpOptions, country: str) -> Parameters:
    data, inputs = coefficients("produits-bois"), Inputs()

    def chosen(key: str, value: float | str, default: float, lowest: float, highest: float) -> float:
        units = {"ans": ONE} if key.startswith("demi-vie") else {}
        return default if value == "" else inputs.number(key, value, lowest, highest, units)

    rates = data["croissance_avant_1961"]
    wanted = options.region or region_of(country) or data["region_par_defaut"]
    region = next((name for name in rates if fold(name) == fold(wanted)), "")
    if not region:
        inputs.refuse("region", f"{quoted(wanted)} est inconnue ; choisissez {listed(rates, 'ou')}")
    factors = data["facteurs"] | ({"A": data["facteur_A_tropical"]} if options.tropical else {})
    known = {fold(name): name for name in (*factors, *data["produits"])}
    for name, value in options.factors.items():
        if fold(name) in known:
            factors[known[fold(name)]] = inputs.number(f"facteur {known[fold(name)]}", value, 0.01, 1, {})
        else:
            inputs.refuse(
                "facteur", f"{quoted(name)} est inconnu ; choisissez {listed(known.values(), 'ou')}"
            )
    wood = chosen("demi-vie-bois", options.wood_half_life, data["demi_vies"]["bois"], 0.1, 500)
    paper = chosen("demi-vie-papier", options.paper_half_life, data["demi_vies"]["papier"], 0.1, 500)
    bark = chosen("ecorce", options.bark, data["facteur_ecorce"], 1, 2)
    if options.draws:
        inputs.number("tirages", options.draws, 100, _MOST_DRAWS, {})
    inputs.number("graine", options.seed, 0, 1e12, {})
    inputs.check()
    by_product = {key: factors.get(key, factors[each["facteur"]]) for key, each in data["produits"].items()}
    own = any((options.wood_half_life, options.paper_half_life, options.factors, options.bark))
    return Parameters(2 if own else 1, region, rates[region], wood, paper, bark, by_product)
