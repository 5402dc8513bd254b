"""Variations on a bundled example: the same fictitious project, renamed, moved in time, at another stage."""

import datetime as dt
import re
from collections.abc import Iterator
from typing import Any

from bascarbone.assessment import Dossier, assess, build_dossier, load_dossier
from bascarbone.service.exchange import folders
from bascarbone.store import catalogue
from bascarbone.store.journal_state import Values
from bascarbone.store.policy import policy
from bascarbone.support.resources import bundled

_AUDIT_ROUND = ("rapport_suivi", "audit", "verification")


def examples() -> Iterator[tuple[Dossier, folders.Contents]]:
    """Of the methods that have stories: see `other_method` for the rest."""
    for name, method in catalogue.methods().items():
        if not method.is_declared and (folder := bundled("examples") / name).is_dir():
            yield load_dossier(folder, catalogue.library()), folders.read(folder)


def day_of(event: Values) -> dt.date:
    return dt.date.fromisoformat(event["date"])


def until(events: list[Values], code: str) -> list[Values]:
    return events[: [event["type"] for event in events].index(code) + 1]


def then(events: list[Values], code: str, days: int, **more: str) -> list[Values]:
    return [*events, {"type": code, "date": (day_of(events[-1]) + dt.timedelta(days)).isoformat(), **more}]


def to_the_end(example: Dossier, events: list[Values]) -> tuple[list[Values], dt.date]:
    """Repeats the example's audit in each window that remains. Also returns the project's last day."""
    mapping, audit = example.mapping(), policy().audit
    result = assess(build_dossier(mapping | {"evenements": events}, example.files), day_of(events[-1]))
    model = {event["type"]: event for event in events}
    for deadline in result.deadlines.values():
        if deadline.pending and deadline.opens and audit in deadline.rule.met_by:
            days = (deadline.opens + dt.timedelta(30 * month) for month in range(1, len(_AUDIT_ROUND) + 1))
            events = events + [
                model[code] | {"date": day.isoformat()} for code, day in zip(_AUDIT_ROUND, days, strict=True)
            ]
    return events, max(day_of(events[-1]), *(d.limit for d in result.deadlines.values() if d.limit))


def varied(value: Any, days: int, section: str, scale: float, key: str = "") -> Any:
    """Every date moved by `days`, the parcels in another cadastral `section`, and every area scaled.

    The outlines would no longer fit, and are left out: see `outlines.moved`.
    """
    if isinstance(value, dict):
        kept = (name for name in value if name != "geometrie")
        return {name: varied(value[name], days, section, scale, name) for name in kept}
    if isinstance(value, list):
        return [varied(inner, days, section, scale) for inner in value]
    if not isinstance(value, str):
        return round(value * scale, 2) if key.startswith("surface") else value
    if re.fullmatch(r"\d{4}-\d\d-\d\d", value):
        return (dt.date.fromisoformat(value) + dt.timedelta(days)).isoformat()
    return value.replace(" ZZ ", f" {section} ")
