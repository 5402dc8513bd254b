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
_DIGIT_EM, _COMMA_EM = 0.497, 0.249
_YEAR_DIGITS, _LINE_DIGITS, _YEARS_A_BAND = 6, 112, 5
_MOST_MILESTONES = 40


def stocks_chart(curves: Curves) -> Markup:
    series = [
        Series("Projet", curves.project.tolist()),
        Series("Référence", curves.reference.tolist(), dashed=True),
    ]
    title = "Stocks de carbone du projet et de sa référence"
    return line_chart(title, curves.years.tolist(), series, x_label="Années", y_label="tCO₂", height=170)


def scenarios_chart(unit: Trajectory) -> Markup:
    """With the futures of which the project's curve is the mean."""
    futures = [
        Series(heading.partition(" (")[0], values.tolist(), dashed=True)
        for heading, values in unit.columns.items()
        if heading.startswith("Projet, ")
    ]
    series = [
        Series("Projet", unit.project.tolist()),
        Series("Référence", unit.reference.tolist(), dashed=True),
    ]
    title, years = f"Scénarios : {french.lower_first(unit.title)}", unit.years.tolist()
    return line_chart(title, years, series + futures, x_label="Années", y_label="tCO₂/ha", height=140)


def project_timeline(result: Assessment) -> Markup:
    milestones = [Milestone(step.label, step.date) for step in result.history.accepted][-_MOST_MILESTONES:]
    for deadline in result.deadlines.values():
        status: Literal["late", "ahead"] = "late" if deadline.status == MISSED else "ahead"
        window = deadline.opens if deadline.opens != deadline.since_date else None
        if deadline.pending and (day := window or deadline.limit):
            milestones.append(Milestone(deadline.title, day, deadline.limit if window else None, status))
    return timeline("Chronologie du projet", milestones, today=result.on)


def yearly_table(trajectory: Trajectory) -> tuple[float, list[str]]:
    """A column's width in em, and the years five to a band, aligned with spaces as wide as a digit.

    A table cell for each of a thousand figures would take WeasyPrint several seconds to lay out.
    """
    digits = _LINE_DIGITS // len(trajectory.columns)
    lines = [
        f"{year:.0f}".rjust(_YEAR_DIGITS, _FIGURE_SPACE)
        + "".join(_cell(value).rjust(digits + 1, _FIGURE_SPACE) for value in values)
        for year, *values in zip(trajectory.years, *trajectory.columns.values(), strict=True)
    ]
    bands = ["\n".join(lines[start : start + _YEARS_A_BAND]) for start in range(0, len(lines), _YEARS_A_BAND)]
    return round(digits * _DIGIT_EM + _COMMA_EM, 3), bands


def _cell(value: float) -> str:
    # A full stop, for a year that the series does not reach, is as wide as the comma it replaces.
    return "." if math.isnan(value) else french.number(float(value), 1).replace("\u202f", "")
