import importlib
import threading
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bascarbone.engine.durable import DurableEngine, durable_engine, scaled
from bascarbone.engine.values import ROOT
from bascarbone.support.errors import InputError
from tests.engine.kit import ANY_FACTS, CONDITIONS, EMPTY, facts, load, plain

SEEDED = settings(derandomize=True, database=None, deadline=None, max_examples=300)
DECIMALS = st.builds(lambda n, e: Decimal(f"{n}e{e}"), st.integers(-(10**30), 10**30), st.integers(-40, 40))


@pytest.fixture(scope="module")
def decide():
    try:
        return durable_engine()
    except InputError as error:
        pytest.skip(str(error))


@SEEDED
@given(DECIMALS, DECIMALS, st.booleans())
def test_scaled_integers_fit_64_bits_and_sort_as_decimals_do(a, b, close):
    b = a.next_plus() if close and a else b
    assert all(abs(limb) < 2**63 for limb in scaled(a))
    assert (scaled(a) < scaled(b), scaled(a) == scaled(b)) == (a < b, a == b)


def test_a_number_that_would_be_rounded_is_refused():
    with pytest.raises(InputError, match="exactement"):
        scaled(Decimal("0." + "3" * 33))


@SEEDED
@given(CONDITIONS, st.lists(ANY_FACTS, min_size=3, max_size=3))
def test_the_network_agrees_with_the_default_engine(decide, text, many):
    node = EMPTY.names.compile(text)
    for each in many:
        assert plain(decide(node, {ROOT: facts(**each)})) == plain(node.run({ROOT: facts(**each)}))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1e-7 < 0.5", True),
        ("0.4999999999999999999999999999 >= 0.5", False),
        ("0.5000000000000000000000000001 > 0.5", True),
        ("-0.5000000000000000000000000001 < -0.5", True),
        ("0.50 == 0.5", True),
        (" and ".join(f"x < {n}" for n in range(2, 300)), True),
        (f"x in {list(range(2, 300))}", False),
        (f'"n7" in {[f"n{n}" for n in range(40)]}', True),
        (f'"n99" not in {[f"n{n}" for n in range(300)]}', False),
    ],
    ids=lambda value: str(value)[:40],
)
def test_the_package_s_known_limits_flip_nothing(decide, text, expected):
    assert decide(EMPTY.names.compile(text), {ROOT: facts(x=1)}) is expected


def test_the_network_decides_and_not_the_tree(decide):
    def blinded(node):
        if node.op in ("and", "or", "not", "<", ">"):
            return replace(node, run=None, children=tuple(map(blinded, node.children)))
        return node

    ruleset = load("valeurs: {petit: {titre: Petit, section: '1', vaut: x < 1 or p}}")
    value = ruleset.names.values["petit"]
    node = ruleset.names.compile("not petit and y > 0")
    node.children[0].children[0].target = replace(value, node=blinded(value.node))
    assert decide(blinded(node), {ROOT: facts(x=1, y=1, p=False)}) is True
    assert decide(blinded(node), {ROOT: facts(x=0.9, y=1)}) is False


def test_it_starts_no_thread_and_refuses_to_run_in_one(decide):
    node, threads = EMPTY.names.compile("x > 1 or q"), threading.active_count()
    assert decide(node, {ROOT: facts(x=2)}) is True
    assert threading.active_count() == threads
    with ThreadPoolExecutor(1) as pool, pytest.raises(RuntimeError, match="main thread"):
        pool.submit(decide, node, {ROOT: facts(x=2)}).result()


@pytest.mark.parametrize(
    ("error", "cause"),
    [
        (ModuleNotFoundError(), r"installez « bascarbone\[durable\] »"),
        (
            ImportError("undefined symbol: PyEval_CallObject"),
            "ne se charge pas sous Python 3.*PyEval_CallObject",
        ),
    ],
)
def test_it_says_why_it_is_unavailable(monkeypatch, error, cause):
    def fail(name):
        raise error

    with monkeypatch.context() as patch, pytest.raises(InputError, match=cause):
        patch.setattr(importlib, "import_module", fail)
        DurableEngine()
