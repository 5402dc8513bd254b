"""The events that strike or take away part of the land: damage, a withdrawal, a sale."""

from typing import Any

from bascarbone.engine.values import Record, record
from bascarbone.engine.wording import name_of

_ALWAYS = ("sinistre", "retrait_surface")


def losses_of(facts: Record, stands: list[Record]) -> list[Record]:
    """A sale that gives no area is of the whole project, whose commitments simply change hands."""
    return [
        _loss(facts, event, stands)
        for event in facts["evenements"]
        if event["type"] in _ALWAYS or event.source.surfaces_ha
    ]


def _loss(facts: Record, event: Record, stands: list[Record]) -> Record:
    loss = record(facts, date=event["date"], evenement=event, parts=_parts(event, stands))
    loss.source = event.source
    return loss


def _parts(event: Record, stands: list[Record]) -> Any:
    areas = event.source.surfaces_ha
    if not areas:
        return event.absent("surfaces_ha")
    return [
        record(event, peuplement=stand, surface_ha=areas[name_of(stand)])
        for stand in stands
        if areas.get(name_of(stand))
    ]
