"""Tree lists: the living trees of a plot survey, a full census or a stand table."""

from collections.abc import Mapping

import numpy as np

from bascarbone.carbon.arrays import Flags, Floats, Integers, filled
from bascarbone.dossier.species import Species
from bascarbone.dossier.tables import grid
from bascarbone.dossier.tables.accounting import receipt_of
from bascarbone.dossier.tables.advice import setting
from bascarbone.dossier.tables.formats.sheets import Workbook
from bascarbone.dossier.tables.inventory import sizes, status
from bascarbone.dossier.tables.inventory.columns import CENSUS, PLOT_SURVEY
from bascarbone.dossier.tables.inventory.listing import listed_columns, plot_listing
from bascarbone.dossier.tables.inventory.marks import doubt_remarks
from bascarbone.dossier.tables.inventory.numbering import check_bare_n, check_copies, doubt_failed_plots
from bascarbone.dossier.tables.inventory.plot_values import plot_measures, rows_by_plot, weighed
from bascarbone.dossier.tables.inventory.plots import Plots, select_plots
from bascarbone.dossier.tables.inventory.protocol import StatedProtocol, stated_protocol
from bascarbone.dossier.tables.inventory.species_codes import species_column
from bascarbone.dossier.tables.inventory.stems import NO_STEM, dropped_group, stem_group
from bascarbone.dossier.tables.inventory.tally import find_tally
from bascarbone.dossier.tables.locate import find_table
from bascarbone.dossier.tables.receipt import Receipt, RowGroup
from bascarbone.dossier.tables.source import TableSource
from bascarbone.dossier.tables.table import Table
from bascarbone.support.errors import InputError
from bascarbone.support.french import number
from bascarbone.support.structs import Frozen, field, replace
from bascarbone.support.text import quoted

_OTHER_PSDRF_SHEETS = ("Placettes", "Rege", "Transect", "BMSsup30", "Reperes", "Cycles")
_FARTHEST_M, _MOST_STEMS = 100, 1e11


class TreeList(Frozen, eq=False):
    """One entry for each living row, NaN where the file gives nothing.

    `rows_read` is the entries plus `left_out`. A census without management units has the one plot "".
    `slope_pct` is NaN also where the distances are already horizontal.
    `plot_weights` has a positive weight for each of `plots`, or none where the plots all weigh the same.
    """

    sheet: str
    plots: tuple[str, ...]
    species: tuple[Species, ...]
    row: Integers
    plot: Integers
    species_index: Integers
    diameter_cm: Floats
    first_diameter_cm: Floats
    distance_m: Floats
    height_m: Floats
    slope_pct: Floats
    count: Floats
    coppice: Flags
    branch_mortality: Floats
    foliage_loss: Floats
    plot_area_ha: Floats
    rows_read: int = 0
    left_out: dict[str, int] = field(default_factory=dict)
    plot_weights: tuple[float, ...] = ()
    protocol: StatedProtocol = field(default_factory=StatedProtocol)
    receipt: Receipt = field(default_factory=Receipt)

    def __len__(self) -> int:
        return len(self.row)

    def place(self, index: int) -> str:
        return grid.place(self.sheet, int(self.row[index]))

    def group(self, reason: str, entries: Flags) -> RowGroup:
        names = [species.nom for species in self.species]
        return stem_group(
            reason, self.count[entries], self.diameter_cm[entries], self.species_index[entries], names
        )

    def receipt_after(self, dropped: Mapping[str, Flags]) -> Receipt:
        """The receipt once a calculation has dropped more entries, each for one reason."""
        groups = [self.group(reason, entries) for reason, entries in dropped.items() if entries.any()]
        if not groups:
            return self.receipt
        kept = self.group("", ~np.any(list(dropped.values()), axis=0))
        return replace(self.receipt, kept=kept, dropped=(*self.receipt.dropped, *groups))


def read_inventory(content: bytes, source: TableSource, name: str, *, plots_required: bool) -> TreeList:
    trees, table, _ = read_trees(content, source, name, plots_required=plots_required)
    if "tiges_ha" in table and "effectif" not in table:
        raise table.faults.error(
            f"la colonne {quoted(table.title('tiges_ha'))} donne des tiges à l'hectare, alors "
            "qu'un inventaire compte les tiges ; si chaque ligne est un arbre, "
            f"ajoutez {setting(source, 'colonnes', {'tiges_ha': 'aucune'})}"
        )
    return trees


def read_trees(
    content: bytes, source: TableSource, name: str, *, plots_required: bool | None
) -> tuple[TreeList, Table, Table | None]:
    """The trees, then their rows and those of a "Placettes" sheet, for a caller that wants other columns.

    With `plots_required` None, the file is a plot survey if it has a column of plots.
    """
    workbook = Workbook(content, name)
    plots, weights = weighed(
        _read_plots(workbook, source, plots_required), sampled=plots_required is not False
    )
    rows = plots.trees
    check_bare_n(rows, plots.keys)
    plot = rows_by_plot(plots)[0][1]
    slope, area = plot_measures(plots)
    reasons = _reasons(plots)
    living = np.array([not reason for reason in reasons]) if any(reasons) else slice(None)
    table = rows.drop(reasons)
    if not len(table):
        raise table.faults.error("le tableau ne contient aucun arbre vivant")
    check_copies(table)
    species, species_index = _species(table)
    diameter, first_diameter = sizes.diameters(table)
    ramification = sizes.scores(table, "manque_ramification")
    trees = TreeList(
        sheet=table.sheet,
        plots=tuple(plots.names.values()),
        species=species,
        row=np.array(table.rows, dtype=np.int64),
        plot=plot[living],
        species_index=species_index,
        diameter_cm=diameter,
        first_diameter_cm=first_diameter,
        distance_m=sizes.bounded(table, "distance", 0, _FARTHEST_M, " m"),
        height_m=sizes.heights(table),
        slope_pct=slope[living],
        count=filled(table.array("effectif", required=True), 1),
        coppice=np.array(status.coppice(table), dtype=bool),
        branch_mortality=sizes.scores(table, "mortalite_branches"),
        foliage_loss=np.fmax(ramification, sizes.scores(table, "manque_aiguilles")),
        plot_area_ha=area[living],
        rows_read=len(table) + table.left_out.total(),
        left_out=dict(table.left_out),
        plot_weights=weights,
        protocol=StatedProtocol()
        if source.first_generation
        else stated_protocol(workbook, table, plots.listing),
    )
    table.faults.check()
    return replace(trees, receipt=tree_receipt(trees, table, plots)), table, plots.listing


def tree_receipt(trees: TreeList, table: Table, plots: Plots) -> Receipt:
    for name in ("observation", "origine"):
        if name in table and not table.source.first_generation:
            doubt_remarks(table, name)
    if not table.source.first_generation:
        doubt_failed_plots(table, trees.plots)
    if lidartree := status.lidartree_columns(table):
        known = {"etat": lidartree["e"], "numero": lidartree["n"]}
        layout = replace(table.layout, harmless=(*table.layout.harmless, "t"))
        table = replace(table, positions=known | table.positions, layout=layout)
    if "placette" in table and (empty := len(trees.plots) - len(set(trees.plot.tolist()))):
        table.notes.append(
            f"Placettes sans arbre vivant, comptées pour zéro : {empty} sur {len(trees.plots)}."
        )
    if weights := trees.plot_weights:
        table.notes.append(
            f"Chaque placette compte selon son poids, de {number(min(weights))} à {number(max(weights))}."
        )
    if trees.protocol.place:
        table.notes.append(
            f"Protocole indiqué par le fichier ({trees.protocol.place}) : {trees.protocol.in_words}."
        )
    receipt = receipt_of(table, trees.plot.tolist(), plots.listing)
    return replace(
        receipt,
        kept=trees.group("", np.ones(len(trees), dtype=bool)),
        dropped=tuple(dropped_group(table, group) for group in receipt.dropped),
    )


def _read_plots(workbook: Workbook, source: TableSource, required: bool | None) -> Plots:
    others = filter(None, map(workbook.find, _OTHER_PSDRF_SHEETS)) if workbook.find("Arbres") else ()
    layout = PLOT_SURVEY if required else CENSUS
    listed = listed_columns(workbook, source)
    if listed:
        source = source.model_copy(update={"colonnes": source.colonnes | dict.fromkeys(listed, "aucune")})
    try:
        table = find_table(workbook, source, layout, skip=others)
    except InputError:
        if (tally := find_tally(workbook, source, layout)) is None:
            raise
        table = tally
    by_plot = "placette" in table if required is None else required
    return select_plots(table, plot_listing(workbook, table, listed), required=by_plot)


def _reasons(plots: Plots) -> list[str]:
    table = plots.trees
    reasons = status.reasons_left_out(table, remeasured_since=plots.remeasured_since)
    if "effectif" in table:
        counts = sizes.bounded(table, "effectif", 0, _MOST_STEMS).tolist()
        reasons = [why or ("" if count else NO_STEM) for why, count in zip(reasons, counts, strict=True)]
    return reasons


def _species(table: Table) -> tuple[tuple[Species, ...], Integers]:
    column = species_column(table)
    # By identity: hashing a species for each of 100,000 rows is slow.
    found = dict(zip(map(id, column), column, strict=True))
    distinct = {species.nom: species for species in found.values() if species}
    rank_of = {name: rank for rank, name in enumerate(distinct)}
    index_of = {key: rank_of[species.nom] if species else 0 for key, species in found.items()}
    return tuple(distinct.values()), np.fromiter(map(index_of.__getitem__, map(id, column)), np.int64)
