"""One stand under the other equations, expansion factors and densities."""

from dataclasses import dataclass

import numpy as np

from bascarbone.calculators.coefficients import coefficients
from bascarbone.calculators.densities import DENSITY_SETS, REFERENCE_DENSITIES, densities
from bascarbone.calculators.equations import (
    EQUATIONS,
    REFERENCE,
    relative_gap,
    tree_volumes,
    vallet_coefficients,
    vallet_equation,
)
from bascarbone.calculators.stand_input import Stand
from bascarbone.carbon.arrays import Floats
from bascarbone.carbon.vallet import bent, hardiness, vallet_volume
from bascarbone.carbon.volume import girth_m

_HEIGHT_ERROR = 0.1


@dataclass(frozen=True, slots=True)
class Estimate:
    """`ecart` compares the carbon with the reference estimate's; None marks what the file does not give."""

    libelle: str
    volume_m3: float | None
    carbone_t: float | None
    ecart: float | None


@dataclass(frozen=True, slots=True)
class Calibration:
    """Shares of the volume by Vallet's equations.

    `ecarts[i][j]` is the change in the volume whose range is known when, past that range, the form
    factor takes `pentes[i]` times its slope in girth and `pentes[j]` times its slope in hardiness.
    """

    dans_la_plage: float
    hors_plage: float
    plage_inconnue: float
    pentes: list[float]
    ecarts: list[list[float]]


@dataclass(frozen=True, slots=True)
class Comparisons:
    """`etendue` is the highest less the lowest carbon of `tarifs` and `expansions`, over the reference."""

    tarifs: list[Estimate]
    expansions: list[Estimate]
    bois_fort_du_fichier: bool
    etendue: float
    volumes_par_tarif_de_vallet: dict[str, dict[str, float]]
    densites: list[Estimate]
    hauteurs: list[Estimate]
    calibration: Calibration
    fichier: Estimate | None


@dataclass(frozen=True, slots=True)
class Cubed:
    """A stand with its volumes by each equation. Arrays hold the value for one tree of each row."""

    stand: Stand
    volumes: dict[str, Floats]

    @classmethod
    def of(cls, stand: Stand) -> "Cubed":
        trees = stand.trees
        return cls(stand, tree_volumes(trees.species, trees.species_index, stand.diameter_cm, stand.height_m))

    def factor(self, name: str, expansion: str = "") -> Floats:
        data = coefficients("peuplement")
        factors = data["expansion"][expansion or data["expansion_de_reference"]]
        by_species = [factors[species.groupe or "feuillu"][name] for species in self.stand.trees.species]
        return np.array(by_species, dtype=np.float64)[self.stand.trees.species_index]

    def biomass(self, volume: Floats, density_set: str = REFERENCE_DENSITIES) -> Floats:
        trees = self.stand.trees
        density: Floats = densities(density_set, trees.species)[trees.species_index]
        return volume * density * self.factor("racines")

    def carbon(self, volume: Floats, density_set: str = REFERENCE_DENSITIES) -> Floats:
        return self.biomass(volume, density_set) * self.factor("taux_carbone")

    def sum(self, values: Floats) -> float:
        return float(values @ self.stand.weights.stems)


def compare(cubed: Cubed) -> Comparisons:
    stand, trees, volume = cubed.stand, cubed.stand.trees, cubed.volumes[REFERENCE]
    reference = cubed.sum(cubed.carbon(volume))

    def estimate(label: str, volumes: Floats | None, carbon: Floats | None) -> Estimate:
        stock = None if carbon is None else cubed.sum(carbon)
        gap = None if stock is None else relative_gap(stock, reference)
        return Estimate(label, None if volumes is None else cubed.sum(volumes), stock, gap)

    equations = [estimate(EQUATIONS[key], each, cubed.carbon(each)) for key, each in cubed.volumes.items()]
    own = stand.own_columns
    # CARBOFOR's branch factors are the national ratios of Vallet's volumes to the stem's.
    stem = own.get("volume_tige", cubed.volumes["vallet"] / cubed.factor("branches"))
    expansions = []
    for name in coefficients("peuplement")["expansion"]:
        aerial = stem * cubed.factor("branches", name)
        biomass = aerial * cubed.factor("racines", name) * cubed.factor("infradensite", name)
        expansions.append(estimate(name, aerial, biomass * cubed.factor("taux_carbone", name)))
    gaps = [each.ecart or 0 for each in (*equations, *expansions)]
    heights = []
    for change in (-_HEIGHT_ERROR, _HEIGHT_ERROR):
        changed = np.maximum(stand.height_m * (1 + change), stand.height_m.min())
        each = tree_volumes(trees.species, trees.species_index, stand.diameter_cm, changed)[REFERENCE]
        label = f"Hauteurs {'plus' if change > 0 else 'moins'} grandes de {abs(change) * 100:g}\u00a0%"
        heights.append(estimate(label, each, cubed.carbon(each)))
    has_carbon = {"carbone_aerien", "carbone_souterrain"} <= own.keys()
    own_carbon = own["carbone_aerien"] + own["carbone_souterrain"] if has_carbon else None
    from_file = estimate("Colonnes du fichier", own.get("volume_aerien"), own_carbon)
    return Comparisons(
        tarifs=equations,
        expansions=expansions,
        bois_fort_du_fichier="volume_tige" in own,
        etendue=max(gaps) - min(gaps),
        volumes_par_tarif_de_vallet=_by_vallet_equation(cubed),
        densites=[estimate(label, volume, cubed.carbon(volume, key)) for key, label in DENSITY_SETS.items()],
        hauteurs=heights,
        calibration=_calibration(cubed),
        fichier=from_file if has_carbon or "volume_aerien" in own else None,
    )


def _by_vallet_equation(cubed: Cubed) -> dict[str, dict[str, float]]:
    trees = cubed.stand.trees
    names = list(map(vallet_equation, trees.species))
    volumes = {}
    for name in sorted(set(names)):
        concerned = np.array([each == name for each in names])[trees.species_index]
        volumes[name] = {key: cubed.sum(volume * concerned) for key, volume in cubed.volumes.items()}
    return volumes


def _calibration(cubed: Cubed) -> Calibration:
    stand, trees, data = cubed.stand, cubed.stand.trees, coefficients("peuplement")
    ranges = [data["calibration"].get(vallet_equation(species), {}) for species in trees.species]
    thickest, hardiest = (
        np.array([bounds.get(key, np.inf) for bounds in ranges])[trees.species_index]
        for key in ("circonference_max_cm", "robustesse_max")
    )
    girth, volume = girth_m(stand.diameter_cm), cubed.volumes["vallet"]
    hardy, known = hardiness(girth, stand.height_m), np.isfinite(thickest)
    outside = (100 * girth > thickest) | (hardy > hardiest)
    whole, in_known = cubed.sum(volume) or 1, cubed.sum(volume * known)
    slopes = data["pentes_hors_calibration"] if in_known else []
    terms = vallet_coefficients(trees.species)[:, trees.species_index]

    def gap(girth_slope: float, hardiness_slope: float) -> float:
        shape = bent(girth, thickest / 100, girth_slope), bent(hardy, hardiest, hardiness_slope)
        return relative_gap(cubed.sum(vallet_volume(girth, stand.height_m, terms, shape) * known), in_known)

    shares = (cubed.sum(volume * chosen) / whole for chosen in (known & ~outside, outside, ~known))
    inside, beyond, unknown = shares
    return Calibration(inside, beyond, unknown, slopes, [[gap(i, j) for j in slopes] for i in slopes])
