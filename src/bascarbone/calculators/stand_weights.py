"""How many stems each row of a file stands for."""

from dataclasses import dataclass, field

import numpy as np

from bascarbone.calculators.coefficients import coefficients
from bascarbone.calculators.inputs import Inputs
from bascarbone.carbon.arrays import Flags, Floats
from bascarbone.carbon.plots import PlotDesign
from bascarbone.dossier.tables.inventory.protocol import StatedProtocol
from bascarbone.dossier.tables.inventory.trees import TreeList
from bascarbone.dossier.tables.receipt import Doubt
from bascarbone.dossier.tables.table import Table
from bascarbone.support.french import counted, number

OUTSIDE = "arbre hors de sa placette"
_MOST_STEMS_PER_HA = 50_000


@dataclass(frozen=True, slots=True)
class Protocol:
    area_ha: float | None
    radius_m: float | None
    angle_pct: float | None
    angle_from_cm: float | None
    census: bool

    @property
    def has_plots(self) -> bool:
        return bool(self.radius_m or self.angle_pct)

    def check(self, inputs: Inputs) -> None:
        if bool(self.radius_m and self.angle_pct) != bool(self.angle_from_cm):
            inputs.refuse(
                "angle-des", "des placettes emboîtées demandent à la fois --rayon, --angle et --angle-des"
            )
        if self.census and self.has_plots:
            inputs.refuse("plein", "un inventaire en plein n'a ni rayon ni angle")


@dataclass(frozen=True, slots=True)
class Weights:
    """`stems` are per hectare of the whole stand, or plain counts where its area is unknown.

    `plots` is 0 unless the stand is sampled, and `plot_shares` None unless they have weights.
    """

    stems: Floats
    per_hectare: bool
    area_ha: float | None
    plots: int
    left_out: dict[str, int]
    notes: tuple[str, ...]
    dropped: dict[str, Flags] = field(default_factory=dict)
    plot_shares: Floats | None = None


def weigh(trees: TreeList, table: Table, protocol: Protocol, large_enough: Flags) -> Weights:
    plots = len(trees.plots) if "placette" in table and not protocol.census else 0
    area, notes = protocol.area_ha, []
    if protocol.has_plots:
        design = PlotDesign(protocol.radius_m or 0, protocol.angle_pct or 0, protocol.angle_from_cm or 0)
        stems = trees.count * design.stems_per_ha(trees.first_diameter_cm, trees.distance_m, trees.slope_pct)
        if unplaced := int(np.isnan(trees.distance_m).sum()):
            notes.append(f"La distance manque pour {counted(unplaced, 'arbre')} : tous sont retenus.")
    elif "tiges_ha" in table and not protocol.census:
        stems = table.array("tiges_ha", required=True)
        for index in np.flatnonzero((stems < 0) | (stems > _MOST_STEMS_PER_HA)).tolist():
            table.fault(
                index, "tiges_ha", f"{number(stems[index])} tiges à l'hectare ne sont pas vraisemblables"
            )
        if not plots and len(trees.plots) > 1:
            raise table.faults.error(
                "les densités de deux parcelles ne s'additionnent pas ; choisissez sous « lignes »"
            )
    elif plots and not np.isnan(trees.plot_area_ha).any():
        stems = trees.count / trees.plot_area_ha
        area = area or (float(trees.plot_area_ha[0]) if plots == 1 else None)
    elif plots > 1:
        raise table.faults.error(
            "le fichier décrit des placettes sans donner leur surface ; indiquez --rayon ou --angle, "
            "ou --plein si tous les arbres du peuplement sont comptés"
        )
    else:
        area = area or _census_area(trees)
        stems, plots = trees.count / (area or 1), 0
    table.faults.check()
    dropped = {OUTSIDE: (stems == 0) & protocol.has_plots, "arbre trop petit": ~large_enough & (stems > 0)}
    left_out = {reason: int(entries.sum()) for reason, entries in dropped.items() if entries.any()}
    shares = np.array(trees.plot_weights) / sum(trees.plot_weights) if plots and trees.plot_weights else None
    stems = stems * large_enough
    stems = stems / max(plots, 1) if shares is None else stems * shares[trees.plot]
    if not stems.any():
        raise table.faults.error(
            "aucun arbre n'est retenu ; vérifiez le rayon, l'angle et le diamètre minimal"
        )
    per_hectare = bool(plots or area or ("tiges_ha" in table and not protocol.census))
    return Weights(stems, per_hectare, area, plots, left_out, tuple(notes), dropped, shares)


def protocol_doubts(trees: TreeList, protocol: Protocol, weights: Weights) -> list[Doubt]:
    """A protocol that the file contradicts, or that leaves out many of the trees measured."""
    stated, texts = trees.protocol, []
    pairs = ((protocol.angle_pct or 0, stated.angles_pct), (protocol.radius_m or 0, stated.radii_m))
    if protocol.has_plots and any(own and own != (given,) for given, own in pairs):
        angles, radii = ((given,) if given else () for given, _ in pairs)
        used = StatedProtocol(angles, radii)
        texts.append(
            f"Le protocole du calcul ({used.in_words}) n'est pas celui du fichier "
            f"({stated.place} : {stated.in_words})."
        )
    outside = weights.left_out.get(OUTSIDE, 0)
    if outside > coefficients("peuplement")["part_hors_placette"] * len(trees):
        texts.append(
            f"Sur {counted(len(trees), 'ligne')} d'arbres vivants, le protocole en écarte {number(outside)}, "
            "hors de leur placette : vérifiez le rayon et l'angle."
        )
    return [Doubt(text, may_add_credits=False) for text in texts]


def _census_area(trees: TreeList) -> float | None:
    """The sum of the management units' areas, if the file gives one for each."""
    areas = set(zip(trees.plot.tolist(), trees.plot_area_ha.tolist(), strict=True))
    complete = len(areas) == len(trees.plots) and not np.isnan(trees.plot_area_ha).any()
    return sum(area for _, area in areas) if complete else None
