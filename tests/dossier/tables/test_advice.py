"""Whoever follows the advice of each refusal and each doubt reaches the clean file's result."""

import random
import re

import pytest

from bascarbone.dossier.tables.advice import advised, for_forms
from bascarbone.support.errors import InputError
from tests.dossier.tables.kit import trees, xlsx, yields

TREES = [["Placette", "Essence", "Diamètre"], *([1 + n // 3, "Hêtre", 30 + n] for n in range(6))]
TABLE = [["Âge", "Volume", "Éclaircie"], *([10 * n, 60 * n, 5 * n] for n in range(1, 6))]


def column(rows, title, values):
    return [[*rows[0], title], *([*row, values[n % len(values)]] for n, row in enumerate(rows[1:]))]


def two_sets(rows, title, wanted, other, size):
    """The same rows once more, with another value in the column `size`."""
    more = [[*row[:size], row[size] + 7, *row[size + 1 :], other] for row in rows[1:]]
    return column(rows, title, [wanted]) + more


def retitled(rows, at, title):
    return [[*rows[0][:at], title, *rows[0][at + 1 :]], *rows[1:]]


SPOILS = {
    trees: [
        lambda rows: column(rows, "État", ["", "L", "a: b"]),
        lambda rows: column(rows, "Vitalité", ["", "DP", "2"]),
        lambda rows: column(rows, "Type", ["7", "8"]),
        lambda rows: column(rows, "Diamètre", [99]),
        lambda rows: column(rows, "Marque", ["", "x"]),
        lambda rows: column(rows, "Poids", [2, 2, 2, "", "", ""]),
        lambda rows: two_sets(rows, "Cycle", 2, 1, 2),
        lambda rows: two_sets(rows, "Année", 2025, 2015, 2),
    ],
    yields: [
        lambda rows: retitled(rows, 2, "Sortie, bois"),
        lambda rows: column(rows, "Volume", [999]),
        lambda rows: column(rows, "Source", ["", "b"]),
        lambda rows: two_sets(rows, "Classe", "I", "II", 1),
        lambda rows: two_sets(rows, "Essence", "Hêtre", "Chêne", 1),
    ],
}
OTHER_SHEETS = {
    trees: [{}, {"BMSLineaire": TREES[:3]}, {"Perches": TREES[:3]}],
    yields: [{}, {"Autre": TABLE[:3]}],
}


def figures(read):
    if hasattr(read, "ages"):
        return read.ages.tolist(), read.standing.tolist(), read.thinned.tolist()
    return read.diameter_cm.tolist(), read.plot.tolist(), read.count.tolist(), read.plot_weights


def following_advice(reader, content):
    """A refusal's first setting is the one that it proposes; a doubt's last says that nothing changes."""
    settings, heard = {}, []
    while True:
        try:
            read = reader(content, **settings)
            if not read.receipt.doubts:
                return read
            cause, rank = read.receipt.doubts[0].advice, -1
        except InputError as error:
            cause, rank = error.problems[0].cause, 0
            assert not re.search(
                r"[{}]|\w: |« (colonnes|lignes|essences) »", re.sub("« a: b »", "", for_forms(cause))
            )
        assert cause not in heard
        assert advised(cause), cause
        heard.append(cause)
        settings.update([advised(cause)[rank]])


@pytest.mark.parametrize("reader", [trees, yields])
@pytest.mark.parametrize("seed", range(30))
def test_advice_leads_to_the_clean_files_result(reader, seed):
    chance, spoils = random.Random(seed), SPOILS[reader]
    clean = rows = TREES if reader is trees else TABLE
    for rank in sorted({seed % len(spoils), *chance.sample(range(len(spoils)), seed % 3)}):
        rows = spoils[rank](rows)
    others = chance.choice(OTHER_SHEETS[reader])
    sheets = {**others, "Arbres": rows} if reader is trees else {"Table": rows, **others}
    assert figures(following_advice(reader, xlsx(**sheets))) == figures(reader(xlsx(Propre=clean)))
