"""Random histories through the service, against a ledger that only the Authority's decisions write to.

At length, with new draws: BASCARBONE_HISTORIES=100 pytest tests/service/test_histories.py -s
"""

import datetime as dt
import os
from collections import Counter
from contextlib import ExitStack, contextmanager

import pytest
from django.db import transaction
from hypothesis import HealthCheck, Phase, seed, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, rule, run_state_machine_as_test

from bascarbone.assessment import Library
from bascarbone.service import indexing
from bascarbone.service.accounts import invitations
from bascarbone.service.acting import Actor
from bascarbone.service.decisions import events
from bascarbone.service.exchange import transfer
from bascarbone.service.papers import printing
from bascarbone.store import clock
from bascarbone.support.errors import InputError
from bascarbone.support.french import number
from tests.service import staging
from tests.service.staging import pen, plain  # noqa: F401 (a fixture)
from tests.service.world import FOREST, METHODS, case, script
from tests.web.browsing import client_of, page, text

AT_LENGTH = int(os.environ.get("BASCARBONE_HISTORIES", 0))
PEOPLE = st.sampled_from(("authority", "authority", "holder", "auditor"))
LABEL = "labellisation"


class History(RuleBasedStateMachine):
    """`ledger` lists the decisions not cancelled: identifier, subject (LABEL or an audit's rank) and tonnes."""

    def __init__(self, world, monkeypatch, tally):
        super().__init__()
        self.world, self.monkeypatch, self.tally = world, monkeypatch, tally
        self.stack, self.ledger, self.tied, self.seen = ExitStack(), [], set(), None
        self.stack.enter_context(transaction.atomic())
        self.edition = Library.of()
        staging.restart(monkeypatch, self.edition)

    def teardown(self):
        transaction.set_rollback(True)
        self.stack.close()

    @contextmanager
    def attempt(self, name):
        """A refusal is an answer. Anything else that is raised is a fault."""
        try:
            yield
            self.tally[name, "done"] += 1
        except InputError:
            self.tally[name, "refused"] += 1

    def move_to(self, day):
        self.stack.enter_context(clock.pretend(max(day, clock.today())))

    def note(self, entry, subject, tonnes):
        self.ledger.append((str(entry.number), subject, tonnes))

    @initialize(method=st.sampled_from(METHODS), start=st.sampled_from(("rapport_suivi", "depot")), steps=st.sampled_from((2, 1, 0)))
    def arrive(self, method, start, steps):
        self.world._stack, self.method = self.stack, method
        self.project = self.world.imported(start, method)
        now = case(self.project)
        if labelling := now.record.last(LABEL):
            self.ledger.append((labelling.id, LABEL, now.result.to_label))
        for _ in range(steps):
            self.go_on()

    @rule()
    def go_on(self):
        """The step that the procedure expects, with all that it takes."""
        result = case(self.project).result
        if result.state == "complements_demandes":
            self.state_a_fact("complements", "holder", 0)
        elif result.state == "en_instruction":
            self.label()
        elif result.awaited_audit:
            self.verify()
        else:
            self.audit(1, True)

    def label(self):
        with self.attempt("label"):
            staging.review_all(self.world, self.project)
            expected = case(self.project).result.to_label
            self.note(staging.decide(self.world, self.project, LABEL), LABEL, expected)

    @rule()
    def verify(self):
        with self.attempt("sign"):
            staging.review_all(self.world, self.project)
            staging.sign_reports(self.world, self.project)
        with self.attempt("verify"):
            before = case(self.project)
            entry, audit = staging.decide(self.world, self.project, "verification"), before.result.awaited_audit
            self.require_sound(before, audit)
            self.note(entry, before.recorded(audit.event).id, audit.credits)

    def require_sound(self, before, audit):
        assert audit.admissible
        assert not audit.set_aside
        assert before.recorded(audit.event).id not in self.tied

    @rule(found=st.sampled_from((1, 0.9, 0.6)), in_next_window=st.booleans())
    def audit(self, found, in_next_window):
        now, model = case(self.project), script(self.method)[-1]
        windows = [d.opens for d in now.result.deadlines.values() if d.pending and "audit" in d.rule.met_by and d.opens]
        for event in script(self.method)[3:-2] if now.result.decisions else ():
            if not now.record.last(event["type"]):
                self.move_to(dt.date.fromisoformat(event["date"]))
                self.state_a_fact(event["type"], "holder", 0)
        wanted = windows[0] if windows and in_next_window and now.result.decisions else clock.today()
        self.move_to(max(wanted, clock.today()) + dt.timedelta(1))
        self.state_a_fact("rapport_suivi", "holder", 0)
        key = "volumes_recoltables_m3_ha" if self.method == FOREST else "densites"
        with self.attempt("audit"):
            measured = {unit: round(value * found) for unit, value in model[key].items()}
            staging.audit(self.world.auditor, self.project, **{key: measured})

    @rule(
        code=st.sampled_from(("demande_complements", "travaux", "rapport_suivi", "abrogation", "abandon", LABEL)),
        who=PEOPLE,
        days_ago=st.sampled_from((0, 40, 900)),
    )
    def state_a_fact(self, code, who, days_ago):
        values = {"date": (clock.today() - dt.timedelta(days_ago)).isoformat(), "motif": "M", "commentaire": "C"}
        with self.attempt("event"):
            expected = case(self.project).result.to_label
            entry = events.record(Actor(getattr(self.world, who), self.project), code, values)
            if code == LABEL:
                self.note(entry, LABEL, expected)

    @rule(who=PEOPLE, scale=st.sampled_from((1.5, 0.8)))
    def correct_areas(self, who, scale):
        with self.attempt("areas"):
            staging.rescale(getattr(self.world, who), self.project, scale)

    @rule(who=PEOPLE, back=st.integers(1, 6), how=st.sampled_from(("cancel", -3, 2, -400, "credits", "results")))
    def correct_an_event(self, who, back, how):
        recorded = case(self.project).record.chronology()
        target = recorded[-min(back, len(recorded))]
        values = dict(target.values)
        if how == "credits":
            values["credits"] = 99_999
        elif how == "results":
            for key in {"densites", "volumes_recoltables_m3_ha"} & values.keys():
                values[key] = {unit: round(value * 0.8) for unit, value in values[key].items()}
        elif how != "cancel":
            values["date"] = (target.date + dt.timedelta(how)).isoformat()
        with self.attempt("cancel" if how == "cancel" else "correct"):
            actor = Actor(getattr(self.world, who), self.project)
            events.correct(actor, target.id, None if how == "cancel" else values, "Erreur")
            if how == "cancel" and who == "authority":
                self.ledger = [line for line in self.ledger if line[0] != target.id]

    @rule(which=st.integers(0, 3), change=st.sampled_from((-100, 50, -5000, 5000)))
    def take_a_corrective_decision(self, which, change):
        before = case(self.project)
        if not (decided := self.decided()):
            return
        subject = list(decided)[which % len(decided)]
        first = before.record.events[next(line[0] for line in self.ledger if line[1] == subject)].values
        tonnes = max(0, decided[subject] + change)
        values = {"decision": first["date"], "audit": first.get("audit"), "credits": tonnes, "motif": "M"}
        with self.attempt("rectify"):
            self.note(staging.decide(self.world, self.project, "decision_rectificative", **values), subject, tonnes)
            if subject != LABEL and change > 0:
                self.require_sound(before, next(a for a in before.result.audits if before.recorded(a.event).id == subject))

    @rule(which=st.integers(0, 3))
    def set_an_audit_aside(self, which):
        if audits := case(self.project).result.audits:
            with self.attempt("set aside"):
                day = audits[-1 - which % len(audits)].date.isoformat()
                staging.decide(self.world, self.project, "audit_ecarte", audit=day, motif="M")

    @rule(way=st.sampled_from(("declares", "is replaced", "becomes a holder")))
    def the_auditor(self, way):
        world, now = self.world, case(self.project)
        own = {e.id for e in now.record.events.values() if e.code == "audit" and world.auditor.email in e.entry.author}
        if way == "declares":
            staging.declare(world.auditor, self.project, lien_avec_porteur=True)
        else:
            invitations.remove(Actor(world.holder, self.project), world.auditor.email)
        if way == "becomes a holder":
            invitations.join(self.project, world.auditor, "porteur")
            invitations.remove(Actor(world.holder, self.project), world.auditor.email)
            with pytest.raises(InputError, match="a porté ce projet"):
                invitations.join(self.project, world.auditor, "auditeur")
        self.tied |= set() if way == "is replaced" else own
        self.stack.callback(setattr, world, "auditor", world.auditor)
        world.auditor = world.person(f"auditeur{now.version}")
        invitations.join(self.project, world.auditor, "auditeur")

    @rule(days=st.sampled_from((20, 400, 1830)))
    def wait(self, days):
        self.move_to(clock.today() + dt.timedelta(days))

    @rule()
    def restart_under_other_rules(self):
        self.edition = staging.corrected_rules() if self.edition is Library.of() else Library.of()
        staging.restart(self.monkeypatch, self.edition)
        self.tally["restart", "done"] += 1

    @rule()
    def export_then_import(self):
        before = case(self.project)
        exported, expected = transfer.export(before.project), before.result.to_json()
        bare = {name: content for name, content in exported.items() if not name.startswith(transfer.SERVICE)}
        for contents in (exported, bare) if self.ledger else (exported,):
            with pytest.raises(InputError, match="déjà dans le service"):
                transfer.import_dossier(self.world.authority, contents)
        for contents in (exported, bare):
            with staging.another_service():
                after = case(transfer.import_dossier(self.world.authority, contents))
                assert after.result.to_json() == expected
                assert (after.project.reference == before.project.reference) == (contents is exported)
        self.tally["export", "done"] += 1

    def decided(self):
        return {subject: tonnes for _, subject, tonnes in self.ledger}

    @invariant()
    def everything_agrees_with_the_decisions(self):
        now = case(self.project)
        if self.seen == (seen := (now.version, now.on, self.edition)):
            return
        self.seen, decided = seen, self.decided()
        labelled, verified = decided.get(LABEL), sum(t for subject, t in decided.items() if subject != LABEL)
        assert (now.result.credits.labelled, now.result.credits.verified) == (labelled, verified)
        assert [one.credits for one in now.result.decisions] == [line[2] for line in self.ledger]
        assert verified <= (labelled or 0)
        periods = [a.deadline.code for a in now.result.audits if a.decided and a.deadline]
        assert len(periods) == len(set(periods))

        indexing.refresh_visible(self.world.authority)
        row = case(self.project).project
        assert (row.labelled_credits, row.verified_credits, row.state) == (labelled, verified, now.state)
        assert row.has_moved == any(one.moved for one in now.result.decisions)
        if labelled is not None:
            self.pages_and_letters_agree(now, labelled, verified)

    def pages_and_letters_agree(self, now, labelled, verified):
        client = client_of(self.world.authority)
        overview = page(client.get(f"/projets/{now.project.reference}/")).get_element_by_id("decisions")
        shown = [plain(figure.text) for figure in overview.find_class("figure")]
        assert shown == [plain(number(labelled)), plain(number(verified))]
        assert plain(f"{number(labelled)}labellisées") in text(client.get("/file/"))
        for tab in ("audit", "instruction", "rapports") if AT_LENGTH else ():
            assert client.get(f"/projets/{now.project.reference}/{tab}/").status_code == 200
        tonnes = {identifier: tonnes for identifier, _, tonnes in self.ledger}
        for letter in printing.letters(now)[: None if AT_LENGTH else 1]:
            assert letter.refusals == []
            if tonnes.get(letter.event):
                assert plain(f"{number(tonnes[letter.event])} tCO₂") in staging.wording(letter)


@pytest.mark.usefixtures("pen")
def test_decided_credits_stand_through_any_history(world, monkeypatch):
    tally, stack = Counter(), world._stack

    def machine():
        return History(world, monkeypatch, tally)

    run_state_machine_as_test(
        machine if AT_LENGTH else seed(12)(machine),
        settings=settings(
            max_examples=AT_LENGTH or 3,
            stateful_step_count=25 if AT_LENGTH else 8,
            deadline=None,
            database=None,
            phases=[Phase.generate],
            suppress_health_check=list(HealthCheck),
        ),
    )
    world._stack = stack
    print(*sorted(tally.items()), sep="\n")
    assert tally["verify", "done"]
