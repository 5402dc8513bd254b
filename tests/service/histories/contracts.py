"""Promises, assignments and retirements, covered or not, in and out of order."""

import datetime as dt

from hypothesis import strategies as st
from hypothesis.stateful import rule

from bascarbone.service.credits import movements
from bascarbone.service.decisions import events
from bascarbone.store import clock
from tests.service.histories.procedure import Procedure

ALPHA, BETA = "Alpha (fictive)", "Bêta (fictive)"


class Contracts(Procedure):
    @rule(
        moves=st.lists(
            st.tuples(
                st.sampled_from(("cession", "cession", "retrait", "financement")),
                st.sampled_from((None, None, ALPHA)),
                st.sampled_from((ALPHA, BETA)),
                st.sampled_from((0.2, 0.6, 1)),
                st.sampled_from((0, 0, 5)),
            ),
            min_size=2,
            max_size=4,
        )
    )
    def move_credits(self, moves):
        for _ in range(3):
            if not self.totals()[1]:
                self.go_on()
        self.wait(6)
        for code, giver, receiver, share, days_ago in moves:
            values = {
                "cession": {"cedant": giver, "beneficiaire": receiver},
                "retrait": {"beneficiaire": giver, "annee": 2026},
                "financement": {"beneficiaire": receiver, "deficit_a_la_charge": "porteur"},
            }[code]
            tonnes = int(share * self.totals()[1] * (0.2 if giver else 1))
            day = (clock.today() - dt.timedelta(days_ago)).isoformat()
            with self.attempt(code):
                events.record(self.actor("holder"), code, values | {"credits": tonnes, "date": day})
            self.check_the_ledger(self.now)

    def check_the_ledger(self, now):
        ledger = now.result.ledger
        numbers = [n for one in ledger.accounts for run in (*one.held.runs, *one.retired.runs) for n in run]
        overdrawn = sum(short.credits for short in ledger.shortfalls if short.cause == "decouvert")
        assert len(set(numbers)) == len(numbers) == self.totals()[1] + overdrawn
        assert all(movement.effective for movement in ledger.movements)
        # Short of a correction of that very retirement, its tonnes stay where they were retired.
        for key, movement in movements.by_identifier(now).items():
            if movement.event.type == "retrait":
                written = key, now.record.events[key].latest.number
                assert self._seen.setdefault(written, movement.serials) == movement.serials
