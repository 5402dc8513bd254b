"""The decisions of an imported dossier: each gets its figure for good, and none departs from the journal."""

import datetime as dt
from typing import Any

from bascarbone.assessment import Assessment, Dossier, assess, build_dossier, guards
from bascarbone.service.audit import ties
from bascarbone.service.exchange.folders import MAIN
from bascarbone.store import access, catalogue, clock
from bascarbone.store.decided_figures import AUDIT, CREDITS, RULES, sealed
from bascarbone.store.journal_state import TIED, Record, Values
from bascarbone.store.models import Entry
from bascarbone.store.policy import policy
from bascarbone.support.errors import InputError
from bascarbone.support.french import long_date


def with_figures(dossier: Dossier, earlier: Record) -> Dossier:
    """`earlier` is what the journal that came with it says, if there is one."""
    mapping = dossier.mapping()
    events = [dict(event) for event in mapping.get("evenements", [])]

    def rebuilt(current: Dossier) -> Dossier:
        if events == current.mapping().get("evenements", []):
            return current
        return build_dossier(mapping | {"evenements": events}, dossier.files, catalogue.library(), name=MAIN)

    journalled = _agree_with_journal(dossier, events, earlier)
    dossier = rebuilt(dossier)
    if not any(policy().of(event["type"]).sets_credits for event in events):
        return dossier
    result = assess(dossier, clock.today())
    _fix_figures(result, events, journalled)
    if guards.excess(result) and any(sealed(e) for rank, e in enumerate(events) if rank not in journalled):
        raise InputError.of("ses décisions reconnaissent plus de crédits qu'il n'en a été labellisé", MAIN)
    return rebuilt(dossier)


def _named(dossier: Dossier, event: Values) -> str:
    label = dossier.method.workflow.events[event["type"]].label
    return f"« {label} » du {long_date(dt.date.fromisoformat(event['date']))}"


def _agree_with_journal(dossier: Dossier, events: list[Values], earlier: Record) -> set[int]:
    """Completes `events` from the journal, and returns the ranks of those that it holds."""
    ranks: set[int] = set()
    for recorded in earlier.events.values():
        own, kind = recorded.values, dossier.method.workflow.events.get(recorded.code)
        if kind is None or not (kind.roles == (access.AUTHORITY,) or recorded.code == policy().audit):
            continue
        alike = (r for r, e in enumerate(events) if (e["type"], e["date"]) == (own["type"], own["date"]))
        rank = next((rank for rank in alike if rank not in ranks), None)
        if rank is None or _departs(events[rank], own):
            cause = f"{_named(dossier, own)} a été modifié ou retiré, alors que le journal l'atteste"
            raise InputError.of(f"{cause} ; importez l'export intact, puis rectifiez dans le service", MAIN)
        events[rank] |= sealed(own)
        ranks.add(rank)
    return ranks


def _departs(event: Values, recorded: Values) -> bool:
    """An export of the first release states neither figures nor ties declared afterwards."""
    if event["type"] == policy().audit:
        if ties.named_in(recorded).get(TIED) and ties.named_in(event):
            event[policy().of(policy().audit).declaration] = ties.named_in(event) | {TIED: True}
        return event != recorded
    return any(recorded.get(key) != value for key, value in sealed(event).items())


def _fix_figures(result: Assessment, events: list[Values], journalled: set[int]) -> None:
    decisions = {id(decision.event): decision for decision in result.decisions}
    for rank, (read, event) in enumerate(zip(result.dossier.data.events, events, strict=True)):
        if rank in journalled or not policy().of(read.type).sets_credits:
            continue
        if read.date > result.on:
            raise InputError.of(
                f"{_named(result.dossier, event)} : une décision ne s'importe pas à l'avance", MAIN
            )
        if (decision := decisions.get(id(read))) is None:
            continue
        if decision.credits is None:
            cause = "ses crédits ne peuvent pas être calculés ; recopiez son chiffre sous la clé « credits »"
            raise InputError.of(f"{_named(result.dossier, event)} : {cause}", MAIN)
        if not decision.recorded:
            event |= {CREDITS: decision.credits, RULES: result.method.digest}
        if decision.audit_rank:
            event[AUDIT] = result.audits[decision.audit_rank - 1].date.isoformat()


def is_stated_in(original: Any, record: Record, entry: Entry) -> bool:
    """Whether the file imported by `entry` says all that the service holds of its decisions and auditors."""
    written = original.get("evenements") or []
    if len(written) != len(record.events):
        return False
    return all(
        sealed(event.values).keys() <= raw.keys()
        and not (event.entry != entry and ties.named_in(event.values).get(TIED))
        for raw, event in zip(written, record.events.values(), strict=True)
    )
