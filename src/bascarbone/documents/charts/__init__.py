"""Small SVG charts, safe to inline in a PDF or in a page under a strict content security policy."""

from bascarbone.documents.charts.plots import Series, bar_chart, line_chart
from bascarbone.documents.charts.timeline import Milestone, timeline

__all__ = ["Milestone", "Series", "bar_chart", "line_chart", "timeline"]
