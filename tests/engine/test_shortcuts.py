"""The quicker ways of running an expression agree with the plain ones."""

import datetime as dt
import json
import random
from decimal import Decimal

import pytest
from dateutil.relativedelta import relativedelta
from hypothesis import given, settings

from bascarbone.assessment import assess
from bascarbone.assessment.assess import assessing
from bascarbone.assessment.audits.admissibility import about
from bascarbone.assessment.findings import unsettled
from bascarbone.assessment.output.json_findings import finding_json, findings_text, plain
from bascarbone.assessment.output.json_result import to_be_printed
from bascarbone.engine.evaluation import decide_natively
from bascarbone.engine.functions import FUNCTIONS, shift
from bascarbone.engine.values import ROOT, Record, Unknown, unknown_of
from bascarbone.support.json_text import encoded, object_of
from bascarbone.support.steps import finished
from benchmarks.generator import BOISEMENT, GFSC, ON, generate
from benchmarks.large_report import planting
from tests.engine.kit import ANY_FACTS, CONDITIONS, EMPTY, facts, load


def test_a_date_moves_as_dateutil_moves_it():
    draw = random.Random(5)
    for _ in range(20_000):
        day = dt.date(2023, 1, 1) + dt.timedelta(draw.randrange(800))
        delay = {unit: draw.choice((0, draw.randint(-40, 40))) for unit in ("years", "months", "days")}
        assert shift(day, **delay) == day + relativedelta(**delay), (day, delay)


def test_unknowns_name_their_inputs_once_and_in_order_however_many():
    joined = unknown_of(Unknown((f"ilots.{rank}", "commun")) for rank in range(5000))
    for _ in range(60):
        joined = unknown_of((joined, joined))
    assert joined.paths == ("ilots.0", "commun", *(f"ilots.{rank}" for rank in range(1, 5000)))


def test_unknowns_shared_between_dossiers_name_their_own_item_and_order():
    def waited_for(text, ranks):
        root = facts()
        root["arbres"] = [Record(f"arbres.{rank}", root) for rank in ranks]
        return EMPTY.names.compile(f"tous({text} for a in arbres)").run({ROOT: root}).paths

    for ranks in ([0], [1], [0, 1], [1, 0], [0], range(5000), [0, 1]):
        for text, keys in (("a.sain and a.age > 1", "sain age"), ("a.age > 1 and a.sain", "age sain")):
            assert waited_for(text, ranks) == tuple(f"arbres.{r}.{k}" for r in ranks for k in keys.split())


def comparable(value):
    return ("inconnu", value.paths) if isinstance(value, Unknown) else value


@settings(derandomize=True, database=None, deadline=None, max_examples=200)
@given(CONDITIONS, ANY_FACTS)
def test_an_input_is_as_unknown_left_out_as_marked_absent_or_unknown(text, inputs):
    run = EMPTY.names.compile(text).run
    left_out = {key: value for key, value in inputs.items() if value is not None}
    marked = facts(**left_out)
    marked.update({key: Unknown((key,)) for key in inputs.keys() - left_out.keys()})
    expected = comparable(run({ROOT: facts(**inputs)}))
    assert comparable(run({ROOT: facts(**left_out)})) == comparable(run({ROOT: marked})) == expected


@pytest.mark.parametrize(
    "text",
    ["a.sain", "not a.sain", "a.age == 1", "a.age < 1", "a.age > 1", "a.age < a.age", "a.sain and a.sain"],
)
def test_an_item_that_is_itself_unknown_says_what_it_waits_for(text):
    root = facts()
    root["arbres"] = [Unknown(("p",))]
    assert EMPTY.names.compile(f"tous({text} for a in arbres)").run({ROOT: root}).paths == ("p",)


def test_a_table_asked_for_many_numbers_still_answers_each():
    ruleset = load(
        """
        tables:
          signe:
            titre: Signe
            section: "1"
            cles: {x: nombre}
            colonnes: {positif: booleen}
            lignes: [[{sous: 0}, false], [{des: 0}, true]]
        """
    )
    table = ruleset.names.tables["signe"]
    numbers = [*range(-1500, 1500)] * 2
    assert [table.look_up(Decimal(x)) for x in numbers] == [x >= 0 for x in numbers]


def test_functions_and_findings_agree_with_their_definitions_on_generated_dossiers():
    compared = set()
    for index in range(60):
        result = assess(generate(index, flawed=index % 2 == 0).build(), ON)
        text = findings_text(result.held_findings)
        assert text == encoded(list(map(finding_json, result.findings)))
        assert object_of(finished(to_be_printed(result))) == encoded(result.to_json())
        for finding, written in zip(result.findings, json.loads(text), strict=True):
            assert (written["objet"] or "", written["message"]) == (finding.subject, finding.message)
            assert written["valeurs"] == {key: plain(value) for key, value in finding.plain_values.items()}
            if finding.compared is None:
                continue
            condition, scope = finding.compared
            for call in outer_calls(condition):
                arguments = [child.run(scope) for child in call.children]
                waiting = None if FUNCTIONS[call.target].lenient else unknown_of(arguments)
                expected = FUNCTIONS[call.target].apply(*arguments) if waiting is None else waiting
                assert comparable(call.run(scope)) == comparable(expected), call.source
                compared.add(call.target)
    assert compared >= {"tous", "existe", "aucun", "connu", "sinon"}


def test_findings_held_as_outcomes_read_and_print_as_those_made_at_once():
    audited = 0
    for index in range(40):
        dossier = generate(index).build()
        held = finished(assessing(dossier, ON, decide_natively))
        assert len(held.held_findings.made) < len(held.held_findings.held) / 2
        assert object_of(finished(to_be_printed(held))) == encoded(assess(dossier, ON).to_json())
        assert "findings" not in vars(held)
        assert held.unsettled == unsettled(held.findings)
        for audit, fact in zip(held.audits, held.evaluation.facts["audits"], strict=True):
            assert audit.findings == about(fact, held.findings) != []
            audited += 1
    assert audited > 5


def test_the_figures_printed_are_those_of_the_result():
    def same(figures, printed):
        assert {name: printed[name] for name in figures.figures} == {
            name: plain(figure.value) for name, figure in figures.figures.items()
        }
        for key, items in figures.lists.items():
            for item, one in zip(items, printed[key], strict=True):
                assert one.get("id", "") == item.id
                same(item, one)

    for method in (BOISEMENT, GFSC):
        result = assess(generate(1, method=method, flawed=False).build(), ON)
        assert all(
            result.figures.lists[key] for key in ("audits", "ilots" if method == BOISEMENT else "strates")
        )
        same(result.figures, result.to_json())


def outer_calls(node):
    if node.op == "function":
        yield node
    for child in () if node.op == "each" else node.children:
        yield from outer_calls(child)


def test_stands_that_share_a_table_get_what_they_would_with_copies_of_it():
    made = planting(6)
    shared = assess(made.build(), ON)
    for rank, block in enumerate(made.mapping["ilots"]):
        table = block["peuplements"][0]["table"]
        made.files[f"copie-{rank}.csv"], table["fichier"] = made.files[table["fichier"]], f"copie-{rank}.csv"
    apart = assess(made.build(), ON)
    assert len({id(rows) for rows in shared.dossier.tables.values()}) == 3
    assert len({id(rows) for rows in apart.dossier.tables.values()}) == 6
    assert shared.to_json()["ilots"] == apart.to_json()["ilots"]


def test_a_result_that_its_reader_changes_leaves_the_next_one_whole():
    def wipe(node):
        for inner in node.values() if isinstance(node, dict) else node:
            if isinstance(inner, dict | list):
                wipe(inner)
        node.clear()

    dossier = generate(1).build()
    first = assess(dossier, ON).to_json()
    expected = json.dumps(first)
    wipe(first)
    assert json.dumps(assess(dossier, ON).to_json()) == expected
