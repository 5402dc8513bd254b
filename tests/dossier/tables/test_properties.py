"""Whatever the file: a sound result or a clear error, never a traceback."""

from functools import cache

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bascarbone.support.errors import InputError
from tests.dossier.tables.kit import counts, ods, trees, xls, xlsx, yields

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=120)

ODD = [
    "",
    " ",
    "-",
    "0",
    "1,250",
    "1e99",
    "nan",
    "²",
    "٣",
    '"',
    "=1",
    "Total",
    "mort",
    "x",
    "30 %",
    "9" * 50,
    "a:b",
]
CELLS = st.sampled_from(["1", "2", "20", "35,5", "HET"]) | st.sampled_from(ODD) | st.text(max_size=4)
TITLES = {
    yields: (["age", "volume"], ["eclaircie", "v avant", "classe", "tiges", "diametre", "hauteur", "x"]),
    trees: (
        ["placette", "essence", "diametre"],
        [
            "d2",
            "c",
            "h",
            "pente",
            "surface",
            "nombre",
            "etat",
            "N",
            "cycle",
            "strate",
            "date",
            "mb",
            "corr_pente",
        ],
    ),
    counts: (["placette", "surface", "vivants"], ["rayon", "recru", "peuplement"]),
}
SOUND = {"essence": "HET", "etat": "vivant", "corr_pente": "f", "surface": "99 m2", "mb": "1", "cycle": "1"}


def check(reader, content, **source):
    try:
        result = reader(content, **source)
    except InputError as error:
        assert 0 < len(error.problems) <= 21
        assert all(problem.file == "t" and problem.cause for problem in error.problems)
        return
    if reader is trees:
        assert (result.diameter_cm > 0).all() and (result.count > 0).all()
        assert result.plot.max() < len(result.plots)
    elif reader is yields:
        assert (np.diff(result.ages) > 0).all()
        assert (result.standing >= 0).all() and (result.thinned >= 0).all()
    else:
        assert all(row.area_m2 > 0 and row.living >= 0 for row in result)


@pytest.mark.parametrize("reader", TITLES)
@seeded
@given(data=st.data())
def test_spoiled_cells(reader, data):
    required, optional = TITLES[reader]
    titles = required + data.draw(st.lists(st.sampled_from(optional), max_size=4, unique=True))
    rows = [titles, *([SOUND.get(title, str(20 + line)) for title in titles] for line in range(4))]
    places = st.tuples(st.integers(1, 4), st.integers(0, len(titles) - 1), CELLS)
    for row, column, cell in data.draw(st.lists(places, max_size=5)):
        rows[row][column] = cell
    selection = data.draw(st.dictionaries(st.sampled_from(titles), CELLS, max_size=1))
    check(reader, "\n".join(map(";".join, rows)), lignes=selection)


@seeded
@given(st.sampled_from(list(TITLES)), st.binary(max_size=80))
def test_any_bytes(reader, content):
    check(reader, content)
    check(reader, ";".join(TITLES[reader][0]).encode() + b"\n" + content)


@cache
def workbook(make):
    return make(T=[["age", "volume"], [10, 5.5], [20, 60]])


@seeded
@given(st.sampled_from([xlsx, ods, xls]), st.integers(0, 9999), st.integers(0, 255), st.booleans())
def test_damaged_workbooks(make, position, byte, truncated):
    content = bytearray(workbook(make))
    position %= len(content)
    content[position] = byte
    check(yields, bytes(content[:position] if truncated else content))


@seeded
@given(
    st.lists(st.tuples(st.integers(1, 5), st.integers(75, 1000)), min_size=1, max_size=12).map(sorted),
    st.sampled_from([";", "\t", ","]),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"]),
    st.booleans(),
    st.sampled_from(["", "Forêt fictive, mars\n\n"]),
)
def test_any_way_of_saving_gives_the_same_trees(rows, delimiter, encoding, plot_once, title):
    lines, last = [delimiter.join(["Placette", "Essence", "Diamètre"])], None
    for plot, millimetres in rows:
        size = str(millimetres / 10).replace(".", "." if delimiter == "," else ",")
        lines.append(delimiter.join(["" if plot_once and plot == last else str(plot), "Hêtre", size]))
        last = plot
    found = trees((title + "\r\n".join(lines)).encode(encoding))
    read = zip(found.plot, found.diameter_cm, strict=True)
    assert [(int(found.plots[plot]), round(size * 10)) for plot, size in read] == rows
