"""Three published sets of basic wood densities, in tonnes of dry matter a m³."""

from collections.abc import Sequence

import numpy as np

from bascarbone.carbon.arrays import Floats
from bascarbone.crosscheck.coefficients import BOISEMENT, GFSC, coefficients, rule_table, species_row
from bascarbone.dossier.species import Species, find_species

REFERENCE_DENSITIES = "leban"
DENSITY_SETS = {
    REFERENCE_DENSITIES: "Infradensités de Leban et al. 2022 (GFSC)",
    "dupouey": "Infradensités de Dupouey 2002 (Boisement)",
    "moyennes": "Infradensités moyennes de la fiche KEBBE",
}


def densities(density_set: str, species: Sequence[Species]) -> Floats:
    return np.array([_density(density_set, each) for each in species])


def _density(density_set: str, species: Species) -> float:
    group = species.groupe or "feuillu"
    if density_set == "leban":
        return float(species_row(rule_table(GFSC, "infradensites"), species))
    if density_set == "dupouey":
        names = (species.nom, species.ensemble, find_species(group).nom)
        return float(next(filter(None, map(rule_table(BOISEMENT, "infradensites").look_up, names))))
    return float(coefficients("arbre")["groupes"][group]["infradensite"])
