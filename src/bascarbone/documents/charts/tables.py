"""A user's table as it was read, in a drawing."""

import numpy as np
from markupsafe import Markup

from bascarbone.documents.charts import Series, bar_chart, line_chart
from bascarbone.dossier.tables.inventory.trees import TreeList
from bascarbone.dossier.tables.yields import YieldRows

_CLASS_CM = 5


def drawing(parsed: object, height: int = 110) -> Markup:
    """A yield table's curve, or a tree list's diameters; nothing for another kind of table."""
    if isinstance(parsed, YieldRows):
        return _curve(parsed, height)
    return _diameters(parsed, height) if isinstance(parsed, TreeList) else Markup()


def _curve(rows: YieldRows, height: int) -> Markup:
    title = "Table de production, telle que lue"
    if rows.standing is None or rows.thinned is None:
        assert rows.diameter_cm is not None and rows.height_m is not None
        sizes = [
            Series("Diamètre (cm)", rows.diameter_cm.tolist()),
            Series("Hauteur (m)", rows.height_m.tolist()),
        ]
        return line_chart(title, rows.ages.tolist(), sizes, x_label="Âge (ans)", height=height)
    # Each age twice: before its thinning, then after.
    standing = np.column_stack([rows.standing + rows.thinned, rows.standing]).ravel()
    removed = np.cumsum(rows.thinned)
    series = [
        Series("Volume sur pied", standing.tolist()),
        Series("Production totale", np.repeat(rows.standing + removed, 2).tolist(), dashed=True),
    ]
    ages = np.repeat(rows.ages, 2).tolist()
    return line_chart(title, ages, series, x_label="Âge (ans)", y_label="m³/ha", height=height)


def _diameters(trees: TreeList, height: int) -> Markup:
    classes = np.floor(trees.diameter_cm / _CLASS_CM + 0.5).astype(np.int64)
    stems = np.bincount(classes - classes.min(), trees.count)
    labels = [str(_CLASS_CM * (classes.min() + rank)) for rank in range(len(stems))]
    series = [Series("Arbres vivants du fichier", stems.tolist())]
    axes = {"x_label": "Classe de diamètre (cm)", "y_label": "tiges"}
    return bar_chart("Arbres vivants du fichier", labels, series, stacked=False, height=height, **axes)
