"""Three published sets of basic wood densities, in tonnes of dry matter a m³."""

from collections.abc import Sequence

import numpy as np

from bascarbone.calculators.coefficients import coefficients, lender, rule_table, species_row
from bascarbone.carbon.arrays import Floats
from bascarbone.dossier.species import Species, find_species

REFERENCE_DENSITIES = "leban"
DENSITY_SETS: dict[str, str] = coefficients("emprunts")["infradensites"]


def densities(density_set: str, species: Sequence[Species]) -> Floats:
    return np.array([_density(density_set, each) for each in species])


def _density(density_set: str, species: Species) -> float:
    group = species.groupe or "feuillu"
    if density_set == "leban":
        return float(species_row(rule_table(lender(density_set), "infradensites"), species))
    if density_set == "dupouey":
        names = (species.nom, species.ensemble, find_species(group).nom)
        return float(next(filter(None, map(rule_table(lender(density_set), "infradensites").look_up, names))))
    return float(coefficients("arbre")["groupes"][group]["infradensite"])
