"""The three pools of wood products that both methods follow."""

from bascarbone.carbon.arrays import Floats
from bascarbone.carbon.products import closing_stocks
from bascarbone.support.structs import Frozen


class HalfLives(Frozen):
    sawnwood: float
    panels: float
    paper: float

    def closing_stocks(self, sawnwood: Floats, panels: Floats, paper: Floats) -> Floats:
        return (
            closing_stocks(sawnwood, self.sawnwood)
            + closing_stocks(panels, self.panels)
            + closing_stocks(paper, self.paper)
        )
