"""Each plot's weight, slope and area, given beside its trees or in the sheet of plots."""

from itertools import compress

import numpy as np

from bascarbone.carbon.arrays import Floats, Integers
from bascarbone.dossier.tables.advice import setting
from bascarbone.dossier.tables.inventory import sizes, status
from bascarbone.dossier.tables.inventory.plots import Plots, keys_of
from bascarbone.dossier.tables.table import Table
from bascarbone.support.structs import replace
from bascarbone.support.text import quoted

WEIGHTLESS = "placette de poids nul"
_HEAVIEST = 1e9


def rows_by_plot(plots: Plots) -> list[tuple[Table, Integers]]:
    """The trees, then any listing, with the rank of each row's plot."""
    index_of = {key: index for index, key in enumerate(plots.names)}
    tables = [
        (plots.trees, plots.keys),
        *([(plots.listing, keys_of(plots.listing))] if plots.listing else []),
    ]
    return [(table, np.fromiter(map(index_of.__getitem__, keys), np.int64)) for table, keys in tables]


def weighed(plots: Plots, *, sampled: bool) -> tuple[Plots, tuple[float, ...]]:
    """The plots that weigh something, and their weights unless all are equal."""
    trees, listing = plots.trees, plots.listing
    if not (sampled and "placette" in trees):
        for table in filter(None, (trees, listing)):
            table.positions.pop("poids", None)
    if not any("poids" in table for table in filter(None, (trees, listing))):
        return plots, ()
    weights = _weights(rows_by_plot(plots), list(plots.names.values()))
    if weights is None:
        return plots, ()
    if not weights.all():
        names = dict(compress(plots.names.items(), weights))
        plots = replace(
            plots,
            trees=trees.drop(["" if key in names else WEIGHTLESS for key in plots.keys]),
            keys=[key for key in plots.keys if key in names],
            names=names,
            listing=listing and listing.keep([key in names for key in keys_of(listing)]),
        )
    positive = weights[weights > 0].tolist()
    return plots, tuple(positive) if len(set(positive)) > 1 else ()


def plot_measures(plots: Plots) -> tuple[Floats, Floats]:
    """Each row's slope and plot area: its own, else the first given for its plot, here or in the listing."""
    tables = rows_by_plot(plots)
    plot = tables[0][1]
    corrected = np.zeros(len(plots.names), dtype=bool)
    for table, indices in tables:
        corrected[indices[np.array(table.read("pente_corrigee", status.yes_or_no, False), dtype=bool)]] = True
    measures = []
    for measure in (sizes.slopes, sizes.areas_ha):
        columns = [measure(table) for table, _ in tables]
        by_plot = np.full(len(plots.names), np.nan)
        for values, (_, indices) in reversed(list(zip(columns, tables, strict=True))):
            given = np.flatnonzero(~np.isnan(values))[::-1]
            by_plot[indices[given]] = values[given]
        measures.append(np.where(np.isnan(columns[0]), by_plot[plot], columns[0]))
    if plots.listing:
        plots.listing.faults.check()
    return np.where(corrected[plot], np.nan, measures[0]), measures[1]


def _weights(tables: list[tuple[Table, Integers]], names: list[str]) -> Floats | None:
    """Each plot's weight, or None where the file gives none. `tables` come with the plot of each row."""
    weights = np.full(len(names), np.nan)
    giver = None
    for table, plot in tables:
        values = table.array("poids")
        given = np.flatnonzero(~np.isnan(values))
        first = np.full(len(names), np.nan)
        first[plot[given[::-1]]] = values[given[::-1]]
        uneven = given[values[given] != first[plot[given]]]
        if uneven.size and "poids" not in table.source.colonnes and table is tables[0][0]:
            # It weighs trees, not plots: left unread, it becomes a doubt.
            del table.positions["poids"]
            continue
        for index in uneven.tolist():
            table.fault(index, "poids", f"la placette {quoted(names[plot[index]])} a déjà un autre poids")
        for index in given[(values[given] < 0) | (values[given] > _HEAVIEST)].tolist():
            table.fault(index, "poids", "un poids est un nombre positif, ou nul pour une placette à écarter")
        weights = np.where(np.isnan(first), weights, first)
        giver = table if given.size else giver
    if giver is None:
        return None
    if lacking := [quoted(names[index], 20) for index in np.flatnonzero(np.isnan(weights))[:5]]:
        equal = setting(giver.source, "colonnes_ignorees", [giver.title("poids")])
        giver.faults.add(
            f"colonne {quoted(giver.title('poids'))} : le poids manque pour certaines placettes "
            f"({', '.join(lacking)}) ; complétez-le ou, si toutes pèsent autant, ajoutez {equal}"
        )
    giver.faults.check()
    return weights
