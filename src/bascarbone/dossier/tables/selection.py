"""Keeping the rows that a dossier names, and reading labels typed on a group's first row only."""

from collections.abc import Sequence
from itertools import pairwise

from bascarbone.dossier.tables.cells import comparable, year_of
from bascarbone.dossier.tables.formats.sheets import Workbook
from bascarbone.dossier.tables.headers import title_position
from bascarbone.dossier.tables.layout import Layout
from bascarbone.dossier.tables.locate import find_table, sample
from bascarbone.dossier.tables.source import TableSource
from bascarbone.dossier.tables.table import Table
from bascarbone.support.text import fold, quoted

NOT_SELECTED = "ligne non retenue par le dossier"
_DITTO = frozenset(('"', "''", "»", "〃", "idem", "Idem"))
_GAPS = _DITTO | {""}


def read_table(content: bytes, source: TableSource, name: str, layout: Layout) -> Table:
    """The selected rows of the one table of the file that fits `layout`."""
    return select(find_table(Workbook(content, name), source, layout))


def select(table: Table) -> Table:
    fill_groups(table)
    if not table.source.lignes:
        return table
    matches = [matching(table, title, wanted) for title, wanted in table.source.lignes.items()]
    return keep_selected(table, [all(row) for row in zip(*matches, strict=True)])


def keep_selected(table: Table, kept: list[bool]) -> Table:
    table.faults.check()
    if not any(kept):
        raise table.faults.error("aucune ligne ne réunit toutes les conditions sur les lignes retenues")
    return table.drop(["" if one else NOT_SELECTED for one in kept])


def position_of(table: Table, title: str) -> int | None:
    """A column by its title, by our name for it, or by its letter."""
    by_title = title_position(table.titles, title, letters=False)
    if not by_title and fold(title) in table:
        return table.positions[fold(title)]
    return next(iter(by_title or title_position(table.titles, title)), None)


def require_position(table: Table, title: str) -> int:
    position = position_of(table, title)
    if position is None:
        seen = sample(filter(None, table.titles), 25)
        raise table.faults.error(f"la colonne {quoted(title)} est introuvable (titres lus : {seen})")
    return position


def matching(table: Table, title: str, wanted: Sequence[str]) -> list[bool]:
    position = require_position(table, title)
    texts = table.texts_at(position)
    labels = [text for text in texts if text]
    if "" not in wanted:
        if _is_grouping(table, position):
            for text, row in zip(texts, table.rows, strict=True):
                if not text:
                    table.faults.add(
                        f"colonne {quoted(title)} : valeur manquante pour choisir les lignes", row
                    )
        elif texts[0] and len(set(labels)) == len(labels) and not _marks_rows(table, position):
            texts = carried_down(texts)
    spelled = {text: comparable(text) for text in dict.fromkeys(texts)}
    if table.positions.get("date") == position and not table.source.first_generation:
        years = set(map(comparable, wanted))
        spelled |= {text: year for text in spelled if (year := year_of(text)) in years}
    for value in wanted:
        if comparable(value) not in spelled.values():
            present = sample(filter(None, spelled)) or "aucune"
            table.faults.add(
                f"aucune ligne n'a {quoted(value)} en colonne {quoted(title)} (valeurs : {present})"
            )
    keys = set(map(comparable, wanted))
    return [spelled[text] in keys for text in texts]


def fill_groups(table: Table) -> None:
    """Writes each group's label on all its rows, and each species in place of its dittos."""
    for name, position in table.positions.items():
        grouping = table.layout.column(name).grouping
        if (grouping or name == "essence") and not _GAPS.isdisjoint(table.distinct_texts(position)):
            texts = table.texts_at(position)
            if (filled := carried_down(texts) if grouping else _without_dittos(texts)) != texts:
                for index, text in enumerate(filled):
                    table.write(index, position, text)


def carried_down(texts: list[str]) -> list[str]:
    """Where a label is typed on two rows running, the column is typed in full and a blank is a gap."""
    in_full = any(text and text == following and text not in _DITTO for text, following in pairwise(texts))
    repeats = _DITTO if in_full else _GAPS
    last = ""
    return [last := last if text in repeats else text for text in texts]


def _without_dittos(texts: list[str]) -> list[str]:
    last = ""
    return [last := last if text in _DITTO and last else text for text in texts]


def _marks_rows(table: Table, position: int) -> bool:
    """What is said of one tree is not said of the next ones."""
    return table.positions.get("etat") == position and not table.source.first_generation


def _is_grouping(table: Table, position: int) -> bool:
    return any(table.layout.column(name).grouping for name, at in table.positions.items() if at == position)
