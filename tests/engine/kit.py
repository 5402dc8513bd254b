"""A small rule set about an orchard: the engine knows nothing of forests."""

import datetime as dt
import textwrap
from decimal import Decimal

from hypothesis import strategies as st

from bascarbone.engine.evaluation import Evaluation
from bascarbone.engine.namespace import Namespace
from bascarbone.engine.ruleset import SECTIONS, read_ruleset
from bascarbone.engine.sources import merge
from bascarbone.engine.types import BOOLEAN, DATE, NUMBER, TEXT, choice_of, list_of, record_of
from bascarbone.engine.values import ROOT, Record, Unknown
from bascarbone.support.errors import InputError
from bascarbone.support.yamlfile import parse_yaml

TREE = record_of({"id": TEXT, "age": NUMBER.titled("Âge", "ans"), "sain": BOOLEAN}, "Arbre", "Tree")
FACTS = record_of(
    {
        **dict.fromkeys("pqr", BOOLEAN),
        **dict.fromkeys("xy", NUMBER),
        **dict.fromkeys(("jour", "fin"), DATE),
        "fruit": choice_of({"pomme": "Pomme", "poire": "Poire", "prune": "Prune"}, "Fruit"),
        "arbres": list_of(TREE, "Arbres"),
    }
)


def load(*layers):
    """Each layer is one file, named 1.yaml, 2.yaml…"""
    files = [
        [parse_yaml(textwrap.dedent(text).lstrip("\n").encode(), f"{rank}.yaml", typed=True)]
        for rank, text in enumerate(layers, 1)
    ]
    names = Namespace(merge(files, SECTIONS), FACTS, {})
    ruleset = read_ruleset(names)
    if names.problems:
        raise InputError(names.problems)
    return ruleset


EMPTY = load("")


def facts(arbres=None, **given):
    root = Record()
    root.update({key: _exact(value) for key, value in given.items()})
    if arbres is not None:
        root["arbres"] = [Record(f"arbres.{rank}", root) for rank in range(len(arbres))]
        for record, tree in zip(root["arbres"], arbres, strict=True):
            record.update({key: _exact(value) for key, value in tree.items()})
    return root


def _exact(value):
    return Decimal(str(value)) if type(value) in (int, float) else value


def plain(value):
    """An unknown value as the set of inputs that it waits for."""
    return set(value.paths) if isinstance(value, Unknown) else value


def run(text, ruleset=EMPTY, **given):
    return plain(ruleset.names.compile(text).run({ROOT: facts(**given)}))


def outcomes(ruleset, **given):
    return [(o.status, *o.missing) for o in Evaluation(ruleset, facts(**given)).outcomes()]


_NUMBERS = st.sampled_from(["0", "1", "-1", "0.5", "0.50", "1e-7", "15", "-15.1", "1e30"]).map(Decimal)
_DAYS = st.sampled_from([dt.date(2024, 2, 29), dt.date(2025, 2, 28), dt.date(9999, 12, 31)])
_TREES = st.fixed_dictionaries({}, optional={"age": _NUMBERS, "sain": st.booleans()})
ANY_FACTS = st.fixed_dictionaries(
    {
        **dict.fromkeys("pqr", st.sampled_from([True, False, None])),
        **dict.fromkeys("xy", _NUMBERS | st.none()),
        **dict.fromkeys(("jour", "fin"), _DAYS | st.none()),
        "fruit": st.sampled_from(["pomme", "poire", "prune", None]),
        "arbres": st.lists(_TREES, max_size=3) | st.none(),
    }
)

_TERMS = st.sampled_from(
    ["x", "y", "0.5", "x / 3", "y / 3 * 3", "-x", "x - y", "(x if p else y)", "sinon(x, 1)"]
)
_COMPARISONS = st.builds(
    "{} {} {}".format, _TERMS, st.sampled_from(["<", "<=", ">", ">=", "==", "!="]), _TERMS
)
_OTHERS = st.sampled_from(
    [
        *"pqr", "vrai", "p == q", "jour < fin", "plus_ans(jour, 1) == fin", 'fruit != "poire"',
        'fruit in ["pomme", "prune"]', 'fruit not in ["pomme"]', "x in [0.5, 15]", "x not in [y, 1]",
        "0 <= x < y", "connu(x)", "renseigne(x, p)", "sinon(p and q, r)", "tous(a.sain for a in arbres)",
        "existe(a.age > x for a in arbres if a.sain)", "aucun(a.age == 1 or p for a in arbres)",
        "tous(a.age <= b.age for a in arbres for b in arbres if b.sain)",
    ]
)  # fmt: skip
CONDITIONS = st.recursive(
    _COMPARISONS | _OTHERS,
    lambda inner: st.one_of(
        inner.map("not ({})".format),
        st.builds(
            lambda word, parts: f"({word.join(parts)})",
            st.sampled_from([" and ", " or "]),
            st.lists(inner, min_size=2, max_size=4),
        ),
        st.builds("({} if {} else {})".format, inner, inner, inner),
    ),
    max_leaves=8,
)
