"""A height for every tree of a stand, and a plain statement of where it comes from."""

import numpy as np

from bascarbone.calculators.coefficients import coefficients, lender, rule_parameter, rule_table, species_row
from bascarbone.carbon.arrays import Flags, Floats
from bascarbone.dossier.tables.inventory.trees import TreeList
from bascarbone.support.french import NBSP, counted, number


def completed_heights(trees: TreeList, diameter_cm: Floats, given: float | None) -> tuple[Floats, list[str]]:
    """Measured; else `given`; else the file's own height curve; else GFSC's default heights."""
    measured = ~np.isnan(trees.height_m)
    if measured.all():
        return trees.height_m, []
    enough = coefficients("peuplement")["hauteurs_pour_ajuster"]
    if given:
        estimated, origin = np.full(len(trees), given), f"elle est prise à {number(given)}{NBSP}m"
    elif measured.sum() >= enough:
        estimated = _curve(trees, diameter_cm, measured)
        for index in range(len(trees.species)):
            same = trees.species_index == index
            if (same & measured).sum() >= enough:
                estimated = np.where(same, _curve(trees, diameter_cm, same & measured), estimated)
        origin = "elle est déduite du diamètre, d'après les hauteurs mesurées"
    else:
        estimated = _defaults(trees, diameter_cm)
        origin = (
            "ce sont les hauteurs par défaut de la méthode GFSC qui servent. Elles sont basses à dessein "
            "(premier quartile de l'IGN) : le stock est sans doute sous-estimé"
        )
    scope = (
        f"pour {counted(int((~measured).sum()), 'ligne')} sur {number(len(trees))}"
        if measured.any()
        else "partout"
    )
    return np.where(measured, trees.height_m, estimated), [f"La hauteur manque {scope} ; {origin}."]


def _curve(trees: TreeList, diameter_cm: Floats, sample: Flags) -> Floats:
    """Height as a straight line in the logarithm of the diameter, kept within the heights measured."""
    logs, heights = np.log(diameter_cm), trees.height_m[sample]
    centred = logs - logs[sample].mean()
    slope = centred[sample] @ heights / (centred[sample] @ centred[sample]) if np.ptp(logs[sample]) else 0
    return np.asarray(np.clip(heights.mean() + max(slope, 0) * centred, heights.min(), heights.max()))


def _defaults(trees: TreeList, diameter_cm: Floats) -> Floats:
    poles, others = (
        rule_table("calculateurs", "hauteurs_des_perches"),
        rule_table(lender("hauteurs"), "hauteurs_par_defaut"),
    )
    table = [
        [
            [species_row(poles, species, coppice), *species_row(others, species, coppice).values()]
            for coppice in (False, True)
        ]
        for species in trees.species
    ]
    starts = [
        rule_parameter(lender("hauteurs"), "diametre_precomptable_cm"),
        *rule_parameter(lender("hauteurs"), "categories_de_grosseur_cm"),
    ]
    category = np.searchsorted(starts, diameter_cm, side="right")
    heights: Floats = np.array(table, dtype=np.float64)[
        trees.species_index, trees.coppice.astype(int), category
    ]
    return heights
