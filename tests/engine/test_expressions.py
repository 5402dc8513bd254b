import datetime as dt
from decimal import Decimal
from itertools import product

import pytest

from tests.engine.kit import load, outcomes, run

TRUTHS = (True, False, None)


@pytest.mark.parametrize(
    "text",
    [
        "p and q", "p or q", "not p", "not (p and q) or r", "p if q else r", "p == q", "not p and q",
        "not not p or not q", "p and q and r", "not p or q or not r", "(p or q) and r",
        pytest.param(" or ".join("p" * 390 + "q" + "r" * 390), id="longest"),
    ],
)  # fmt: skip
def test_a_condition_is_known_exactly_when_every_way_of_filling_its_gaps_agrees(text):
    for values in product(TRUTHS, repeat=3):
        fillings = product(*[(True, False) if value is None else (value,) for value in values])
        results = {eval(text, dict(zip("pqr", filled, strict=True))) for filled in fillings}
        got = run(text, **dict(zip("pqr", values, strict=True)))
        assert got is results.pop() if len(results) == 1 else isinstance(got, set)


@pytest.mark.parametrize("symbol", ["==", "!=", "<", "<=", ">", ">="])
@pytest.mark.parametrize("sides", ["x {} 2", "x {} y", "x + 0 {} 2", "2 {} x"])
def test_every_comparison_holds_at_its_bound_whatever_its_operands(symbol, sides):
    text = sides.format(symbol)
    for x in (1.999, 2.0, 2.001):
        assert run(text, x=x, y=2) is eval(text, {"x": x, "y": 2})
    assert run(text, y=2) == {"x"}


@pytest.mark.parametrize(
    ("text", "given", "expected"),
    [
        ("x > 0", {}, {"x"}),
        ("x * 0 == 0", {}, {"x"}),
        ("(p and x > 1) or y > 1", {"p": False}, {"y"}),
        ("(p and x > 1) or y > 1", {"p": True}, {"x", "y"}),
        ("connu(x)", {}, False),
        ("connu(p)", {"p": False}, True),
        ("renseigne(x, y)", {"x": 0}, {"y"}),
        ("sinon(x, 3)", {"x": 0}, 0),
        ("sinon(x, 3)", {}, 3),
        ("x / y", {"x": 1, "y": 0}, set()),
        ("racine(x)", {"x": -1}, set()),
        ("1 < x <= 2", {"x": 2}, True),
        ('fruit not in ["pomme"]', {}, {"fruit"}),
    ],
)
def test_an_absent_input_is_named_and_never_taken_for_zero_or_false(text, given, expected):
    assert run(text, **given) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("tous(a.age > 15 for a in arbres)", False),
        ("tous(a.age > 5 for a in arbres)", {"arbres.1.age"}),
        ("existe(a.age > 5 for a in arbres)", True),
        ("aucun(a.age > 15 for a in arbres)", {"arbres.1.age"}),
        ("somme(a.age for a in arbres)", {"arbres.1.age"}),
        ("somme(a.age for a in arbres if a.sain)", 10),
        ("nombre(a for a in arbres if a.age > 5)", {"arbres.1.age"}),
        ("max(a.age for a in arbres if faux)", set()),
        ("10 in ages", True),
        ("11 in ages", {"arbres.1.age"}),
        ("11 not in ages", {"arbres.1.age"}),
    ],
)
def test_lists_with_an_unknown_item(text, expected):
    ruleset = load("valeurs: {ages: {titre: Âges, section: '1', vaut: '[a.age for a in arbres]'}}")
    assert run(text, ruleset, arbres=[{"age": 10, "sain": True}, {"sain": False}]) == expected


@pytest.mark.parametrize(
    "text",
    [
        "0.1 + 0.2 == 0.3",
        "0.35 + 0.15 >= 0.5",
        "1e-7 < 0.5",
        "0.49999999999999999999 < 0.5",
        "plancher(2 / 3 * 3) == 2 and plancher(1 / 3 * 3) == 1 and plafond(2 / 3 * 3) == 2",
        "plancher(-0.5) == -1 and plancher(1e20) == 1e20",
        "arrondi(2.5, 1) == 3 and arrondi(0.1445, 0.001) == 0.145",
    ],
)
def test_decimals_are_exact(text):
    assert run(text) is True


@pytest.mark.parametrize(
    ("text", "start", "end"),
    [
        ("plus_ans(jour, 1)", "2024-02-29", "2025-02-28"),
        ("plus_ans(jour, 4)", "2024-02-29", "2028-02-29"),
        ("plus_mois(jour, 1)", "2024-01-31", "2024-02-29"),
        ("plus_mois(jour, -12)", "2024-02-29", "2023-02-28"),
        ("plus_jours(jour, 35)", "2023-12-01", "2024-01-05"),
        ("plus_ans(jour, 0.5)", "2024-01-01", None),
        ("plus_ans(jour, 1)", "9999-01-01", None),
    ],
)
def test_calendar(text, start, end):
    assert run(text, jour=dt.date.fromisoformat(start)) == (dt.date.fromisoformat(end) if end else set())


RULE = """
    listes: {arbre: {titre: Arbre, dans: arbres}}
    regles:
      - {id: age, section: "1", pour_chaque: arbre, si: arbre.sain, exige: arbre.age >= 3, gravite: bloquant,
         message: Trop jeune., remede: Attendre.}
"""


def test_a_rule_has_four_outcomes_and_reports_every_item():
    trees = [
        {"sain": True, "age": 3},
        {"sain": True, "age": 2},
        {"sain": False},
        {"sain": True},
        {"age": 2},
        {"age": 9},
    ]
    assert outcomes(load(RULE), arbres=trees) == [
        ("conforme",),
        ("non_conforme",),
        ("sans_objet",),
        ("inconnu", "arbres.3.age"),
        ("inconnu", "arbres.4.sain"),
        ("conforme",),
    ]
    assert outcomes(load(RULE)) == [("inconnu", "arbres")]


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ({"fruit": "pomme", "x": 9.99}, 1),
        ({"fruit": "pomme", "x": 10}, 2),
        ({"fruit": "poire"}, Decimal("3.5")),
        ({"fruit": "pomme"}, {"x"}),
        ({"fruit": "prune", "x": 1}, set()),
    ],
)
def test_a_table_asks_only_for_the_keys_that_matter(given, expected):
    ruleset = load("""
        tables:
          prix:
            titre: Prix
            section: "1"
            cles: {fruit: texte, poids: nombre}
            colonnes: {prix: nombre}
            lignes: [[pomme, {sous: 10}, 1], [pomme, {des: 10}, 2], [poire, "*", 3.5]]
    """)
    assert run("prix(fruit, x)", ruleset, **given) == expected
