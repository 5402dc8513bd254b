"""Comparing results across releases: what was decided and counted, not its wording or later additions."""

from collections import Counter
from typing import Any

from bascarbone.documents.verification.differences import Difference, tree_differences

WHERE = "au recalcul"
# These must be there, and hold nothing that the recomputation does not, whichever release wrote them.
_ESSENTIAL = ("methode", "date", "etat", "verdict", "rabais")
_ESSENTIAL_OF_AUDITS = ("date", "recevable", "favorable", "rabais", "credits")
_WORDING = frozenset(
    (
        "a_faire",
        "hypotheses",
        "constats",
        "titre",
        "section",
        "attendu",
        "motif",
        "conseil",
        "lignes_ecartees",
    )
)


def outcome_differences(
    embedded: dict[str, Any], recomputed: dict[str, Any], where: str = WHERE
) -> list[Difference]:
    pairs = [
        (_essentials(embedded), _shared(_essentials(recomputed), _essentials(embedded))),
        _findings(embedded, recomputed),
        (_shared(embedded, recomputed), _shared(recomputed, embedded)),
    ]
    return list(
        dict.fromkeys(found for ours, theirs in pairs for found in tree_differences(ours, theirs, where))
    )


def _mappings(items: Any) -> list[dict[str, Any]]:
    return [item if isinstance(item, dict) else {} for item in items] if isinstance(items, list) else []


def _essentials(result: dict[str, Any]) -> dict[str, Any]:
    audits = [
        {key: audit.get(key) for key in _ESSENTIAL_OF_AUDITS} for audit in _mappings(result.get("audits"))
    ]
    (credits,) = _mappings([result.get("credits")])
    totals = {key: credits.get(key) for key in ("generables", "verifies")}
    return {
        **{key: result.get(key) for key in _ESSENTIAL},
        "credits": {**credits, **totals},
        "audits": audits,
    }


def _shared(tree: Any, other: Any) -> Any:
    """`tree` without its wording, nor the keys that `other` lacks."""
    if isinstance(tree, dict) and isinstance(other, dict):
        return {key: _shared(tree[key], other[key]) for key in tree if key in other and key not in _WORDING}
    if isinstance(tree, list) and isinstance(other, list):
        return [*map(_shared, tree, other), *tree[len(other) :]]
    return tree


def _findings(embedded: dict[str, Any], recomputed: dict[str, Any]) -> tuple[dict[str, Any], dict[str, Any]]:
    """Matched by rule and rank, since subjects get reworded. A blocking failure must be on both sides."""
    ours, theirs = _statuses(embedded), _statuses(recomputed)
    compared = [
        key
        for key, (_, blocks) in (*ours.items(), *theirs.items())
        if blocks or (key in ours and key in theirs)
    ]
    return (
        {key: ours[key][0] for key in compared if key in ours},
        {key: theirs[key][0] for key in compared if key in theirs},
    )


def _statuses(result: dict[str, Any]) -> dict[str, tuple[Any, bool]]:
    seen: Counter[str] = Counter()
    statuses = {}
    for finding in _mappings(result.get("constats")):
        rule, status = str(finding.get("regle")), finding.get("statut")
        blocks = status == "non_conforme" and finding.get("gravite") == "bloquant"
        statuses[f"constats.{rule}.{seen[rule]}"] = (status, blocks)
        seen[rule] += 1
    return statuses
