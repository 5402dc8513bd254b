"""An assessment's series and dates, arranged for a chart or a long table."""

import math
from typing import Literal

from markupsafe import Markup

from bascarbone.assessment import Assessment
from bascarbone.assessment.family import Trajectory
from bascarbone.assessment.result import Curves
from bascarbone.documents.charts import Milestone, Series, line_chart, timeline
from bascarbone.lifecycle.deadlines import MISSED
from bascarbone.support import french

_FIGURE_SPACE = "\u2007"
_YEAR_DIGITS, _CELL_DIGITS, _YEARS_A_BAND = 6, 14, 5
_MOST_MILESTONES = 40


def stocks_chart(curves: Curves | Trajectory, unit: str, height: int = 170) -> Markup:
    series = [
        Series("Projet", curves.project.tolist()),
        Series("Référence", curves.reference.tolist(), dashed=True),
    ]
    title = "Stocks de carbone du projet et de sa référence"
    return line_chart(title, curves.years.tolist(), series, x_label="Années", y_label=unit, height=height)


def project_timeline(result: Assessment) -> Markup:
    milestones = [Milestone(step.label, step.date) for step in result.history.accepted][-_MOST_MILESTONES:]
    for deadline in result.deadlines.values():
        status: Literal["late", "ahead"] = "late" if deadline.status == MISSED else "ahead"
        window = deadline.opens if deadline.opens != deadline.since_date else None
        if deadline.pending and (day := window or deadline.limit):
            milestones.append(Milestone(deadline.title, day, deadline.limit if window else None, status))
    return timeline("Chronologie du projet", milestones, today=result.on)


def yearly_bands(trajectory: Trajectory) -> list[str]:
    """A year a line, five lines a band, aligned with spaces as wide as a digit.

    A table cell for each of a thousand figures would take WeasyPrint several seconds to lay out.
    """
    lines = [
        f"{year:.0f}".rjust(_YEAR_DIGITS, _FIGURE_SPACE) + "".join(map(_cell, values))
        for year, *values in zip(trajectory.years, *trajectory.columns.values(), strict=True)
    ]
    return ["\n".join(lines[start : start + _YEARS_A_BAND]) for start in range(0, len(lines), _YEARS_A_BAND)]


def _cell(value: float) -> str:
    # A full stop, for a year that the series does not reach, is as wide as the comma it replaces.
    shown = "." if math.isnan(value) else french.number(float(value), 1).replace("\u202f", "")
    return shown.rjust(_CELL_DIGITS + 1, _FIGURE_SPACE)
