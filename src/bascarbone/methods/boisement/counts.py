"""An auditor's counts of living plants on the plots of a Boisement project."""

import math
from collections.abc import Collection, Set
from decimal import Decimal

from bascarbone.dossier.tables.accounting import receipt_of
from bascarbone.dossier.tables.cells import comparable
from bascarbone.dossier.tables.inventory.columns import PLOT
from bascarbone.dossier.tables.layout import METRES, ONE, SQUARE_METRES, Column, Layout
from bascarbone.dossier.tables.receipt import Receipt
from bascarbone.dossier.tables.selection import read_table
from bascarbone.dossier.tables.source import TableSource
from bascarbone.dossier.tables.table import Table
from bascarbone.support.french import number
from bascarbone.support.structs import Frozen
from bascarbone.support.text import quoted

_NUMBER_OF = "(?:nombre |nb )?"
_PLANTS = dict.fromkeys(("plant", "plants", "tiges"), ONE)
# Bounds past which an area is a slip of unit, in m².
_SMALLEST_PLOT, _LARGEST_PLOT = 3, 100_000


class PlantCount(Frozen):
    """`stand` is "" in a file without that column; `regrowth` is None where it was not counted."""

    stand: str
    plot: str
    area_m2: Decimal
    living: int
    regrowth: int | None
    place: str


class PlantCounts(tuple[PlantCount, ...]):
    receipt: Receipt


def _missing(names: Set[str]) -> list[str]:
    needs = (
        ({"placette"}, "la placette (placette)"),
        ({"surface", "rayon"}, "sa surface ou son rayon (surface, rayon)"),
        ({"vivants"}, "le nombre de plants vivants (vivants)"),
    )
    return [label for choices, label in needs if names.isdisjoint(choices)]


PLANT_COUNTS = Layout(
    (
        Column("peuplement", ("(?:numero |id |identifiant |code )?peuplement",), grouping=True),
        Column("placette", PLOT.titles),
        Column(
            "surface",
            ("(?:surface|superficie) placette", "surface|superficie"),
            SQUARE_METRES,
            label="Surface de la placette",
        ),
        Column("rayon", ("rayon(?: placette)?",), METRES, label="Rayon de la placette"),
        Column(
            "vivants",
            (f"{_NUMBER_OF}(?:plants )?vivants", f"{_NUMBER_OF}plants"),
            _PLANTS,
            label="Plants vivants",
            additive=True,
        ),
        Column(
            "recru",
            (f"{_NUMBER_OF}(?:plants )?(?:vivants )?(?:issus )?recrus?(?: naturel)?",),
            _PLANTS,
            label="Plants du recru",
            additive=True,
        ),
    ),
    _missing,
    harmless=("essences?|(?:numero )?ilot|parcelle|melange|pente|hauteur(?: .*)?",),
)


def read_plant_counts(
    content: bytes, source: TableSource, name: str, ids: Collection[str] = ()
) -> PlantCounts:
    """A stand is given the spelling that it has among the dossier's `ids`."""
    table = read_table(content, source, name, PLANT_COUNTS)
    stands, plots = _as_in_dossier(table.labels("peuplement"), ids), table.labels("placette")
    _check_labels(table, stands, plots)
    living, regrowth = _plants(table, "vivants", required=True), _plants(table, "recru", required=False)
    areas = _areas(table)
    table.faults.check()
    counts = PlantCounts(
        PlantCount(
            stands[index], plots[index], areas[index], living[index] or 0, regrowth[index], table.place(index)
        )
        for index in range(len(table))
    )
    counts.receipt = receipt_of(table)
    return counts


def _as_in_dossier(labels: list[str], ids: Collection[str]) -> list[str]:
    spellings: dict[str, list[str]] = {}
    for stand in ids:
        spellings.setdefault(comparable(stand), []).append(stand)
    matches = {label: spellings.get(comparable(label), []) for label in set(labels)}
    return [matches[label][0] if len(matches[label]) == 1 else label for label in labels]


def _check_labels(table: Table, stands: list[str], plots: list[str]) -> None:
    first_rows: dict[tuple[str, str], int] = {}
    for index, (stand, plot, row) in enumerate(zip(stands, plots, table.rows, strict=True)):
        if not stand and "peuplement" in table:
            table.fault(index, "peuplement", "valeur manquante")
        if not plot:
            table.fault(index, "placette", "valeur manquante")
        elif (first := first_rows.setdefault((stand, comparable(plot)), row)) != row:
            table.fault(index, "placette", f"la placette {quoted(plot)} figure déjà à la ligne {first}")


def _plants(table: Table, name: str, *, required: bool) -> list[int | None]:
    values = table.decimals(name, required=required)
    for index, value in enumerate(values):
        if value is not None and (value < 0 or value % 1):
            table.fault(index, name, f"{number(value)} n'est pas un nombre de plants")
    return [None if value is None else int(value) for value in values]


def _areas(table: Table) -> list[Decimal]:
    surfaces = table.decimals("surface", required="rayon" not in table)
    radii = table.decimals("rayon", required="surface" not in table)
    table.faults.check()
    areas = []
    for index, (surface, radius) in enumerate(zip(surfaces, radii, strict=True)):
        name = "rayon" if surface is None else "surface"
        area = Decimal(str(math.pi)) * max(radius or 0, 0) ** 2 if surface is None else surface
        if surface is None and radius is None:
            table.fault(index, name, "il manque la surface ou le rayon de la placette")
        elif not _SMALLEST_PLOT <= area <= _LARGEST_PLOT:
            cause = f"une placette de {number(area, 2)} m² n'est pas vraisemblable"
            table.fault(index, name, f"{cause} ; vérifiez la valeur, et l'unité dans le titre de la colonne")
        areas.append(area)
    return areas
