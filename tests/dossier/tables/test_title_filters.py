"""The filters that spare compiling a pattern never hide a title that it matches."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bascarbone.dossier.tables.inventory.columns import PLOT_SURVEY
from bascarbone.dossier.tables.layout import _has_letters_of
from bascarbone.dossier.tables.yield_columns import YIELD_TABLE


@pytest.mark.parametrize("layout", [YIELD_TABLE, PLOT_SURVEY], ids=["yields", "trees"])
@settings(max_examples=15, derandomize=True, deadline=None, database=None)
@given(st.data())
def test_every_title_of_a_column_passes_its_filters(layout, data):
    for column in layout.columns:
        for pattern in (*column.titles, *column.later):
            title = data.draw(st.from_regex(pattern, fullmatch=True))
            assert re.search(column.requires, title) and _has_letters_of(pattern, title), (pattern, title)
