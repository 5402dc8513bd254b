"""SVG elements with presentation attributes only; every text is escaped."""

from collections.abc import Iterable

from markupsafe import Markup

WIDTH = 660
FONT_SIZE = 11
INK, MUTED, GRID = "#1e2a26", "#55625d", "#dde3df"
# Told apart by lightness too, for grey printers and colour-blind readers.
PALETTE = ("#1f5c45", "#c9772b", "#5b9bc4", "#6b4c8a", "#a9bd6a", "#8a8f8c", "#a23b3b", "#e0c060")


def element(tag: str, content: str = "", /, **attributes: str | float) -> Markup:
    written = Markup().join(
        Markup(' {}="{}"').format(name.replace("_", "-"), value if isinstance(value, str) else f"{value:.5g}")
        for name, value in attributes.items()
    )
    return Markup("<{0}{1}>{2}</{0}>").format(tag, written, content)


def text(x: float, y: float, content: str, anchor: str = "start", fill: str = MUTED) -> Markup:
    return element("text", content, x=x, y=y, text_anchor=anchor, fill=fill)


def line(x1: float, y1: float, x2: float, y2: float, stroke: str = GRID, **more: str | float) -> Markup:
    return element("line", x1=x1, y1=y1, x2=x2, y2=y2, fill="none", stroke=stroke, **more)


def text_width(content: str) -> float:
    """A generous estimate, since a browser may substitute a wider font."""
    return len(content) * FONT_SIZE * 0.54


def shortened(content: str, longest: int) -> str:
    return content if len(content) <= longest else content[: longest - 1] + "…"


def picture(
    title: str, description: str, height: float, parts: Iterable[Markup], width: int = WIDTH
) -> Markup:
    named = element("title", title) + (element("desc", description) if description else Markup())
    return element(
        "svg",
        named + Markup().join(parts),
        xmlns="http://www.w3.org/2000/svg",
        viewBox=f"0 0 {width} {height:.0f}",
        role="img",
        aria_label=title,
        font_family="Bascarbone Sans, sans-serif",
        font_size=FONT_SIZE,
        **{"class": "chart"},
    )
