import json
import re
from pathlib import Path

import jsonschema
import pytest
import yaml

from bascarbone.support.resources import bundled
from tests.assessment.examples import example
from tests.dossier.workbook.kit import METHODS, SHARED_CASES, shared_case

PUBLISHED = Path(__file__).resolve().parents[2] / "schemas"


def faults(method, data):
    schema = json.loads((PUBLISHED / f"{method}.json").read_text("utf-8"))
    return [error.json_path for error in jsonschema.Draft7Validator(schema).iter_errors(data)]


@pytest.mark.parametrize("method", METHODS)
def test_the_published_schema_is_current(bascarbone, method):
    printed = bascarbone("schema", method).out
    jsonschema.Draft7Validator.check_schema(json.loads(printed))
    current = printed == (PUBLISHED / f"{method}.json").read_text("utf-8")
    assert current, f"run: bascarbone schema {method} > schemas/{method}.json"


@pytest.mark.parametrize("method", METHODS)
def test_examples_and_new_dossiers_fit_it(bascarbone, tmp_path, method):
    bascarbone("new", method, tmp_path)
    blank = (tmp_path / "dossier.yaml").read_text("utf-8")
    beside = tmp_path / re.match(r"# yaml-language-server: \$schema=(\S+)", blank)[1]
    assert beside.read_text("utf-8") == bascarbone("schema", method).out
    written = (bundled("examples") / method / "dossier.yaml").read_text("utf-8")
    for data in (yaml.safe_load(blank), yaml.safe_load(written), example(method).mapping()):
        assert faults(method, data) == []


@pytest.mark.parametrize("name", ["boisement", "gfsc"])
def test_the_shared_cases_fit_it(name):
    method = shared_case(name).method.id
    assert faults(method, yaml.safe_load((SHARED_CASES / name / "dossier.yaml").read_text("utf-8"))) == []


def test_it_catches_a_wrong_key_code_shape_or_rate():
    wrong = {
        "methode": "boisement-v2",
        "porteur": {"non": "x"},
        "incendie": {"classe": "enorme"},
        "reglementation": {"ore_part_financee": 20},
        "ilots": {"id": "A"},
    }
    expected = ["$.ilots", "$.incendie.classe", "$.porteur", "$.reglementation.ore_part_financee"]
    assert sorted(faults("boisement-v2", wrong)) == expected
