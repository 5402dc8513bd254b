"""What a group of rows holds, for the receipt: stems, basal area and species, as counted in the field."""

from collections.abc import Sequence
from contextlib import suppress

import numpy as np

from bascarbone.carbon.arrays import Floats, Integers, filled
from bascarbone.dossier.tables.body import TOTALS
from bascarbone.dossier.tables.cells import Cell
from bascarbone.dossier.tables.faults import Faults
from bascarbone.dossier.tables.inventory.species_codes import species_column
from bascarbone.dossier.tables.inventory.status import NO_TREE
from bascarbone.dossier.tables.merged import CONTINUED
from bascarbone.dossier.tables.receipt import RowGroup
from bascarbone.dossier.tables.table import Table
from bascarbone.support.errors import InputError
from bascarbone.support.structs import replace

NO_STEM = "effectif nul"
_NO_TREES = (TOTALS, NO_TREE, NO_STEM, CONTINUED)


def stem_group(
    reason: str, count: Floats, diameter_cm: Floats, species: Integers, names: Sequence[str]
) -> RowGroup:
    stems = np.bincount(species, count, len(names))
    ranked = sorted(zip(names, stems.tolist(), strict=True), key=lambda pair: -pair[1])
    basal_area = float(count @ (np.pi * (filled(diameter_cm) / 200) ** 2))
    return RowGroup(
        reason, len(count), float(count.sum()), basal_area, tuple(pair for pair in ranked if pair[1])
    )


def dropped_group(table: Table, group: RowGroup) -> RowGroup:
    """Dropped rows are never refused: what cannot be read in them adds nothing."""
    records: list[list[Cell]] = table.dropped.get(group.reason, [])
    if records and group.reason not in _NO_TREES:
        rows = replace(table, records=records, rows=[0] * len(records), faults=Faults("", ""))
        with suppress(InputError):
            names = [species.nom if species else "Non reconnue" for species in species_column(rows)]
            index_of = {name: index for index, name in enumerate(dict.fromkeys(names))}
            species = np.array([index_of[name] for name in names], dtype=np.int64)
            count = filled(rows.array("effectif"), 1)
            return replace(
                stem_group(group.reason, count, _diameters(rows), species, list(index_of)), rows=group.rows
            )
    return group


def _diameters(table: Table) -> Floats:
    first = table.array("diametre")
    for other in (table.array("classe"), table.array("circonference") / np.pi):
        first = np.where(np.isnan(first), other, first)
    second = table.array("diametre_2")
    return np.where(second > 0, (first + second) / 2, first)
