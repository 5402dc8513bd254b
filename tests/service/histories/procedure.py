"""The steps of the procedure, in and out of order, by the right person or another."""

import datetime as dt

from hypothesis import strategies as st
from hypothesis.stateful import initialize, rule

from bascarbone.service.decisions import events
from bascarbone.store import clock
from bascarbone.web.forms.specs import units
from tests.service import staging
from tests.service.histories.base import LABEL, PEOPLE, Decided, History
from tests.service.world import FOREST, METHODS, script

FACTS = ("demande_complements", "travaux", "rapport_suivi", "abrogation", "abandon", LABEL)


class Procedure(History):
    @initialize(
        method=st.sampled_from(METHODS),
        start=st.sampled_from(("rapport_suivi", "depot")),
        steps=st.sampled_from((2, 1, 0, 3)),
    )
    def arrive(self, method, start, steps):
        self.method, self.project = method, self.world.imported(start, method)
        now = self.now
        if labelling := now.record.last(LABEL):
            self.decisions.append(Decided(labelling.id, LABEL, now.result.to_label))
        for _ in range(steps):
            self.go_on()

    @rule()
    def go_on(self):
        """The step that the procedure expects, with all that it takes."""
        result = self.now.result
        if result.state == "complements_demandes":
            self.state_a_fact("complements", "holder", 0)
        elif result.state == "en_instruction":
            staging.review_all(self.world, self.project)
            self.state_a_fact(LABEL, "authority", 0)
        elif result.awaited_audit:
            self.verify()
        else:
            self.audit(1, True)

    @rule(code=st.sampled_from(FACTS), who=PEOPLE, days_ago=st.sampled_from((0, 40, 900)))
    def state_a_fact(self, code, who, days_ago):
        day, before = clock.today() - dt.timedelta(days_ago), self.now
        with self.attempt(LABEL if code == LABEL else "event"):
            values = {"date": day.isoformat(), "motif": "M", "commentaire": "C"}
            values |= {"actions": "Dégagements"} if code == "rapport_suivi" else {}
            entry = events.record(self.actor(who), code, values)
            if code == LABEL:
                self.note(entry, LABEL, before.result.to_label)

    @rule(hectares=st.sampled_from((0.5, 3)))
    def withdraw_land(self, hectares):
        now = self.now
        unit, _ = next(units(now.schema, now.record.data))
        with self.attempt("land"):
            events.record(self.actor("holder"), "retrait_surface", {"surfaces_ha": {unit: hectares}})

    @rule(found=st.sampled_from((1, 0.9, 0.6)), in_next_window=st.booleans())
    def audit(self, found, in_next_window):
        now, model = self.now, script(self.method)[-1]
        if now.result.decisions:
            for event in (e for e in script(self.method)[3:-2] if not now.record.last(e["type"])):
                self.move_to(dt.date.fromisoformat(event["date"]))
                self.state_a_fact(event["type"], "holder", 0)
            if in_next_window:
                due = (d for d in self.now.result.deadlines.values() if "audit" in d.rule.met_by)
                self.move_to(next((d.opens for d in due if d.pending and d.opens), clock.today()))
        self.wait(1)
        self.state_a_fact("rapport_suivi", "holder", 0)
        key = "volumes_recoltables_m3_ha" if self.method == FOREST else "densites"
        with self.attempt("audit"):
            measured = {unit: round(value * found) for unit, value in model[key].items()}
            staging.audit(self.world.auditor, self.project, **{key: measured})

    @rule()
    def verify(self):
        with self.attempt("sign"):
            staging.review_all(self.world, self.project)
            staging.sign_reports(self.world, self.project)
        before = self.now
        with self.attempt("verify"):
            entry = staging.decide(self.world, self.project, "verification")
            audit = before.result.awaited_audit
            self.require_sound(before, audit)
            self.note(entry, before.recorded(audit.event).id, audit.credits)

    def require_sound(self, before, audit):
        assert audit.admissible
        assert not audit.set_aside
        assert before.recorded(audit.event).id not in self.tied

    @rule(days=st.sampled_from((20, 400, 1830)))
    def wait(self, days):
        self.move_to(clock.today() + dt.timedelta(days))
