"""The Jinja environment of every printed document."""

from collections.abc import Mapping
from functools import cache
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from bascarbone.documents.pdf.filters import FILTERS, unbreakable
from bascarbone.support.resources import bundled


@cache
def environment() -> Environment:
    jinja = Environment(
        loader=FileSystemLoader(bundled("reports")),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    jinja.filters.update(FILTERS)
    return jinja


def render_html(template: str, context: Mapping[str, Any]) -> str:
    return unbreakable(environment().get_template(template).render(context))
