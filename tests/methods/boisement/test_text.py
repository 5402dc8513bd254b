"""The long tables of the rule set against the method's own text, where a copy lies beside the repository."""

import re
from decimal import Decimal
from pathlib import Path

import pytest

from tests.assessment.examples import assessed

TEXT = Path(__file__).parents[4] / "shared" / "methods" / "boisement-v2.txt"
LATIN_NAMES = {
    "Cedrus atlantica/libani": "Cedrus libani",
    "Pinus nigra ssp pallasiana": "Pinus nigra subsp. pallasiana",
}

pytestmark = pytest.mark.skipif(not TEXT.exists(), reason="the method's text is not in ../shared")


def printed_rows(start, end, pattern):
    table = TEXT.read_text("utf-8").split(start)[1].split(end)[0].replace("[…] ", "")
    return re.findall(rf"^{pattern} *$", table, re.MULTILINE)


def stand_values(species, name):
    stands = [{"id": str(rank), "essence": each} for rank, each in enumerate(species)]
    evaluation = assessed("boisement-v2", {"ilots": [{"peuplements": stands}], "evenements": None}).evaluation
    return [evaluation.value(name, stand) for stand in evaluation.facts["ilots"][0]["peuplements"]]


def decimal(text):
    return Decimal(text.replace(",", "."))


def test_table_14_gives_each_printed_species_its_density():
    rows = printed_rows("Essence Infradensité (tMS/m3)", "TABLEAU 14", r"([^\d\n]+) (0,\d\d)")
    assert len(rows) == 66
    found = stand_values([name for name, _ in rows], "peuplement.infradensite")
    assert found == [decimal(density) for _, density in rows]


def test_table_15_gives_each_printed_species_its_coefficients():
    rows = printed_rows("Modèle complet Emerge", "TABLEAU 15", r"([^\d\n]+) \d+ (\S+) (\S+) (\S+) (\S+)")
    assert len(rows) == 30
    found = stand_values([LATIN_NAMES.get(row[0], row[0]) for row in rows], "peuplement.tarif")
    assert [[tariff[key] for key in ("a", "b", "c", "constante")] for tariff in found] == [
        [decimal(figure) for figure in row[1:]] for row in rows
    ]
