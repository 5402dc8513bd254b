"""One project's random history. Subclasses add moves (`@rule`) and what must hold (`check_*` methods)."""

from collections import namedtuple
from contextlib import ExitStack, contextmanager

from django.db import transaction
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, invariant

from bascarbone.assessment import Library
from bascarbone.service.acting import Actor
from bascarbone.store import clock
from bascarbone.support.errors import InputError
from tests.service import staging
from tests.service.world import case

PEOPLE = st.sampled_from(("authority", "authority", "holder", "auditor"))
LABEL = "labellisation"
# `event` is the decision's identifier; `subject` is LABEL, or the identifier of an audit.
Decided = namedtuple("Decided", "event subject tonnes")


class History(RuleBasedStateMachine):
    """`decisions` is the test's own list of those not cancelled: only the Authority's moves change it."""

    def __init__(self, world, monkeypatch, tally, at_length):
        super().__init__()
        self.world, self.monkeypatch, self.tally, self.at_length = world, monkeypatch, tally, at_length
        self.stack, self.decisions, self.tied, self._seen = ExitStack(), [], set(), {}
        self.stack.enter_context(transaction.atomic())
        self.stack.callback(setattr, world, "_stack", world._stack)
        world._stack, self.edition = self.stack, Library.of()
        staging.restart(monkeypatch, self.edition)

    def teardown(self):
        transaction.set_rollback(True)
        self.stack.close()

    @property
    def now(self):
        return case(self.project)

    def actor(self, who):
        return Actor(getattr(self.world, who), self.project)

    @contextmanager
    def attempt(self, name):
        """A refusal is an answer. Anything else that is raised is a fault."""
        try:
            yield
            self.tally[name, "done"] += 1
        except InputError:
            self.tally[name, "refused"] += 1

    def move_to(self, day):
        self.world.on(max(day, clock.today()))

    def note(self, entry, subject, tonnes):
        self.decisions.append(Decided(str(entry.number), subject, tonnes))

    def in_force(self):
        return {one.subject: one.tonnes for one in self.decisions}

    def totals(self):
        """The tonnes labelled and verified."""
        in_force = self.in_force()
        return in_force.pop(LABEL, None), sum(in_force.values())

    def has_changed(self, now, since):
        """Whether anything happened since this was last asked under the name `since`."""
        before, self._seen[since] = self._seen.get(since), (now.version, now.on, self.edition)
        return before != self._seen[since]

    @invariant()
    def everything_holds(self):
        if self.has_changed(now := self.now, "the checks"):
            for name in (name for name in dir(type(self)) if name.startswith("check_")):
                if not hasattr(RuleBasedStateMachine, name):
                    getattr(self, name)(now)
