"""Telling apart the several yield tables of one file: its species and its fertility classes."""

from itertools import compress, pairwise

from bascarbone.dossier.tables.cells import comparable, distinct
from bascarbone.dossier.tables.selection import matching, position_of
from bascarbone.dossier.tables.table import Table


def table_keys(table: Table, restarts: list[int]) -> dict[str, list[str]]:
    """The columns that tell several tables apart, with their values. The ages start again at `restarts`."""
    named = [table.positions[name] for name in ("essence", "classe") if name in table]
    keys = {at: values for at in named if len(values := distinct(table.texts_at(at))) > 1}
    labels = list(zip(*([comparable(text) for text in table.texts_at(at)] for at in keys), strict=True))
    unexplained = {index for index in restarts if not labels or labels[index] == labels[index - 1]}
    if len(restarts) * 2 < len(table):
        for position in table.unread() if unexplained else ():
            texts = table.texts_at(position)
            changes = {i for i, (a, b) in enumerate(pairwise(map(comparable, texts)), 1) if b and a != b}
            if changes & unexplained and changes <= set(restarts):
                keys[position] = distinct(texts)
                unexplained -= changes
    return {table.titles[at] or table.letter(at): values for at, values in sorted(keys.items())}


def classes_of(whole: Table, chosen: Table) -> tuple[str, tuple[str, ...]]:
    """The class that is read, then all those that the file holds for the same species and treatment."""
    picked = {position_of(whole, title): (title, wanted) for title, wanted in whole.source.lignes.items()}
    position = whole.positions.get("classe")
    if position is None:
        # A class under a title of the user's own is the one thing chosen that is no species.
        others = [at for at in picked if at in whole.unread()]
        position = others[0] if len(others) == 1 else None
    if position is None:
        return "", ()
    same = [matching(whole, *picked[at]) for at in picked if at != position]
    if "essence" in whole:
        species = set(map(comparable, chosen.texts("essence")))
        same.append([comparable(text) in species for text in whole.texts("essence")])
    texts = whole.texts_at(position)
    classes = distinct(compress(texts, map(all, zip(*same, strict=True))) if same else texts)
    kept = set(map(comparable, filter(None, chosen.texts_at(position))))
    return next((text for text in classes if {comparable(text)} == kept), ""), tuple(classes)
