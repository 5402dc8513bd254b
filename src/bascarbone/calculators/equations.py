"""The same trees cubed by each equation of total above-ground volume."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from bascarbone.calculators.coefficients import rule_table, species_row
from bascarbone.carbon.arrays import Floats, Integers
from bascarbone.carbon.vallet import vallet_volume
from bascarbone.carbon.volume import emerge_volume, form_factor_volume, girth_m
from bascarbone.dossier.species import Species
from bascarbone.engine.tables import Table

REFERENCE = "emerge_publie"
EQUATIONS = {
    REFERENCE: "EMERGE, coefficients publiés",
    "emerge_precis": "EMERGE, coefficients non arrondis",
    "emerge_constante": "EMERGE, facteur de forme constant",
    "vallet": "Vallet et al. 2006",
}


@dataclass(frozen=True, slots=True)
class EquationVolume:
    """`gap` is relative to published EMERGE, which the methods use."""

    key: str
    label: str
    volume_m3_ha: float
    gap: float


def stand_volumes(
    species: Sequence[Species],
    species_index: Integers,
    diameter_cm: Floats,
    height_m: Floats,
    stems_per_ha: Floats,
) -> tuple[EquationVolume, ...]:
    """The stand's volume by each equation, published EMERGE first. Each array has one entry a tree."""
    trees = tree_volumes(species, species_index, diameter_cm, height_m)
    totals = {key: float(volumes @ stems_per_ha) for key, volumes in trees.items()}
    return tuple(
        EquationVolume(key, EQUATIONS[key], total, relative_gap(total, totals[REFERENCE]))
        for key, total in totals.items()
    )


def tree_volumes(
    species: Sequence[Species], species_index: Integers, diameter_cm: Floats, height_m: Floats
) -> dict[str, Floats]:
    """Each tree's volume in m³, under each key of `EQUATIONS`."""
    girth = girth_m(diameter_cm)
    *published, constant = _columns(rule_table("commun", "emerge"), species, "a b c constante")[
        :, species_index
    ]
    precise = _columns(rule_table("calculateurs", "emerge_precis"), species, "a b c")[:, species_index]
    volumes = (
        emerge_volume(girth, height_m, *published),
        emerge_volume(girth, height_m, *precise),
        form_factor_volume(girth, height_m, constant),
        vallet_volume(girth, height_m, vallet_coefficients(species)[:, species_index]),
    )
    # Far outside its calibration, a linear form factor turns negative.
    return {key: np.maximum(volume, 0) for key, volume in zip(EQUATIONS, volumes, strict=True)}


def vallet_coefficients(species: Sequence[Species]) -> Floats:
    return _columns(rule_table("calculateurs", "vallet"), species, "a b c d")


def vallet_equation(species: Species) -> str:
    """The name of the one of Vallet's eight equations that cubes this species."""
    return str(species_row(rule_table("calculateurs", "vallet"), species)["equation"])


def relative_gap(value: float, reference: float) -> float:
    return value / reference - 1 if reference else 0.0


def _columns(table: Table, species: Sequence[Species], names: str) -> Floats:
    rows = [species_row(table, each) for each in species]
    return np.array([[float(row[name]) for row in rows] for name in names.split()])
