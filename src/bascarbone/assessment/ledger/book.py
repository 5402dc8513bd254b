"""Replaying decisions, promises, assignments and retirements. Rules say whether each may take effect."""

from collections import Counter
from decimal import Decimal
from typing import Any

from bascarbone.assessment.audits.admissibility import all_met
from bascarbone.assessment.audits.outcomes import Decision, whole_tonnes
from bascarbone.assessment.fact_types import ASSIGNMENT, MOVEMENTS, PROMISE, RETIREMENT
from bascarbone.assessment.findings import Finding, rule_findings
from bascarbone.assessment.ledger.accounts import Account, Ledger, Movement, Shortfall
from bascarbone.assessment.ledger.serials import Serials
from bascarbone.assessment.stages import MOVEMENT, TO_COME
from bascarbone.dossier.common import Event
from bascarbone.dossier.number_runs import read_runs
from bascarbone.engine.evaluation import Evaluation
from bascarbone.engine.values import UNDETERMINED, Record, Scope, Unknown, record
from bascarbone.support.text import fold


def _giver(event: Event) -> str | None:
    return event.beneficiaire if event.type == RETIREMENT else event.cedant


def _named(event: Event) -> Serials:
    return Serials.of(read_runs(event.numeros) if event.numeros else ())


class Book:
    """Adds the facts of the ledger stage. `findings` are those on whether each movement may take effect."""

    def __init__(self, evaluation: Evaluation, decisions: list[Decision]) -> None:
        self._evaluation, facts = evaluation, evaluation.facts
        self._holder = Account(facts["porteur"].get("nom") or "Le porteur")
        self._accounts = {fold(self._holder.name): self._holder}
        self._movements: list[Movement] = []
        self._ranks: Counter[str] = Counter()
        self._issued: dict[int, Serials] = {}
        self._cancelled = Serials()
        self._last_serial = self._overdraft = 0
        self._known = True
        self._claims = {id(e): (_giver(e), _named(e).runs) for e in facts.source.events if e.numeros}
        self.findings: list[Finding] = []
        verifications = {id(decision.event): decision for decision in decisions if decision.audit_rank}
        for event in facts["evenements"]:
            if decision := verifications.get(id(event.source)):
                self._apply(decision)
            elif event["type"] in MOVEMENTS:
                self._move(event)
        shortfalls = self._shortfalls()
        facts["manques"] = [
            record(
                facts,
                nom=s.account.name,
                credits=Decimal(s.credits),
                cause=s.cause,
                a_la_charge=s.account.shortfall_bearer,
            )
            for s in shortfalls
        ]
        self.ledger = Ledger(
            list(self._accounts.values()), self._movements, shortfalls, self._cancelled, self._known
        )

    def _apply(self, decision: Decision) -> None:
        before = decision.corrects.credits if decision.corrects else 0
        if decision.credits is None or before is None or decision.audit_rank is None:
            self._known = False
        elif decision.credits >= before:
            self._issue(decision.audit_rank, decision.credits - before)
        else:
            self._cancel(decision.audit_rank, before - decision.credits)

    def _issue(self, audit: int, count: int) -> None:
        """New tonnes first make up for retired ones that a correction left uncovered."""
        covered = min(count, self._overdraft)
        self._overdraft -= covered
        new = Serials.of([range(self._last_serial + 1, self._last_serial + 1 + count - covered)])
        self._last_serial += len(new)
        self._issued[audit] = self._issued.get(audit, Serials()) | new
        self._holder.held |= new

    def _cancel(self, audit: int, count: int) -> None:
        """The holder's tonnes, that audit's first; then the last assigned. Never a retired one."""
        holder = self._holder
        assigned = [
            (m.beneficiary, m.serials) for m in reversed(self._movements) if m.event.type == ASSIGNMENT
        ]
        for account, among in (
            (holder, self._issued.get(audit, Serials())),
            (holder, holder.held),
            *assigned,
        ):
            if account is not None:
                taken = (account.held & among).highest(count)
                account.held -= taken
                account.cancelled += 0 if account is holder else len(taken)
                self._cancelled |= taken
                count -= len(taken)
        self._overdraft += count

    def _account(self, name: str | None) -> Account:
        """Not yet in the book if it is new: a movement without effect opens no account."""
        return self._holder if name is None else self._accounts.get(fold(name)) or Account(name)

    def _move(self, facts: Record) -> None:
        event: Event = facts.source
        giver = self._account(_giver(event))
        beneficiary = (
            giver
            if event.type == RETIREMENT
            else self._account(event.beneficiaire)
            if event.beneficiaire
            else None
        )
        facts.update(
            titulaire=giver.name,
            detenus=Decimal(len(giver.held)) if self._known else UNDETERMINED,
            a_soi_meme=beneficiary is giver,
        )

        def concerns(scope: Scope | Unknown) -> bool:
            return not isinstance(scope, Unknown) and any(item is facts for item in scope.values())

        findings = rule_findings(self._evaluation.outcomes(MOVEMENT, concerns), self._evaluation)
        self.findings += findings
        effective = facts["effectif"] = all_met(findings) is True and bool(beneficiary and event.credits)
        serials, reductions = Serials(), None
        if effective and beneficiary:
            self._accounts.setdefault(fold(beneficiary.name), beneficiary).anonymous |= bool(event.anonyme)
            serials = self._take_effect(event, giver, beneficiary)
        if event.type != PROMISE:
            reductions = whole_tonnes(self._evaluation.value(f"{event.type}.reductions", facts))
        facts["autres_numeros"] = bool(effective and event.numeros) and serials != _named(event)
        faults = tuple(finding for finding in findings if finding.blocks or finding.awaits_input)
        self._ranks[event.type] += 1
        self._movements.append(
            Movement(
                event, self._ranks[event.type], giver, beneficiary, effective, serials, reductions, faults
            )
        )

    def _take_effect(self, event: Event, giver: Account, beneficiary: Account) -> Serials:
        count = event.credits or 0
        if event.type == PROMISE:
            beneficiary.promised += count
            beneficiary.shortfall_bearer = event.deficit_a_la_charge or beneficiary.shortfall_bearer
            return Serials()
        serials = self._drawn(event, giver, count)
        giver.held -= serials
        if event.type == RETIREMENT:
            giver.retired |= serials
            return serials
        beneficiary.held |= serials
        if giver is self._holder:
            replaced = min(count, beneficiary.cancelled)
            beneficiary.cancelled -= replaced
            # What was bought outright does not count against a later promise.
            beneficiary.received += min(count - replaced, beneficiary.owed)
        return serials

    def _drawn(self, event: Event, giver: Account, count: int) -> Serials:
        """Those that it names, else the lowest; last of all, those that a later movement names."""
        named = _named(event)
        self._claims.pop(id(event), None)
        claimed = Serials.of(
            run for name, runs in self._claims.values() if self._account(name) is giver for run in runs
        )
        drawn = Serials()
        for among in (giver.held & named, giver.held - claimed, giver.held):
            drawn |= (among - drawn).lowest(count - len(drawn))
        return drawn

    def _shortfalls(self) -> list[Shortfall]:
        """Promises are served in the order in which they were made."""
        found = [Shortfall(a, a.cancelled, "annulation") for a in self._accounts.values() if a.cancelled]
        found += [Shortfall(self._holder, self._overdraft, "decouvert")] if self._overdraft else []
        promises = [m for m in self._movements if m.event.type == PROMISE and m.effective]
        to_come: Any = self._evaluation.value(TO_COME) if promises else None
        if not self._known or not isinstance(to_come, Decimal):
            return found
        left = max(0, len(self._holder.held) + int(to_come) - sum(short.credits for short in found))
        honoured = {account: account.received for account in self._accounts.values()}
        lacking: Counter[Account] = Counter()
        for promise in promises:
            assert promise.beneficiary and promise.credits
            done = min(promise.credits, honoured[promise.beneficiary])
            honoured[promise.beneficiary] -= done
            served = min(promise.credits - done, left)
            left -= served
            lacking[promise.beneficiary] += promise.credits - done - served
        return found + [Shortfall(account, count, "promesse") for account, count in lacking.items() if count]
