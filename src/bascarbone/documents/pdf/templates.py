"""The Jinja environment of every printed document."""

import re
from collections.abc import Mapping
from functools import cache
from typing import Any

from jinja2 import ChoiceLoader, Environment, FileSystemLoader, PrefixLoader, StrictUndefined

from bascarbone.assessment.family import DECLARED, family_names, installed_folders
from bascarbone.documents.pdf.filters import FILTERS
from bascarbone.support.french import unbreakable
from bascarbone.support.resources import bundled

# Unless it may break, a long word such as a URL widens its table and pushes the figures off the page.
_MARKUP_OR_LONG_WORD = re.compile(r"<svg.*?</svg>|<title>.*?</title>|<[^>]*>|([^\s<]{30,})", re.DOTALL)


def _installed() -> dict[str, FileSystemLoader]:
    """An installed method's templates; the generic ones stand in for those that it lacks."""
    own, generic = installed_folders("reports"), bundled("reports") / DECLARED
    return {name: FileSystemLoader([own.get(name, generic), generic]) for name in family_names()}


@cache
def environment() -> Environment:
    jinja = Environment(
        loader=ChoiceLoader([FileSystemLoader(bundled("reports")), PrefixLoader(_installed())]),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    jinja.filters.update(FILTERS)
    return jinja


def render_html(template: str, context: Mapping[str, Any]) -> str:
    html = unbreakable(environment().get_template(template).render(context))
    return _MARKUP_OR_LONG_WORD.sub(
        lambda found: f'<span class="long-word">{found[1]}</span>' if found[1] else found[0], html
    )
