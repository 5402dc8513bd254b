"""The sampling protocol that a workbook states for itself."""

import math
from contextlib import suppress

from bascarbone.dossier.tables.cells import comparable
from bascarbone.dossier.tables.faults import Faults
from bascarbone.dossier.tables.formats.sheets import Workbook
from bascarbone.dossier.tables.inventory.columns import PROTOCOL
from bascarbone.dossier.tables.locate import find_header, table_at
from bascarbone.dossier.tables.selection import fill_groups
from bascarbone.dossier.tables.source import TableSource
from bascarbone.dossier.tables.table import Table
from bascarbone.support.errors import InputError
from bascarbone.support.french import listed, number
from bascarbone.support.structs import Frozen, replace
from bascarbone.support.text import fold, printable

_SHEETS = ("cycles", "cycle", "echantillonnages", "echantillonnage", "protocole")
# PermGF writes an angle of 3 % as 0.03.
_SMALLEST_ANGLE_PCT = 0.5


class StatedProtocol(Frozen):
    """The distinct values given for the plots read, in rising order; none where the file is silent."""

    angles_pct: tuple[float, ...] = ()
    radii_m: tuple[float, ...] = ()
    angles_from_cm: tuple[float, ...] = ()
    place: str = ""

    @property
    def in_words(self) -> str:
        measures = (
            ("rayon de {} m", self.radii_m),
            ("angle de {} %", self.angles_pct),
            ("à partir de {} cm", self.angles_from_cm),
        )
        return ", ".join(
            text.format(listed(map(number, values[:6]), "ou")) for text, values in measures if values
        )


def stated_protocol(workbook: Workbook, trees: Table, listing: Table | None) -> StatedProtocol:
    """From a sheet of its own, or from columns beside the plots or the trees."""
    read = [trees] if listing is None else [listing, trees]
    names = [name for name in workbook.names if fold(name) in _SHEETS and name != trees.sheet]
    angles, radii, limits, places = set[float](), set[float](), set[float](), []
    for table in (*filter(None, (_sheet(workbook, name, read) for name in names)), *read):
        own_angles = {
            angle * 100 if angle < _SMALLEST_ANGLE_PCT else angle for angle in _values(table, "angle")
        }
        own_radii = set().union(*(_values(table, name) for name in ("rayon", "rayon_2", "rayon_3")))
        # In a sheet of cycles, the same title gives the smallest tree measured.
        if own_angles and not fold(table.sheet).startswith("cycle"):
            limits |= _values(table, "angle_des")
        if own_angles or own_radii:
            places.append(f"feuille {printable(table.sheet)}" if table.sheet else "colonnes du fichier")
        angles |= {round(angle, 6) for angle in own_angles}
        radii |= own_radii
    return StatedProtocol(tuple(sorted(angles)), tuple(sorted(radii)), tuple(sorted(limits)), listed(places))


def _sheet(workbook: Workbook, name: str, read: list[Table]) -> Table | None:
    """Its rows for the survey, strata and plots that are read."""
    source = TableSource(fichier=workbook.file)
    with suppress(InputError):
        sheet = workbook.sheet(name)
        if (header := find_header(sheet, PROTOCOL, source)) is None:
            return None
        table = table_at(sheet, header, PROTOCOL, source, workbook.file)
        fill_groups(table)
        for key in ("dispositif", "cycle", "strate", "placette"):
            wanted = {comparable(text) for one in read if key in one for text in set(one.texts(key))} - {""}
            kept = [not text or comparable(text) in wanted for text in table.texts(key)]
            table = table.keep(kept) if wanted and any(kept) else table
        return table
    return None


def _values(table: Table, name: str) -> set[float]:
    if name in table:
        with suppress(InputError):
            values = set(replace(table, faults=Faults("", "")).numbers(name))
            return {value for value in values if not math.isnan(value) and value > 0}
    return set()
