"""Line charts, and bar charts that also serve as histograms."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from markupsafe import Markup

from bascarbone.documents.charts import svg
from bascarbone.documents.charts.axes import Scale, ticks_around, ticks_within
from bascarbone.support import french

_LEFT, _MARGIN, _TOP, _LEGEND_ROW = 56, 16, 26, 17


@dataclass(frozen=True, slots=True)
class Series:
    """One value for each abscissa or category; None or NaN leaves a gap."""

    label: str
    values: Sequence[float | None]
    dashed: bool = False
    colour: str = ""


def line_chart(
    title: str,
    x: Sequence[float],
    series: Sequence[Series],
    *,
    x_label: str = "",
    y_label: str = "",
    description: str = "",
    height: int = 200,
    width: int = svg.WIDTH,
) -> Markup:
    """`height` is that of the plot, without its axes and legend."""
    values = [v for one in series for v in _known(one) if v is not None]
    y, parts = _value_axis(values, y_label, height, width)
    across = Scale(float(min(x, default=0)), float(max(x, default=1)), _LEFT, width - _MARGIN)
    whole = all(value == int(value) for value in x)
    for tick in ticks_within(across.low, across.high, smallest=1 if whole else 0):
        parts.append(svg.line(across(tick), y.start, across(tick), y.start + 4, svg.MUTED))
        # Whole abscissas are years or ages, which take no thousands separator.
        label = f"{tick:.0f}" if whole else french.number(tick)
        parts.append(svg.text(across(tick), y.start + 16, label, "middle"))
    for index, one in enumerate(series):
        steps, pen = [], "M"
        for abscissa, value in zip(x, _known(one), strict=False):
            if value is not None:
                steps.append(f"{pen}{across(float(abscissa)):.1f} {y(value):.1f}")
            pen = "M" if value is None else "L"
        if steps:
            parts.append(svg.element("path", d=" ".join(steps), fill="none", **_stroke(one, index)))
    return _finish(title, description, parts, series, x_label, y.start, lines=True, width=width)


def bar_chart(
    title: str,
    categories: Sequence[str],
    series: Sequence[Series],
    *,
    stacked: bool = False,
    x_label: str = "",
    y_label: str = "",
    description: str = "",
    height: int = 170,
) -> Markup:
    spans = _spans(series, len(categories), stacked)
    y, parts = _value_axis([end for _, _, _, end in spans], y_label, height)
    slot = (svg.WIDTH - _MARGIN - _LEFT) / max(len(categories), 1)
    group = min(slot * 0.8, 90)
    width = group if stacked else group / max(len(series), 1)
    for index, place, start, end in spans:
        left = _LEFT + (place + 0.5) * slot - group / 2 + (0 if stacked else index * width)
        top, bottom = sorted((y(start), y(end)))
        fill = _colour(series[index], index)
        parts.append(svg.element("rect", x=left, y=top, width=width, height=bottom - top, fill=fill))
    labels = [svg.shortened(str(name), max(6, int(slot / svg.text_width("n")))) for name in categories]
    every = math.ceil((max(map(svg.text_width, labels), default=0) + 1) / slot)
    for place in range(0, len(labels), every if every > 1 and slot < 40 else 1):
        parts.append(svg.text(_LEFT + (place + 0.5) * slot, y.start + 16, labels[place], "middle"))
    return _finish(title, description, parts, series, x_label, y.start, lines=False)


def _spans(series: Sequence[Series], count: int, stacked: bool) -> list[tuple[int, int, float, float]]:
    """Each bar's series, category, foot and head; negative values stack downward."""
    spans = []
    reached: dict[tuple[int, bool], float] = {}
    for index, one in enumerate(series):
        for place, value in enumerate(_known(one)[:count]):
            if value:
                start = reached.get((place, value > 0), 0.0) if stacked else 0.0
                reached[place, value > 0] = start + value
                spans.append((index, place, start, start + value))
    return spans


def _known(series: Series) -> list[float | None]:
    return [None if value is None or not math.isfinite(value) else float(value) for value in series.values]


def _colour(series: Series, index: int) -> str:
    return series.colour or svg.PALETTE[index % len(svg.PALETTE)]


def _stroke(series: Series, index: int) -> dict[str, str]:
    dashes = {"stroke_dasharray": "6 4"} if series.dashed else {}
    return {"stroke": _colour(series, index), "stroke_width": "2", "stroke_linejoin": "round", **dashes}


def _value_axis(
    values: list[float], label: str, height: int, width: int = svg.WIDTH
) -> tuple[Scale, list[Markup]]:
    ticks = ticks_around(values)
    y = Scale(ticks[0], ticks[-1], _TOP + height, _TOP)
    parts = [svg.text(2, 12, label)] if label else []
    for tick in ticks:
        parts.append(svg.line(_LEFT, y(tick), width - _MARGIN, y(tick), svg.GRID if tick else svg.MUTED))
        parts.append(svg.text(_LEFT - 6, y(tick) + 4, french.number(tick), "end"))
    return y, parts


def _finish(
    title: str,
    description: str,
    parts: list[Markup],
    series: Sequence[Series],
    x_label: str,
    foot: float,
    lines: bool,
    width: int = svg.WIDTH,
) -> Markup:
    y, right = foot + 18, width - _MARGIN
    if x_label:
        y += 14
        parts.append(svg.text((_LEFT + right) / 2, y, x_label, "middle"))
    x = float(right)
    for index, one in enumerate(series):
        if not one.label:
            continue
        label = svg.shortened(one.label, 70)
        room = 42 + svg.text_width(label)
        if x + room > right:
            x, y = _LEFT, y + _LEGEND_ROW
        if lines:
            parts.append(svg.element("path", d=f"M{x:.1f} {y - 4:.1f} h22", **_stroke(one, index)))
        else:
            parts.append(
                svg.element("rect", x=x + 11, y=y - 9, width=11, height=11, fill=_colour(one, index))
            )
        parts.append(svg.text(x + 28, y, label, fill=svg.INK))
        x += room
    return svg.picture(title, description, y + 6, parts, width)
