"""The three pools of wood products that both methods follow."""

from dataclasses import dataclass

from bascarbone.carbon.arrays import Floats
from bascarbone.carbon.products import closing_stocks


@dataclass(frozen=True, slots=True)
class HalfLives:
    sawnwood: float
    panels: float
    paper: float

    def closing_stocks(self, sawnwood: Floats, panels: Floats, paper: Floats) -> Floats:
        return (
            closing_stocks(sawnwood, self.sawnwood)
            + closing_stocks(panels, self.panels)
            + closing_stocks(paper, self.paper)
        )
