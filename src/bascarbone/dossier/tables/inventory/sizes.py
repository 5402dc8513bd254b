"""The measurements of a tree list, checked for slips of unit.

The bounds here are no rule of a method: past them a value is far more likely a slip than a tree.
"""

import numpy as np

from bascarbone.carbon.arrays import Flags, Floats
from bascarbone.dossier.tables.advice import setting
from bascarbone.dossier.tables.cells import MISSING, Cell, states_unit, text_of
from bascarbone.dossier.tables.table import Table
from bascarbone.support.french import number
from bascarbone.support.text import quoted

_THINNEST_CM, _VERY_THICK_CM, _THICKEST_CM, _THICKEST_CONFIRMED_CM = 2, 150, 250, 600
_THICKEST_MEDIAN_CM = 110
_GAP_TO_THE_REST = 1.5
_SHORTEST_M = 1.5
_MOST_OVAL = 4
_SIZE_COLUMNS = {"diametre": 1.0, "classe": 1.0, "circonference": np.pi}
_FULL_TURNS = {"degres": 360, "grades": 400}
_SMALLEST_PLOT_M2 = 50
_STEEPEST_PCT = 300


def bounded(table: Table, name: str, lowest: float, highest: float, unit: str = "") -> Floats:
    values = table.array(name)
    _refuse_outside(table, name, values, lowest, highest, unit)
    return values


def diameters(table: Table) -> tuple[Floats, Floats]:
    """The mean diameter and the first one, in cm."""
    first = np.full(len(table), np.nan)
    unmeasured = np.ones(len(table), dtype=bool)
    for name, per_diameter in _SIZE_COLUMNS.items():
        if name in table and unmeasured.any():
            rest = table if unmeasured.all() else table.keep(unmeasured.tolist())
            first[unmeasured] = _sizes(rest, name, per_diameter)
            # A blank is read as NaN, so a column without one has no blank.
            blanks = np.isnan(first[unmeasured]).any()
            unmeasured[unmeasured] = blanks and rest.read(name, _is_blank, False)
    given = next(name for name in _SIZE_COLUMNS if name in table)
    _refuse(table, given, unmeasured, "la grosseur de l'arbre manque")
    if "diametre_2" not in table:
        return first, first
    second = _sizes(table, "diametre_2", 1.0)
    oval = np.maximum(first, second) > _MOST_OVAL * np.minimum(first, second)
    _refuse(table, "diametre_2", oval, "les deux diamètres sont trop différents ; vérifiez leur unité")
    return np.where(np.isnan(second), first, (first + second) / 2), first


def _is_blank(cell: Cell) -> bool:
    return text_of(cell).casefold() in MISSING


def heights(table: Table) -> Floats:
    values = table.array("hauteur")
    values[values == 0] = np.nan  # how many field devices write "not measured"
    stumps = (values > 0) & (values < _SHORTEST_M)
    cause = "un arbre vivant n'est pas si bas ; si c'est une souche, notez-le dans une colonne « État »"
    _refuse(table, "hauteur", stumps, cause)
    _refuse_outside(table, "hauteur", np.where(stumps, np.nan, values), _SHORTEST_M, 80, " m")
    return values


def slopes(table: Table) -> Floats:
    """In percent, whatever the direction."""
    values = table.array("pente")
    np.abs(values, out=values)
    if "pente" not in table:
        return values
    unit, texts = table.unit("pente"), table.texts("pente")
    if unit in _FULL_TURNS:
        values = np.tan(np.minimum(values / _FULL_TURNS[unit], 0.249) * 2 * np.pi) * 100
        _refuse(table, "pente", np.array(["%" in text for text in texts]), "pente en % parmi des angles")
    else:
        angles = {text for text in set(texts) if text.endswith("°") or states_unit(text)}
        angle = "grades" if any("gr" in text.casefold() for text in angles) else "degres"
        mixed = np.array([text in angles for text in texts]) & (values > 0)
        _refuse(table, "pente", mixed, f"pente donnée en angle ; ajoutez {_in(table, 'pente', angle)}")
        if unit == "fraction":
            values *= 100
        elif "pente" not in table.source.unites and np.any(values % 1 > 0) and np.nanmax(values) < 1.5:
            table.faults.add(
                f"colonne {quoted(table.title('pente'))} : les pentes semblent des fractions "
                f"(0,3 pour 30 %) ; ajoutez {_in(table, 'pente', 'fraction')}, "
                f"ou {_in(table, 'pente', '%')} si ce sont bien des pourcentages"
            )
    _refuse_outside(table, "pente", values, 0, _STEEPEST_PCT, " %")
    return values


def areas_ha(table: Table) -> Floats:
    values = table.array("surface")
    if "surface" in table and not table.unit("surface"):
        bare = (values > 0) & ~np.array(
            [text[-1:].isalpha() or "m" in text for text in table.texts("surface")]
        )
        likely = "m2" if np.nanmax(values, initial=0) >= _SMALLEST_PLOT_M2 else "ha"
        cause = f"l'unité manque ; écrivez-la dans le titre, ou ajoutez {_in(table, 'surface', likely)}"
        _refuse(table, "surface", bare, cause)
    _refuse(table, "surface", values <= 0, "la surface doit être positive")
    return values


def scores(table: Table, name: str) -> Floats:
    values = table.array(name)
    if name not in table:
        return values
    _refuse(
        table, name, (values < 0) | (values > 5) | (values % 1 > 0), "une note DEPERIS est un entier de 0 à 5"
    )
    return values


def _sizes(table: Table, name: str, per_diameter: float) -> Floats:
    values = table.array(name)
    values /= per_diameter
    if name == "diametre_2":
        values[values == 0] = np.nan
    _refuse(table, name, values <= 0, "la grosseur d'un arbre doit être positive")
    measured = values[values > 0]
    if not measured.size:
        return values
    confirmed = name in table.source.unites
    # np.median would load the masked arrays, for a thirtieth of a command's time.
    median = np.sort(measured)[[(measured.size - 1) // 2, measured.size // 2]].mean()
    if measured.size > 2 and (median < _THINNEST_CM or (median > _THICKEST_MEDIAN_CM and not confirmed)):
        _refuse_column(table, name, "m" if median < _THINNEST_CM else "mm", int(np.argmax(values > 0)))
        return np.full(len(table), np.nan)
    ordinary = measured[measured <= _VERY_THICK_CM].max(initial=0)
    thickest = min(_THICKEST_CM, max(_VERY_THICK_CM, _GAP_TO_THE_REST * ordinary))
    suspects = (values > 0) & ((values < _THINNEST_CM) | (values > (_THICKEST_CM if confirmed else thickest)))
    for index in np.flatnonzero(suspects).tolist():
        cell = table.records[index][table.positions[name]]
        if not states_unit(cell) or values[index] > _THICKEST_CONFIRMED_CM:
            slip = "mètres" if values[index] < _THINNEST_CM else "millimètres"
            mend = "corrigez la valeur ou, si elle est juste, écrivez son unité dans la cellule"
            table.fault(index, name, f"{quoted(text_of(cell))} semble saisi en {slip} ; {mend}")
            values[index] = np.nan
    return values


def _refuse_column(table: Table, name: str, unit: str, index: int) -> None:
    word = {"m": "mètres", "mm": "millimètres"}[unit]
    cause = f"toute la colonne semble saisie en {word} ({quoted(table.texts(name)[index])})"
    table.fault(index, name, f"{cause} ; convertissez-la en centimètres, ou ajoutez {_in(table, name, unit)}")


def _in(table: Table, name: str, unit: str) -> str:
    return setting(table.source, "unites", {name: unit})


def _refuse_outside(
    table: Table, name: str, values: Floats, lowest: float, highest: float, unit: str
) -> None:
    outside = np.flatnonzero((values < lowest) | (values > highest)).tolist()
    span = f"{number(lowest)} à {number(highest)}{unit}" if outside else ""
    for index in outside:
        shown = quoted(text_of(table.records[index][table.positions[name]]))
        table.fault(index, name, f"{shown} est hors de la plage admise ({span}) ; vérifiez l'unité")


def _refuse(table: Table, name: str, wrong: Flags, cause: str) -> None:
    for index in wrong.nonzero()[0].tolist():
        table.fault(index, name, cause)
