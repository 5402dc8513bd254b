"""The codes that a rule set offers to its dossiers."""

from typing import get_args

from bascarbone.assessment.cobenefits import Criterion, Grid
from bascarbone.dossier import kinds
from bascarbone.dossier.kinds import Kind, one_of, quantity
from bascarbone.dossier.vocabulary import NOT_CLAIMED, Declared, Vocabulary
from bascarbone.engine.entries import Entry
from bascarbone.engine.sources import Sources

_YES_NO_ALIASES = {"true": "oui", "vrai": "oui", "false": NOT_CLAIMED, "faux": NOT_CLAIMED}
_FIXED_KINDS: dict[str, Kind] = {
    name: get_args(hint)[1]
    for name, hint in {
        "texte": kinds.Text,
        "booleen": kinds.YesNo,
        "date": kinds.Day,
        "part": kinds.Fraction,
    }.items()
}


def read_vocabulary(sources: Sources, grid: Grid) -> Vocabulary:
    evidence = {code: entry.text("titre") for code, entry in sources["justificatifs"].items()}
    evidence |= {c.code: f"{c.code}, {c.title}" for c in grid.criteria.values() if c.evidence}
    return Vocabulary(
        events={code: entry.text("libelle") for code, entry in sources["evenements"].items()},
        event_fields={code: entry.texts("champs") for code, entry in sources["evenements"].items()},
        documents={code: entry.text("titre") for code, entry in sources["pieces"].items()},
        categories={code: category.title for code, category in grid.categories.items()},
        cobenefits={code: _cobenefit(criterion, grid) for code, criterion in grid.criteria.items()},
        evidence=evidence,
        declarations={code: _declared_input(entry) for code, entry in sources["entrees"].items()},
    )


def _cobenefit(criterion: Criterion, grid: Grid) -> Declared:
    choices = {NOT_CLAIMED: "Non retenu"} | {code: level.text for code, level in criterion.levels.items()}
    aliases = {word: code for word, code in _YES_NO_ALIASES.items() if code in choices}
    return Declared(criterion.title, grid.categories[criterion.category].title, one_of(choices, aliases))


def _declared_input(entry: Entry) -> Declared:
    entry.only("titre", "section", "aide", "type", "unite", "choix")
    name = entry.choice("type", ("nombre", "choix", *_FIXED_KINDS))
    if name == "choix":
        entry.required("choix")
        kind = one_of({code: str(label) for code, label in entry.mapping("choix").items()})
    else:
        kind = _FIXED_KINDS.get(name) or quantity(entry.text("unite", ""), signed=True)
    return Declared(entry.text("titre"), entry.text("aide", ""), kind)
