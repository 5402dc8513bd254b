"""A stand as its inventory shows it: stems and volumes a hectare, by species and diameter class."""

from collections.abc import Iterable, Sequence

import numpy as np

from bascarbone.carbon.arrays import Flags, Floats, Integers, steps_of
from bascarbone.carbon.sampling import half_width
from bascarbone.support.structs import Frozen, field, replace


class ClassTable(Frozen):
    """Rows are species and columns diameter classes; values are per hectare."""

    species: tuple[str, ...]
    classes_cm: Floats
    stems: Floats
    volumes: Floats


class Stand(Frozen, eq=False):
    """The trees that count. `stems` is what each stands for on a hectare of the whole stand.

    `category` ranks the size categories from the smallest; `placettes` includes the plots with no tree.
    `plot_weights` has one for each of them, averaging 1, and is already in `stems`; it is None where they are
    equal. `dropped` marks, by reason, the entries of the tree list that do not count.
    """

    species: tuple[str, ...]
    plots: tuple[str, ...]
    species_index: Integers
    plot: Integers
    class_cm: Floats
    category: Integers
    height_m: Floats
    height_measured: Flags
    coppice: Flags
    harvestable: Flags
    tally: Floats
    stems: Floats
    tree_volume: Floats
    left_out: dict[str, int]
    placettes: int
    lignes_lues: int
    lignes_retenues: int
    lignes_ecartees: str
    plot_weights: Floats | None = None
    dropped: dict[str, Flags] = field(default_factory=dict)

    def weighted(self, weights: Sequence[float]) -> "Stand":
        """With these weights in place of its own; the plots beyond them take their mean."""
        stems = self.stems if self.plot_weights is None else self.stems / self.plot_weights[self.plot]
        if len(set(weights)) < 2:
            return replace(self, stems=stems, plot_weights=None)
        relative = np.ones(self.placettes)
        relative[: len(weights)] = np.array(weights) / np.mean(weights)
        return replace(self, stems=stems * relative[self.plot], plot_weights=relative)

    def of(self, species: Iterable[str]) -> Flags:
        wanted = set(species)
        return np.array([name in wanted for name in self.species], dtype=bool)[self.species_index]

    def volume(self, trees: Flags) -> float:
        return float(self.stems[trees] @ self.tree_volume[trees])

    def mean_diameter_of_largest(self, trees: Flags, share: float) -> float:
        order = np.argsort(-(classes := self.class_cm[trees]))
        diameters, stems = classes[order], self.stems[trees][order]
        kept = steps_of(np.minimum(stems.cumsum(), share * stems.sum()))
        return float(kept @ diameters / kept.sum()) if len(kept) else 0.0

    def sampling_error(self, trees: Flags, confidence: float) -> float:
        """Half the confidence interval of the plots' stems a hectare, over their mean."""
        by_plot = np.bincount(self.plot[trees], self.stems[trees], self.placettes).astype(np.float64)
        if not by_plot.any():
            return float("nan")
        values = by_plot if self.plot_weights is None else by_plot / self.plot_weights
        return half_width(values, confidence, self.plot_weights) / float(by_plot.mean())

    def least_measured_share(self, trees: Flags) -> float:
        """The share of trees with a measured height, in the species and size category where it is lowest."""
        _, groups = np.unique(
            np.stack([self.species_index[trees], self.category[trees]]), axis=1, return_inverse=True
        )
        groups, tally = groups.ravel(), self.tally[trees]
        shares = np.bincount(groups, tally * self.height_measured[trees]) / np.bincount(groups, tally)
        return float(shares.min(initial=1))

    def by_class(self) -> ClassTable:
        classes, column = np.unique(self.class_cm, return_inverse=True)
        present, row = np.unique(self.species_index, return_inverse=True)
        stems, volumes = np.zeros((2, len(present), len(classes)))
        np.add.at(stems, (row, column), self.stems)
        np.add.at(volumes, (row, column), self.stems * self.tree_volume)
        order = np.argsort(-volumes.sum(axis=1))
        return ClassTable(
            tuple(self.species[i] for i in present[order]), classes, stems[order], volumes[order]
        )


def class_centre(diameter_cm: Floats, width_cm: float) -> Floats:
    return np.floor(diameter_cm / width_cm + 0.5) * width_cm


def completed_heights(measured: Floats, group: Integers, fallback: Floats) -> Floats:
    """A tree without a height takes the mean of its group, or `fallback` where none of the group has one."""
    known = ~np.isnan(measured)
    size = int(group.max(initial=0)) + 1
    counts = np.bincount(group[known], minlength=size)
    means = np.bincount(group[known], measured[known], size) / np.maximum(counts, 1)
    return np.where(known, measured, np.where(counts[group] > 0, means[group], fallback))
