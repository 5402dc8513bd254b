"""The coverage page and the rule set name the same things."""

import re
from pathlib import Path

from bascarbone.assessment import Library

PAGE = Path(__file__).parents[2] / "docs" / "coverage-boisement.md"


def named():
    return set(re.findall(r"`([^`]+)`", PAGE.read_text("utf-8")))


def ids(*sections, prefixed=False):
    sources = Library.of().method("boisement-v2").sources
    return {f"{section}.{id_}" if prefixed else id_ for section in sections for id_ in sources[section]}


def requirements():
    return ids("regles") | ids("pieces", "echeances", "rabais", prefixed=True)


def test_every_name_on_the_page_exists():
    others = ids("valeurs", "parametres", "tables") | ids("evenements", "lectures", prefixed=True)
    assert named() - requirements() - others == set()


def test_every_rule_document_deadline_and_discount_is_on_the_page():
    assert requirements() - named() == set()
