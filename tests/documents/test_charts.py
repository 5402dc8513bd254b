import datetime as dt
from xml.etree import ElementTree

import pytest

from bascarbone.documents.charts import Milestone, Series, bar_chart, line_chart, timeline
from bascarbone.documents.charts.axes import ticks_around

HOSTILE = '"><script>x</script>'


def shapes(chart, tag):
    return list(ElementTree.fromstring(chart).iter(f"{{http://www.w3.org/2000/svg}}{tag}"))


@pytest.mark.parametrize(
    "chart",
    [
        line_chart(HOSTILE, [0, 1], [Series(HOSTILE, [1, 2])], x_label=HOSTILE, description=HOSTILE),
        bar_chart(HOSTILE, [HOSTILE], [Series(HOSTILE, [1])], y_label=HOSTILE),
        timeline(HOSTILE, [Milestone(HOSTILE, dt.date(2021, 2, 10))]),
    ],
)
def test_text_stays_text_and_no_style_is_inline(chart):
    assert shapes(chart, "title")[0].text == HOSTILE
    assert not shapes(chart, "script")
    assert "style" not in chart


def test_bars_are_proportional_and_stack():
    chart = bar_chart("t", ["a"], [Series("", [10]), Series("", [30])], stacked=True)
    low, high = ({key: float(bar.get(key)) for key in ("y", "height")} for bar in shapes(chart, "rect"))
    assert high["height"] == pytest.approx(3 * low["height"])
    assert high["y"] + high["height"] == pytest.approx(low["y"])


def test_an_unknown_value_breaks_the_line():
    chart = line_chart("t", range(6), [Series("", [1, 2, None, float("nan"), 3, 4])])
    assert [step[0] for step in shapes(chart, "path")[0].get("d").split()[::2]] == ["M", "L", "M", "L"]


@pytest.mark.parametrize(
    ("values", "ticks"),
    [([-12, 38], [-20, -10, 0, 10, 20, 30, 40]), ([0, 0], [0, 0.2]), ([950], [0, 200, 400, 600, 800, 1000])],
)
def test_ticks_are_round_and_enclose_zero(values, ticks):
    assert ticks_around(values) == pytest.approx(ticks)


def test_charts_without_data_are_still_valid():
    assert not shapes(line_chart("t", [], []), "path")
    assert not shapes(bar_chart("t", [], []), "rect")
    assert timeline("t", []) == ""
