"""A project's calendar, computed from its events."""

import datetime as dt
from collections.abc import Iterator
from typing import Any

from bascarbone.engine.evaluation import Evaluation
from bascarbone.engine.functions import shift
from bascarbone.engine.values import Unknown, known
from bascarbone.lifecycle.history import History, Step
from bascarbone.lifecycle.workflow import DeadlineRule, Delay, Workflow
from bascarbone.support.errors import InputError
from bascarbone.support.structs import Frozen, replace

UPCOMING, OPEN, MET, MET_LATE, MISSED = "a_venir", "ouverte", "tenue", "tenue_en_retard", "depassee"
STATUSES = {
    UPCOMING: "À venir",
    OPEN: "Ouverte",
    MET: "Tenue",
    MET_LATE: "Tenue en retard",
    MISSED: "Dépassée",
}


class Deadline(Frozen):
    """`since` is the event it counts from; its dates are None until that event has happened.

    `item` is the part of the dossier that it is about, where each item of a list has its own.
    """

    rule: DeadlineRule
    status: str
    owner_label: str
    since: str
    since_label: str
    since_date: dt.date | None = None
    opens: dt.date | None = None
    limit: dt.date | None = None
    lapses: dt.date | None = None
    met_on: dt.date | None = None
    paused_days: int = 0
    paused: bool = False
    item: Any = None

    @property
    def code(self) -> str:
        return self.rule.code

    @property
    def title(self) -> str:
        return self.rule.title

    @property
    def section(self) -> str:
        return self.rule.section

    @property
    def owner(self) -> str:
        return self.rule.owner

    @property
    def status_label(self) -> str:
        return STATUSES[self.status]

    @property
    def pending(self) -> bool:
        return self.status in (UPCOMING, OPEN, MISSED)

    def covers(self, day: dt.date) -> bool:
        """Whether an event on that day answers this deadline, in time or late."""
        return self.opens is not None and self.opens <= day and (self.lapses is None or day < self.lapses)


def deadlines(
    workflow: Workflow, history: History, on: dt.date, evaluation: Evaluation
) -> dict[str, Deadline]:
    """A closed project keeps only the deadlines that it had met or missed by the day it closed."""
    found = (
        _deadline(rule, workflow, history, history.closed_on or on, evaluation)
        for rule in workflow.deadlines.values()
        if not rule.items and evaluation.holds(rule.applies) is not False
    )
    return {d.code: d for d in found if not (history.closed_on and d.status in (UPCOMING, OPEN))}


def item_deadlines(workflow: Workflow, on: dt.date, evaluation: Evaluation) -> Iterator[Deadline]:
    """Those of each item of a list, which outlive the project.

    They are numbered as their items were recorded, so that adding an earlier one renames none.
    """
    for rule in workflow.deadlines.values():
        if not (rule.items and rule.item_title and rule.start_date and rule.met_date):
            continue
        scopes = [scope for scope in evaluation.scopes(rule.items) if not isinstance(scope, Unknown)]
        paths = sorted((scope[rule.items.name].path for scope in scopes), key=lambda path: (len(path), path))
        ranks = {path: rank for rank, path in enumerate(paths, 1)}
        for scope in scopes:
            since, met_on = known(rule.start_date.run(scope)), known(rule.met_date.run(scope))
            if not since or (rule.applies and evaluation.decide(rule.applies, scope) is not True):
                continue
            code = f"{rule.code}_{ranks[scope[rule.items.name].path]}"
            own = replace(rule, code=code, title=rule.item_title.fill(scope))
            limit, met_on = (
                _after(since, rule.limit, rule, evaluation),
                met_on if met_on and met_on <= on else None,
            )
            if rule.limit_date:
                limit = known(rule.limit_date.run(scope))
            happened = evaluation.facts["historique"]
            start = next((one for one in rule.starts if happened[one]["date"] == since), rule.starts[0])
            event = workflow.events[start]
            yield Deadline(
                own, _status(rule, since, limit, met_on, on), workflow.roles[rule.owner], event.code,
                event.label, since, since, limit, None, met_on, item=scope[rule.items.name].source,
            )  # fmt: skip


def _deadline(
    rule: DeadlineRule, workflow: Workflow, history: History, on: dt.date, evaluation: Evaluation
) -> Deadline:
    owner = workflow.roles[rule.owner]
    started = next((steps for code in rule.starts if (steps := history.of(code))), None)
    start = started[-1 if rule.restarts else 0] if started else None
    since = known(rule.start_date.run(evaluation.scope)) if rule.start_date else start and start.date
    if not since:
        return Deadline(rule, UPCOMING, owner, rule.starts[-1], workflow.events[rule.starts[-1]].label)
    if start and start.date != since:
        start = next((step for step in history.of(*rule.starts) if step.date == since), None)
    event = start.event if start else workflow.events[rule.starts[0]]
    opens, limit, lapses = (_after(since, d, rule, evaluation) for d in (rule.opens, rule.limit, rule.lapses))
    later = (
        history.accepted[history.accepted.index(start) :]
        if start
        else tuple(step for step in history.accepted if step.date >= since)
    )
    # Without an opening delay, a duty that does not start over may be met ahead of time.
    answers = (
        step.date
        for step in (later if rule.restarts else history.accepted)
        if step.code in rule.met_by and step.index not in history.rulings.void
    )
    met_on = next(
        (day for day in answers if (not opens or opens <= day) and (not lapses or day < lapses)), None
    )
    paused_days, paused = _pauses(rule, later, met_on or on)
    if limit:
        limit += dt.timedelta(paused_days - _ends_on_eve(rule, since, limit))
    opens = opens or since
    status = _status(rule, opens, limit, met_on, on)
    return Deadline(
        rule, status, owner, event.code, event.label, since, opens, limit, lapses, met_on,
        paused_days, paused and not met_on,
    )  # fmt: skip


def _ends_on_eve(rule: DeadlineRule, since: dt.date, anniversary: dt.date) -> bool:
    """The 28th that stands for a missing 29 February is already its eve."""
    missing_day = anniversary.day < since.day and not (rule.limit and rule.limit.days)
    return rule.ends_on_eve and not (missing_day and rule.spares_month_end)


def _status(
    rule: DeadlineRule, opens: dt.date, limit: dt.date | None, met_on: dt.date | None, on: dt.date
) -> str:
    if met_on:
        return MET_LATE if limit and met_on > limit else MET
    if limit and on > limit:
        # With no event to meet it, a deadline is a term: reaching it is all that is asked.
        return MISSED if rule.met_by else MET
    return UPCOMING if on < opens else OPEN


def _after(day: dt.date, delay: Delay | None, rule: DeadlineRule, evaluation: Evaluation) -> dt.date | None:
    if delay is None:
        return None
    years, months, days = (
        n.run(evaluation.scope) if n else 0 for n in (delay.years, delay.months, delay.days)
    )
    try:
        if not any(isinstance(count, Unknown) or count % 1 for count in (years, months, days)):
            return shift(day, years=int(years), months=int(months), days=int(days))
    except ArithmeticError:
        pass
    raise InputError([rule.entry.problem("un délai doit être un nombre entier, connu et vraisemblable")])


def _pauses(rule: DeadlineRule, steps: tuple[Step, ...], until: dt.date) -> tuple[int, bool]:
    days, since = 0, None
    for step in steps:
        if rule.pause and step.date <= until:
            if step.code == rule.pause[0]:
                since = since or step.date
            elif step.code == rule.pause[1] and since:
                days, since = days + (step.date - since).days, None
    return days + ((until - since).days if since else 0), since is not None
