import re
from pathlib import Path

from tests.assessment.examples import example


def test_the_coverage_page_names_every_requirement_and_nothing_unknown():
    page = (Path(__file__).parents[2] / "docs" / "coverage-gfsc.md").read_text("utf-8")
    named, sources = set(re.findall("`(.+?)`", page)), example("gfsc-v1").method.sources
    prefixed = {f"{kind}.{code}" for kind in ("pieces", "echeances", "rabais") for code in sources[kind]}
    required = {*sources["regles"], *prefixed}
    assert required - named == set()
    assert named - required <= {*sources["valeurs"], *sources["parametres"], *sources["tables"]}
