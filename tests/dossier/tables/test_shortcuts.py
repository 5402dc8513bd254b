"""The quick ways of reading a usual table agree with the careful ones."""

import random

from bascarbone.dossier.tables import locate, table
from bascarbone.dossier.tables.formats.sheets import Workbook
from bascarbone.dossier.tables.inventory.columns import PLOT_SURVEY
from bascarbone.dossier.tables.source import TableSource
from bascarbone.support.errors import InputError
from tests.dossier.tables.kit import yields

NUMBERS = ["0", "7", "12,5", "12.25", "130", "0,05"]
ODD_NUMBERS = [
    "",
    "007",
    "1,250",
    "1.",
    ".5",
    "1.2.3",
    "-3",
    "1e2",
    "9" * 13,
    "1 2",
    '"1;2"',
    '"1,2"',
    "٣",
    "NaN",
]
TOP_ROWS = [
    "Âge;Volume;Éclaircie", "Table fictive;;", ";;", "", "ans;m3/ha;m3/ha", "Âge;Après éclaircie;Éclaircie",
    ";Volume;Volume", "Âge;Volume;Autre", "Classe 1;2;", "Volume;Âge;Éclaircie",
]  # fmt: skip


def read(text):
    try:
        rows = yields(text)
    except InputError as error:
        return error.problems
    return rows.ages.tolist(), rows.standing.tolist(), rows.thinned.tolist(), rows.receipt


def test_on_random_yield_tables(monkeypatch):
    draw = random.Random(1)

    def cell():
        return draw.choice(ODD_NUMBERS if draw.random() < 0.1 else NUMBERS)

    texts = [
        "\n".join(
            draw.choices(TOP_ROWS, k=draw.choice((1, 2, 3, 9)))
            + [f"{age};{cell()};{cell()}" for age in (10, 20, 30)]
        )
        for _ in range(2000)
    ]
    quickly = list(map(read, texts))
    monkeypatch.setattr(table, "_usual_numbers", lambda cells: None)
    monkeypatch.setattr(locate, "_header_among", lambda rows, layout: None)
    assert list(map(read, texts)) == quickly
    assert sum(isinstance(one[0], list) for one in quickly) > 200


def test_a_column_read_before_is_read_anew_once_written_or_thinned():
    workbook = Workbook(b"Placette;Essence;Diametre\n1;HET;30\n2;CHS;40\n3;CHS;50", "t")
    trees = locate.find_table(workbook, TableSource(fichier="t"), PLOT_SURVEY)
    trees.texts("essence").clear()
    assert trees.texts("essence") == ["HET", "CHS", "CHS"]
    trees.write(1, 1, " DOU ")
    assert (trees.texts("essence"), trees.distinct_texts(1)) == (["HET", "DOU", "CHS"], {"HET", "DOU", "CHS"})
    assert trees.keep([False, True, True]).labels("essence") == ["DOU", "CHS"]
