"""Yield tables: by age, the standing and thinned volumes, or the size and number of the trees."""

import math
from itertools import pairwise

import numpy as np

from bascarbone.carbon.arrays import Floats
from bascarbone.dossier.tables.accounting import receipt_of
from bascarbone.dossier.tables.advice import setting
from bascarbone.dossier.tables.cells import looks_numeric
from bascarbone.dossier.tables.formats.sheets import Workbook
from bascarbone.dossier.tables.headers import declined, is_set_aside
from bascarbone.dossier.tables.layout import recognise, split_title
from bascarbone.dossier.tables.locate import find_table, sample
from bascarbone.dossier.tables.receipt import Receipt
from bascarbone.dossier.tables.selection import select
from bascarbone.dossier.tables.source import TableSource
from bascarbone.dossier.tables.table import Table
from bascarbone.dossier.tables.yield_classes import classes_of, table_keys
from bascarbone.dossier.tables.yield_columns import YIELD_TABLE
from bascarbone.support.french import number
from bascarbone.support.structs import Frozen, field, replace
from bascarbone.support.text import quoted

# Bounds past which a value is a slip of unit or of column, not forestry.
_LARGEST = {"age": 500, "volume": 5_000, "eclaircie": 5_000, "tiges": 50_000}
_LARGEST |= {"diametre": 250, "circonference": 800, "hauteur": 80}
_ROUNDING_M3, _ROUNDING_SHARE = 2, 0.02
_SMALLEST_FINAL_DIAMETER_CM = 3


class YieldRows(Frozen, eq=False):
    """Per hectare. `standing` is after that age's thinning, and None in a table of tree sizes."""

    ages: Floats
    standing: Floats | None = None
    thinned: Floats | None = None
    total: bool = False
    stems: Floats | None = None
    diameter_cm: Floats | None = None
    height_m: Floats | None = None
    thinned_stems: Floats | None = None
    thinned_diameter_cm: Floats | None = None
    thinned_height_m: Floats | None = None
    receipt: Receipt = field(default_factory=Receipt)


def read_yield_table(content: bytes, source: TableSource, name: str) -> YieldRows:
    whole = find_table(Workbook(content, name), source, YIELD_TABLE)
    table = select(whole)
    ages = _values(table, "age", required=True)
    _check_ages(table, ages)
    rows = _volumes(table, ages) if "volume" in table or "volume_avant" in table else _sizes(table, ages)
    table.faults.check()
    chosen, classes = classes_of(whole, table)
    return replace(rows, receipt=replace(receipt_of(table), chosen_class=chosen, classes=classes))


def _values(table: Table, name: str, *, required: bool = False) -> list[float]:
    values = table.numbers(name, required=required)
    largest = _LARGEST[name.partition("_")[0]]
    # A blank can only make min or max give NaN, or be passed over.
    if name not in table or (min(values) >= 0 and max(values) <= largest):
        return values
    for index, value in enumerate(values):
        if value < 0 or value > largest:
            table.fault(index, name, f"{number(value)} est hors de la plage admise (0 à {number(largest)})")
    return values


def _or_zero(values: list[float]) -> list[float]:
    return [0.0 if math.isnan(value) else value for value in values]


def _check_ages(table: Table, ages: list[float]) -> None:
    restarts = [index for index, (age, following) in enumerate(pairwise(ages), 1) if following <= age]
    if (restarts or "essence" in table or "classe" in table) and (keys := table_keys(table, restarts)):
        held = " ; ".join(f"{quoted(title)} vaut {sample(values)}" for title, values in keys.items())
        first = setting(table.source, "lignes", {title: values[0] for title, values in keys.items()})
        raise table.faults.error(
            f"le fichier contient plusieurs tables de production ({held}) ; "
            f"choisissez-en une, par exemple avec {first}"
        )
    for index in restarts:
        cause = f"l'âge {number(ages[index])} suit l'âge {number(ages[index - 1])} ; les âges doivent croître"
        table.fault(index, "age", f"{cause} (si plusieurs tables se suivent, n'en gardez qu'une)")
    for index, age in enumerate(ages):
        if age % 1 > 0:
            table.fault(index, "age", f"{number(age)} n'est pas un nombre entier d'années")
    if len(ages) < 2:
        table.faults.add("une table de production demande au moins deux âges")


def _volumes(table: Table, ages: list[float]) -> YieldRows:
    standing, before = _values(table, "volume"), _values(table, "volume_avant")
    thinned = _values(table, "eclaircie")
    if not ("volume" in table and "volume_avant" in table):
        _require_thinning(table, "eclaircie")
    table.faults.check()
    if "volume_avant" in table or math.isnan(sum(standing) + sum(thinned)):
        _reconcile(table, standing, before, thinned)
    # A last row that removes everything is the final felling, which the methods add themselves.
    if standing[-1] == 0:
        standing[-1], thinned[-1] = thinned[-1], 0.0
        table.notes.append(
            "La dernière ligne prélève tout : cette coupe finale est lue comme le volume sur pied."
        )
    if not any(standing):
        table.faults.add("tous les volumes sur pied sont nuls")
    words = split_title(table.title("volume" if "volume" in table else "volume_avant"))[0].split()
    total = not {"total", "aerien", "vt", "vtot"}.isdisjoint(words)
    return YieldRows(np.array(ages), np.array(standing), np.array(thinned), total)


def _reconcile(table: Table, standing: list[float], before: list[float], thinned: list[float]) -> None:
    """Fills each blank from the row's other volumes, and checks that the three agree."""
    if math.isnan(standing[-1]) and "volume" in table and thinned[-1] > 0 and before[-1] > 0:
        standing[-1] = 0.0
    for index, (after, whole, cut) in enumerate(zip(standing, before, thinned, strict=True)):
        if math.isnan(cut):
            cut = thinned[index] = 0.0 if math.isnan(whole - after) else whole - after
        if math.isnan(after):
            after = standing[index] = whole - cut
        if math.isnan(after):
            table.fault(index, "volume" if "volume" in table else "volume_avant", "valeur manquante")
        elif after < 0 or cut < 0 or abs(whole - after - cut) > _ROUNDING_M3 + _ROUNDING_SHARE * whole:
            cause = "le volume avant éclaircie n'est pas la somme du volume restant et du volume prélevé"
            table.faults.add(cause, table.rows[index])


def _require_thinning(table: Table, name: str) -> None:
    """No thinning is assumed only where no unread column could hold it."""
    if name in table:
        return
    declared = [at for at in table.unread() if is_set_aside(table.titles, at, table.source)]
    unread = [table.titles[at] for at in table.unread() if table.titles[at] and at not in declared]
    if not unread or name in declined(table.source):
        return
    figures = [
        table.titles[at]
        for at in table.unread()
        if table.titles[at] in unread and not recognise(table.layout, table.titles[at])
        if any(map(looks_numeric, table.cells_at(at)))
    ]
    # Among several columns of figures, an example would be a guess.
    mend = (
        f"si c'est {quoted(figures[0], 40)}, ajoutez {setting(table.source, 'colonnes', {name: figures[0]})}"
        if len(figures) == 1
        else f"indiquez-la sous « colonnes », au nom {quoted(name)}"
    )
    table.faults.add(
        f"aucune colonne d'éclaircie n'est reconnue parmi {sample(unread)} ; {mend}, "
        f"et s'il n'y a pas d'éclaircie, {setting(table.source, 'colonnes', {name: 'aucune'})}"
    )


def _sizes(table: Table, ages: list[float]) -> YieldRows:
    _require_thinning(table, "tiges_eclaircie")
    diameter = _diameters(table, "", required=True)
    height = np.array(_values(table, "hauteur", required=True))
    if diameter.max() < _SMALLEST_FINAL_DIAMETER_CM:
        table.faults.add("les grosseurs semblent en mètres ; écrivez l'unité dans le titre de la colonne")
    thinned_diameter = _diameters(table, "_eclaircie", required=False)
    thinned_height = np.array(_values(table, "hauteur_eclaircie"))
    return YieldRows(
        np.array(ages),
        stems=np.array(_values(table, "tiges", required=True)),
        diameter_cm=diameter,
        height_m=height,
        thinned_stems=np.array(_or_zero(_values(table, "tiges_eclaircie"))),
        thinned_diameter_cm=np.where(thinned_diameter > 0, thinned_diameter, diameter),
        thinned_height_m=np.where(thinned_height > 0, thinned_height, height),
    )


def _diameters(table: Table, suffix: str, *, required: bool) -> Floats:
    if f"diametre{suffix}" in table:
        return np.array(_values(table, f"diametre{suffix}", required=required))
    return np.array(
        [girth / math.pi for girth in _values(table, f"circonference{suffix}", required=required)]
    )
