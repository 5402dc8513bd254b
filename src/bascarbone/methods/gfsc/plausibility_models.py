"""What GFSC's rule sets ask of an inventory or a yield table, to tell whether it can be believed."""

import numpy as np

from bascarbone.carbon.growth import Growth
from bascarbone.carbon.stand import Stand
from bascarbone.dossier.tables.inventory.trees import TreeList
from bascarbone.dossier.tables.yields import YieldRows
from bascarbone.methods.gfsc.inventory_models import OUTSIDE
from bascarbone.support.structs import Frozen


class Coverage(Frozen):
    """Living countable trees, as counted in the field."""

    releves: float
    hors_placette: float
    poids_inegaux: bool


class Shape(Frozen):
    """None of it depends on the table's scale. Volumes are shares of its highest one.

    `plus_forte_eclaircie` leaves out the last row, which may be the final felling. `acceleration` is the
    production of the last third of the ages over that of the best earlier third.
    """

    lignes: int
    premier_age: int
    dernier_age: int
    plus_grand_pas: int
    part_eclaircie: float
    plus_forte_eclaircie: float
    plus_fort_recul: float
    volume_a_mi_age: float
    volume_a_l_horizon: float
    acceleration: float


def couverture(arbres: TreeList, cubage: Stand) -> Coverage:
    outside = float(arbres.count[cubage.dropped[OUTSIDE]].sum()) if OUTSIDE in cubage.dropped else 0.0
    return Coverage(float(cubage.tally.sum()) + outside, outside, cubage.plot_weights is not None)


def allure(table: YieldRows, croissance: Growth, horizon: int) -> Shape | None:
    last, highest = croissance.last_age, croissance.volume_maximal
    if last < 1 or highest <= 0:
        return None
    before = croissance.standing + croissance.thinned
    produced = croissance.standing + np.cumsum(croissance.thinned)
    thinned, stocked = croissance.thinned[:last], before[:last]
    thirds = np.diff(np.interp(np.linspace(0, last, 4), np.arange(last + 1), produced))
    # A row of zeros, such as age 0, says nothing of the stand.
    ages = table.ages[before[table.ages.astype(np.int64)] > 0]
    return Shape(
        lignes=len(ages),
        premier_age=int(ages[0]),
        dernier_age=last,
        plus_grand_pas=int(np.diff(ages).max(initial=0)),
        part_eclaircie=float(thinned.sum() / produced.max()),
        plus_forte_eclaircie=float((thinned[stocked > 0] / stocked[stocked > 0]).max(initial=0)),
        plus_fort_recul=float((np.maximum.accumulate(produced) - produced).max() / highest),
        volume_a_mi_age=float(before[last // 2] / highest),
        volume_a_l_horizon=float(before[min(last, horizon)] / highest),
        acceleration=float(thirds[2] / max(thirds[:2].max(), highest * 1e-6)),
    )


FUNCTIONS = (couverture, allure)
