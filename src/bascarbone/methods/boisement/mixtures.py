"""Which stands are planted together."""

from bascarbone.engine.values import Record
from bascarbone.support.text import fold


def mixture_key(label: str | None) -> str:
    """« Haut » and « haut » are one mixture. Empty for a pure stand."""
    return (fold(label) or label) if label else ""


def planted_together(stands: list[Record]) -> list[list[int]]:
    """For each stand, the ranks of its mixture's stands, or its own alone."""
    keys = [mixture_key(stand.get("melange")) or rank for rank, stand in enumerate(stands)]
    members: dict[str | int, list[int]] = {}
    for rank, key in enumerate(keys):
        members.setdefault(key, []).append(rank)
    return [members[key] for key in keys]
