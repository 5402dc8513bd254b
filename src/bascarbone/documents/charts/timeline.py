"""A project's dates, one to a row, against an axis of years."""

import datetime as dt
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from markupsafe import Markup

from bascarbone.documents.charts import svg
from bascarbone.documents.charts.axes import Scale, ticks_within
from bascarbone.support import french

_LABELS, _LEFT, _RIGHT, _TOP, _ROW = 78, 340, svg.WIDTH - 18, 22, 16
_COLOURS = {"done": svg.PALETTE[0], "ahead": svg.PALETTE[2], "late": svg.PALETTE[6]}
_LEGEND = {"done": "réalisé", "ahead": "à venir", "late": "en retard"}


@dataclass(frozen=True, slots=True)
class Milestone:
    """A day, or a period if it has an `end`."""

    label: str
    day: dt.date
    end: dt.date | None = None
    status: Literal["done", "ahead", "late"] = "done"


def timeline(
    title: str, milestones: Sequence[Milestone], *, today: dt.date | None = None, description: str = ""
) -> Markup:
    rows = sorted(milestones, key=lambda milestone: milestone.day)
    days = [day for row in rows for day in (row.day, row.end) if day] + ([today] if today else [])
    if not rows:
        return Markup()
    x = Scale(min(days).year, max(days).year + 1, _LEFT, _RIGHT)
    foot = _TOP + _ROW * len(rows)
    parts = []
    for year in ticks_within(x.low, x.high, 8, smallest=1):
        parts += [svg.line(x(year), _TOP - 4, x(year), foot), svg.text(x(year), 12, f"{year:.0f}", "middle")]
    for index, row in enumerate(rows):
        y, start = _TOP + _ROW * (index + 0.5), x(_year(row.day))
        parts.append(svg.text(2, y + 4, french.short_date(row.day)))
        parts.append(svg.text(_LABELS - 10, y + 4, svg.shortened(row.label, 52), fill=svg.INK))
        parts.append(svg.line(_LEFT - 6, y, start, y))
        if row.end:
            parts.append(svg.line(start, y, x(_year(row.end)), y, _COLOURS[row.status], stroke_width=6))
        parts.append(_dot(start, y, row.status))
    left = float(_LABELS - 6)
    for status in (status for status in _LEGEND if any(row.status == status for row in rows)):
        parts += [_dot(left, foot + 12, status), svg.text(left + 9, foot + 16, _LEGEND[status])]
        left += 30 + svg.text_width(_LEGEND[status])
    if today:
        now = x(_year(today))
        parts.append(svg.line(now, _TOP - 4, now, foot + 4, svg.PALETTE[1], stroke_dasharray="3 2"))
        parts.append(svg.text(min(now, _RIGHT - 20), foot + 16, french.short_date(today), "middle"))
    return svg.picture(title, description, foot + 22, parts)


def _year(day: dt.date) -> float:
    return day.year + (day.timetuple().tm_yday - 1) / 366


def _dot(x: float, y: float, status: str) -> Markup:
    colour = _COLOURS[status]
    fill = "#ffffff" if status == "ahead" else colour
    if status == "late":
        return svg.element("rect", x=x - 4, y=y - 4, width=8, height=8, fill=fill)
    return svg.element("circle", cx=x, cy=y, r=3.5, fill=fill, stroke=colour, stroke_width=1.5)
