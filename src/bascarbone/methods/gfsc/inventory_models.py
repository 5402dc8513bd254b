"""The inventory models that GFSC's rule sets call. Their argument names are the rule sets' keys."""

import numpy as np

from bascarbone.carbon.plots import PlotDesign
from bascarbone.carbon.stand import Stand, class_centre, completed_heights
from bascarbone.carbon.volume import emerge_volume, girth_m
from bascarbone.dossier.species import Species
from bascarbone.dossier.tables.inventory.plots import plot_keys
from bascarbone.dossier.tables.inventory.trees import TreeList
from bascarbone.support.structs import Frozen, replace

_SMALL, _MEDIUM, _LARGE = range(3)
# Sums of floats must not tip a share that is exactly on a threshold.
_DIGITS = 10
OUTSIDE = "arbre hors de sa placette"


class Tariff(Frozen):
    """`heights` and `harvest_class` are those of high forest, then of coppice; a class of 0 is none."""

    nom: str
    emerge: tuple[float, float, float]
    heights: tuple[list[float], list[float]]
    harvest_class: tuple[float, float]
    all_coppice: bool


class Survey(Frozen):
    """`census_ha` is the area of a full census, and 0 for plots."""

    design: PlotDesign
    census_ha: float
    plots: int


class Sizing(Frozen):
    countable_cm: float
    class_cm: float
    category_limits: list[float]
    measured_heights: bool
    mean_height_m: float


class Tally(Frozen):
    """Per hectare, for some of a stand's species."""

    volume: float
    volume_recoltable: float
    tiges: float
    tiges_de_taillis: float
    volume_de_futaie: float


class Structure(Frozen):
    """Shares of the high-forest stems; the large ones include the very large."""

    petits_bois: float
    bois_moyens: float
    gros_bois: float
    diametre_moyen: float


def tarif(
    essence: Species,
    a: float,
    b: float,
    c: float,
    hauteurs_futaie: list[float],
    hauteurs_taillis: list[float],
    recolte_futaie: float,
    recolte_taillis: float,
    tout_en_taillis: bool,
) -> Tariff:
    heights = (hauteurs_futaie, hauteurs_taillis)
    return Tariff(essence.nom, (a, b, c), heights, (recolte_futaie, recolte_taillis), tout_en_taillis)


def protocole(
    rayon: float, angle: float, angle_des: float, surface_en_plein: float, placettes: int
) -> Survey:
    return Survey(PlotDesign(rayon, angle, angle_des), surface_en_plein, placettes)


def mesures(
    precomptable: float,
    classe: float,
    categories: list[float],
    hauteurs_mesurees: bool,
    hauteur_moyenne: float,
) -> Sizing:
    return Sizing(precomptable, classe, categories, hauteurs_mesurees, hauteur_moyenne)


def cubage(arbres: TreeList, protocole: Survey, mesures: Sizing, tarifs: list[Tariff]) -> Stand:
    position = {tariff.nom: rank for rank, tariff in enumerate(tarifs)}
    tariff_of = np.array([position.get(species.nom, -1) for species in arbres.species])[arbres.species_index]
    plots = max(len(arbres.plots), protocole.plots)
    stems = _stems_per_ha(arbres, protocole, plots)
    kept = np.ones(len(arbres), dtype=bool)
    left_out, dropped = dict(arbres.left_out), {}
    for reason, counts in (
        ("diamètre non précomptable", arbres.diameter_cm >= mesures.countable_cm),
        ("effectif nul", arbres.count > 0),
        (OUTSIDE, stems > 0),
        ("essence absente de l'inventaire initial", tariff_of >= 0),
    ):
        if (excluded := kept & ~counts).any():
            left_out[reason], dropped[reason] = int(excluded.sum()), excluded
        kept &= counts

    species, measured = tariff_of[kept], arbres.height_m[kept]
    diameter = class_centre(arbres.diameter_cm[kept], mesures.class_cm)
    category = np.searchsorted(mesures.category_limits, diameter, side="right")
    coppice = arbres.coppice[kept] | np.array([tariff.all_coppice for tariff in tarifs], dtype=bool)[species]
    origin = coppice.astype(np.int64)
    height = np.array([tariff.heights for tariff in tarifs])[species, origin, category]
    if mesures.mean_height_m:
        height = np.full(len(diameter), mesures.mean_height_m)
    elif mesures.measured_heights:
        height = completed_heights(measured, species * (len(mesures.category_limits) + 1) + category, height)
    harvest_class = np.array([tariff.harvest_class for tariff in tarifs])[species, origin]
    a, b, c = np.array([tariff.emerge for tariff in tarifs])[species].T
    stand = Stand(
        species=tuple(position),
        plots=arbres.plots,
        species_index=species,
        plot=arbres.plot[kept],
        class_cm=diameter,
        category=category,
        height_m=height,
        height_measured=~np.isnan(measured),
        coppice=coppice,
        harvestable=(harvest_class > 0) & (diameter >= harvest_class),
        tally=arbres.count[kept],
        stems=stems[kept],
        tree_volume=emerge_volume(girth_m(diameter), height, a, b, c),
        left_out=left_out,
        placettes=plots,
        lignes_lues=arbres.rows_read,
        lignes_retenues=len(diameter),
        lignes_ecartees=" ; ".join(f"{reason} : {rows}" for reason, rows in left_out.items()) or "aucune",
        dropped=dropped,
    )
    # A census counts every tree once, whatever weights its file holds.
    return stand.weighted(arbres.plot_weights) if arbres.plot_weights and not protocole.census_ha else stand


def _stems_per_ha(trees: TreeList, survey: Survey, plots: int) -> np.ndarray:
    if survey.census_ha:
        return trees.count / survey.census_ha
    if survey.design == PlotDesign():
        return trees.count / trees.plot_area_ha / plots
    weights = survey.design.stems_per_ha(trees.first_diameter_cm, trees.distance_m, trees.slope_pct)
    return np.asarray(trees.count * weights / plots)


def memes_placettes(initial: Stand, nouveau: Stand, part_de_la_surface: float) -> Stand | None:
    """The initial inventory on a new one's plots or, given their share of the area, on its units."""
    revisited = np.isin(initial.plots, nouveau.plots)
    if revisited.sum() < len(nouveau.plots):
        return None
    weights = (
        revisited if initial.plot_weights is None else initial.plot_weights[: len(revisited)] * revisited
    )
    share = part_de_la_surface or weights.sum() / initial.placettes
    return replace(initial, stems=initial.stems * revisited[initial.plot] / share)


def sur_le_reseau(initial: Stand, nouveau: Stand) -> Stand:
    """A new inventory with the initial one's plot weights and spelling: « 01 » is its plot « 1 »."""
    spelling = dict(zip(plot_keys(list(initial.plots)), initial.plots, strict=True))
    names = tuple(map(spelling.get, plot_keys(list(nouveau.plots)), nouveau.plots))
    weights = [] if initial.plot_weights is None else initial.plot_weights.tolist()
    weight_of = dict(zip(initial.plots, weights, strict=False))
    return replace(nouveau, plots=names).weighted([weight_of.get(name, 1) for name in names])


def bilan(cubage: Stand, essences: list[str]) -> Tally:
    trees = cubage.of(essences)
    return Tally(
        volume=cubage.volume(trees),
        volume_recoltable=cubage.volume(trees & cubage.harvestable),
        tiges=float(cubage.stems[trees].sum()),
        tiges_de_taillis=float(cubage.stems[trees & cubage.coppice].sum()),
        volume_de_futaie=cubage.volume(trees & ~cubage.coppice),
    )


def structure(cubage: Stand, essences: list[str], part_des_plus_grosses: float) -> Structure:
    trees = cubage.of(essences) & ~cubage.coppice
    stems = np.bincount(np.minimum(cubage.category[trees], _LARGE), cubage.stems[trees], _LARGE + 1)
    shares = (stems / (stems.sum() or 1)).round(_DIGITS)
    diameter = round(cubage.mean_diameter_of_largest(trees, part_des_plus_grosses), _DIGITS)
    return Structure(float(shares[_SMALL]), float(shares[_MEDIUM]), float(shares[_LARGE]), diameter)


def erreur_echantillonnage(cubage: Stand, essences: list[str], confiance: float) -> float:
    return cubage.sampling_error(cubage.of(essences), confiance)


def part_des_hauteurs(cubage: Stand, essences: list[str]) -> float:
    return round(cubage.least_measured_share(cubage.of(essences)), _DIGITS)


FUNCTIONS = (
    tarif,
    protocole,
    mesures,
    cubage,
    memes_placettes,
    sur_le_reseau,
    bilan,
    structure,
    erreur_echantillonnage,
    part_des_hauteurs,
)
