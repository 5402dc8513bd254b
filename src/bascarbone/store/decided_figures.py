"""The keys that a decision carries for good, and where the first release's decisions get them from."""

import json
import math
from functools import lru_cache
from typing import Any

from bascarbone.assessment.audits.docket import LABELLING, SETTING_ASIDE, VERIFICATION
from bascarbone.store import blobs
from bascarbone.store.models import Entry
from bascarbone.store.policy import policy

Values = dict[str, Any]
CREDITS, RULES, AUDIT, DECISION = "credits", "empreinte_regles", "audit", "decision"


def sealed_keys(code: str) -> tuple[str, ...]:
    """Only a decision has any: the `credits` of a contract are the holder's to state, and to correct."""
    decides = policy().of(code).sets_credits or code == SETTING_ASIDE
    return (CREDITS, RULES, AUDIT, DECISION) if decides else ()


def sealed(event: Values) -> Values:
    return {key: event[key] for key in sealed_keys(event["type"]) if event.get(key) is not None}


def unsealed(event: Values) -> Values:
    return {key: value for key, value in event.items() if key not in sealed_keys(event["type"])}


def lacks_figure(event: Values) -> bool:
    return event["type"] in (LABELLING, VERIFICATION) and CREDITS not in event


def from_frozen_state(event: Values, entry: Entry, rank: int = -1) -> Values:
    """With the figure frozen by `entry`. `rank` tells apart the verifications of one day."""
    if not lacks_figure(event) or "gel" not in entry.content:
        return event
    rules, net, audits = _frozen(entry.content["gel"]["empreinte"])
    if event["type"] == LABELLING:
        return event if net is None else event | {CREDITS: max(0, math.floor(net)), RULES: rules}
    covered = [(day, credits) for day, decided, credits in audits if decided == event["date"]]
    day, credits = covered[rank] if -len(covered) <= rank < len(covered) else (None, None)
    return event if credits is None else event | {CREDITS: credits, RULES: rules, AUDIT: day}


@lru_cache(maxsize=4096)
def _frozen(digest: str) -> tuple[str, float | None, tuple[tuple[str, str | None, int | None], ...]]:
    result = json.loads(blobs.get(digest, "état figé d'une décision"))["evaluation"]
    audits = tuple((audit["date"], audit["verifie_le"], audit["credits"]) for audit in result["audits"])
    return result["empreinte_regles"], result["credits"]["generables"], audits
