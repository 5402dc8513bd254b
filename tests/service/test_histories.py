"""Random histories through the service. The moves and the checks are in histories/.

At length, with new draws: BASCARBONE_HISTORIES=100 pytest tests/service/test_histories.py -s
"""

import os
from collections import Counter

from hypothesis import HealthCheck, Phase, seed, settings
from hypothesis.stateful import run_state_machine_as_test

from tests.service.histories.agreement import Agreement
from tests.service.histories.contracts import Contracts
from tests.service.histories.upheavals import Upheavals

AT_LENGTH = int(os.environ.get("BASCARBONE_HISTORIES", 0))


class Everything(Upheavals, Contracts, Agreement):
    pass


def test_decided_credits_stand_through_any_history(world, pen, monkeypatch, request):
    tally = Counter()
    # Also when a long run fails, or is interrupted.
    request.addfinalizer(lambda: print(*sorted(tally.items()), sep="\n"))

    def machine():
        tally["history", "begun"] += 1
        return Everything(world, monkeypatch, tally, bool(AT_LENGTH))

    run_state_machine_as_test(
        machine if AT_LENGTH else seed(12)(machine),
        settings=settings(
            max_examples=AT_LENGTH or 3,
            stateful_step_count=25 if AT_LENGTH else 6,
            deadline=None,
            database=None,
            phases=[Phase.generate],
            suppress_health_check=list(HealthCheck),
        ),
    )
    assert tally["verify", "done"]
    assert tally["cession", "done"]
