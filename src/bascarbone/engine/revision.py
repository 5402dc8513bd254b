"""Laying one entry over those of the earlier layers."""

from collections.abc import Iterator
from typing import Any

from bascarbone.engine.entries import Entry, mismatch, type_of_literal
from bascarbone.support.text import quoted, suggestion

_REVISING = ("supprime", "remplace", "ajoute")
# An entry that defines something has one of these; without any, it can only be a misspelt override.
_DEFINING = ("titre", "libelle", "texte", "message")
_FORMULAS = ("vaut", "selon", "modele", "entrees")


def revise(section: dict[str, Entry], entry: Entry) -> None:
    earlier = section.get(entry.id)
    if earlier is None:
        hint = suggestion(entry.id, section) if entry.data.keys().isdisjoint(_DEFINING) else ""
        if hint or not entry.data.keys().isdisjoint(_REVISING):
            raise entry.error(f"{quoted(entry.id)} n'existe pas encore{hint or ' ; vérifiez son nom'}")
        section[entry.id] = entry
    elif "supprime" in entry.data:
        if entry.data != {"supprime": True}:
            raise entry.error("écrivez « supprime: true », sans autre clé", "supprime")
        del section[entry.id]
    else:
        section[entry.id] = _overridden(earlier, entry)


def _overridden(earlier: Entry, entry: Entry) -> Entry:
    was, now = (type_of_literal(each.data.get("valeur")) for each in (earlier, entry))
    if was and "valeur" in entry.data and not (now and was.accepts(now)):
        raise entry.error(mismatch(entry.data["valeur"], was), "valeur")
    dropped = (
        _FORMULAS
        if entry.data.keys() & {"vaut", "selon"}
        else _FORMULAS[:2]
        if "modele" in entry.data
        else ()
    )
    data = {key: value for key, value in earlier.data.items() if key not in dropped or key in entry.data}
    data |= entry.data
    rewritten = not entry.data.keys().isdisjoint(("lignes", *_REVISING))
    origins = {key: e for key, e in earlier.origins.items() if not (rewritten and key.startswith("lignes."))}
    origins |= dict.fromkeys(entry.data, entry)
    if "remplace" in data or "ajoute" in data:
        rows = list(_revised_rows(earlier, entry))
        data = {key: value for key, value in data.items() if key not in _REVISING}
        data["lignes"] = [cells for cells, _ in rows]
        origins |= {f"lignes.{rank}": origin for rank, (_, origin) in enumerate(rows)}
    return Entry(entry.id, data, earlier.file, earlier.path, origins)


def _rows(table: Entry, key: str) -> Iterator[tuple[Any, Entry]]:
    written = table.origins.get(key, table)
    for rank, cells in enumerate(table.items(key)):
        here = Entry(table.id, {}, written.file, (*written.path, key, rank), {})
        yield cells, table.origins.get(f"{key}.{rank}", here)


def _revised_rows(table: Entry, revision: Entry) -> Iterator[tuple[Any, Entry]]:
    """The new rows come first, then the old ones less those that `remplace` names."""
    yield from _rows(revision, "ajoute")
    if "remplace" not in revision.data:
        if "lignes" in revision.data:
            raise revision.error(
                "« ajoute » complète les lignes héritées, « lignes » les remplace toutes", "ajoute"
            )
        yield from _rows(table, "lignes")
        return
    yield from _rows(revision, "lignes")
    keys, replaced = list(table.mapping("cles")), revision.child("remplace")
    replaced.only(*keys)
    wanted = {keys.index(key): replaced.texts(key) for key in replaced.data}
    old = list(_rows(table, "lignes"))
    kept = [(rest, origin) for cells, origin in old for rest in _without(cells, wanted)]
    if not wanted or kept == old:
        present = {str(v) for cells, _ in old for at in wanted for v in _values(cells, at)}
        hint = suggestion(" ".join(text for texts in wanted.values() for text in texts), present)
        raise revision.error(f"aucune ligne à remplacer{hint or ' ; utilisez « ajoute »'}", "remplace")
    yield from kept


def _values(cells: Any, at: int) -> list[Any]:
    cell = cells[at] if isinstance(cells, list) and at < len(cells) else []
    return cell if isinstance(cell, list) else [cell]


def _without(cells: Any, wanted: dict[int, tuple[str, ...]]) -> Iterator[Any]:
    """What is left of a row: one that lists other values beside those replaced keeps them."""
    taken = {at: [v for v in _values(cells, at) if str(v) in texts] for at, texts in wanted.items()}
    if not all(taken.values()):
        yield cells
        return
    cells = list(cells)
    for at, values in taken.items():
        if others := [value for value in _values(cells, at) if value not in values]:
            yield [*cells[:at], others, *cells[at + 1 :]]
        cells[at] = values
