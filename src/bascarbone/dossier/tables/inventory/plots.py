"""The plots of an inventory: which ones the dossier keeps, and the one each row belongs to."""

import re
from itertools import compress

from bascarbone.dossier.tables.advice import setting
from bascarbone.dossier.tables.cells import MISSING, year_of
from bascarbone.dossier.tables.inventory.listing import plot_listing as plot_listing
from bascarbone.dossier.tables.inventory.status import says_no_tree
from bascarbone.dossier.tables.locate import sample
from bascarbone.dossier.tables.selection import fill_groups, keep_selected, matching, position_of
from bascarbone.dossier.tables.table import Table
from bascarbone.support.errors import InputError
from bascarbone.support.structs import Frozen
from bascarbone.support.text import quoted, unaccented

_SHORT_LABEL = 8


class SeveralSurveysError(InputError):
    """The column `title` tells apart the surveys `values`."""

    title: str
    values: list[str]


class Plots(Frozen):
    """`keys` has one entry for each row of `trees`; `names` gives each plot's first spelling by key."""

    trees: Table
    keys: list[str]
    names: dict[str, str]
    listing: Table | None
    remeasured_since: bool = False


def plot_keys(labels: list[str], *, first_generation: bool = False) -> list[str]:
    """Plot 01 is plot 1, and pré1 is PRE1; but plot 1.10 is not plot 1.1."""
    spell = str.casefold if first_generation else unaccented
    keys = {label: "".join(spell(label).split()) for label in set(labels)}
    keys = {label: (key.lstrip("0") or "0") if key.isdecimal() else key for label, key in keys.items()}
    keys = {label: "" if key in MISSING else key for label, key in keys.items()}
    return list(map(keys.__getitem__, labels))


def keys_of(table: Table, name: str = "placette") -> list[str]:
    return plot_keys(table.labels(name), first_generation=table.source.first_generation)


def select_plots(table: Table, listing: Table | None, *, required: bool) -> Plots:
    fill_groups(table)
    by = "placette" if "placette" in table else "unite"
    labels = table.labels(by)
    keys = plot_keys(labels, first_generation=table.source.first_generation)
    if required:
        _check_labels(table, labels, keys)
    last = _last(table)
    in_plots, in_trees = [True] * len(table), [True] * len(table)
    listed_keys = keys_of(listing) if listing else []
    in_listing = [bool(key) for key in listed_keys]
    if listing:
        _check_listed(table, labels, keys, set(listed_keys), listing.sheet)
    for title, wanted in table.source.lignes.items():
        if listing and _selects_in(listing, title, table):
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
        listing = _of_the_survey(listing, table.keep(in_plots))
        names = dict(zip(keys_of(listing), listing.labels("placette"), strict=True))
        in_plots = _both(in_plots, [key in names for key in keys])
    for key, label in dict.fromkeys(compress(zip(keys, labels, strict=True), in_plots)):
        names.setdefault(key, label)
    selected = _both(in_plots, in_trees)
    if not all(selected):
        table = keep_selected(table, selected)
        keys = [key for key, kept in zip(keys, selected, strict=True) if kept]
    check_one_survey(table, keys, required)
    return Plots(table, keys, names, listing, remeasured_since=_last(table) < last)


def _both(first: list[bool], second: list[bool]) -> list[bool]:
    return second if all(first) else [a and b for a, b in zip(first, second, strict=True)]


def _last(table: Table) -> float:
    """The number of the latest survey in these rows."""
    if "cycle" not in table:
        return 0
    return max((float(key) for key in set(keys_of(table, "cycle")) if key.isdecimal()), default=0)


def _selects_in(listing: Table, title: str, trees: Table) -> bool:
    """A survey is chosen among the trees: a listing may describe each plot at the first one only."""
    position = position_of(listing, title)
    by_survey = position == listing.positions.get("cycle") and "cycle" in trees
    return position is not None and not by_survey and not _is_letter(listing, title)


def _of_the_survey(listing: Table, trees: Table) -> Table:
    """Its rows for the survey that is read, and the latest row of any other plot that has trees."""
    if "cycle" not in listing or "cycle" not in trees:
        return listing
    surveys, keys = set(keys_of(trees, "cycle")), keys_of(listing)
    current = [survey in surveys for survey in keys_of(listing, "cycle")]
    described = set(compress(keys, current))
    wanted = set(keys_of(trees) if described else keys) - described
    latest = {key: index for index, key in enumerate(keys) if key in wanted}
    return listing.keep(
        [
            kept or latest.get(key) == index
            for index, (kept, key) in enumerate(zip(current, keys, strict=True))
        ]
    )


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
    if all(keys) and not any(empty):
        return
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


def check_one_survey(table: Table, keys: list[str], by_plot: bool) -> None:
    """Two measurements of a plot, or two plots of the same number, must not be added up."""
    chosen = {position_of(table, title) for title in table.source.lignes}
    released = table.source.first_generation
    for name in ("cycle", "date", "dispositif", "strate", "unite"):
        if name not in table:
            continue
        # Several may be chosen, so long as no plot is in two of them.
        is_survey, is_chosen = name in ("cycle", "date"), table.positions[name] in chosen
        if (is_survey and is_chosen and released) or not (by_plot or is_survey):
            continue
        texts = table.texts(name)
        if name == "date":
            years = {text: year_of(text) for text in set(texts)}
            texts = marks = [years[text] for text in texts]
        else:
            marks = plot_keys(texts, first_generation=released)
        seen: dict[str, dict[str, str]] = {}
        for key, mark, text in dict.fromkeys(zip(keys, marks, texts, strict=True)):
            if mark:
                seen.setdefault("" if name == "cycle" and not is_chosen else key, {}).setdefault(mark, text)
        plot, values = next(((key, list(v.values())) for key, v in seen.items() if len(v) > 1), ("", []))
        if values:
            raise _several(table, name, plot, values)


def _several(table: Table, name: str, plot: str, values: list[str]) -> InputError:
    is_survey = name in ("cycle", "date")
    title = next(
        (t for t in table.source.lignes if position_of(table, t) == table.positions[name]), table.title(name)
    )
    subject = (
        "le fichier contient plusieurs campagnes de mesure"
        if is_survey
        else f"le numéro de placette {quoted(plot)} sert à plusieurs endroits"
    )
    latest = max(values, key=lambda value: (len(value), value)) if is_survey else values[-1]
    error = table.faults.error(
        f"{subject} ({quoted(title)} vaut {sample(values)}) ; "
        f"choisissez, par exemple avec {setting(table.source, 'lignes', {title: latest})}"
    )
    if is_survey and title not in table.source.lignes:
        error = SeveralSurveysError(error.problems)
        error.title, error.values = title, values
    return error
