"""Each coverage page and its rule set name the same things."""

import re
from pathlib import Path

import pytest

from bascarbone.assessment import Library

DOCS = Path(__file__).parents[2] / "docs"


@pytest.mark.parametrize("name", ["boisement-v2", "gfsc-v1"])
def test_the_page_names_every_requirement_and_nothing_unknown(name):
    method = Library.of().method(name)
    named = set(re.findall(r"`([^`]+)`", (DOCS / f"coverage-{method.model}.md").read_text("utf-8")))

    def ids(*sections, prefixed=False):
        return {f"{s}.{id_}" if prefixed else id_ for s in sections for id_ in method.sources[s]}

    required = ids("regles") | ids("pieces", "echeances", "rabais", prefixed=True)
    others = ids("valeurs", "parametres", "tables") | ids("evenements", "lectures", prefixed=True)
    guides = "".join((DOCS / f"guide/{topic}.md").read_text("utf-8") for topic in ("credits", "tableaux"))
    assert required - named - set(re.findall(r"`([\w.]+)`", guides)) == set()
    assert named - required - others == set()
