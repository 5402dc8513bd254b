"""Comparing two versions of a dossier's data, and joining two people's edits."""

from collections.abc import Iterator
from typing import Any

from bascarbone.support.yamlfile import KeyPath


def differences(before: Any, after: Any, path: KeyPath = ()) -> Iterator[tuple[KeyPath, Any, Any]]:
    """Each value that differs, down to the leaves. A list of plain values is one leaf."""
    if before == after:
        return
    if all(value is None or isinstance(value, dict) for value in (before, after)):
        old, new = before or {}, after or {}
        if not (old or new):
            # An empty row was added or removed.
            yield path, before, after
        for key in old | new:
            yield from differences(old.get(key), new.get(key), (*path, key))
    elif _holds_groups(before) or _holds_groups(after):
        olds, news = dict(enumerate(before or [])), dict(enumerate(after or []))
        yield from differences(olds, news, path)
    else:
        yield path, before, after


def _holds_groups(value: Any) -> bool:
    return isinstance(value, list) and any(isinstance(item, dict) for item in value)


def merge(base: Any, mine: Any, theirs: Any, path: KeyPath = ()) -> tuple[Any, list[KeyPath]]:
    """Both sets of edits, and the places where they clash. There, `mine` is kept."""
    if mine in (base, theirs):
        return theirs, []
    if theirs == base:
        return mine, []
    versions = (base, mine, theirs)
    if all(version is None or isinstance(version, dict) for version in versions):
        merged, clashes = {}, []
        for key in (theirs or {}) | (mine or {}):
            base_value, my_value, their_value = ((version or {}).get(key) for version in versions)
            value, found = merge(base_value, my_value, their_value, (*path, key))
            clashes += found
            if value is not None:
                merged[key] = value
        return merged or None, clashes
    if all(map(_holds_groups, versions)) and _same_items(*versions):
        items = [merge(b, m, t, (*path, rank)) for rank, (b, m, t) in enumerate(zip(*versions, strict=True))]
        return [item or {} for item, _ in items], [clash for _, found in items for clash in found]
    return mine, [path]


def _same_items(*lists: list[dict[str, Any]]) -> bool:
    """Only identifiers can show that nobody added, removed or moved an item."""
    names = {tuple(item.get("id") for item in items) for items in lists}
    return len(names) == 1 and None not in next(iter(names))
