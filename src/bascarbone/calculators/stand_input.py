"""A stand as the calculator needs it: each row's species, size and weight."""

from dataclasses import dataclass, field, replace

import numpy as np

from bascarbone.calculators.inputs import Inputs
from bascarbone.calculators.stand_heights import completed_heights
from bascarbone.calculators.stand_weights import Protocol, Weights, protocol_doubts, weigh
from bascarbone.carbon.arrays import Floats
from bascarbone.dossier.tables.cells import comparable, distinct
from bascarbone.dossier.tables.inventory.plots import SeveralSurveysError, plot_keys
from bascarbone.dossier.tables.inventory.trees import TreeList, read_trees
from bascarbone.dossier.tables.layout import CENTIMETRES, METRES, ONE, Column, Layout, recognise
from bascarbone.dossier.tables.receipt import ReadColumn, Receipt
from bascarbone.dossier.tables.selection import position_of, require_position
from bascarbone.dossier.tables.source import TableSource
from bascarbone.dossier.tables.table import Table
from bascarbone.support.french import number
from bascarbone.support.text import printable

# Values by tree that a file may carry, as the IGN's does.
_OWN_COLUMNS = Layout(
    (
        Column("volume_tige", ("volume tige|volume bois fort(?: tige)?",), {"m3": ONE}),
        Column("volume_aerien", ("volume aerien(?: total)?",), {"m3": ONE}, label="Volume aérien"),
        Column("carbone_aerien", ("carbone aerien(?: t| tonnes)?",), label="Carbone aérien"),
        Column("carbone_souterrain", ("carbone souterrain(?: t| tonnes)?",)),
    ),
    lambda names: [],
)


@dataclass(frozen=True)
class StandOptions:
    """Numbers may be French text, and "" is not given.

    Plots have a `radius_m`, an `angle_pct`, or both with the diameter `angle_from_cm` between them.
    `height_m` stands for every missing height. `diameter_shift_cm` is added to each diameter, for
    classes named by their lower bound.
    """

    area_ha: float | str = ""
    radius_m: float | str = ""
    angle_pct: float | str = ""
    angle_from_cm: float | str = ""
    census: bool = False
    height_m: float | str = ""
    smallest_cm: float | str = ""
    diameter_shift_cm: float | str = ""
    group_by: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Stand:
    trees: TreeList
    diameter_cm: Floats
    height_m: Floats
    weights: Weights
    labels: dict[str, list[str]]
    own_columns: dict[str, Floats]
    assumptions: tuple[str, ...]
    receipt: Receipt = field(default_factory=Receipt)


def read_stand(content: bytes, source: TableSource, name: str, options: StandOptions) -> Stand:
    inputs = Inputs()

    def given(key: str, value: float | str, lowest: float, highest: float, unit: str) -> float | None:
        units = {"cm": CENTIMETRES, "m": METRES}.get(unit, {unit: ONE})
        return None if value == "" else inputs.number(key, value, lowest, highest, units)

    protocol = Protocol(
        given("surface", options.area_ha, 0.001, 1e10, "ha"),
        given("rayon", options.radius_m, 1, 100, "m"),
        given("angle", options.angle_pct, 0.5, 20, "%"),
        given("angle-des", options.angle_from_cm, 1, 200, "cm"),
        options.census,
    )
    height = given("hauteur", options.height_m, 2, 80, "m")
    smallest = given("diametre-min", options.smallest_cm, 0, 200, "cm") or 0
    shift = given("decalage", options.diameter_shift_cm, 0, 10, "cm") or 0
    protocol.check(inputs)
    inputs.check()
    assumptions = []
    by_plot = False if protocol.census else protocol.has_plots or None
    try:
        trees, table, listing = read_trees(content, source, name, plots_required=by_plot)
    except SeveralSurveysError as several:
        assumptions.append(
            f"Le fichier contient {len(several.values)} campagnes : seule la première est calculée "
            f"({printable(several.title)} = {printable(several.values[0])}) ; --lignes en choisit une autre."
        )
        source = source.model_copy(update={"lignes": {**source.lignes, several.title: (several.values[0],)}})
        trees, table, listing = read_trees(content, source, name, plots_required=by_plot)
    diameter = trees.diameter_cm + shift
    if shift:
        assumptions.append(f"Chaque diamètre du fichier est augmenté de {number(shift)} cm.")
    if any(not species.groupe for species in trees.species):
        assumptions.append("Les arbres d'essence indéterminée sont comptés comme des feuillus divers.")
    weights = weigh(trees, table, protocol, diameter >= smallest)
    heights, notes = completed_heights(trees, diameter, height)
    labels = {title: _one_spelling(_labels(trees, table, listing, title)) for title in options.group_by}
    own = _own_columns(table)
    table.faults.check()
    receipt = _with_own(trees.receipt_after(weights.dropped), own)
    receipt = replace(receipt, doubts=(*receipt.doubts, *protocol_doubts(trees, protocol, weights)))
    return Stand(
        trees, diameter, heights, weights, labels, own, (*assumptions, *weights.notes, *notes), receipt
    )


def _with_own(receipt: Receipt, own: dict[str, Floats]) -> Receipt:
    """The file's own volumes and carbon are read here, and by no dossier."""
    matches = {c: match[0] for c in receipt.ignored if (match := recognise(_OWN_COLUMNS, c.title))}
    read = {c: _OWN_COLUMNS.column(name) for c, name in matches.items() if name in own and not c.sheet}
    more = [
        ReadColumn(c.letter, c.title, as_.name, as_.meaning, "m³" if as_.units else "t")
        for c, as_ in read.items()
    ]
    ignored = tuple(column for column in receipt.ignored if column not in read)
    return replace(receipt, columns=(*receipt.columns, *more), ignored=ignored)


def _one_spelling(labels: list[str]) -> list[str]:
    first = {comparable(label): label for label in distinct(labels)}
    spelled = {label: first.get(comparable(label), label) for label in set(labels)}
    return [spelled[label] for label in labels]


def _labels(trees: TreeList, table: Table, listing: Table | None, title: str) -> list[str]:
    if (
        listing
        and position_of(table, title) is None
        and (position := position_of(listing, title)) is not None
    ):
        by_plot = dict(zip(plot_keys(listing.labels("placette")), listing.texts_at(position), strict=True))
        plots = plot_keys(list(trees.plots))
        return [by_plot[plots[index]] for index in trees.plot]
    return table.texts_at(require_position(table, title))


def _own_columns(table: Table) -> dict[str, Floats]:
    """Only those given for every row."""
    matches = ((recognise(_OWN_COLUMNS, title), position) for position, title in enumerate(table.titles))
    positions = {match[0]: position for match, position in matches if match}
    own = Table(
        table.sheet,
        _OWN_COLUMNS,
        table.source,
        table.titles,
        positions,
        table.records,
        table.rows,
        table.faults,
    )
    columns = {name: own.array(name) for name in positions}
    return {name: values for name, values in columns.items() if not np.isnan(values).any()}
