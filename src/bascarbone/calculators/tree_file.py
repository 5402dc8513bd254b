"""The worksheet's calculation for every tree of a file."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from bascarbone.calculators.coefficients import coefficients
from bascarbone.calculators.inputs import UNDETERMINED
from bascarbone.calculators.tree import worksheet
from bascarbone.carbon.arrays import Floats
from bascarbone.carbon.volume import girth_m
from bascarbone.dossier.tables.inventory.trees import TreeList, read_trees
from bascarbone.dossier.tables.receipt_text import receipt_json
from bascarbone.dossier.tables.source import TableSource

RESULTS = ("volume_m3", "biomasse_aerienne_tms", "biomasse_totale_tms", "co2_t", "co2_min_t", "co2_max_t")


@dataclass(frozen=True, slots=True)
class TreeFile:
    """`results` holds each of `RESULTS` for one tree of each row; the totals count each row's stems."""

    trees: TreeList
    results: dict[str, Floats]
    source: str

    @property
    def totals(self) -> dict[str, float]:
        return {name: float(values @ self.trees.count) for name, values in self.results.items()}

    def rows(self) -> list[dict[str, Any]]:
        trees = self.trees
        columns = {
            "ligne": trees.row.tolist(),
            "essence": [trees.species[index].nom for index in trees.species_index],
            "hauteur_m": trees.height_m.tolist(),
            "circonference_cm": (np.pi * trees.diameter_cm).round(9).tolist(),
            "effectif": trees.count.tolist(),
            **{name: values.tolist() for name, values in self.results.items()},
        }
        return [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]

    def to_json(self) -> dict[str, Any]:
        left_out = self.trees.left_out
        read = {"lignes_ecartees": left_out, "lecture": receipt_json(self.trees.receipt)}
        return {**self.totals, "arbres": self.rows(), **read, "source": self.source}


def file_carbon(content: bytes, source: TableSource, name: str) -> TreeFile:
    """The file gives each living tree's species, height, and girth or diameter. Raises InputError."""
    trees, table, _ = read_trees(content, source, name, plots_required=False)
    if "hauteur" not in table:
        raise table.faults.error("il manque la colonne des hauteurs ; « bascarbone stand » sait les estimer")
    groups = np.array([species.groupe for species in trees.species])[trees.species_index]
    for column, wrong, cause in (
        ("hauteur", np.isnan(trees.height_m), "valeur manquante"),
        ("essence", groups == "", UNDETERMINED),
    ):
        for index in np.flatnonzero(wrong).tolist():
            table.fault(index, column, cause)
    table.faults.check()
    data = coefficients("arbre")
    results = np.zeros((len(RESULTS), len(trees)))
    for group, factors in data["groupes"].items():
        chosen, margin = groups == group, max(factors["incertitude"])
        *masses, gas = worksheet(group, trees.height_m[chosen], girth_m(trees.diameter_cm[chosen]))
        results[:, chosen] = [*masses, gas, gas * (1 - margin), gas * (1 + margin)]
    return TreeFile(trees, dict(zip(RESULTS, results, strict=True)), data["source"])
