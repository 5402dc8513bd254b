"""A stratum's inventory, arranged for the rapport initial d'inventaire."""

from dataclasses import dataclass

import numpy as np
from markupsafe import Markup

from bascarbone.calculators.equations import EquationVolume, stand_volumes
from bascarbone.carbon.arrays import Floats
from bascarbone.carbon.stand import Stand
from bascarbone.documents.charts import Series, bar_chart
from bascarbone.dossier.species import find_species

_SPECIES_A_CHART, _SPECIES_A_TABLE = 6, 4


@dataclass(frozen=True, slots=True)
class ClassBlock:
    """A few species side by side. A row is a class, then each species' stems and volume a hectare."""

    species: tuple[str, ...]
    rows: list[tuple[float, list[tuple[float, float]]]]
    totals: list[tuple[float, float]]


def class_blocks(stand: Stand) -> list[ClassBlock]:
    table = stand.by_class()
    blocks = []
    for start in range(0, len(table.species), _SPECIES_A_TABLE):
        part = slice(start, start + _SPECIES_A_TABLE)
        stems, volumes = table.stems[part], table.volumes[part]
        rows = [
            (float(centre), _pairs(stems[:, column], volumes[:, column]))
            for column, centre in enumerate(table.classes_cm)
            if stems[:, column].any()
        ]
        blocks.append(ClassBlock(table.species[part], rows, _pairs(stems.sum(axis=1), volumes.sum(axis=1))))
    return blocks


def _pairs(stems: Floats, volumes: Floats) -> list[tuple[float, float]]:
    return list(zip(stems.tolist(), volumes.tolist(), strict=True))


def histograms(stand: Stand) -> list[tuple[str, Markup]]:
    """Stems, then volumes. Empty classes keep their place, or the distribution would look even."""
    table = stand.by_class()
    if not table.species:
        return []
    first, last = table.classes_cm[0], table.classes_cm[-1]
    step = np.diff(table.classes_cm).min() if last > first else 1
    places = np.rint((table.classes_cm - first) / step).astype(int)
    labels = [f"{first + place * step:g}" for place in range(places[-1] + 1)]
    charts = []
    for what, unit, values in (("Tiges", "tiges/ha", table.stems), ("Volume", "m³/ha", table.volumes)):
        spread = np.zeros((len(table.species), len(labels)))
        spread[:, places] = values
        series = [
            Series(name, row.tolist())
            for name, row in zip(table.species[:_SPECIES_A_CHART], spread, strict=False)
        ]
        if len(table.species) > _SPECIES_A_CHART:
            series.append(Series("Autres essences", spread[_SPECIES_A_CHART:].sum(axis=0).tolist()))
        title = f"{what} par classe de diamètre"
        axes = {"x_label": "Classe de diamètre (cm)", "y_label": unit}
        charts.append((title, bar_chart(title, labels, series, stacked=True, height=110, **axes)))
    return charts


def other_equations(stand: Stand) -> tuple[EquationVolume, ...]:
    species = [find_species(name) for name in stand.species]
    return stand_volumes(species, stand.species_index, stand.class_cm, stand.height_m, stand.stems)
