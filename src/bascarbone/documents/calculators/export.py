"""A summary as a workbook, and its chart as an SVG file."""

from bascarbone.documents.calculators.summary import Chart, Heading, Summary
from bascarbone.documents.charts import Series, bar_chart, line_chart
from bascarbone.documents.charts.svg import PALETTE
from bascarbone.documents.spreadsheet import HEADER, NOTE, TITLE, Sheet, Style, Workbook
from bascarbone.documents.workbooks.layout import export_workbook

_TOP = 2


def to_workbook(summary: Summary) -> bytes:
    book = export_workbook(summary.title)
    for section in summary.sections:
        sheet = book.sheet(section.name)
        sheet.write(0, 0, section.title, TITLE)
        titles, styles = [each.title for each in section.headings], list(map(_style, section.headings))
        free = sheet.table(titles, section.rows, top=_TOP, styles=styles)
        for column, style in enumerate(styles):
            if style:
                sheet.write(_TOP, column, titles[column], HEADER | {"align": "right"})
        for row, note in enumerate(section.notes, free + 1):
            sheet.write(row, 0, note, NOTE)
        if summary.chart and summary.chart.section is section:
            _insert_chart(book, sheet, summary.chart)
    notes = book.sheet("Hypothèses")
    notes.write(0, 0, summary.title, TITLE)
    notes.widths([120])
    for row, note in enumerate(summary.notes, _TOP):
        notes.write(row, 0, note, {"text_wrap": True})
    return book.to_bytes()


def to_svg(chart: Chart) -> bytes:
    rows, headings = chart.section.rows, chart.section.headings
    series = [
        Series(
            headings[column].title, [None if isinstance(cell := row[column], str) else cell for row in rows]
        )
        for column in chart.columns
    ]
    labels = [str(row[0]) for row in rows]
    if chart.lines:
        picture = line_chart(
            chart.title, list(map(float, labels)), series, x_label=headings[0].title, y_label=chart.unit
        )
    else:
        picture = bar_chart(chart.title, labels, series, x_label=headings[0].title, y_label=chart.unit)
    return str(picture).encode()


def _style(heading: Heading) -> Style | None:
    if heading.decimals is None:
        return None
    pattern = f"#,##0.{'0' * heading.decimals}".rstrip(".") + ("%" if heading.share else "")
    return {"num_format": f"+{pattern};-{pattern};{pattern}" if heading.signed else pattern}


def _insert_chart(book: Workbook, sheet: Sheet, chart: Chart) -> None:
    drawn = book.raw.add_chart({"type": "line" if chart.lines else "column"})
    first, last = _TOP + 1, _TOP + len(chart.section.rows)
    for column, colour in zip(chart.columns, PALETTE, strict=False):
        drawn.add_series(
            {
                "name": [sheet.name, _TOP, column],
                "categories": [sheet.name, first, 0, last, 0],
                "values": [sheet.name, first, column, last, column],
                "line" if chart.lines else "fill": {"color": colour},
            }
        )
    drawn.set_title({"name": chart.title, "name_font": {"size": 12}})
    drawn.set_x_axis({"name": chart.section.headings[0].title, "label_position": "low"})
    drawn.set_y_axis({"name": chart.unit})
    drawn.set_legend({"position": "bottom" if len(chart.columns) > 1 else "none"})
    drawn.set_size({"width": 720, "height": 380})
    sheet.raw.insert_chart(first, len(chart.section.headings) + 1, drawn)
