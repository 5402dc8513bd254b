"""Whatever is written as an expression gives a result of its stated type, or a clear error."""

import datetime as dt
from decimal import Decimal

from hypothesis import example, given, settings
from hypothesis import strategies as st

from bascarbone.engine.explanation import Explainer
from bascarbone.engine.functions import FUNCTIONS
from bascarbone.engine.nodes import ExpressionError
from bascarbone.engine.values import ROOT, Record, Unknown
from tests.engine.kit import ANY_FACTS, CONDITIONS, EMPTY, FACTS, facts

SEEDED = settings(derandomize=True, database=None, deadline=None, max_examples=300)
CLASSES = {"nombre": Decimal, "booleen": bool, "texte": str, "date": dt.date, "liste": list, "objet": Record}
ATOMS = [
    *FACTS.fields,
    "vrai",
    "0",
    "0.5",
    "1e999999",
    "9 ** 999",
    '"pomme"',
    "[x, y]",
    "(a.age for a in arbres)",
]
OPERATORS = ["+", "-", "*", "/", "**", "<", "==", "in", "not in", "and", "or", "if p else"]
TOKENS = [
    *ATOMS,
    *OPERATORS,
    *FUNCTIONS,
    *"()[].,:'\"\\#é€\0",
    "for",
    "lambda",
    "1j",
    "0x1",
    "b''",
    "f'{x}'",
    "None",
]

WELL_FORMED = st.recursive(
    st.sampled_from(ATOMS),
    lambda inner: st.one_of(
        st.builds("({} {} {})".format, inner, st.sampled_from(OPERATORS), inner),
        st.builds(
            "{}({})".format, st.sampled_from(list(FUNCTIONS)), st.lists(inner, max_size=2).map(", ".join)
        ),
        st.builds("[{} for a in {}]".format, inner, inner),
    ),
    max_leaves=4,
)


@SEEDED
@given(
    st.text(max_size=30)
    | st.lists(st.sampled_from(TOKENS), max_size=8).map(" ".join)
    | WELL_FORMED
    | CONDITIONS,
    ANY_FACTS,
)
@example("(" * 1500 + "x" + ")" * 1500, {})
@example("-" * 3000 + "x", {})
@example("x" + ".a" * 1900, {})
@example("[1 " + "for a in arbres " * 240 + "]", {"arbres": [{}]})
@example("'\ud800'", {})
@example("9" * 3000, {})
@example("plus_jours(jour, 1e20)", {"jour": dt.date(2024, 1, 1)})
@example("arrondi(x, 0)", {"x": 1})
@example("0 ** -1 > 1", {})
@example("0 ** -1", {})
def test_a_result_or_a_clear_error(text, given_facts):
    try:
        node = EMPTY.names.compile(text)
    except ExpressionError as error:
        assert 10 < len(str(error)) < 600
        return
    scope = {ROOT: facts(**given_facts)}
    value = node.run(scope)
    assert isinstance(value, Unknown | CLASSES[node.type.kind])
    assert not isinstance(value, Decimal) or value.is_finite()
    assert isinstance(Explainer().explain(node, scope).shown, str)


@SEEDED
@given(CONDITIONS.filter(lambda text: "connu" not in text and "sinon" not in text), ANY_FACTS, ANY_FACTS)
def test_more_inputs_never_change_a_known_result(text, first, more):
    node = EMPTY.names.compile(text)
    before = node.run({ROOT: facts(**first)})
    after = node.run(
        {ROOT: facts(**more | {key: value for key, value in first.items() if value is not None})}
    )
    assert isinstance(before, Unknown) or after is before
