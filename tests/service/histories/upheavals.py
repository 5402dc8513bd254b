"""What comes after the fact: corrections, a tied auditor, other rules, another service."""

import datetime as dt

import pytest
from hypothesis import strategies as st
from hypothesis.stateful import rule

from bascarbone.assessment import Library
from bascarbone.service.accounts import invitations
from bascarbone.service.decisions import events
from bascarbone.service.exchange import transfer
from bascarbone.store.policy import policy
from bascarbone.support.errors import InputError
from tests.service import staging
from tests.service.histories.base import LABEL, PEOPLE
from tests.service.histories.procedure import Procedure
from tests.service.world import case


class Upheavals(Procedure):
    @rule(who=PEOPLE, scale=st.sampled_from((1.5, 0.8)))
    def correct_areas(self, who, scale):
        with self.attempt("areas"):
            staging.rescale(getattr(self.world, who), self.project, scale)

    @rule(
        who=PEOPLE, back=st.integers(1, 6), how=st.sampled_from(("cancel", -3, 2, -400, "credits", "results"))
    )
    def correct_an_event(self, who, back, how):
        recorded = self.now.record.chronology()
        self.correct(who, recorded[-min(back, len(recorded))], how)

    @rule(back=st.integers(1, 3), how=st.sampled_from(("cancel", -1, 2, "results")))
    def correct_a_decision_or_an_audit(self, back, how):
        """Most corrections drawn at random are refused: these are the ones that may go through."""
        recorded = self.now.record.chronology()
        if weighty := [e for e in recorded if policy().of(e.code).appealable or e.code == "audit"]:
            self.wait(3)
            self.correct("authority", weighty[-min(back, len(weighty))], how)

    def correct(self, who, target, how):
        values = dict(target.values)
        if how == "credits":
            values["credits"] = 99_999
        elif how == "results":
            for key in {"densites", "volumes_recoltables_m3_ha"} & values.keys():
                values[key] = {unit: round(value * 0.8) for unit, value in values[key].items()}
        elif how != "cancel":
            values["date"] = (target.date + dt.timedelta(how)).isoformat()
        with self.attempt("cancel" if how == "cancel" else "correct"):
            events.correct(self.actor(who), target.id, None if how == "cancel" else values, "Erreur")
            if how == "cancel" and who == "authority":
                self.decisions = [one for one in self.decisions if one.event != target.id]

    @rule(which=st.integers(0, 3), change=st.sampled_from((-100, 50, -5000, 5000)))
    def take_a_corrective_decision(self, which, change):
        before, in_force = self.now, self.in_force()
        if not in_force:
            return
        subject = list(in_force)[which % len(in_force)]
        first = before.record.events[
            next(one.event for one in self.decisions if one.subject == subject)
        ].values
        tonnes = max(0, in_force[subject] + change)
        values = {"decision": first["date"], "audit": first.get("audit"), "credits": tonnes, "motif": "M"}
        with self.attempt("rectify"):
            entry = staging.decide(self.world, self.project, "decision_rectificative", **values)
            self.note(entry, subject, tonnes)
            if subject != LABEL and change > 0:
                (audit,) = (a for a in before.result.audits if before.recorded(a.event).id == subject)
                self.require_sound(before, audit)

    @rule(which=st.integers(0, 3))
    def set_an_audit_aside(self, which):
        if audits := self.now.result.audits:
            with self.attempt("set aside"):
                day = audits[-1 - which % len(audits)].date.isoformat()
                staging.decide(self.world, self.project, "audit_ecarte", audit=day, motif="M")

    @rule(way=st.sampled_from(("declares a tie", "is replaced", "becomes a holder")))
    def the_auditor(self, way):
        world, now = self.world, self.now
        if way == "declares a tie":
            staging.declare(world.auditor, self.project, lien_avec_porteur=True)
        else:
            invitations.remove(self.actor("holder"), world.auditor.email)
        if way == "becomes a holder":
            invitations.join(self.project, world.auditor, "porteur")
            invitations.remove(self.actor("holder"), world.auditor.email)
            with pytest.raises(InputError, match="a porté ce projet"):
                invitations.join(self.project, world.auditor, "auditeur")
        if way != "is replaced":
            audits = (event for event in now.record.events.values() if event.code == "audit")
            self.tied |= {event.id for event in audits if world.auditor.email in event.entry.author}
        self.stack.callback(setattr, world, "auditor", world.auditor)
        world.auditor = world.person(f"auditeur{now.version}")
        invitations.join(self.project, world.auditor, "auditeur")
        self.tally[way, "done"] += 1

    @rule()
    def restart_under_other_rules(self):
        self.edition = staging.corrected_rules() if self.edition is Library.of() else Library.of()
        staging.restart(self.monkeypatch, self.edition)
        self.tally["restart", "done"] += 1

    @rule()
    def export_then_import(self):
        if not self.has_changed(before := self.now, "the last export"):
            return
        exported, expected = transfer.export(before.project), before.result.to_json()
        bare = {name: content for name, content in exported.items() if not name.startswith(transfer.SERVICE)}
        for contents in (exported, bare) if self.decisions else (exported,):
            with pytest.raises(InputError, match="déjà dans le service"):
                transfer.import_dossier(self.world.authority, contents)
        for contents in (exported, bare):
            with staging.another_service():
                after = case(transfer.import_dossier(self.world.authority, contents))
                assert after.result.to_json() == expected
                assert (after.project.reference == before.project.reference) == (contents is exported)
        self.tally["export", "done"] += 1
