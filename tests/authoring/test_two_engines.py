"""Both engines give the same result, to the last finding and missing input."""

import datetime as dt
import runpy

import pytest
import yaml

from bascarbone.assessment import assess, load_dossier
from bascarbone.assessment.groups.collective import Collective, assess_collective
from bascarbone.engine.durable import durable_engine
from bascarbone.support.errors import InputError
from bascarbone.support.resources import bundled
from benchmarks.generator import ON, generate

CASES = bundled("rules").parent.parent / "shared" / "cases"


@pytest.fixture(scope="module")
def durable():
    try:
        return durable_engine()
    except InputError as error:
        pytest.skip(str(error))


def verdict_of_both(dossier, on, durable):
    expected = assess(dossier, on).to_json()
    assert assess(dossier, on, engine=durable).to_json() == expected, dossier.origin
    return expected["verdict"]


@pytest.mark.skipif(not CASES.is_dir(), reason="the acceptance cases, ../shared/cases, are absent")
@pytest.mark.parametrize("name", ["boisement.yaml", "gfsc.yaml"])
def test_on_every_acceptance_case(durable, tmp_path, name):
    write_case = runpy.run_path(str(CASES / "run"))["write_case"]
    verdicts = set()
    for rank, case in enumerate(yaml.safe_load((CASES / name).read_text("utf-8"))):
        if "refused" not in case:
            write_case(case, tmp_path / str(rank))
            on = dt.date.fromisoformat(str(case["date"]))
            verdicts.add(verdict_of_both(load_dossier(tmp_path / str(rank)), on, durable))
    assert verdicts == {"conforme", "incomplet", "non_conforme"}


@pytest.mark.parametrize("method", ["boisement-v2", "gfsc-v1"])
def test_on_generated_dossiers(durable, method):
    dossiers = (generate(index, method=method, flawed=index % 4 > 0).build() for index in range(40))
    assert {verdict_of_both(d, ON, durable) for d in dossiers} == {"conforme", "incomplet", "non_conforme"}


@pytest.mark.parametrize("method", ["boisement-v2", "gfsc-v1"])
def test_on_a_collective(durable, method):
    group = Collective("Collectif fictif", "", tuple(generate(i, method=method).build() for i in range(3)))
    assert assess_collective(group, ON, engine=durable).to_json() == assess_collective(group, ON).to_json()
