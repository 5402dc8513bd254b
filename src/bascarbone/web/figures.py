"""Charts for pages."""

from markupsafe import Markup

from bascarbone.assessment.result import Curves
from bascarbone.documents.charts import Series, line_chart, svg

_PHONE_WIDTH = 320


def stocks_figure(curves: Curves) -> Markup:
    """Drawn for a wide screen and for a phone; the style sheet shows one."""
    series = [
        Series("Avec le projet", curves.project.tolist()),
        Series("Sans le projet", curves.reference.tolist(), dashed=True),
    ]
    title, years = "Stocks de carbone du projet et de sa référence", curves.years.tolist()
    return Markup().join(
        Markup('<div class="{}">{}</div>').format(
            shown, line_chart(title, years, series, x_label="Années", y_label="tCO₂", height=170, width=width)
        )
        for shown, width in (("off-phones", svg.WIDTH), ("on-phones", _PHONE_WIDTH))
    )
