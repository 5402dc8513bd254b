import dataclasses
import datetime as dt

import pytest

from bascarbone import Problem, assess, load_dossier
from bascarbone.support.resources import bundled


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
    with pytest.raises(AttributeError):
        result.verdict = "conforme"
