"""Reaching into a dossier's models or plain data by a path."""

from collections.abc import Iterable
from typing import Any


def value_at(holder: Any, path: Iterable[str | int]) -> Any:
    """None where something on the way is absent."""
    for key in path:
        if isinstance(holder, list):
            holder = holder[int(key)] if int(key) < len(holder) else None
        else:
            holder = holder.get(key) if isinstance(holder, dict) else getattr(holder, str(key), None)
    return holder
