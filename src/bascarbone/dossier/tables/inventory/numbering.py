"""Numbers of trees and plots: a column that may be one, rows pasted twice, and failed formulas."""

from collections.abc import Iterable
from itertools import compress, pairwise

from bascarbone.dossier.tables.advice import setting
from bascarbone.dossier.tables.doubts import shown
from bascarbone.dossier.tables.headers import declined, is_set_aside
from bascarbone.dossier.tables.receipt import Doubt
from bascarbone.dossier.tables.table import Table
from bascarbone.support.patterns import regex
from bascarbone.support.text import quoted

# As a CSV export spells it, in French or English, or as a workbook is read.
_FAILED_FORMULA = regex(r"#[A-Z/0]+[!?]|#N/A|Err ?:\d{3}|#formule en erreur")


def check_bare_n(table: Table, keys: list[str]) -> None:
    """A column titled N numbers the trees in some files, and counts them in others."""
    titles = table.titles
    bare = [
        at for at in table.unread() if titles[at] in ("n", "N") and not is_set_aside(titles, at, table.source)
    ]
    if not bare or "effectif" in table or "effectif" in declined(table.source):
        return
    texts = table.texts_at(bare[0])
    numbered = compress(zip(keys, texts, strict=True), map(str.isdecimal, texts))
    steps = [int(b[:9]) - int(a[:9]) for (plot, a), (same, b) in pairwise(numbered) if plot == same]
    if steps.count(1) * 2 <= len(steps) and set(texts) - {"", "1"}:
        title = table.titles[bare[0]]
        counts, numbers = (
            setting(table.source, "colonnes", {name: title}) for name in ("effectif", "numero")
        )
        table.faults.add(
            f"la colonne {quoted(title)} peut compter les tiges ou les numéroter ; "
            f"ajoutez {counts} ou {numbers}"
        )


def check_copies(table: Table) -> None:
    if "numero" not in table or len(set(map(hash, map(tuple, table.records)))) == len(table):
        return
    first_rows: dict[int, int] = {}
    for index, (label, record) in enumerate(zip(table.texts("numero"), table.records, strict=True)):
        first = first_rows.setdefault(hash(tuple(record)), index) if label else index
        if first != index and table.records[first] == record:
            cause = f"l'arbre {quoted(label)} figure déjà, à l'identique, à la ligne {table.rows[first]}"
            table.fault(index, "numero", cause)


def doubt_failed_plots(table: Table, plots: Iterable[str]) -> None:
    """One plot more lowers every mean, and counts towards the least number of plots."""
    failed = [name for name in plots if _FAILED_FORMULA.fullmatch(name)]
    if failed and ("placette" in table or "unite" in table):
        text = f"Une erreur de formule, {shown(failed)}, tient lieu de numéro et compte pour une placette."
        title = table.title("placette" if "placette" in table else "unite")
        table.doubts.append(Doubt(text, title, may_add_credits=False, advice="rétablissez-y ce numéro"))
