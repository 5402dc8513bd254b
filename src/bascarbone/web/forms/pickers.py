"""The lists from which a user says how a file is read. Each posts a row of the file's own settings."""

from dataclasses import dataclass, field

from bascarbone.dossier.species import all_species, find_species
from bascarbone.dossier.tables.accounting import unit_symbol
from bascarbone.dossier.tables.cells import comparable, distinct, text_of
from bascarbone.dossier.tables.choices import Choices
from bascarbone.dossier.tables.headers import declined, is_set_aside, title_position
from bascarbone.dossier.tables.inventory.states import STATES, state_of
from bascarbone.dossier.tables.receipt import Doubt
from bascarbone.dossier.tables.table import Table
from bascarbone.support.text import fold

# What a column's list offers besides a meaning.
AS_RECOGNISED, NO_BEARING = "(auto)", "(sans incidence)"
_PREVIEWED_ROWS, _MOST_COLUMNS, _MOST_CODES = 4, 60, 40


@dataclass(frozen=True)
class Pick:
    """One list. `key` names what is being described, and `chosen` is the value of an option."""

    key: str
    chosen: str
    options: dict[str, str]


@dataclass(frozen=True)
class ColumnPick:
    letter: str
    title: str
    meaning: Pick
    unit: Pick | None = None
    examples: list[str] = field(default_factory=list)
    doubtful: bool = False


def column_picks(table: Table, doubts: tuple[Doubt, ...]) -> list[ColumnPick]:
    """The sheet's columns, then those of other sheets that are in doubt or that the dossier already names."""
    source, in_doubt = table.source, {doubt.column for doubt in doubts}
    names = {position: name for name, position in table.positions.items()}
    meanings = {c.name: c.meaning for c in sorted(table.layout.columns, key=lambda c: fold(c.meaning))}
    picks = []
    for position, title in enumerate(table.titles):
        name, letter = names.get(position, ""), table.letter(position)
        key = title if title and table.titles.count(title) == 1 else letter
        given = (
            NO_BEARING if is_set_aside(table.titles, position, source) else name * (name in source.colonnes)
        )
        examples = [text_of(record[position])[:24] for record in table.records[:_PREVIEWED_ROWS]]
        if given or key in in_doubt or (position < _MOST_COLUMNS and (title or any(examples))):
            options = _options(meanings, "" if given else meanings.get(name, ""), automatic=bool(given))
            meaning = Pick(key, given or AS_RECOGNISED, options)
            picks.append(ColumnPick(letter, title, meaning, _unit(table, name), examples, key in in_doubt))
    elsewhere = dict.fromkeys(filter(None, in_doubt), AS_RECOGNISED) | dict.fromkeys(
        source.colonnes_ignorees, NO_BEARING
    )
    elsewhere |= {title: name for name, title in source.colonnes.items() if name not in declined(source)}
    return picks + [
        ColumnPick("", title, Pick(title, given, _options(meanings, "")), doubtful=title in in_doubt)
        for title, given in sorted(elsewhere.items())
        if not title_position(table.titles, title)
    ]


def _options(meanings: dict[str, str], recognised: str, *, automatic: bool = False) -> dict[str, str]:
    first = "Selon son titre" if automatic else f"{recognised} (reconnue)" if recognised else "Non lue"
    return {AS_RECOGNISED: first, NO_BEARING: "Sans incidence sur le calcul", **meanings}


def _unit(table: Table, name: str) -> Pick | None:
    units = table.layout.column(name).units if name else {}
    if len(set(units.values())) < 2 and name != "pente":
        return None
    given = table.unit(name) if name in table.source.unites else ""
    return Pick(
        name, given, {"": "Unité du titre, ou usuelle", **{unit: unit_symbol(unit) for unit in units}}
    )


def absent_columns(table: Table) -> dict[str, tuple[str, bool]]:
    """The columns that the user may say the file lacks: each one's meaning, and whether it is said."""
    said = declined(table.source)
    thinning = "eclaircie" if "volume" in table or "volume_avant" in table else "tiges_eclaircie"
    return {
        column.name: (column.meaning, column.name in said)
        for column in table.layout.columns
        if column.name in said or (column.name == thinning and thinning not in table)
    }


def species_picks(table: Table) -> tuple[list[Pick], dict[str, str]]:
    """A list for each code that is unknown or declared, then the species of each other code."""
    catalogue = {one.nom: one.nom for one in sorted(all_species(), key=lambda one: fold(one.nom))}
    declared = {comparable(code): _species(name) or name for code, name in table.source.essences.items()}
    written = table.texts("essence") if table.layout.counts_living else []
    picks, known = [], {}
    for code in distinct([*table.source.essences, *written]):
        if comparable(code) in declared or not (name := _species(code)):
            picks.append(Pick(code, declared.get(comparable(code), ""), {"": "À choisir", **catalogue}))
        elif fold(code) != fold(name):
            known[code] = name
    return picks[: max(_MOST_CODES, len(declared))], known


def _species(text: str) -> str:
    try:
        return find_species(text).nom
    except ValueError:
        return ""


def state_picks(choices: Choices, doubts: tuple[Doubt, ...]) -> list[Pick]:
    table = choices.table
    assert table is not None
    words = {reason: word for word, reason in STATES.items()}
    declared = {
        comparable(code): words.get(state_of(word) or "", "") for code, word in table.source.etats.items()
    }
    unknown = (
        [code for code in distinct(table.texts("etat")) if state_of(code) is None] if choices.problems else []
    )
    codes = distinct([*table.source.etats, *unknown, *(code for doubt in doubts for code in doubt.codes)])
    options = {"": "À choisir", **{word: word.capitalize() for word in STATES}}
    return [
        Pick(code, declared.get(comparable(code), ""), options)
        for code in codes[: max(_MOST_CODES, len(declared))]
    ]
