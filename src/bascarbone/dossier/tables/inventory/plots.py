"""The plots of an inventory: which ones the dossier keeps, and the one each row belongs to."""

import re
from dataclasses import dataclass

from bascarbone.dossier.tables.cells import MISSING
from bascarbone.dossier.tables.formats.sheets import Workbook
from bascarbone.dossier.tables.inventory.columns import PLOT_LIST
from bascarbone.dossier.tables.inventory.status import says_no_tree
from bascarbone.dossier.tables.locate import find_header, sample, table_at
from bascarbone.dossier.tables.selection import fill_groups, keep_selected, matching, position_of
from bascarbone.dossier.tables.source import TableSource
from bascarbone.dossier.tables.table import Table
from bascarbone.support.errors import InputError
from bascarbone.support.text import printable, quoted

_YEAR = re.compile(r"(?<!\d)(?:19|20)\d\d(?!\d)")
_SHORT_LABEL = 8


class SeveralSurveysError(InputError):
    """The column `title` tells apart the surveys `values`."""

    title: str
    values: list[str]


@dataclass(frozen=True, slots=True)
class Plots:
    """`keys` has one entry for each row of `trees`; `names` gives each plot's first spelling by key."""

    trees: Table
    keys: list[str]
    names: dict[str, str]
    listing: Table | None


def plot_keys(labels: list[str]) -> list[str]:
    """Plot 01 is plot 1, and p1 is P1; but plot 1.10 is not plot 1.1."""
    keys = {label: "".join(label.casefold().split()) for label in set(labels)}
    keys = {label: (key.lstrip("0") or "0") if key.isdecimal() else key for label, key in keys.items()}
    return ["" if keys[label] in MISSING else keys[label] for label in labels]


def plot_listing(workbook: Workbook, trees: Table) -> Table | None:
    """The workbook's "Placettes" sheet, which also lists the plots that have no tree."""
    name = workbook.find("Placettes")
    if name is None or name == trees.sheet or "placette" not in trees:
        return None
    sheet = workbook.sheet(name)
    units = {key: unit for key, unit in trees.source.unites.items() if key in ("pente", "surface")}
    for columns in ({}, {"placette": trees.title("placette")}):
        source = TableSource(fichier=workbook.file, colonnes=columns, unites=units)
        header = find_header(sheet, PLOT_LIST, source)
        if header and "placette" in header.found:
            listing = table_at(sheet, header, PLOT_LIST, source, workbook.file)
            fill_groups(listing)
            return listing
    return None


def select_plots(table: Table, listing: Table | None, *, required: bool) -> Plots:
    fill_groups(table)
    labels = table.labels("placette" if "placette" in table else "unite")
    keys = plot_keys(labels)
    if required:
        _check_labels(table, labels, keys)
    in_plots, in_trees = [True] * len(table), [True] * len(table)
    listed_keys = plot_keys(listing.labels("placette")) if listing else []
    in_listing = [bool(key) for key in listed_keys]
    if listing:
        _check_listed(table, labels, keys, set(listed_keys), listing.sheet)
    for title, wanted in table.source.lignes.items():
        if listing and position_of(listing, title) is not None and not _is_letter(listing, title):
            in_listing = _both(in_listing, matching(listing, title, wanted))
            listing.faults.check()
            if position_of(table, title) is None:
                continue
        matches = matching(table, title, wanted)
        if _describes_plots(table, title, keys, matches):
            in_plots = _both(in_plots, matches)
        else:
            in_trees = _both(in_trees, matches)
    names: dict[str, str] = {}
    if listing:
        rejected = set(keys) - {key for key, kept in zip(keys, in_plots, strict=True) if kept}
        listing = listing.keep(_both(in_listing, [key not in rejected for key in listed_keys]))
        listed_labels = listing.labels("placette")
        names = dict(zip(plot_keys(listed_labels), listed_labels, strict=True))
        in_plots = _both(in_plots, [key in names for key in keys])
    for key, label, kept in zip(keys, labels, in_plots, strict=True):
        if kept and key not in names:
            names[key] = label
    selected = _both(in_plots, in_trees)
    if not all(selected):
        table = keep_selected(table, selected)
        keys = [key for key, kept in zip(keys, selected, strict=True) if kept]
    _check_one_survey(table, keys, required)
    return Plots(table, keys, names, listing)


def _both(first: list[bool], second: list[bool]) -> list[bool]:
    return [a and b for a, b in zip(first, second, strict=True)]


def _is_letter(table: Table, title: str) -> bool:
    return re.fullmatch("[A-Z]{1,2}", title) is not None and title not in table.titles


def _describes_plots(table: Table, title: str, keys: list[str], matches: list[bool]) -> bool:
    """Choosing a stratum drops the other plots; choosing a species leaves them, with no tree."""
    position = position_of(table, title)
    for name, at in table.positions.items():
        if at == position:
            return table.layout.column(name).grouping or name in ("pente", "surface")
    return len(set(zip(keys, matches, strict=True))) == len(set(keys))


def _shape(label: str) -> str:
    return re.sub(r"\d+", "9", re.sub(r"[^\W\d]+", "a", label))


def _check_labels(table: Table, labels: list[str], keys: list[str]) -> None:
    empty = says_no_tree(table)
    shapes = set(map(_shape, {label for label, no_tree in zip(labels, empty, strict=True) if not no_tree}))
    species = table.texts("essence")
    for index, (label, key) in enumerate(zip(labels, keys, strict=True)):
        if not key:
            table.fault(index, "placette", "cette ligne n'est rattachée à aucune placette")
        elif empty[index] and not species[index] and not _looks_like_plot(label, shapes):
            mend = "retirez la ligne, ou écrivez « vide » pour essence si c'est une placette sans arbre"
            table.fault(index, "placette", f"{quoted(label)} est seul sur sa ligne ; {mend}")


def _looks_like_plot(label: str, shapes: set[str]) -> bool:
    return _shape(label) in shapes or (len(label) <= _SHORT_LABEL and "9" in _shape(label))


def _check_listed(table: Table, labels: list[str], keys: list[str], listed: set[str], sheet: str) -> None:
    for index, key in enumerate(keys):
        if key and key not in listed:
            cause = f"la placette {quoted(labels[index])} ne figure pas dans la feuille {quoted(sheet)}"
            table.fault(index, "placette", cause)


def _check_one_survey(table: Table, keys: list[str], by_plot: bool) -> None:
    """Two measurements of a plot, or two plots of the same number, must not be added up."""
    chosen = {position_of(table, title) for title in table.source.lignes}
    for name in ("cycle", "date", "dispositif", "strate", "unite"):
        if name not in table or (name in ("cycle", "date") and table.positions[name] in chosen):
            continue
        texts = table.texts(name)
        if name == "date":
            years = {text: match[0] if (match := _YEAR.search(text)) else "" for text in set(texts)}
            marks = [years[text] for text in texts]
        else:
            marks = plot_keys(texts)
        seen: dict[str, dict[str, str]] = {}
        for key, mark, text in dict.fromkeys(zip(keys, marks, texts, strict=True)):
            if mark:
                seen.setdefault("" if name == "cycle" else key, {}).setdefault(mark, text)
        plot, values = next(((key, list(v.values())) for key, v in seen.items() if len(v) > 1), ("", []))
        if not values or not (by_plot or name in ("cycle", "date")):
            continue
        title = table.title(name)
        subject = (
            "le fichier contient plusieurs campagnes de mesure"
            if name in ("cycle", "date")
            else f"le numéro de placette {quoted(plot)} sert à plusieurs endroits"
        )
        error = table.faults.error(
            f"{subject} ({quoted(title)} vaut {sample(values)}) ; "
            f"choisissez, par exemple avec lignes: {{{printable(f'{title}: {values[-1]}')}}}"
        )
        if name in ("cycle", "date"):
            error = SeveralSurveysError(error.problems)
            error.title, error.values = title, values
        raise error
