import dataclasses
import datetime as dt
from functools import cached_property

import pytest

from bascarbone import Problem, assess, load_dossier
from bascarbone.support.resources import bundled
from bascarbone.support.structs import Frozen


def test_released_classes_still_answer_to_the_dataclasses_module():
    result = assess(load_dossier(bundled("examples") / "boisement-v2"), dt.date(2030, 1, 1))
    renamed = dataclasses.replace(result, verdict="incomplet")
    assert (type(renamed), renamed.verdict_label, renamed.findings) == (
        type(result),
        "Incomplet",
        result.findings,
    )
    assert (
        dataclasses.asdict(result.cobenefits[0])["claims"][0]["code"] == result.cobenefits[0].claims[0].code
    )
    assert [field.name for field in dataclasses.fields(Problem)] == ["cause", "file", "place", "key"]
    assert vars(Problem("cause", key="nom")) == {"cause": "cause", "file": "", "place": "", "key": "nom"}
    assert (vars(result)["verdict"], vars(result.findings[0])["rule"]) == (
        result.verdict,
        result.findings[0].rule,
    )
    assert dataclasses.replace(result.audits[0], rank=7).rank == 7
    with pytest.raises(AttributeError):
        result.audits[0].rank = 7
    with pytest.raises(AttributeError):
        result.verdict = "conforme"


def test_a_cached_property_of_a_struct_is_computed_once():
    class Kept(Frozen, dict=True):
        size: int

        @cached_property
        def items(self):
            return [0] * self.size

    kept = Kept(2)
    assert kept.items is kept.items
