"""The plots or management units that an audit must measure in each stratum."""

import math
from itertools import accumulate

from bascarbone.assessment import Assessment
from bascarbone.documents.fieldwork.draw import Sample, drawn_order
from bascarbone.dossier.common import Event
from bascarbone.dossier.tables.inventory.plots import plot_keys
from bascarbone.dossier.tables.inventory.trees import TreeList


def samples(result: Assessment, seed: str | None) -> dict[str, Sample]:
    """By stratum with an inventory. With no seed, the control is a full one and takes everything."""
    found = {}
    for index, stratum in enumerate(result.figures.lists.get("strates", [])):
        if (stand := result.inventories.get(stratum.id)) is None:
            continue
        census = stratum.data.inventaire.type == "plein"
        names = [name for name in stand.plots if name]
        order = names if seed is None else drawn_order(seed, stratum.id, names)
        if not census:
            drawn = set(order if seed is None else order[: int(stratum["placettes_a_controler"])])
            unnamed = stand.placettes - len(names)
            found[stratum.id] = Sample(census, [name for name in names if name in drawn], unnamed=unnamed)
        elif seed is None:
            found[stratum.id] = Sample(census, names)
        else:
            trees = result.dossier.tables[f"strates.{index}.inventaire"]
            found[stratum.id] = _units(order, trees, float(stratum["surface_a_controler_ha"]))
    return found


def _units(order: list[str], trees: TreeList, required_ha: float) -> Sample:
    area_of = {
        trees.plots[plot]: area for plot, area in zip(trees.plot, trees.plot_area_ha.tolist(), strict=True)
    }
    areas = [area_of.get(name, math.nan) for name in order]
    if not areas or any(map(math.isnan, areas)):
        return Sample(True, order, open_ended=True)
    short = sum(round(reached, 6) < required_ha for reached in accumulate(areas))
    return Sample(True, order[: short + 1])


def not_measured(result: Assessment, audit: Event, stratum: str, sample: Sample) -> list[str] | None:
    """The drawn plots that an audit's inventory lacks; None if there is no inventory to tell."""
    index = next(step.index for step, event in result.timeline if event is audit)
    trees = result.dossier.tables.get(f"evenements.{index}.inventaires.{stratum}")
    if trees is None:
        return None
    due = sample.names[: len(trees.plots)] if sample.open_ended else sample.names
    if result.method.generation == 1:
        return [name for name in due if name not in trees.plots]
    visited = plot_keys(list(trees.plots))
    return [name for name, key in zip(due, plot_keys(due), strict=True) if key not in visited]
