"""The carbon stock of an inventory or a stand table, and how far other equations would move it."""

import math
from dataclasses import asdict, dataclass, field
from typing import Any

import numpy as np

from bascarbone.calculators.coefficients import coefficients
from bascarbone.calculators.equations import REFERENCE
from bascarbone.calculators.stand_comparison import Comparisons, Cubed, compare
from bascarbone.calculators.stand_input import Stand, StandOptions, read_stand
from bascarbone.carbon.arrays import Floats
from bascarbone.carbon.biomass import CO2_PER_CARBON
from bascarbone.carbon.sampling import half_width
from bascarbone.carbon.stand import class_centre
from bascarbone.dossier.tables.receipt import Receipt
from bascarbone.dossier.tables.receipt_text import receipt_json
from bascarbone.dossier.tables.source import TableSource


@dataclass(frozen=True, slots=True)
class Amounts:
    """Volume is total above-ground volume; biomass, carbon and CO₂ include the roots."""

    tiges: float
    surface_terriere_m2: float
    volume_m3: float
    biomasse_tms: float
    carbone_t: float
    co2_t: float


@dataclass(frozen=True, slots=True)
class Stock:
    """A group's `par_hectare` is its part of the whole stand's. None where the area is unknown."""

    nom: str
    par_hectare: Amounts | None
    total: Amounts | None
    part_du_carbone: float


@dataclass(frozen=True, slots=True)
class Interval:
    """Student's interval of the plots' carbon; it covers the sampling error only."""

    confiance: float
    demi_largeur_relative: float
    carbone_t_ha: tuple[float, float]
    carbone_t: tuple[float, float] | None


@dataclass(frozen=True, slots=True)
class StandCarbon:
    """The comparisons are per hectare where `base` is "hectare", and totals where it is "total"."""

    surface_ha: float | None
    placettes: int
    lignes_lues: int
    lignes_ecartees: dict[str, int]
    stock: Stock
    intervalle: Interval | None
    groupes: dict[str, list[Stock]]
    base: str
    comparaisons: Comparisons
    hypotheses: tuple[str, ...]
    source: str
    lecture: Receipt = field(default_factory=Receipt)

    def to_json(self) -> dict[str, Any]:
        return asdict(self) | {"lecture": receipt_json(self.lecture)}


def stand_carbon(
    content: bytes, source: TableSource, name: str, options: StandOptions | None = None
) -> StandCarbon:
    """The stock by published EMERGE, GFSC's densities and CARBOFOR's roots. Raises InputError."""
    stand = read_stand(content, source, name, options or StandOptions())
    data, trees, weights = coefficients("peuplement"), stand.trees, stand.weights
    cubed = Cubed.of(stand)
    volume = cubed.volumes[REFERENCE]
    biomass, carbon = cubed.biomass(volume), cubed.carbon(volume)
    basal_area = np.pi * (stand.diameter_cm / 200) ** 2
    values = np.array([np.ones(len(trees)), basal_area, volume, biomass, carbon, carbon * CO2_PER_CARBON])
    values *= weights.stems
    whole = values.sum(axis=1)

    def stock(label: str, amounts: Floats) -> Stock:
        per_hectare = Amounts(*amounts.tolist()) if weights.per_hectare else None
        scale = weights.area_ha if weights.per_hectare else 1
        total = Amounts(*(amounts * scale).tolist()) if scale else None
        return Stock(label, per_hectare, total, float(amounts[-1] / whole[-1]) if whole[-1] else 0.0)

    def groups(labels: list[str]) -> list[Stock]:
        positions = {label: index for index, label in enumerate(dict.fromkeys(labels))}
        indices = [positions[label] for label in labels]
        sums = np.array([np.bincount(indices, row) for row in values]).T
        return [stock(label, amounts) for label, amounts in zip(positions, sums, strict=True) if amounts[0]]

    width = data["largeur_classe_cm"]
    classes = [f"{centre:g}" for centre in class_centre(stand.diameter_cm, width).tolist()]
    by_species = groups([trees.species[index].nom for index in trees.species_index.tolist()])
    grouped = {
        "essence": sorted(by_species, key=lambda group: -group.part_du_carbone),
        "classe": sorted(groups(classes), key=lambda group: float(group.nom)),
    }
    grouped |= {title: groups(labels) for title, labels in stand.labels.items() if title not in grouped}
    return StandCarbon(
        surface_ha=weights.area_ha,
        placettes=weights.plots,
        lignes_lues=trees.rows_read,
        lignes_ecartees=trees.left_out | weights.left_out,
        stock=stock("Ensemble", whole),
        intervalle=_interval(stand, carbon, data["confiance"]),
        groupes=grouped,
        base="hectare" if weights.per_hectare else "total",
        comparaisons=compare(cubed),
        hypotheses=stand.assumptions,
        source=data["source"],
        lecture=stand.receipt,
    )


def _interval(stand: Stand, carbon: Floats, confidence: float) -> Interval | None:
    plots, area = stand.weights.plots, stand.weights.area_ha
    shares = stand.weights.plot_shares
    parts = np.bincount(stand.trees.plot, carbon * stand.weights.stems, minlength=plots).astype(float)
    by_plot = parts * plots if shares is None else parts / shares
    mean, margin = float(np.average(by_plot, weights=shares)), half_width(by_plot, confidence, shares)
    if plots < 2 or not mean or math.isnan(margin):
        return None
    low, high = max(mean - margin, 0), mean + margin
    return Interval(confidence, margin / mean, (low, high), (low * area, high * area) if area else None)
