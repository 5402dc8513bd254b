"""Whether someone may record an event now. A folder's history is judged afterwards; a service asks first."""

import datetime as dt
from collections.abc import Mapping
from typing import Any

from bascarbone.assessment.assess import assess
from bascarbone.assessment.loading import Dossier
from bascarbone.dossier.common import Event
from bascarbone.lifecycle.history import replay
from bascarbone.support.french import listed, long_date


def refusals(dossier: Dossier, event: Event | Mapping[str, Any], role: str) -> list[str]:
    """Why `role` may not add `event` (its `type` and `date`) to `dossier`, in French; empty if it may."""
    code, day = (event["type"], event["date"]) if isinstance(event, Mapping) else (event.type, event.date)
    day = dt.date.fromisoformat(day) if isinstance(day, str) else day
    workflow = dossier.method.workflow
    kind = workflow.events[code]
    if role not in kind.roles:
        return [f"« {kind.label} » est réservé à : {listed((workflow.roles[r] for r in kind.roles), 'ou')}."]
    before = assess(dossier, day)
    if before.state not in kind.sources:
        return [
            f"« {kind.label} » est impossible le {long_date(day)} : "
            f"le projet est à l'état « {before.state_label} »."
        ]
    recorded = [(earlier.type, earlier.date) for earlier in dossier.data.events]
    faulty = {step.index for step in replay(workflow, recorded, dt.date.max).steps if step.fault}
    for step in replay(workflow, [*recorded, (code, day)], dt.date.max).steps:
        if step.fault and step.index not in faulty:
            return [f"« {step.label} » du {long_date(step.date)} resterait sans effet : {step.fault}."]
    evaluation = before.evaluation
    return [g.message.fill(evaluation.scope) for g in kind.guards if evaluation.holds(g.requires) is not True]
