"""Tree lists: the living trees of a plot survey, a full census or a stand table."""

from collections import Counter
from dataclasses import dataclass, field
from itertools import compress, pairwise

import numpy as np

from bascarbone.carbon.arrays import Flags, Floats, Integers
from bascarbone.dossier.species import Species, find_species
from bascarbone.dossier.tables import grid
from bascarbone.dossier.tables.accounting import receipt_of
from bascarbone.dossier.tables.cells import Cell, comparable, text_of
from bascarbone.dossier.tables.formats.sheets import Workbook
from bascarbone.dossier.tables.headers import declined
from bascarbone.dossier.tables.inventory import sizes, status
from bascarbone.dossier.tables.inventory.columns import CENSUS, PLOT_SURVEY
from bascarbone.dossier.tables.inventory.plots import Plots, plot_keys, plot_listing, select_plots
from bascarbone.dossier.tables.inventory.protocol import StatedProtocol
from bascarbone.dossier.tables.inventory.tally import find_tally
from bascarbone.dossier.tables.locate import find_table
from bascarbone.dossier.tables.receipt import Receipt
from bascarbone.dossier.tables.source import TableSource
from bascarbone.dossier.tables.table import Table
from bascarbone.support.errors import InputError
from bascarbone.support.text import quoted

NO_STEM = "effectif nul"
_OTHER_PSDRF_SHEETS = ("Placettes", "Rege", "Transect", "BMSsup30", "Reperes", "Cycles")
_FARTHEST_M, _MOST_STEMS = 100, 1e11


@dataclass(frozen=True, slots=True, eq=False)
class TreeList:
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


def read_inventory(content: bytes, source: TableSource, name: str, *, plots_required: bool) -> TreeList:
    trees, table, _ = read_trees(content, source, name, plots_required=plots_required)
    if "tiges_ha" in table and "effectif" not in table:
        raise table.faults.error(
            f"la colonne {quoted(table.title('tiges_ha'))} donne des tiges à l'hectare, alors "
            "qu'un inventaire compte les tiges ; si chaque ligne est un arbre, "
            "ajoutez colonnes: {tiges_ha: aucune}"
        )
    return trees


def read_trees(
    content: bytes, source: TableSource, name: str, *, plots_required: bool | None
) -> tuple[TreeList, Table, Table | None]:
    """The trees, then their rows and those of a "Placettes" sheet, for a caller that wants other columns.

    With `plots_required` None, the file is a plot survey if it has a column of plots.
    """
    plots = _read_plots(content, source, name, plots_required)
    rows = plots.trees
    _check_bare_n(rows, plots.keys)
    index_of = {key: index for index, key in enumerate(plots.names)}
    plot = np.array([index_of[key] for key in plots.keys], dtype=np.int64)
    slope, area = _plot_measures(plots, plot)
    living = _living(rows)
    table = rows.keep(living)
    if not len(table):
        raise table.faults.error("le tableau ne contient aucun arbre vivant")
    _check_copies(table)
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
        count=np.nan_to_num(table.array("effectif", required=True), nan=1.0),
        coppice=np.array(status.coppice(table), dtype=bool),
        branch_mortality=sizes.scores(table, "mortalite_branches"),
        foliage_loss=np.fmax(ramification, sizes.scores(table, "manque_aiguilles")),
        plot_area_ha=area[living],
        rows_read=len(table) + table.left_out.total(),
        left_out=dict(table.left_out),
        receipt=receipt_of(table),
    )
    table.faults.check()
    return trees, table, plots.listing


def species_column(table: Table) -> list[Species | None]:
    """None where the cell is faulty."""
    own = {}
    for code, name in table.source.essences.items():
        try:
            own[comparable(code)] = find_species(name)
        except ValueError as error:
            raise table.faults.error(f"sous « essences », code {quoted(code)} : {error}") from None

    def species_of(cell: Cell) -> Species | None:
        if not (text := text_of(cell)):
            raise ValueError("l'essence manque")
        try:
            return own.get(comparable(text)) or find_species(text)
        except ValueError as error:
            raise ValueError(f"{error} (un code propre au fichier se déclare sous « essences »)") from None

    return table.read("essence", species_of, None)


def _read_plots(content: bytes, source: TableSource, name: str, required: bool | None) -> Plots:
    workbook = Workbook(content, name)
    others = filter(None, map(workbook.find, _OTHER_PSDRF_SHEETS)) if workbook.find("Arbres") else ()
    layout = PLOT_SURVEY if required else CENSUS
    try:
        table = find_table(workbook, source, layout, skip=others)
    except InputError:
        if (tally := find_tally(workbook, source, layout)) is None:
            raise
        table = tally
    by_plot = "placette" in table if required is None else required
    return select_plots(table, plot_listing(workbook, table), required=by_plot)


def _living(table: Table) -> list[bool]:
    reasons = status.reasons_left_out(table)
    if "effectif" in table:
        counts = sizes.bounded(table, "effectif", 0, _MOST_STEMS).tolist()
        reasons = [why or ("" if count else NO_STEM) for why, count in zip(reasons, counts, strict=True)]
    table.left_out.update(Counter(filter(None, reasons)))
    return [not reason for reason in reasons]


def _species(table: Table) -> tuple[tuple[Species, ...], Integers]:
    column = species_column(table)
    # By name: hashing a dataclass for each of 100,000 rows is slow.
    distinct = {species.nom: species for species in column if species}
    index_of = {name: index for index, name in enumerate(distinct)}
    indices = [index_of[species.nom] if species else 0 for species in column]
    return tuple(distinct.values()), np.array(indices, dtype=np.int64)


def _plot_measures(plots: Plots, plot: Integers) -> tuple[Floats, Floats]:
    """Each row's slope and plot area: its own, else the first given for its plot, here or in the listing."""
    index_of = {key: index for index, key in enumerate(plots.names)}
    tables = [(plots.trees, plot)]
    if plots.listing:
        tables.append(
            (plots.listing, np.array([index_of[key] for key in plot_keys(plots.listing.labels("placette"))]))
        )
    corrected = np.zeros(len(index_of), dtype=bool)
    for table, indices in tables:
        corrected[indices[table.read("pente_corrigee", status.yes_or_no, False)]] = True
    measures = []
    for measure in (sizes.slopes, sizes.areas_ha):
        columns = [measure(table) for table, _ in tables]
        by_plot = np.full(len(index_of), np.nan)
        for values, (_, indices) in reversed(list(zip(columns, tables, strict=True))):
            given = np.flatnonzero(~np.isnan(values))[::-1]
            by_plot[indices[given]] = values[given]
        measures.append(np.where(np.isnan(columns[0]), by_plot[plot], columns[0]))
    if plots.listing:
        plots.listing.faults.check()
    return np.where(corrected[plot], np.nan, measures[0]), measures[1]


def _check_bare_n(table: Table, keys: list[str]) -> None:
    """A column titled N numbers the trees in some files, and counts them in others."""
    taken = table.positions.values()
    bare = [at for at, title in enumerate(table.titles) if title in ("n", "N") and at not in taken]
    if not bare or "effectif" in table or "effectif" in declined(table.source):
        return
    texts = table.texts_at(bare[0])
    numbered = compress(zip(keys, texts, strict=True), map(str.isdecimal, texts))
    steps = [int(b[:9]) - int(a[:9]) for (plot, a), (same, b) in pairwise(numbered) if plot == same]
    if steps.count(1) * 2 <= len(steps) and set(texts) - {"", "1"}:
        title = table.titles[bare[0]]
        table.faults.add(
            f"la colonne {quoted(title)} peut compter les tiges ou les numéroter ; "
            f"ajoutez colonnes: {{effectif: {title}}} ou colonnes: {{numero: {title}}}"
        )


def _check_copies(table: Table) -> None:
    if "numero" not in table or len(set(map(hash, map(tuple, table.records)))) == len(table):
        return
    first_rows: dict[int, int] = {}
    for index, (label, record) in enumerate(zip(table.texts("numero"), table.records, strict=True)):
        first = first_rows.setdefault(hash(tuple(record)), index) if label else index
        if first != index and table.records[first] == record:
            cause = f"l'arbre {quoted(label)} figure déjà, à l'identique, à la ligne {table.rows[first]}"
            table.fault(index, "numero", cause)
